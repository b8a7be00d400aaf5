import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { scoreOf } from '../cards/cards.ts';
import { parOf, starsFor } from '../levels/puzzle.ts';
import { KEY_HELP } from './keys.ts';
import type { PanelProps } from './model.ts';
import { Stars } from './pictures.tsx';

function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

export function Victory({ model: { puzzle, cards }, send }: PanelProps): JSX.Element {
  const [score, par] = [scoreOf(cards), parOf(puzzle)];
  const stars = starsFor(puzzle, cards);
  const stay = (): void => send({ type: 'stop' });
  const against = (count: number, most: number): string =>
    `${count}, ${count > most ? 'over the' : 'within the'} par of ${most}`;
  return (
    <Dialog title="Inspection passed!" onClose={stay}>
      <Stars count={stars} />
      <dl>
        <dt>Menu</dt>
        <dd>All of it, and nothing else</dd>
        <dt>Cards</dt>
        <dd>{against(score.cards, par.cards)}</dd>
        <dt>Pieces</dt>
        <dd>{against(score.pieces, par.pieces)}</dd>
      </dl>
      <div class="row">
        <button type="button" class="button go" onClick={() => send({ type: 'next' })}>
          Continue
        </button>
        <button type="button" class="button" onClick={stay}>
          {stars < 3 ? 'Try for par' : 'Stay here'}
        </button>
      </div>
    </Dialog>
  );
}

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="How to play" onClose={onClose}>
      <p>
        Press a piece in the tray to put it in the chosen slot, or drag it there. Pieces stack from the
        bottom, without gaps. Drag one off a card to remove it. Press a card's letter to change it, and a
        ticket to watch just that order.
      </p>
      <dl class="key-help">
        {' '}
        {KEY_HELP.flatMap(([keys, effect]) => [<dt key={keys}>{keys}</dt>, <dd key={effect}>{effect}</dd>])}
      </dl>
      <form method="dialog" class="row">
        <button type="submit" class="button go">
          Got it
        </button>
      </form>
    </Dialog>
  );
}
