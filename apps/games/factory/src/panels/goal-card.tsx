import type { VNode } from 'preact';
import { goalAt, goals } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue, title } from '../data/structures.ts';
import { Icon, Recipe } from './icons.tsx';
import type { Props } from './model.ts';

function Meter({ item, done, wanted }: { item: string; done: number; wanted: number }): VNode {
  return (
    <p class="row">
      <Icon name={item} />
      <progress aria-label={title(item)} value={done} max={wanted} /> {Math.min(done, wanted)}/{wanted}
    </p>
  );
}

export function GoalCard({ model, order }: Props): VNode {
  const { index, meters, heldSeconds, holdSeconds, research } = model.goal as NonNullable<typeof model.goal>;
  const { title: name, hint, demand } = goalAt(index);
  return (
    <section class="card" aria-label="Goal">
      <small>
        Goal {index + 1} of {goals.length}
      </small>
      <h2>{name}</h2>
      {meters.map(({ item, now, wanted }) => (
        <Meter key={item} item={item} done={now} wanted={wanted} />
      ))}
      {holdSeconds > 0 && <progress aria-label="Time held" value={heldSeconds} max={holdSeconds} />}
      {research && (
        <>
          <button type="button" onClick={() => order('dialog', 'research')}>
            {demand.kind === 'research'
              ? 'Open Research'
              : `First, research ${title(research).toLowerCase()}`}
          </button>
          {Object.entries(technologies[research].cost).map(([science, count]) => (
            <Meter key={science} item={science} done={model.science[science]} wanted={count} />
          ))}
        </>
      )}
      <details key={index} open>
        <summary>Hint</summary>
        <p>{hint}</p>
        {(research ? Object.keys(technologies[research].cost) : meters.map(({ item }) => item)).map(
          (made) => made && catalogue.recipes[made] && <Recipe key={made} item={made} />,
        )}
      </details>
    </section>
  );
}
