import type { JSX } from 'preact';
import { MEASURES, type Measure, parOf } from '../levels/scores.ts';
import type { Model, PanelProps } from './model.ts';

const LABELS: Record<Measure, string> = { cards: 'Cards', pieces: 'Pieces', steps: 'Steps' };

/** The three scores of the cards on the board. Pressing one brings back the cards that made its best. */
export function Tallies({ model: { puzzle, score, bests }, send }: PanelProps): JSX.Element {
  const par = parOf(puzzle);
  const tally = (measure: Measure): JSX.Element => {
    const best = bests[puzzle.id]?.[measure];
    const count = measure === 'steps' ? score.steps || '–' : score[measure];
    return (
      <button
        key={measure}
        type="button"
        class="tally"
        data-over={score[measure] > par[measure] || undefined}
        disabled={!best}
        title={best && `Bring back your cards with the fewest ${measure}`}
        onClick={() => best && send({ type: 'edit', edit: { type: 'replace', cards: best.cards } })}
      >
        {LABELS[measure]} <b>{count}</b>{' '}
        <small>
          par {par[measure]}
          {best && `, best ${best.count}`}
        </small>
      </button>
    );
  };
  return <div class="tallies">{MEASURES.map(tally)}</div>;
}

export function ScoreTable({ model: { puzzle, score, bests } }: { model: Model }): JSX.Element {
  const par = parOf(puzzle);
  const cell = (count: number, measure: Measure): JSX.Element => (
    <td data-met={count <= par[measure] || undefined}>
      {count}
      {count <= par[measure] && ' ✓'}
    </td>
  );
  return (
    <table class="scores">
      <thead>
        <tr>
          <td />
          <th>Now</th>
          <th>Your best</th>
          <th>Par</th>
        </tr>
      </thead>
      <tbody>
        {MEASURES.map((measure) => (
          <tr key={measure}>
            <th scope="row">{LABELS[measure]}</th>
            {cell(score[measure], measure)}
            {cell(bests[puzzle.id]?.[measure].count ?? score[measure], measure)}
            <td>{par[measure]}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
