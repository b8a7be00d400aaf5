import type { Entity } from '@tickwork/ecs-core';
import { FLOATS, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { GAVE_AT, INPUTS, LANES, NEXT_IN, NEXT_OUT } from './fields.ts';
import { forms } from './forms.ts';
import { type Kind, kind } from './kind.ts';

// How fast items may come and go is in movers/lanes.ts.

/** The item in one of a junction's inputs, or 0. */
export const inputAt = (sim: Sim, entity: Entity, port: number): number =>
  sim.shorts[entity * SHORTS + INPUTS + port];

/** The item in one of a junction's outputs, or 0. */
export const outputAt = (sim: Sim, entity: Entity, port: number): number =>
  sim.shorts[entity * SHORTS + LANES + port];

const isWaitedFor = (sim: Sim, entity: Entity): boolean =>
  (inputAt(sim, entity, 0) | inputAt(sim, entity, 1) | inputAt(sim, entity, 2)) !== 0;

const following = (index: number, count: number): number => (index + 1 < count ? index + 1 : 0);

function route(sim: Sim, entity: Entity, inputs: number, outputs: number): void {
  const { shorts } = sim;
  const at = entity * SHORTS;
  let moved = false;
  for (let i = 0, from = shorts[at + NEXT_IN]; i < inputs; i++, from = following(from, inputs)) {
    const item = shorts[at + INPUTS + from];
    if (!item) continue;
    let to = shorts[at + NEXT_OUT];
    if (shorts[at + LANES + to]) to = following(to, outputs);
    if (shorts[at + LANES + to]) break;
    shorts[at + LANES + to] = item;
    shorts[at + INPUTS + from] = 0;
    shorts[at + NEXT_IN] = following(from, inputs);
    shorts[at + NEXT_OUT] = following(to, outputs);
    moved = true;
  }
  if (!moved) return;
  sim.movers.wakeTakers(entity);
  sim.movers.wakeLoadedGivers(entity);
}

/** For a full loop: moves an input's item to an output whose own has left, and takes `item` in its place. */
export function pushThrough(sim: Sim, entity: Entity, from: number, to: number, item: number): void {
  const { shorts } = sim;
  const at = entity * SHORTS;
  shorts[at + LANES + to] = shorts[at + INPUTS + from];
  shorts[at + INPUTS + from] = item;
  if (sim.kindOf(entity) === splitter) shorts[at + NEXT_OUT] = 1 - to;
  sim.movers.wakeTakers(entity);
}

function junction(inputs: number, outputs: number): Kind {
  return kind({
    form: forms.junction,
    keepsPortsApart: true,
    start({ floats, state }, entity) {
      floats[entity * FLOATS + GAVE_AT] = state.ticks;
      floats[entity * FLOATS + GAVE_AT - 1] = state.ticks;
    },
    wantsAll: true,
    hasRoom: (sim, entity, port) => inputAt(sim, entity, port) === 0,
    put(sim, entity, port, item) {
      if (inputAt(sim, entity, port)) return false;
      sim.shorts[entity * SHORTS + INPUTS + port] = item;
      sim.updateSoon(entity);
      return true;
    },
    offer(sim, entity, port, mover) {
      const item = outputAt(sim, entity, port);
      return item && sim.movers.suits(mover, item) ? item : 0;
    },
    remove(sim, entity, port) {
      sim.shorts[entity * SHORTS + LANES + port] = 0;
      if (isWaitedFor(sim, entity)) sim.updateSoon(entity);
      return false;
    },
    update: (sim, entity) => route(sim, entity, inputs, outputs),
    gaveAt: ({ floats }, entity, port) => floats[entity * FLOATS + GAVE_AT - port],
    noteGiving({ floats }, entity, port, tick) {
      floats[entity * FLOATS + GAVE_AT - port] = tick;
    },
    contents(sim, entity, tally) {
      for (let port = 0; port < inputs; port++) tally(inputAt(sim, entity, port), 1);
      for (let port = 0; port < outputs; port++) tally(outputAt(sim, entity, port), 1);
    },
    status(sim, entity) {
      if (isWaitedFor(sim, entity)) return 'blocked';
      return outputAt(sim, entity, 0) | outputAt(sim, entity, 1) ? 'working' : 'starved';
    },
  });
}

/** Its ports are its lanes: 0 left, 1 right. */
export const splitter = /* @__PURE__ */ junction(2, 2);
/** Its input ports are 0 behind, 1 left and 2 right. */
export const merger = /* @__PURE__ */ junction(3, 1);
