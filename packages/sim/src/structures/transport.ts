import type { Entity } from '@tickwork/ecs-core';

import type { Sim } from '../tick/sim.ts';
import { Arm, Belt, Junction } from './components.ts';
import { kind, shareDone } from './kind.ts';
import { BELT_END, BOTH_ORIGINS, ITEM, SLOT } from './slots.ts';

/** Belts and underground belts. The port of a delivery is its origin. They move in tick/belts.ts. */
export const belt = /* @__PURE__ */ kind({
  component: Belt,
  start(sim, entity) {
    sim.belts.gaveAt[entity] = sim.state.ticks;
  },
  wants: () => true,
  put(sim, entity, origin, item) {
    const { slots } = sim.belts;
    if (slots[entity] >>> 16) return false;
    slots[entity] |= (item | origin) << 16;
    sim.wakeBelt(entity);
    sim.movers.wakeTakers(entity);
    return true;
  },
  offer(sim, entity, port, mover) {
    const slots = sim.belts.slots[entity];
    const front = slots & ITEM;
    if (front && sim.movers.suits(mover, front)) return front;
    const back = (slots >>> 16) & ITEM;
    return back && port !== BELT_END && sim.movers.suits(mover, back) ? back : 0;
  },
  remove(sim, entity, _, item) {
    const { slots } = sim.belts;
    if ((slots[entity] & ITEM) === item) {
      slots[entity] &= ~SLOT;
      if (slots[entity]) sim.wakeBelt(entity);
    } else {
      slots[entity] &= SLOT;
      sim.wakeBeltBefore(entity);
      sim.movers.wakeLoadedGivers(entity);
    }
  },
  gaveAt: (sim, entity) => sim.belts.gaveAt[entity],
  noteGiving(sim, entity) {
    sim.belts.gaveAt[entity] = sim.state.ticks;
  },
  contents(sim, entity, tally) {
    tally(sim.belts.slots[entity] & ITEM, 1);
    tally((sim.belts.slots[entity] >>> 16) & ITEM, 1);
  },
  status(sim, entity) {
    const slots = sim.belts.slots[entity];
    if (!slots) return 'starved';
    return slots & BOTH_ORIGINS || !(slots & ITEM) ? 'working' : 'blocked';
  },
});

/** Arms move items in tick/movers.ts. */
export const arm = /* @__PURE__ */ kind({
  component: Arm,
  start(sim, entity) {
    sim.arms.due[entity] = sim.state.ticks + sim.typeOf(entity).ticks;
  },
  contents: (sim, entity, tally) => tally(sim.arms.held[entity], 1),
  status(sim, entity) {
    if (sim.arms.due[entity] > sim.state.ticks) return 'working';
    return sim.arms.held[entity] || sim.movers.hasSupply(entity) ? 'blocked' : 'starved';
  },
  progress(sim, entity, time) {
    const done = shareDone(sim.arms.due[entity], sim.typeOf(entity).ticks, time);
    return sim.arms.held[entity] ? done : 1 - done;
  },
});

const input = ({ junctions }: Sim, port: number): Uint16Array =>
  port === 0 ? junctions.in0 : port === 1 ? junctions.in1 : junctions.in2;
const output = ({ junctions }: Sim, port: number): Uint16Array =>
  port === 0 ? junctions.out0 : junctions.out1;

function route(sim: Sim, entity: Entity, inputs: number, outputs: number): void {
  const { nextIn, nextOut } = sim.junctions;
  const first = nextIn[entity];
  let moved = false;
  for (let i = 0; i < inputs; i++) {
    const from = (first + i) % inputs;
    const item = input(sim, from)[entity];
    if (!item) continue;
    let to = nextOut[entity];
    if (output(sim, to)[entity]) to = (to + 1) % outputs;
    if (output(sim, to)[entity]) break;
    output(sim, to)[entity] = item;
    input(sim, from)[entity] = 0;
    nextIn[entity] = (from + 1) % inputs;
    nextOut[entity] = (to + 1) % outputs;
    moved = true;
  }
  if (!moved) return;
  sim.movers.wakeTakers(entity);
  sim.movers.wakeLoadedGivers(entity);
}

function junction(inputs: number, outputs: number) {
  const waiting = ({ junctions: { in0, in1, in2 } }: Sim, entity: Entity): number =>
    in0[entity] | in1[entity] | in2[entity];
  return kind({
    component: Junction,
    start(sim, entity) {
      sim.junctions.gaveAt0[entity] = sim.junctions.gaveAt1[entity] = sim.state.ticks;
    },
    wants: () => true,
    put(sim, entity, port, item) {
      if (input(sim, port)[entity]) return false;
      input(sim, port)[entity] = item;
      sim.updateSoon(entity);
      return true;
    },
    offer(sim, entity, port, mover) {
      const item = output(sim, port)[entity];
      return item && sim.movers.suits(mover, item) ? item : 0;
    },
    remove(sim, entity, port) {
      output(sim, port)[entity] = 0;
      if (waiting(sim, entity)) sim.updateSoon(entity);
    },
    update: (sim, entity) => route(sim, entity, inputs, outputs),
    gaveAt: ({ junctions }, entity, port) => (port ? junctions.gaveAt1 : junctions.gaveAt0)[entity],
    noteGiving({ junctions, state }, entity, port) {
      (port ? junctions.gaveAt1 : junctions.gaveAt0)[entity] = state.ticks;
    },
    contents(sim, entity, tally) {
      for (let port = 0; port < inputs; port++) tally(input(sim, port)[entity], 1);
      for (let port = 0; port < outputs; port++) tally(output(sim, port)[entity], 1);
    },
    status(sim, entity) {
      if (waiting(sim, entity)) return 'blocked';
      return sim.junctions.out0[entity] | sim.junctions.out1[entity] ? 'working' : 'starved';
    },
  });
}

/** Its ports are its lanes: 0 left, 1 right. */
export const splitter = /* @__PURE__ */ junction(2, 2);
/** Its input ports are 0 behind, 1 left and 2 right. */
export const merger = /* @__PURE__ */ junction(3, 1);
