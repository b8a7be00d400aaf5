import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Edit } from '../cards/board.ts';
import { Advice } from './advice.tsx';
import { Board } from './board-panel.tsx';
import { Victory } from './dialogs.tsx';
import { actionFor } from './keys.ts';
import type { PanelProps } from './model.ts';
import { Controls, Tickets } from './orders.tsx';
import { Words } from './pictures.tsx';
import { Tallies } from './scores-panel.tsx';
import { Tray } from './tray.tsx';
import { Workbench } from './workbench.tsx';

function Tools({ model, send }: PanelProps): JSX.Element {
  const { puzzle, hints, canUndo, canRedo } = model;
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
  const hintLabels = [
    ...puzzle.hints.map((_, place) => (place ? 'Next hint' : 'Hint')),
    'Show me',
    'Hide hints',
  ];
  return (
    <div class="tools">
      {puzzle.kind !== 'free' && <Tallies model={model} send={send} />}
      <div class="edits">
        {tool('Undo', { type: 'undo' }, canUndo)}
        {tool('Redo', { type: 'redo' }, canRedo)}
        {tool('Reset', { type: 'replace', cards: puzzle.starter })}
        {puzzle.hints.length > 0 && (
          <button type="button" class="button hint" onClick={() => send({ type: 'hint' })}>
            {hintLabels[hints]}
          </button>
        )}
      </div>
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
