import type { Layout } from '../cards/board.ts';
import type { Card } from '../cards/cards.ts';
import { inspect } from '../service/inspector.ts';
import type { Puzzle } from './puzzle.ts';

/** The next thing to do, and the `data-control` of what to press for it. */
export interface Pointer {
  readonly text: string;
  readonly control: string;
}

/** How many pieces from the bottom two cards share. */
function sharedStart(card: Card, goal: Card): number {
  const wrong = card.body.findIndex((piece, slot) => piece !== goal.body[slot]);
  return wrong < 0 ? card.body.length : wrong;
}

/** Pairs each card with the card of the solution that it is most like, so that their order doesn't matter. */
function goalsOf(cards: readonly Card[], solution: readonly Card[]): Map<number, Card> {
  const pairs = cards.flatMap((card, place) =>
    solution.map((goal) => {
      const shared = sharedStart(card, goal);
      const whole = shared > 0 && shared === goal.body.length;
      return { place, goal, likeness: 4 * shared + 2 * Number(card.head === goal.head) + Number(whole) };
    }),
  );
  const goals = new Map<number, Card>();
  for (const { place, goal } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (!goals.has(place) && ![...goals.values()].includes(goal)) goals.set(place, goal);
  }
  return goals;
}

function mend({ cards, cursor }: Layout, place: number, goal: Card | undefined): Pointer | undefined {
  const card = cards[place];
  const name = `card ${place + 1}`;
  if (!goal) return { text: `We don't need ${name}. Throw it away.`, control: `discard-${place}` };
  if (card.head !== goal.head) {
    return { text: `Press the letter on ${name} until it says {${goal.head}}.`, control: `head-${place}` };
  }
  const slot = sharedStart(card, goal);
  const [there, wanted] = [card.body.at(slot), goal.body.at(slot)];
  if (!there && !wanted) return undefined;
  if (cursor.card !== place || cursor.slot !== slot) {
    const text = there
      ? `${wanted ? `Where ${name} has {${there}}, it needs {${wanted}}` : `We don't need the {${there}} on ${name}`}. Press that slot.`
      : `Choose the lowest free slot on ${name}.`;
    return { text, control: `slot-${place}-${slot}` };
  }
  if (there && !(wanted && there === goal.body[slot + 1] && card.body.length < goal.body.length)) {
    return { text: `Press × to take the {${there}} off.`, control: 'remove' };
  }
  return { text: `Press {${wanted}} in the tray, or drag it onto ${name}.`, control: `tray-${wanted}` };
}

/** One step from any board towards the puzzle's solution. Cards that pass in their own way need none. */
export function nextStep({ solution }: Puzzle, layout: Layout): Pointer {
  const goals = goalsOf(layout.cards, solution);
  const repair = layout.cards.map((_, place) => mend(layout, place, goals.get(place))).find(Boolean);
  const missing = solution.find((goal) => ![...goals.values()].includes(goal));
  if (!(repair || missing) || inspect(layout.cards, solution).verdict === 'pass') {
    return { text: 'That looks tasty. Press Play!', control: 'play' };
  }
  const text = missing?.body.length
    ? `Add a new card for {${missing.head}}.`
    : `Add another {${missing?.head}} card, and leave it empty.`;
  return repair ?? { text, control: 'new-card' };
}
