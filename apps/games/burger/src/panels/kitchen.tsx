import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Edit } from '../cards/board.ts';
import { scoreOf } from '../cards/cards.ts';
import { parOf } from '../levels/puzzle.ts';
import { Advice } from './advice.tsx';
import { Board } from './board.tsx';
import { Victory } from './dialogs.tsx';
import { actionFor } from './keys.ts';
import type { PanelProps } from './model.ts';
import { Controls, Tickets } from './orders.tsx';
import { Words } from './pictures.tsx';
import { Tray } from './tray.tsx';
import { Workbench } from './workbench.tsx';

function Tools({ model, send }: PanelProps): JSX.Element {
  const { puzzle, cards, hints, canUndo, canRedo } = model;
  const [score, par] = [scoreOf(cards), parOf(puzzle)];
  const tool = (label: string, edit: Edit, enabled = true): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-disabled={!enabled}
      onClick={() => send({ type: 'edit', edit })}
    >
      {label}
    </button>
  );
  const tally = (label: string, key: keyof typeof score): JSX.Element | false =>
    puzzle.kind !== 'free' && (
      <span class="tally" data-over={score[key] > par[key] || undefined}>
        {label} <b>{score[key]}</b> <small>par {par[key]}</small>
      </span>
    );
  const hintLabels = [
    ...puzzle.hints.map((_, place) => (place ? 'Next hint' : 'Hint')),
    'Show me',
    'Hide hints',
  ];
  return (
    <div class="tools">
      {tally('Cards', 'cards')}
      {tally('Pieces', 'pieces')}
      <span class="gap" />
      {tool('Undo', { type: 'undo' }, canUndo)}
      {tool('Redo', { type: 'redo' }, canRedo)}
      {tool('Reset', { type: 'replace', cards: puzzle.starter })}
      {puzzle.hints.length > 0 && (
        <button type="button" class="button hint" onClick={() => send({ type: 'hint' })}>
          {hintLabels[hints]}
        </button>
      )}
    </div>
  );
}

export function KitchenScreen(props: PanelProps): JSX.Element {
  const { model, send } = props;
  const { puzzle } = model;
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const action = actionFor(event, puzzle);
      if (!action) return;
      event.preventDefault();
      send(action);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [puzzle, send]);
  return (
    <>
      <div class="side" key={puzzle.id}>
        <section class="menu" data-kind={puzzle.kind} aria-label="Menu">
          <h2>Menu</h2>
          <p>
            <Words text={puzzle.menu} />
          </p>
        </section>
        <Board {...props} />
        <Tray {...props} />
        <Tools {...props} />
      </div>
      <div class="below">
        <Controls {...props} />
        <Advice model={model} />
        {puzzle.kind === 'free' ? <Workbench {...props} /> : <Tickets {...props} />}
      </div>
      {model.service?.phase === 'won' && <Victory {...props} />}
    </>
  );
}
