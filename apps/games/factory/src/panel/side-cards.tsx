import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { catalogue, title } from '../data/structures.ts';
import { Amounts, Icon } from './icons.tsx';
import type { Props } from './model.ts';

const HANDFUL = 50;

export function Inspector({ model, order }: Props): VNode | null {
  if (!model.inspected) return null;
  const { tile, type, name, help, status, contents, module, setting, chosen, choices } = model.inspected;
  const recipe = setting === 'recipe' && chosen ? catalogue.recipes[chosen] : undefined;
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
      {recipe && chosen && (
        <p class="row">
          <Amounts items={recipe.ingredients} /> → <Amounts items={{ [chosen]: recipe.count ?? 1 }} /> in{' '}
          {recipe.ticks / 240} s
        </p>
      )}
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
          <button type="button" onClick={() => order('alter', tile, { turns: 1 })}>
            Turn it
          </button>
          <button type="button" onClick={() => order('remove', tile)}>
            Remove it
          </button>
        </div>
      )}
    </section>
  );
}

export function DraftCard({ model, order }: Props): VNode {
  const { running, seconds, error, progress } = model.draft as NonNullable<typeof model.draft>;
  const [name, setName] = useState('My module');
  const make = (event: Event): void => {
    event.preventDefault();
    (document.activeElement as HTMLElement).blur();
    order('makeModule', name);
  };
  return (
    <section class="card" aria-label="Blueprint">
      <h2>Blueprint</h2>
      <p>Building is free here. Sources (3) and Sinks (7) on its edge become the Module's ports.</p>
      <div class="choices">
        <button type="button" aria-pressed={running} onClick={() => order('runBlueprint', !running)}>
          {running ? `Running: ${seconds} s` : 'Run'}
        </button>
        <button type="button" onClick={() => order('clearBlueprint')}>
          Clear
        </button>
        <button type="button" onClick={() => order('dialog', 'text')}>
          As text
        </button>
      </div>
      <form class="row" onSubmit={make}>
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
