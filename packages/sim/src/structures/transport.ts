import type { Entity } from '@tickwork/ecs-core';
import { slotsOf } from '../belts/laying.ts';
import { FLOATS, NODE, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { gaveAt, noteGiving, notePlacing } from './ends.ts';
import { ARM_HELD, DUE, IS_EXIT, SLOTS } from './fields.ts';
import { forms } from './forms.ts';
import { kind, shareDone } from './kind.ts';
import { BOTH_ORIGINS, ITEM } from './slots.ts';

/** Whether an underground belt is the end at which items come up. */
export const isExit = (sim: Sim, belt: Entity): boolean => sim.shorts[belt * SHORTS + IS_EXIT] !== 0;

/** Belts and underground belts. Their items are in lines, which movers reach directly: see belts/. */
export const belt = /* @__PURE__ */ kind({
  form: forms.belt,
  start: notePlacing,
  writeBack(sim, entity) {
    sim.nodes[entity * NODE + SLOTS] = slotsOf(sim, entity);
    sim.movers.writeBack(entity);
  },
  wantsAll: true,
  gaveAt,
  noteGiving,
  contents(sim, entity, tally) {
    const slots = slotsOf(sim, entity);
    tally(slots & ITEM, 1);
    tally((slots >>> 16) & ITEM, 1);
  },
  status(sim, entity) {
    const slots = slotsOf(sim, entity);
    if (!slots) return 'starved';
    return slots & BOTH_ORIGINS || !(slots & ITEM) ? 'working' : 'blocked';
  },
});

/** The item in an arm's hand, or 0. */
export function heldBy(sim: Sim, arm: Entity): number {
  sim.movers.writeBack(arm);
  return sim.shorts[arm * SHORTS + ARM_HELD];
}

function endOfSwing(sim: Sim, arm: Entity): number {
  sim.movers.writeBack(arm);
  return sim.floats[arm * FLOATS + DUE];
}

/** A wired arm works on the record of its mover: see movers/. */
export const arm = /* @__PURE__ */ kind({
  form: forms.arm,
  start(sim, entity) {
    sim.floats[entity * FLOATS + DUE] = sim.state.ticks + sim.typeOf(entity).ticks;
  },
  contents: (sim, entity, tally) => tally(heldBy(sim, entity), 1),
  status(sim, entity) {
    if (endOfSwing(sim, entity) > sim.state.ticks) return 'working';
    return heldBy(sim, entity) || sim.movers.hasSupply(entity) ? 'blocked' : 'starved';
  },
  progress(sim, entity, time) {
    const done = shareDone(endOfSwing(sim, entity), sim.typeOf(entity).ticks, time);
    return heldBy(sim, entity) ? done : 1 - done;
  },
});
