import type { VNode } from 'preact';
import { technologies } from '../data/research.ts';
import { CLEAN_ROOM, catalogue, title } from '../data/structures.ts';
import { Amounts, Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';

export function Research({ model, order }: Props): VNode {
  const sorted = model.research.toSorted((a, b) => Number(a.status === 'done') - Number(b.status === 'done'));
  return (
    <>
      <p class="choices">
        Feed science to a lab, and spend it here. You have <Amounts items={model.science} />
      </p>
      <ul>
        {sorted.map(({ id, status }) => {
          const { needs, cost, unlocks } = technologies[id];
          return (
            <li key={id}>
              <span>
                <b>{title(id)}</b>{' '}
                {status === 'locked' && <small>after {needs.map(title).join(', ').toLowerCase()}</small>}
                <small class="amounts">
                  {unlocks.map((name) => (
                    <span key={name}>
                      <Icon name={name} labelled /> {title(name)}
                    </span>
                  ))}
                </small>
              </span>
              <button
                type="button"
                class={`price ${status}`}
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

export function Recipes({ model }: Props): VNode {
  return (
    <ul>
      {model.recipes.map(({ item, lock }) => {
        const { madeIn, ingredients } = catalogue.recipes[item];
        return (
          <li key={item}>
            <Icon name={madeIn} />
            <span>
              <b>{title(item)}</b>{' '}
              <small>
                from {Object.keys(ingredients).map(title).join(', ').toLowerCase()}
                {CLEAN_ROOM.includes(item) && ', only in a Module'}
              </small>{' '}
              {lock && <small class="said">Research {title(lock).toLowerCase()}</small>}
            </span>
            <Recipe item={item} />
          </li>
        );
      })}
    </ul>
  );
}
