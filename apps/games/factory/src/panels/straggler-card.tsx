import type { VNode } from 'preact';
import { counted } from '../play/wording.ts';
import { FoldingCard, isBusy } from './cards.tsx';
import type { Props } from './model.ts';

/** The copies that couldn't follow the last update. */
export function StragglerCard({ model, order }: Props): VNode | null {
  const { count, first } = model.stragglers;
  if (count === 0) return null;
  const heading = <h2>{counted(count, 'copy', 'copies')} not updated</h2>;
  return (
    <FoldingCard label="Older copies" heading={heading} isBusy={isBusy(model)}>
      <ul class="more">
        {first.map(({ key, name, holderName, reason }, i) => (
          <li key={key}>
            <span>
              <b>{name}</b> {holderName && `in ${holderName}`}
              <br />
              <small>{reason}</small>
            </span>
            <button type="button" onClick={() => order('showStraggler', i)}>
              Show
            </button>
          </li>
        ))}
      </ul>
      {count > first.length && (
        <small class="more">The others are framed, and come here as these are done.</small>
      )}
      <button type="button" class="more" onClick={() => order('dismissStragglers')}>
        Leave them as they are
      </button>
    </FoldingCard>
  );
}
