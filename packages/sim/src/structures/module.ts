import type { Entity } from '@tickwork/ecs-core';
import type { ModuleDefinition, ModuleOutput, ModulePort } from '../modules/definition.ts';
import type { Sim } from '../tick/sim.ts';
import { type ModuleState, Stock } from './components.ts';
import { kind } from './kind.ts';

// A module repeats its measured run. Within a cycle, each input is used evenly from the first tick, and each
// output is made evenly from its delay to the last tick. It wakes only for the steps on which an item is due.

/** The stock of a port at which arms stop fetching, or at which the module stops making. */
const PORT_STOCK = 16;

export const moduleState = (sim: Sim, entity: Entity): ModuleState => sim.stocks.state[entity] as ModuleState;

const usedBy = ({ count }: ModulePort, step: number, duration: number): number =>
  Math.ceil((count * step) / duration);

function madeBy({ count, delayTicks, burst = 0 }: ModuleOutput, step: number, duration: number): number {
  if (step === duration) return count;
  return step <= delayTicks
    ? 0
    : Math.floor(((count - burst) * (step - delayTicks)) / (duration - delayTicks));
}

const usedAt = (port: ModulePort, step: number, duration: number): number =>
  usedBy(port, step, duration) - usedBy(port, step - 1, duration);

const madeAt = (port: ModuleOutput, step: number, duration: number): number =>
  madeBy(port, step, duration) - madeBy(port, step - 1, duration);

/** The first step after `step` on which an item is used or made. The last step of a cycle always is one. */
function nextStep({ inputs, outputs, durationTicks }: ModuleDefinition, step: number): number {
  let next = durationTicks;
  for (let i = 0; i < inputs.length; i++) {
    const port = inputs[i];
    if (port.count === 0) continue;
    next = Math.min(next, Math.floor((usedBy(port, step, durationTicks) * durationTicks) / port.count) + 1);
  }
  for (let i = 0; i < outputs.length; i++) {
    const port = outputs[i];
    const wanted = madeBy(port, step, durationTicks) + 1;
    next = Math.min(
      next,
      port.delayTicks +
        Math.ceil((wanted * (durationTicks - port.delayTicks)) / (port.count - (port.burst ?? 0))),
    );
  }
  return next;
}

function obstacle({ definition, step, inputs, outputs }: ModuleState): 'blocked' | 'starved' | undefined {
  const { durationTicks } = definition;
  for (let i = 0; i < outputs.length; i++) {
    if (outputs[i] >= PORT_STOCK && madeAt(definition.outputs[i], step, durationTicks)) return 'blocked';
  }
  for (let i = 0; i < inputs.length; i++) {
    if (inputs[i] < usedAt(definition.inputs[i], step, durationTicks)) return 'starved';
  }
  return undefined;
}

const itemOf = (sim: Sim, port: ModulePort): number => sim.rules.itemIds.get(port.item) as number;

function takeStep(sim: Sim, entity: Entity, state: ModuleState): void {
  const { definition, step, inputs, outputs } = state;
  const { durationTicks } = definition;
  let [anyUsed, anyMade] = [false, false];
  for (let i = 0; i < inputs.length; i++) {
    const used = usedAt(definition.inputs[i], step, durationTicks);
    if (used === 0) continue;
    inputs[i] -= used;
    sim.state.consumed[itemOf(sim, definition.inputs[i])] += used;
    anyUsed = true;
  }
  for (let i = 0; i < outputs.length; i++) {
    const made = madeAt(definition.outputs[i], step, durationTicks);
    if (made === 0) continue;
    outputs[i] += made;
    sim.state.produced[itemOf(sim, definition.outputs[i])] += made;
    anyMade = true;
  }
  if (anyUsed) sim.movers.wakeGivers(entity);
  if (anyMade) sim.movers.wakeTakers(entity);
  const from = step % durationTicks;
  state.step = nextStep(definition, from);
  state.due = sim.state.ticks + state.step - from;
}

export function newModuleState(definition: ModuleDefinition, now: number): ModuleState {
  const step = nextStep(definition, 0);
  return {
    definition,
    step,
    due: now + step,
    inputs: definition.inputs.map(() => 0),
    outputs: definition.outputs.map(() => 0),
    gaveAt: definition.outputs.map(() => now),
  };
}

/** Its ports are the indexes of its definition's inputs, or of its outputs. */
export const module = /* @__PURE__ */ kind({
  component: Stock,
  wants(sim, entity, port, item) {
    const { definition, inputs } = moduleState(sim, entity);
    const { item: name, count } = definition.inputs[port];
    return (
      name === sim.rules.items[item] &&
      count > 0 &&
      inputs[port] < PORT_STOCK + count / definition.durationTicks
    );
  },
  put(sim, entity, port, item) {
    const state = moduleState(sim, entity);
    if (state.definition.inputs[port].item !== sim.rules.items[item]) return false;
    state.inputs[port]++;
    if (state.due <= sim.state.ticks) sim.updateSoon(entity);
    return true;
  },
  offer(sim, entity, port, mover) {
    const { definition, outputs } = moduleState(sim, entity);
    const item = outputs[port] && itemOf(sim, definition.outputs[port]);
    return item && sim.movers.suits(mover, item) ? item : 0;
  },
  remove(sim, entity, port) {
    const state = moduleState(sim, entity);
    state.outputs[port]--;
    if (state.due <= sim.state.ticks) sim.updateSoon(entity);
  },
  update(sim, entity) {
    const state = moduleState(sim, entity);
    if (state.due <= sim.state.ticks && !obstacle(state)) takeStep(sim, entity, state);
    if (state.due > sim.state.ticks) sim.updateAt(entity, state.due);
  },
  gaveAt: (sim, entity, port) => moduleState(sim, entity).gaveAt[port],
  noteGiving(sim, entity, port) {
    moduleState(sim, entity).gaveAt[port] = sim.state.ticks;
  },
  contents(sim, entity, tally) {
    const { definition, inputs, outputs } = moduleState(sim, entity);
    for (const [i, port] of definition.inputs.entries()) tally(itemOf(sim, port), inputs[i]);
    for (const [i, port] of definition.outputs.entries()) tally(itemOf(sim, port), outputs[i]);
  },
  status(sim, entity) {
    const state = moduleState(sim, entity);
    return state.due > sim.state.ticks ? 'working' : (obstacle(state) ?? 'working');
  },
  progress(sim, entity, time) {
    const { definition, step, due } = moduleState(sim, entity);
    return Math.max(0, step - Math.max(1, due - time)) / definition.durationTicks;
  },
});
