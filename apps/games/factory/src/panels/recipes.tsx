import type { VNode } from 'preact';
import { CLEAN_ROOM, catalogue, title } from '../data/structures.ts';
import { Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';

export function Recipes({ model }: Props): VNode {
  return (
    <ul class="recipe-list">
      {model.recipes.map(({ item, lock }) => {
        const { madeIn, ingredients } = catalogue.recipes[item];
        return (
          <li key={item}>
            <Icon name={item} labelled />
            <span>
              <b>{title(item)}</b>{' '}
              <small>
                in {madeIn === 'furnace' ? 'a furnace' : 'an assembler'}, from{' '}
                {Object.keys(ingredients).map(title).join(', ').toLowerCase()}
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
