import type { VNode } from 'preact';
import { catalogue, title } from '../data/structures.ts';
import { Amounts, Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';

const HANDFUL = 50;

type Inspected = NonNullable<Props['model']['inspected']>;

interface CopyProps extends Pick<Props, 'order'>, Pick<Inspected, 'tile'> {
  readonly module: NonNullable<Inspected['module']>;
}

function Copy({ module: { takes, makes, flow, isOlder }, tile, order }: CopyProps): VNode {
  return (
    <>
      <p class="choices">
        <Amounts items={takes} /> → <Amounts items={makes} /> <small>a minute</small>
      </p>
      <small>
        {flow.real === undefined ? 'Measuring its flow' : `Making ${flow.real} of ${flow.rated} a minute`}
      </small>
      <p class="row">
        <progress aria-label="Flow" value={flow.real ?? 0} max={flow.rated} />
      </p>
      {isOlder && (
        <small class="said">The library has a newer version, whose lines may need joining again.</small>
      )}
      <div class="choices">
        <button type="button" class="ready" onClick={() => order('openModule', tile)}>
          Open it
        </button>
        {isOlder && (
          <button type="button" onClick={() => order('renewCopy', tile)}>
            Update this copy
          </button>
        )}
      </div>
    </>
  );
}

export function Inspector({ model, order }: Props): VNode | null {
  if (!model.inspected) return null;
  const { tile, type, name, help, status, advice, turns, exit, contents, module, setting, chosen, choices } =
    model.inspected;
  const describe = (item: string): string =>
    setting === 'recipe'
      ? `${title(item)}, from ${Object.entries(catalogue.recipes[item].ingredients)
          .map(([part, count]) => `${count} ${title(part).toLowerCase()}`)
          .join(', ')}`
      : title(item);
  return (
    <section class="card" aria-label="Structure">
      <h2 class="row">
        <Icon name={type === 'hub' ? 'satellite' : type} labelled /> {name}{' '}
        <small class={status}>{status}</small>
      </h2>
      {help && <small>{help}</small>}
      {module && <Copy module={module} tile={tile} order={order} />}
      {setting && (
        <div class={setting === 'recipe' ? 'recipes' : 'choices'}>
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
              <Icon name={item} labelled /> {setting === 'recipe' && title(item)}
            </button>
          ))}
        </div>
      )}
      {setting === 'recipe' && chosen && <Recipe item={chosen} />}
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
          {exit !== undefined && (
            <button type="button" onClick={() => order('alter', tile, { exit: !exit })}>
              Make it an {exit ? 'entrance' : 'exit'}
            </button>
          )}
          <button type="button" onClick={() => order('pipette', tile)}>
            Copy it
          </button>
          <button type="button" onClick={() => order('remove', tile)}>
            Remove it
          </button>
        </div>
      )}
      {/* These come and go as it works, so they are last, where they move no button. */}
      {Object.keys(contents).length > 0 && (
        <p class="row">
          Holds <Amounts items={contents} />
        </p>
      )}
      {advice && <p class={status}>{advice}</p>}
    </section>
  );
}
