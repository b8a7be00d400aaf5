import { type Card, type Room, type Score, scoreOf } from '../cards/cards.ts';
import type { Burger, Ingredient, Letter } from '../cards/ingredients.ts';

/** A ticket. One that isn't on the menu must be refused. */
export interface Order {
  readonly burger: Burger;
  readonly onMenu: boolean;
}

/** A level, a friend's puzzle, or the free kitchen. */
export interface Puzzle {
  /** The key of its stars and cards in the save. */
  readonly id: string;
  readonly kind: 'level' | 'shared' | 'free';
  readonly title: string;
  /** The menu in words. */
  readonly menu: string;
  /** What the chef says at the start. */
  readonly lesson: string;
  readonly hints: readonly string[];
  /** Whether the chef points at each thing to press. */
  readonly guided: boolean;
  /** The menu as cards. Their score is the par. */
  readonly solution: readonly Card[];
  readonly starter: readonly Card[];
  readonly orders: readonly Order[];
  readonly room: Room;
  readonly ingredients: readonly Ingredient[];
  readonly letters: readonly Letter[];
}

export const parOf = (puzzle: Puzzle): Score => scoreOf(puzzle.solution);

/** One star for passing, one for the par of cards, and one for the par of pieces. */
export function starsFor(puzzle: Puzzle, cards: readonly Card[]): number {
  const [score, par] = [scoreOf(cards), parOf(puzzle)];
  return 1 + Number(score.cards <= par.cards) + Number(score.pieces <= par.pieces);
}
