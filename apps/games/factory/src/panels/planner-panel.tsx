import { factoryOf, type Items } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { CLEAN_ROOM, catalogue, roundRate, title } from '../data/structures.ts';
import { moduleName } from '../play/modules/names.ts';
import { copiesFor, MAX_RATE, type Stage, stageFor, totalsOf } from '../play/planner.ts';
import { counted } from '../play/wording.ts';
import { Amounts, Icon } from './icons.tsx';
import type { Props } from './model.ts';
import { rounded } from './module-model.ts';

/** How many of the player's Modules are offered for one stage. */
const MAX_OFFERS = 2;

const figure = (rate: number): string => roundRate(rate).toLocaleString('en');

/** The Modules of the library that could be a stage, those of which the fewest are needed first. */
function Offers({ stage, order, running: { world } }: Props & { stage: Stage }): VNode {
  const offers = factoryOf(world).modules.flatMap((module) => {
    const copies = copiesFor(module, stage.item, stage.perMinute);
    return copies ? { ...copies, module } : [];
  });
  const best = offers
    .sort((a, b) => a.count - b.count || a.module.depth - b.module.depth)
    .slice(0, MAX_OFFERS);
  return (
    <>
      {best.map(({ module, count, takes }) => (
        <span key={module.id} class="choices offer">
          <small>or</small>
          <button type="button" title="Place it" onClick={() => order('holdModule', module.id)}>
            {count.toLocaleString('en')} × {moduleName(world, module)}
          </button>
          <small>fed</small> <Amounts items={rounded(takes)} />
        </span>
      ))}
    </>
  );
}

function Branch(props: Props & { stage: Stage }): VNode {
  const { item, perMinute, machines, belts, inputs } = props.stage;
  const nameOf = (type: string): string => title(type).toLowerCase();
  return (
    <li>
      <div class="stage">
        <span class="row">
          <Icon name={item} labelled /> <b>{figure(perMinute)}</b> {nameOf(item)}
        </span>
        <span class="row">
          <Icon name={machines.type} labelled /> {counted(machines.count, nameOf(machines.type))}
          {CLEAN_ROOM.includes(item) && <small>in a Module</small>}
          <small>· {counted(belts.count, nameOf(belts.type))}</small>
        </span>
      </div>
      <Offers {...props} />
      {inputs.length > 0 && (
        <ul>
          {inputs.map((input) => (
            <Branch key={input.item} {...props} stage={input} />
          ))}
        </ul>
      )}
    </li>
  );
}

/** The text of each rate, which may be half typed. */
type Wish = Record<string, string>;

const wishFor = (rates: Items): Wish =>
  Object.fromEntries(Object.entries(rates).map(([item, rate]) => [item, String(rate)]));

const isRate = (text: string): boolean => Number(text) > 0 && Number(text) <= MAX_RATE;

export function Planner(props: Props): VNode {
  const { goal, equipment } = props.model.planner as NonNullable<Props['model']['planner']>;
  const [wish, setWish] = useState(() => wishFor(goal));
  const wanted = Object.entries(wish);
  const stages = wanted.flatMap(([item, text]) =>
    isRate(text) ? stageFor(item, Number(text), equipment) : [],
  );
  const { structures, ores } = totalsOf(stages);
  return (
    <>
      <div class="choices">
        {catalogue.items.map((item) => (
          <button
            key={item}
            type="button"
            aria-label={title(item)}
            title={title(item)}
            aria-pressed={item in wish}
            onClick={() => setWish({ [item]: wish[item] ?? wanted[0][1] })}
          >
            <Icon name={item} labelled />
          </button>
        ))}
        {!props.model.sandbox && (
          <button type="button" onClick={() => setWish(wishFor(goal))}>
            The goal
          </button>
        )}
      </div>
      {wanted.map(([item, text]) => (
        <label key={item} class="row">
          <input
            type="number"
            inputMode="decimal"
            min={0}
            max={MAX_RATE}
            step="any"
            value={text}
            onInput={(event) => setWish({ ...wish, [item]: event.currentTarget.value })}
          />
          <Icon name={item} labelled /> {title(item).toLowerCase()} a minute
        </label>
      ))}
      {stages.length < wanted.length && (
        <p class="bad">A rate is a number above 0, and at most {MAX_RATE.toLocaleString('en')}.</p>
      )}
      {stages.length > 0 && (
        <>
          <p class="choices">
            <b>Build</b> <Amounts items={structures} />
          </p>
          <p class="choices">
            <b>Dig</b> <Amounts items={rounded(ores)} /> <small>a minute</small>
          </p>
          <ul class="plan" aria-label="Plan">
            {stages.map((stage) => (
              <Branch key={stage.item} {...props} stage={stage} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}
