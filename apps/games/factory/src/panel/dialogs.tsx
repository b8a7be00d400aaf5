import { decodeText } from '@tickwork/ecs-core/text';
import { writeBlueprint } from '@tickwork/sim';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { itemColor } from '../art/items.ts';
import { technologies } from '../data/research.ts';
import { catalogue, title } from '../data/structures.ts';
import { SAMPLE_SECONDS } from '../play/campaign.ts';
import { type Dialog, Draft } from '../play/state.ts';
import { Amounts, Icon } from './icons.tsx';
import { download, FileButton, Menu } from './menu.tsx';
import type { Props } from './model.ts';

function Research({ model, order }: Props): VNode {
  return (
    <>
      <p class="row">
        Studied by your labs, and yours to spend: <Amounts items={model.science} />
      </p>
      <ul>
        {model.research.map(({ id, status }) => {
          const { needs, cost, unlocks } = technologies[id];
          return (
            <li key={id}>
              <span>
                <b>{title(id)}</b>{' '}
                {status === 'locked' && <small>after {needs.map(title).join(', ').toLowerCase()}</small>}
              </span>
              <span class="amounts">
                {unlocks.map((name) => (
                  <Icon key={name} name={name} />
                ))}
              </span>
              <button
                type="button"
                class={`price ${status === 'ready' ? 'ready' : ''}`}
                disabled={status !== 'ready'}
                onClick={() => order('research', id)}
              >
                {status === 'done' ? 'Done' : <Amounts items={cost} />}
              </button>
            </li>
          );
        })}
      </ul>
    </>
  );
}

function Charts({ model: { samples } }: Props): VNode {
  const window = 60 / SAMPLE_SECONDS;
  const made = catalogue.items.filter((item) => samples.length > 1 && samples[samples.length - 1][item] > 0);
  return (
    <>
      <p>
        {made.length > 0
          ? 'Items made in a minute, over the last ten minutes.'
          : 'Charts appear once the factory has been making something for a few seconds.'}
      </p>
      <ul>
        {made.map((item) => {
          const rates = samples
            .slice(1)
            .map(
              (total, i) =>
                ((total[item] - samples[Math.max(i + 1 - window, 0)][item]) * window) /
                Math.min(i + 1, window),
            );
          const peak = Math.max(...rates, 1);
          const points = rates.map(
            (rate, i) => `${240 - (rates.length - 1 - i) * 4},${29 - (rate / peak) * 27}`,
          );
          return (
            <li key={item}>
              <Icon name={item} />
              <span>{title(item)}</span>
              <svg width="240" height="30" aria-hidden="true">
                <polyline
                  points={points.join(' ')}
                  fill="none"
                  stroke={item === 'coal' ? '#9aa3b2' : itemColor(item)}
                  stroke-width="2"
                />
              </svg>
              <b class="price">{Math.round(rates[rates.length - 1]).toLocaleString('en')}</b>
            </li>
          );
        })}
      </ul>
    </>
  );
}

function Library({ model, order }: Props): VNode {
  return (
    <>
      <p>
        {model.library.length > 0
          ? 'Rates are for a minute.'
          : 'No Modules yet. Press B, build a blueprint, and make it one.'}
      </p>
      <ul>
        {model.library.map(({ id, name, size, takes, makes, cost }) => (
          <li key={id}>
            <span>
              <b>{name}</b> <small>{size}</small>
              <span class="row">
                <Amounts items={takes} /> → <Amounts items={makes} />{' '}
                {!model.sandbox && (
                  <>
                    <small>costs</small> <Amounts items={cost} />
                  </>
                )}
              </span>
            </span>
            <button type="button" class="ready" onClick={() => order('holdModule', id)}>
              Place
            </button>
            <button type="button" onClick={() => order('editModule', id)}>
              Edit a copy
            </button>
            <button
              type="button"
              onClick={() => confirm(`Remove "${name}" from the library?`) && order('forgetModule', id)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function BlueprintText({ order, running }: Props): VNode {
  const [text, setText] = useState(() =>
    writeBlueprint({ blueprint: running.world.resource(Draft).blueprint }, catalogue),
  );
  const open = (bytes: Uint8Array): void => {
    try {
      order('importBlueprint', decodeText(bytes));
    } catch (error) {
      order('tell', (error as Error).message);
    }
  };
  return (
    <>
      <textarea
        aria-label="Scenario text"
        rows={14}
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <div class="choices">
        <button type="button" class="ready" onClick={() => order('importBlueprint', text)}>
          Use this text
        </button>
        <button type="button" onClick={() => download('blueprint.scenario', text)}>
          Export
        </button>
        <FileButton label="Import" order={order} onBytes={open} />
      </div>
    </>
  );
}

const CONTROLS = [
  ['1 to 0', 'Hold a structure. Click to build; drag for a belt or a row'],
  ['R, Shift+R', 'Turn what you hold or point at; flip the corner of a dragged belt'],
  ['Q', 'Pick up a copy of what you point at, or empty your hand'],
  ['Click', 'With an empty hand: inspect, and choose a recipe or a filter'],
  ['Right drag, X', 'Remove, with a full refund'],
  ['Shift+drag, C', 'Select a box, then Ctrl+C, Ctrl+X, Ctrl+V or Delete'],
  ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
  ['Drag, WASD, arrows', 'Pan. Home returns to the Hub, and a click on the minimap goes there'],
  ['Wheel, − and =', 'Zoom'],
  ['B, L, T, P', 'Blueprint, library, research, charts'],
  ['Space, M', 'Pause, mute'],
];

const DIALOGS: Record<Dialog, [string, (props: Props) => VNode]> = {
  menu: ['Menu', Menu],
  research: ['Research', Research],
  charts: ['Production', Charts],
  library: ['Module library', Library],
  text: ['Blueprint as text', BlueprintText],
  controls: [
    'Controls',
    () => (
      <ul>
        {CONTROLS.map(([keys, effect]) => (
          <li key={keys}>
            <b class="keys">{keys}</b>
            <span>{effect}</span>
          </li>
        ))}
      </ul>
    ),
  ],
  won: [
    'The signal is home',
    () => (
      <p class="row">
        <Icon name="satellite" /> Ten satellites circle the planet, and you have won. The factory is yours to
        keep growing.
      </p>
    ),
  ],
};

export function Dialogs(props: Props): VNode | null {
  const { dialog, notice } = props.model;
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (dialog && !element.current?.open) element.current?.showModal();
  }, [dialog]);
  if (!dialog) return null;
  const [heading, Body] = DIALOGS[dialog];
  return (
    <dialog
      ref={element}
      class="card"
      aria-label={heading}
      onClose={() => props.order('dialog')}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <header>
        <h2>{heading}</h2>
        <button type="button" onClick={() => element.current?.close()}>
          Close
        </button>
      </header>
      {notice && (
        <p role="alert" class="said">
          {notice}
        </p>
      )}
      <Body {...props} />
    </dialog>
  );
}
