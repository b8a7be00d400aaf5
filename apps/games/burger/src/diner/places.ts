import { FOOD } from '../art/food.ts';
import type { Burger } from '../cards/ingredients.ts';

export const VIEW = { width: 208, height: 128 };
/** Everyone stands behind the counter, whose far edge is at this height. */
export const COUNTER_Y = 102;
export const CHEF_X = 42;
export const TICKET_X = 84;
export const PLATE_X = 128;
export const CUSTOMER_X = 166;
export const DROP_TICKS = 12;

const PLATE_Y = 104;
const TALLEST = 88;

/** The height at which a burger's layer sits. A very tall burger is squeezed to fit. */
export function plateTop(burger: Burger, layer: number): number {
  const heightOf = (layers: Burger): number => layers.reduce((sum, item) => sum + FOOD[item].rise, 0);
  return PLATE_Y - Math.round(heightOf(burger.slice(0, layer)) * Math.min(1, TALLEST / heightOf(burger)));
}
