import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { MEASURES, meetsPar } from '../levels/scores.ts';
import { KEY_HELP } from './keys.ts';
import type { PanelProps } from './model.ts';
import { Stars } from './pictures.tsx';
import { ScoreTable } from './scores-panel.tsx';

const NUDGES = {
  cards: 'Fewer cards would earn a star.',
  pieces: 'Fewer pieces would earn a star.',
  steps: 'Fewer steps would earn the bolt: each card that the chef picks up is one.',
};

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

export function Victory({ model, send }: PanelProps): JSX.Element {
  const { puzzle, stars, bests } = model;
  const missed = MEASURES.find((measure) => !meetsPar(puzzle, bests[puzzle.id], measure));
  const stay = (): void => send({ type: 'stop' });
  return (
    <Dialog title="Inspection passed!" onClose={stay}>
      <Stars count={stars[puzzle.id]} swift={meetsPar(puzzle, bests[puzzle.id], 'steps')} />
      <ScoreTable model={model} />
      {missed && <p>{NUDGES[missed]} Each best is kept, so one try need not meet them all.</p>}
      <div class="row">
        <button type="button" class="button go" onClick={() => send({ type: 'next' })}>
          Continue
        </button>
        <button type="button" class="button" onClick={stay}>
          {missed ? `Try for fewer ${missed}` : 'Stay here'}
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
      <p>
        The pars of cards and pieces each earn a star, and the par of steps a bolt. A step is a card picked up
        or a layer laid, on the green tickets. Press a score to bring back the cards that made your best.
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
