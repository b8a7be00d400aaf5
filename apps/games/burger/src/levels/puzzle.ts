import type { Card, Room } from '../cards/cards.ts';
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
  /** The menu as cards. They set each par that no other cards do. */
  readonly solution: readonly Card[];
  /** Other cards for the same menu, with fewer pieces and with fewer steps. */
  readonly leanest?: readonly Card[];
  readonly fastest?: readonly Card[];
  readonly starter: readonly Card[];
  readonly orders: readonly Order[];
  readonly room: Room;
  readonly ingredients: readonly Ingredient[];
  readonly letters: readonly Letter[];
}
