import type { Items } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { technologies } from '../data/research.ts';
import { title } from '../data/structures.ts';
import { upgrades } from '../data/upgrades.ts';
import { Glyph } from './glyphs.tsx';
import { Amounts, Icon, Unlocks } from './icons.tsx';
import type { Props } from './model.ts';

const depthOf = (id: string): number =>
  Math.max(0, ...technologies[id].needs.map((need) => depthOf(need) + 1));

/** Chosen so that no link runs behind a card. */
const ROWS = [
  ['logistics', 'fast_belts', 'drilling'],
  ['plumbing', 'motors', 'express_belts'],
  ['electronics', 'materials', 'processors', 'robotics', 'space_flight'],
  ['modules', 'folding'],
];

/** Each technology stands a column to the right of the last that it needs. One without a row gets a new one. */
const PLACES = Object.fromEntries(
  Object.keys(technologies).map((id) => {
    const row = ROWS.findIndex((ids) => ids.includes(id));
    return [id, { column: depthOf(id), row: row < 0 ? ROWS.length : row }];
  }),
);
const [COLUMNS, ROW_COUNT] = (['column', 'row'] as const).map(
  (axis) => 1 + Math.max(...Object.values(PLACES).map((it) => it[axis])),
);

function Links({ done, shown }: { done: readonly string[]; shown: string | undefined }): VNode {
  const links = Object.entries(technologies).flatMap(([id, { needs }]) =>
    needs.map((need) => ({ id, need })),
  );
  return (
    <svg class="links" viewBox={`0 0 ${COLUMNS} ${ROW_COUNT}`} preserveAspectRatio="none" aria-hidden="true">
      {links.map(({ id, need }) => {
        const [from, to] = [PLACES[need], PLACES[id]];
        // One that skips a column runs along the gap between two rows.
        const lane =
          to.column - from.column > 1 && to.row !== from.row ? Math.max(to.row, from.row) : from.row + 0.5;
        return (
          <path
            key={`${need} ${id}`}
            class={id === shown ? 'shown' : done.includes(need) ? 'done' : undefined}
            d={`M${from.column + 0.5} ${from.row + 0.5}H${from.column + 1}V${lane}H${to.column}V${to.row + 0.5}h0.5`}
          />
        );
      })}
    </svg>
  );
}

function Price({ cost, science, status }: { cost: Items; science: Items; status: string }): VNode {
  if (status === 'done')
    return (
      <span class="row working">
        <Glyph name="done" /> Done
      </span>
    );
  const share = Math.min(...Object.keys(cost).map((item) => science[item] / cost[item]));
  return (
    <>
      <Amounts items={cost} />
      {status === 'short' && <progress aria-hidden="true" value={share} />}
      {status === 'locked' && <Glyph name="lock" />}
    </>
  );
}

const after = (needs: readonly string[]): string => `After ${needs.map(title).join(', ').toLowerCase()}`;

function Upgrades({ model, order }: Props): VNode {
  return (
    <div class="upgrades">
      {model.upgrades.map(({ id, level, cost, status }) => {
        const { icon, needs, isAfterLaunch, describe, valueAt } = upgrades[id];
        const wait = isAfterLaunch ? 'After the launch' : after(needs);
        return (
          <button
            key={id}
            type="button"
            class={`study ${status}`}
            aria-disabled={status !== 'ready'}
            onClick={() => order('upgrade', id)}
          >
            <b class="row">
              <Icon name={icon} labelled /> {title(id)} {level + 1}
            </b>
            <small>{status === 'locked' ? wait : describe(valueAt(level + 1))}</small>
            <Price cost={cost} science={model.science} status={status} />
          </button>
        );
      })}
    </div>
  );
}

export function Research(props: Props): VNode {
  const { model, order } = props;
  const [shown, setShown] = useState<string>();
  const done = model.research.filter(({ status }) => status === 'done').map(({ id }) => id);
  return (
    <>
      <p class="choices well purse">
        <Amounts items={model.science} />
        {shown ? (
          <Unlocks names={technologies[shown].unlocks} />
        ) : (
          <small>Feed science to a lab, and spend it here.</small>
        )}
      </p>
      <div class="tree" style={{ '--columns': COLUMNS, '--rows': ROW_COUNT }}>
        <Links done={done} shown={shown} />
        {model.research.map(({ id, status }) => {
          const { needs, cost, unlocks } = technologies[id];
          return (
            <button
              key={id}
              type="button"
              class={`study ${status} ${id === model.goal?.research ? 'suggested' : ''}`}
              style={{ '--column': PLACES[id].column + 1, '--row': PLACES[id].row + 1 }}
              aria-disabled={status !== 'ready'}
              onClick={() => order('research', id)}
              onPointerEnter={() => setShown(id)}
              onPointerLeave={() => setShown(undefined)}
              onFocus={() => setShown(id)}
            >
              <b>{title(id)}</b>
              <span class="row gains">
                {unlocks.map((name) => (
                  <Icon key={name} name={name} />
                ))}
              </span>
              <small class="narrow">
                {status === 'locked' ? after(needs) : unlocks.map(title).join(', ')}
              </small>
              <Price cost={cost} science={model.science} status={status} />
            </button>
          );
        })}
      </div>
      <h3>Upgrades, again and again</h3>
      <Upgrades {...props} />
    </>
  );
}
