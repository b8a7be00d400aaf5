import { bool, component, f64, i32, obj, resource, u8, u16, u32, type World } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import type { Rules } from '../catalogue/rules.ts';
import type { ModuleDefinition } from '../modules/definition.ts';

// Every value is a whole number. Ticks and totals are f64 only because they outgrow 32 bits.

/** On every structure. */
export const Structure = /* @__PURE__ */ component('sim.Structure', {
  type: u16,
  x: i32,
  y: i32,
  rotation: u8,
});

/** `slots` holds the front slot in its low half and the back slot in its high half: see slots.ts. */
export const Belt = /* @__PURE__ */ component('sim.Belt', { slots: u32, exit: bool, gaveAt: f64 });

/** `due` is the tick on which its swing ends, or ended. */
export const Arm = /* @__PURE__ */ component('sim.Arm', { held: u16, filter: u16, due: f64 });

/** A splitter (two inputs, two outputs) or a merger (three inputs, one output). */
export const Junction = /* @__PURE__ */ component('sim.Junction', {
  in0: u16,
  in1: u16,
  in2: u16,
  out0: u16,
  out1: u16,
  nextIn: u8,
  nextOut: u8,
  gaveAt0: f64,
  gaveAt1: f64,
});

/** A `limit` of 0 is none. */
export const Source = /* @__PURE__ */ component('sim.Source', {
  item: u16,
  limit: f64,
  given: f64,
  gaveAt: f64,
});

/** `item` is the first that it took, and `other` the first that differed. */
export const Sink = /* @__PURE__ */ component('sim.Sink', { item: u16, other: u16, taken: f64 });

/** Here and below, `due` is the tick on which the work in hand is done, or 0 without any. */
export const Miner = /* @__PURE__ */ component('sim.Miner', {
  item: u16,
  output: u16,
  due: f64,
  gaveAt: f64,
});

/** A furnace or an assembler. The inputs follow the recipe's ingredients. */
export const Crafter = /* @__PURE__ */ component('sim.Crafter', {
  recipe: u16,
  in0: u16,
  in1: u16,
  in2: u16,
  in3: u16,
  output: u16,
  due: f64,
});

/** The inputs follow the type's studies, and `turn` is the one being studied, or the next to try. */
export const Lab = /* @__PURE__ */ component('sim.Lab', {
  in0: u16,
  in1: u16,
  in2: u16,
  in3: u16,
  turn: u8,
  due: f64,
});

export interface ChestState {
  /** In the order in which they arrived. */
  readonly items: Items;
  total: number;
}

export interface ModuleState {
  readonly definition: ModuleDefinition;
  /** The next tick of its cycle on which an item is used or made, and the earliest tick for that. */
  step: number;
  due: number;
  readonly inputs: number[];
  readonly outputs: number[];
  readonly gaveAt: number[];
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

/** The state of a chest, a module or a game's own structure, which has no fixed size. */
export const Stock = /* @__PURE__ */ component('sim.Stock', {
  state: /* @__PURE__ */ obj<ChestState | ModuleState | CustomState>(),
});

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
