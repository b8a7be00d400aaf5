import { resource, type World } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import type { Rules } from '../catalogue/rules.ts';
import type { ModuleDefinition } from '../modules/definition.ts';

export interface ChestState {
  /** In the order in which they arrived. */
  readonly items: Items;
  total: number;
}

export interface ModuleState {
  readonly definition: ModuleDefinition;
  readonly inputs: number[];
  readonly outputs: number[];
  readonly gaveAt: number[];
  /** The progress of its routes, laid out in modules/cycle.ts. */
  readonly work: number[];
}

export interface CustomState {
  readonly memory: Record<string, number>;
  readonly input: Items;
  readonly output: Items;
  touched: boolean;
  /** When it asked to be updated, and the tick that it asked for, or 0. */
  since: number;
  due: number;
}

/** The state of a chest, a module or a game's own structure, as it is stored. */
export type Stock = ChestState | ModuleState | CustomState;

export interface FactoryState {
  ticks: number;
  count: number;
  /** Totals, by item id. */
  produced: number[];
  consumed: number[];
  studied: number[];
  modules: ModuleDefinition[];
}

export const State = /* @__PURE__ */ resource<FactoryState>('sim.State', () => ({
  ticks: 0,
  count: 0,
  produced: [],
  consumed: [],
  studied: [],
  modules: [],
}));

export function resetState(world: World, { items }: Rules): void {
  const zeros = (): number[] => items.map(() => 0);
  world.setResource(State, { ...State.initial(), produced: zeros(), consumed: zeros(), studied: zeros() });
}
