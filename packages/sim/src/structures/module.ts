import type { Entity } from '@tickwork/ecs-core';
import type { Cycle } from '../modules/cycle.ts';
import type { Sim } from '../tick/sim.ts';
import { type ModuleState, Stock } from './components.ts';
import { kind } from './kind.ts';

// A module wakes only for the steps of its cycle on which an item is due.

/** The stock of a port at which arms stop fetching, or at which the module stops making. */
const PORT_STOCK = 16;

export const moduleState = (sim: Sim, entity: Entity): ModuleState => sim.stocks.state[entity] as ModuleState;

function obstacle(cycle: Cycle, { step, inputs, outputs }: ModuleState): 'blocked' | 'starved' | undefined {
  const { used, made } = cycle.at(step);
  for (let i = 0; i < outputs.length; i++) if (outputs[i] >= PORT_STOCK && made[i]) return 'blocked';
  for (let i = 0; i < inputs.length; i++) if (inputs[i] < used[i]) return 'starved';
  return undefined;
}

function takeStep(sim: Sim, entity: Entity, cycle: Cycle, state: ModuleState): void {
  const { inputs, outputs } = state;
  const step = cycle.at(state.step);
  let anyUsed = false;
  let anyMade = false;
  for (let i = 0; i < inputs.length; i++) {
    const used = step.used[i];
    if (used === 0) continue;
    inputs[i] -= used;
    sim.state.consumed[cycle.inputs[i].item] += used;
    anyUsed = true;
  }
  for (let i = 0; i < outputs.length; i++) {
    const made = step.made[i];
    if (made === 0) continue;
    outputs[i] += made;
    sim.state.produced[cycle.outputs[i].item] += made;
    anyMade = true;
  }
  if (anyUsed) sim.movers.wakeGivers(entity);
  if (anyMade) sim.movers.wakeTakers(entity);
  state.step = step.next;
  state.due = sim.state.ticks + step.waitTicks;
}

export function newModuleState(cycle: Cycle, now: number): ModuleState {
  const step = cycle.after(0);
  return {
    definition: cycle.definition,
    step,
    due: now + step,
    inputs: cycle.inputs.map(() => 0),
    outputs: cycle.outputs.map(() => 0),
    gaveAt: cycle.outputs.map(() => now),
  };
}

/** Its ports are the indexes of its definition's inputs, or of its outputs. */
export const module = /* @__PURE__ */ kind({
  component: Stock,
  wants(sim, entity, port, item) {
    const { definition, inputs } = moduleState(sim, entity);
    const cycle = sim.cycleOf(definition);
    const { item: wanted, count } = cycle.inputs[port];
    return item === wanted && count > 0 && inputs[port] < PORT_STOCK + count / cycle.ticks;
  },
  put(sim, entity, port, item) {
    const state = moduleState(sim, entity);
    if (sim.cycleOf(state.definition).inputs[port].item !== item) return false;
    state.inputs[port]++;
    if (state.due <= sim.state.ticks) sim.updateSoon(entity);
    return true;
  },
  offer(sim, entity, port, mover) {
    const { definition, outputs } = moduleState(sim, entity);
    const item = outputs[port] && sim.cycleOf(definition).outputs[port].item;
    return item && sim.movers.suits(mover, item) ? item : 0;
  },
  remove(sim, entity, port) {
    const state = moduleState(sim, entity);
    state.outputs[port]--;
    if (state.due <= sim.state.ticks) sim.updateSoon(entity);
  },
  update(sim, entity) {
    const state = moduleState(sim, entity);
    const cycle = sim.cycleOf(state.definition);
    if (state.due <= sim.state.ticks && !obstacle(cycle, state)) takeStep(sim, entity, cycle, state);
    if (state.due > sim.state.ticks) sim.updateAt(entity, state.due);
  },
  gaveAt: (sim, entity, port) => moduleState(sim, entity).gaveAt[port],
  noteGiving(sim, entity, port) {
    moduleState(sim, entity).gaveAt[port] = sim.state.ticks;
  },
  contents(sim, entity, tally) {
    const { definition, inputs, outputs } = moduleState(sim, entity);
    const cycle = sim.cycleOf(definition);
    for (const [i, { item }] of cycle.inputs.entries()) tally(item, inputs[i]);
    for (const [i, { item }] of cycle.outputs.entries()) tally(item, outputs[i]);
  },
  status(sim, entity) {
    const state = moduleState(sim, entity);
    return state.due > sim.state.ticks
      ? 'working'
      : (obstacle(sim.cycleOf(state.definition), state) ?? 'working');
  },
  progress(sim, entity, time) {
    const { definition, step, due } = moduleState(sim, entity);
    return Math.max(0, step - Math.max(1, due - time)) / definition.durationTicks;
  },
});
