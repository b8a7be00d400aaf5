import { parse, toSteps } from '@tickwork/grammar';
import { type Card, grammarOf } from '../cards/cards.ts';
import type { Order, Puzzle } from './puzzle.ts';

export const MEASURES = ['cards', 'pieces', 'steps'] as const;
export type Measure = (typeof MEASURES)[number];

/** Fewer is better. */
export type Score = Readonly<Record<Measure, number>>;

/** For each measure, the player's lowest count and the cards that made it. */
export type Bests = Readonly<Record<Measure, { readonly count: number; readonly cards: readonly Card[] }>>;

/** Each card picked up and each layer laid, over the green tickets. 0 while the cards fail one of them. */
function stepsOf(cards: readonly Card[], orders: readonly Order[]): number {
  const grammar = grammarOf(cards);
  const trees = orders.filter(({ onMenu }) => onMenu).map(({ burger }) => parse(grammar, burger));
  if (!trees.every(({ accepted }) => accepted)) return 0;
  return trees.flatMap(toSteps).filter(({ kind }) => kind === 'EnterPtr' || kind === 'StepAnim').length;
}

export const scoreOf = ({ orders }: Pick<Puzzle, 'orders'>, cards: readonly Card[]): Score => ({
  cards: cards.length,
  pieces: cards.reduce((sum, { body }) => sum + body.length, 0),
  steps: stepsOf(cards, orders),
});

const pars = new WeakMap<Puzzle, Score>();

export function parOf(puzzle: Puzzle): Score {
  const { solution, leanest = solution, fastest = solution } = puzzle;
  const par = pars.get(puzzle) ?? {
    cards: solution.length,
    pieces: scoreOf(puzzle, leanest).pieces,
    steps: scoreOf(puzzle, fastest).steps,
  };
  pars.set(puzzle, par);
  return par;
}

/** The bests, after these cards have passed. */
export function withScore(bests: Bests | undefined, puzzle: Puzzle, cards: readonly Card[]): Bests {
  const score = scoreOf(puzzle, cards);
  const better = (measure: Measure): Bests[Measure] =>
    bests && bests[measure].count <= score[measure] ? bests[measure] : { count: score[measure], cards };
  return { cards: better('cards'), pieces: better('pieces'), steps: better('steps') };
}

export const meetsPar = (puzzle: Puzzle, bests: Bests | undefined, measure: Measure): boolean =>
  bests !== undefined && bests[measure].count <= parOf(puzzle)[measure];

/** One star for passing, one for the par of cards and one for the par of pieces, by any tries. */
export const starsFor = (puzzle: Puzzle, bests: Bests): number =>
  1 + Number(meetsPar(puzzle, bests, 'cards')) + Number(meetsPar(puzzle, bests, 'pieces'));
