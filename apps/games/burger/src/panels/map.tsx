import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CHAPTERS, FREE_KITCHEN, LEVELS } from '../levels/levels.ts';
import { meetsPar } from '../levels/scores.ts';
import { firstUnsolved, totalStars } from '../progress/progress.ts';
import type { PanelProps } from './model.ts';
import { Stars } from './pictures.tsx';

function Welcome({ model, send, children }: PanelProps & { children: ComponentChildren }): JSX.Element {
  const next = firstUnsolved(model.stars);
  const stars = totalStars(model.stars);
  const bolts = LEVELS.filter((level) => meetsPar(level, model.bests[level.id], 'steps')).length;
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => row.current?.querySelector('button')?.focus({ preventScroll: true }), []);
  return (
    <div class="below welcome">
      {children}
      <div class="row" ref={row}>
        {next && (
          <button type="button" class="button go" onClick={() => send({ type: 'open', id: next.id })}>
            {stars > 0 ? `Next: ${next.title}` : 'Start cooking'}
          </button>
        )}
        <button type="button" class="button" onClick={() => send({ type: 'open', id: FREE_KITCHEN.id })}>
          Free kitchen
        </button>
      </div>
      {stars > 0 && (
        <p>
          {stars} of {LEVELS.length * 3} stars, {bolts} of {LEVELS.length} bolts
        </p>
      )}
    </div>
  );
}

export function MapScreen(props: PanelProps): JSX.Element {
  const { model, send } = props;
  const next = firstUnsolved(model.stars);
  return (
    <>
      <Welcome {...props}>
        <h2>Help wanted: recipe writer</h2>
        <p>
          Our chef follows recipe cards to the letter, and can see only the next layer of an order. Write
          cards that make every burger on the menu, and nothing else.
        </p>
      </Welcome>
      <nav class="side chapters" aria-label="Levels">
        {CHAPTERS.map(({ title, teaches, levels }) => (
          <section key={title}>
            <h2>
              {title} <small>{teaches}</small>
            </h2>
            {levels.map((level) => (
              <button
                key={level.id}
                type="button"
                class="button level"
                aria-current={level === next}
                onClick={() => send({ type: 'open', id: level.id })}
              >
                <span>{level.title}</span>
                <Stars
                  count={model.stars[level.id] ?? 0}
                  swift={meetsPar(level, model.bests[level.id], 'steps')}
                />
              </button>
            ))}
          </section>
        ))}
      </nav>
    </>
  );
}

export function EndingScreen(props: PanelProps): JSX.Element {
  const left = LEVELS.filter(({ id }) => !props.model.stars[id]).length;
  return (
    <>
      <Welcome {...props}>
        <h2>Closing time</h2>
        <p>
          {left > 0
            ? `The party is on, and ${left} of the menus can wait until morning.`
            : 'Every menu has passed. The chef has put your name on the door.'}
        </p>
      </Welcome>
      <article class="side review">
        <small>The Evening Griddle, page one</small>
        <h2>Tiny diner serves infinite menu</h2>
        <Stars count={3} />
        <p>
          I came to catch them out. I ordered a burger inside a burger, minus a burger, and the chef didn't
          even read to the top of my ticket. He just followed a few greasy cards.
        </p>
        <p>
          Whoever wrote those cards has learned, between lunch and dinner, to write context-free grammars, to
          factor out shared prefixes and to remove left recursion. The chef, I am told, is an LL(1) parser.
        </p>
        <p>Programming languages are read in just this way. They don't come with fries.</p>
      </article>
    </>
  );
}
