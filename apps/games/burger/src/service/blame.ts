// Where the chef gets stuck is often not where the mistake is. So he tries changes to each card, and blames
// those whose change mends the order and gets the most of the menu right.
import { type Grammar, parse, randomSentence } from '@tickwork/grammar';
import { type Card, cardsOf, grammarOf, type Room } from '../cards/cards.ts';
import type { Ingredient } from '../cards/ingredients.ts';
import { cardNumbers, type Remark } from '../cards/remark.ts';
import { warningsOf } from '../cards/warnings.ts';
import type { Order } from '../levels/puzzle.ts';
import { type Repair, repairsOf } from './repairs.ts';

const SAMPLES = 24;
const SAMPLE_LAYERS = 14;
/** What a warning costs, where a wrong order costs 1. */
const WARNING_COST = 0.1;

/** What went wrong, and on which cards. */
export interface Case {
  readonly cards: readonly Card[];
  readonly solution: readonly Card[];
  readonly room: Room;
  /** Absent when the inspector objects to a clash that spoils no order. */
  readonly order?: Order;
  /** Whether the symptom is a clash or a loop, whose cards are the suspects unless one change mends all. */
  readonly isTangle: boolean;
}

/** Burgers from the menu and from the player's cards, each also with a layer missing and a layer doubled. */
function samplesOf({ cards, solution }: Case): Order[] {
  const menu = grammarOf(solution);
  const burgers = [menu, grammarOf(cards)].flatMap((grammar) =>
    Array.from({ length: SAMPLES }, (_, seed) => {
      const burger = randomSentence(grammar, seed, SAMPLE_LAYERS) ?? [];
      const layer = seed % Math.max(burger.length, 1);
      return [
        burger,
        burger.toSpliced(layer, 1),
        burger.toSpliced(layer, 0, ...burger.slice(layer, layer + 1)),
      ];
    }).flat(),
  );
  const distinct = new Map(burgers.map((burger) => [burger.join(), burger]));
  return [...distinct.values()].map((burger) => ({ burger, onMenu: parse(menu, burger).accepted }));
}

function getsRight(grammar: Grammar<Ingredient>, { burger, onMenu }: Order): boolean {
  const { accepted, error } = parse(grammar, burger);
  return accepted === onMenu && error?.kind !== 'Cyclic';
}

/** The repairs of least cost. Of two that serve alike, the one that leaves no clash or spare card wins. */
function bestRepairs(problem: Case, symptom: Remark): { repairs: Repair[]; cost: number } {
  const { cards, solution, room, order } = problem;
  const samples = samplesOf(problem);
  let best = { repairs: [] as Repair[], cost: Infinity };
  for (const repair of repairsOf(cards, solution, room)) {
    const grammar = grammarOf(repair.cards);
    if (order && !getsRight(grammar, order)) continue;
    let cost = 0;
    for (const sample of samples) {
      // Cards that refuse everything must not look good, so a lost sale costs more.
      if (!getsRight(grammar, sample)) cost += sample.onMenu ? 2 : 1;
      if (cost > best.cost) break;
    }
    // A new card can paper over nearly anything, so it counts only where the chef was stuck, or if it mends all.
    const recipe = repair.place === undefined ? cardsOf(cards, repair.cards[cards.length].head) : [];
    if (cost > 0 && !recipe.every((place) => symptom.cards.includes(place))) continue;
    if (cost <= best.cost) cost += WARNING_COST * warningsOf(repair.cards).length;
    if (cost < best.cost) best = { repairs: [], cost };
    if (cost === best.cost) best.repairs.push(repair);
  }
  return best;
}

/** Adds to a symptom the cards that are worth changing, and marks those instead of its own. */
export function withBlame(symptom: Remark, problem: Case): Remark {
  const { repairs, cost } = bestRepairs(problem, symptom);
  if (repairs.length === 0 || (problem.isTangle && cost >= 1)) return symptom;
  const places = [...new Set(repairs.flatMap(({ place }) => place ?? []))];
  if (places.length > 0) {
    return { text: `${symptom.text} A change to ${cardNumbers(places, 'or')} could mend it.`, cards: places };
  }
  const { head } = repairs[0].cards[problem.cards.length];
  const recipe = cardsOf(problem.cards, head);
  if (recipe.length === 0) return symptom;
  return { text: `${symptom.text} Does {${head}} need another card?`, cards: recipe };
}
