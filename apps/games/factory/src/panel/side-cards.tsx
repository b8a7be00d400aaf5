import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { EXAMPLE_BLUEPRINT } from '../data/demos.ts';
import { goals } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue, title } from '../data/structures.ts';
import { Amounts, Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';

const HANDFUL = 50;

function Meter({ item, done, wanted }: { item: string; done: number; wanted: number }): VNode {
  return (
    <p class="row">
      <Icon name={item} />
      <progress aria-label={title(item)} value={done} max={wanted} /> {Math.min(done, wanted)}/{wanted}
    </p>
  );
}

export function Inspector({ model, order }: Props): VNode | null {
  if (!model.inspected) return null;
  const { tile, type, name, help, status, advice, turns, contents, module, setting, chosen, choices } =
    model.inspected;
  const describe = (item: string): string =>
    setting === 'recipe'
      ? `${title(item)}, from ${Object.entries(catalogue.recipes[item].ingredients)
          .map(([part, count]) => `${count} ${title(part).toLowerCase()}`)
          .join(', ')}`
      : title(item);
  return (
    <section class="card" aria-label="Structure">
      <h2>
        {name} <small class={status}>{status}</small>
      </h2>
      {help && <p>{help}</p>}
      {module && (
        <p class="row">
          <Amounts items={module.takes} /> → <Amounts items={module.makes} /> a minute
        </p>
      )}
      {setting && (
        <div class="choices">
          {choices.map(({ name: item, obstacle }) => (
            <button
              key={item}
              type="button"
              class={obstacle && 'locked'}
              aria-label={title(item)}
              title={obstacle ?? describe(item)}
              aria-pressed={item === chosen}
              onClick={() => order('alter', tile, { [setting]: item })}
            >
              <Icon name={item} />
            </button>
          ))}
        </div>
      )}
      {setting === 'recipe' && chosen && <Recipe item={chosen} />}
      {Object.keys(contents).length > 0 && (
        <p class="row">
          Holds <Amounts items={contents} />
        </p>
      )}
      {type === 'chest' && !model.draft && (
        <div class="choices">
          <button type="button" onClick={() => order('transfer', tile)}>
            Take all
          </button>
          {(model.sandbox ? catalogue.items : Object.keys(model.stock)).map((item) => (
            <button key={item} type="button" onClick={() => order('transfer', tile, item, HANDFUL)}>
              +{HANDFUL} <Icon name={item} />
            </button>
          ))}
        </div>
      )}
      {type !== 'hub' && (
        <div class="choices">
          {turns && (
            <button type="button" onClick={() => order('alter', tile, { turns: 1 })}>
              Turn it
            </button>
          )}
          <button type="button" onClick={() => order('remove', tile)}>
            Remove it
          </button>
        </div>
      )}
      {advice && <small>{advice}</small>}
    </section>
  );
}

export function GoalCard({ model, order }: Props): VNode {
  const {
    index,
    progress: [done, wanted],
    research,
  } = model.goal as NonNullable<typeof model.goal>;
  const { title: name, hint, demand } = goals[index];
  const item = 'item' in demand ? demand.item : undefined;
  return (
    <section class="card" aria-label="Goal">
      <small>
        Goal {index + 1} of {goals.length}
      </small>
      <h2>{name}</h2>
      {demand.kind !== 'research' && <Meter item={item ?? 'module'} done={done} wanted={wanted} />}
      {research && (
        <>
          <button type="button" onClick={() => order('dialog', 'research')}>
            {demand.kind === 'research'
              ? 'Open Research'
              : `First, research ${title(research).toLowerCase()}`}
          </button>
          {Object.entries(technologies[research].cost).map(([science, count]) => (
            <Meter key={science} item={science} done={model.science[science]} wanted={count} />
          ))}
        </>
      )}
      <details key={index} open>
        <summary>Hint</summary>
        <p>{hint}</p>
        {(research ? Object.keys(technologies[research].cost) : [item]).map(
          (made) => made && catalogue.recipes[made] && <Recipe key={made} item={made} />,
        )}
      </details>
    </section>
  );
}

export function DraftCard({ model, order }: Props): VNode {
  const { running, seconds, empty, error, progress } = model.draft as NonNullable<typeof model.draft>;
  const [name, setName] = useState('My module');
  const make = (event: Event): void => {
    event.preventDefault();
    (document.activeElement as HTMLElement).blur();
    order('makeModule', name);
  };
  return (
    <section class="card" aria-label="Blueprint">
      <h2>Blueprint</h2>
      <p>
        Building is free here. Sources (3) and Sinks (7) at the edge of the purple box become the Module's
        ports.
      </p>
      <div class="choices">
        <button type="button" aria-pressed={running} onClick={() => order('runBlueprint', !running)}>
          {running ? `Stop: ${seconds} s` : 'Run'}
        </button>
        {empty ? (
          <button type="button" onClick={() => order('importBlueprint', EXAMPLE_BLUEPRINT)}>
            Example
          </button>
        ) : (
          <button type="button" onClick={() => order('clearBlueprint')}>
            Clear
          </button>
        )}
        <button type="button" onClick={() => order('dialog', 'text')}>
          As text
        </button>
      </div>
      <form class="choices" onSubmit={make}>
        <input
          aria-label="Module name"
          maxLength={40}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit" class="ready" disabled={progress !== undefined}>
          Make Module
        </button>
      </form>
      {progress !== undefined && <progress aria-label="Measuring" value={progress} />}
      {error && (
        <p role="alert" class="bad">
          {error}
        </p>
      )}
    </section>
  );
}
