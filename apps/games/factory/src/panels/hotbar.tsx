import type { VNode } from 'preact';
import { goalAt } from '../data/goals.ts';
import { structures, title } from '../data/structures.ts';
import { Amounts, Icon } from './icons.tsx';
import type { Props } from './model.ts';

export function Hotbar({ model, order }: Props): VNode {
  const suggested = (model.goal && goalAt(model.goal.index).uses) ?? [];
  return (
    <nav class="hotbar" aria-label="Structures">
      {model.hotbar.map(({ type, lock }, i) =>
        lock && i > 9 ? null : (
          <div key={type} class="slot">
            <button
              aria-keyshortcuts={`${i < 10 ? '' : 'Shift+'}${(i + 1) % 10}`}
              data-key={`${i < 10 ? '' : '⇧'}${(i + 1) % 10}`}
              type="button"
              class={lock ? 'locked' : suggested.includes(type) ? 'suggested' : undefined}
              aria-label={title(type)}
              aria-pressed={model.held?.type === type}
              onClick={() => order('hold', type)}
            >
              <Icon name={type} labelled />
            </button>
            <span class="card tip">
              <b>{title(type)}</b> <small>{structures[type].help}</small>
              {lock ? (
                <span class="said">Needs research: {title(lock)}</span>
              ) : (
                !model.free && <Amounts items={structures[type].cost} />
              )}
            </span>
          </div>
        ),
      )}
    </nav>
  );
}
