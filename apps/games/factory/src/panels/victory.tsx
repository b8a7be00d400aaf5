import type { VNode } from 'preact';
import { Icon } from './icons.tsx';
import type { Props } from './model.ts';

const SATELLITES = 10;

export function Victory({ model: { summary }, order }: Props): VNode {
  const figures = {
    'Minutes of game time': summary?.minutes,
    'Structures placed': summary?.structures,
    'Structures they stand for': summary?.represented,
    'Modules designed': summary?.modules,
    'Items made': summary?.items,
  };
  return (
    <>
      <div class="orbit" aria-hidden="true">
        {Array.from({ length: SATELLITES }, (_, i) => (
          <span key={i} class="satellite" style={{ '--place': i / SATELLITES }}>
            <Icon name="satellite" />
          </span>
        ))}
      </div>
      <p>
        Your satellites circle the planet, and you have won. More rockets are waiting, each hungrier than the
        last.
      </p>
      <dl class="figures">
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name} class="well">
            <dt>{name}</dt>
            <dd>{figure?.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      <button type="button" class="ready" onClick={() => order('dialog')}>
        Keep building
      </button>
    </>
  );
}
