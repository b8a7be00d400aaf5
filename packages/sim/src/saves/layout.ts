import type { KindName } from '../catalogue/rules.ts';
import type { flatten } from '../modules/definition.ts';
import type { ChestState, CustomState, ModuleState } from '../structures/components.ts';
import type { Form } from '../structures/forms.ts';
import { kinds } from '../structures/kinds.ts';

export type SavedModule = ReturnType<typeof flatten> & { id: string };
export type SavedStock =
  ChestState | CustomState | (Omit<ModuleState, 'definition'> & { definition: string });

/** The structures of one type. Their numbers are a column each: x and y as differences, rotation, then `fields`. */
export interface SavedGroup {
  type: string;
  kind: KindName;
  count: number;
  fields: string[];
  /** The items that a lab's inputs count. */
  studies?: number[];
  stocks?: SavedStock[];
}

/** The JSON of a save. Item and recipe numbers count from 1 in these lists, not in any catalogue. */
export interface Description {
  ticks: number;
  items: string[];
  recipes: { name: string; ingredients: number[]; product: number }[];
  produced: number[];
  consumed: number[];
  studied: number[];
  modules: SavedModule[];
  library: string[];
  groups: SavedGroup[];
  data?: unknown;
}

export const fieldsOf = (kind: KindName): Form['fields'] => kinds[kind].form?.fields ?? {};

export const zigzag = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
export const unzigzag = (value: number): number => (value & 1 ? -(value + 1) / 2 : value / 2);
