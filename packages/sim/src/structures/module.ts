import type { Entity } from '@tickwork/ecs-core';
import { isBlocked, MADE, runAlone, stepsOwed, USED } from '../modules/batches.ts';
import {
  BUSY,
  CREDIT,
  type Cycle,
  type CycleRoute,
  type CycleSection,
  DONE,
  DUE,
  HELD,
  LEEWAY,
  PORT_STOCK,
  TURN,
} from '../modules/cycle.ts';
import { total } from '../modules/plan.ts';
import { runShared } from '../modules/sharing.ts';
import type { Sim } from '../tick/sim.ts';
import type { ModuleState } from './components.ts';
import { kind, shareDone } from './kind.ts';
import { stockOf } from './stocks.ts';

export const moduleState = (sim: Sim, entity: Entity): ModuleState => stockOf(sim, entity) as ModuleState;

export function newModuleState(cycle: Cycle, now: number): ModuleState {
  const work = new Array<number>(cycle.size).fill(0);
  for (const { at } of cycle.sections) work[at] = now + 1;
  return {
    definition: cycle.definition,
    inputs: cycle.inputs.map(() => 0),
    outputs: cycle.outputs.map(() => 0),
    gaveAt: cycle.outputs.map(() => now),
    work,
  };
}

/** All that a module holds, with what is inside it counted at the port that it came from or will go to. */
export function stockByPort({ routes }: Cycle, state: ModuleState): Pick<ModuleState, 'inputs' | 'outputs'> {
  const [inputs, outputs] = [[...state.inputs], [...state.outputs]];
  const holds = new Map<number, number>();
  for (const route of routes) {
    for (const { at, ports } of route.needs) holds.set(at, ports[0]);
    for (const { port } of route.yields) outputs[port] += stepsOwed(route, state.work);
  }
  for (const [at, port] of holds) inputs[port] += state.work[at + HELD];
  return { inputs, outputs };
}

/** The sum of a module's finished steps, each with the worth of its route. */
export function stepsDone(sim: Sim, entity: Entity, worth: (route: CycleRoute) => number): number {
  const { definition, work } = moduleState(sim, entity);
  return total(sim.cycleOf(definition).routes.map((route) => work[route.at + DONE] * worth(route)));
}

/** How many items a module has made for its outputs. */
export const itemsMade = (sim: Sim, entity: Entity): number =>
  stepsDone(sim, entity, ({ yields, steps }) => total(yields.map(({ count }) => count)) / steps);

/** Visits whole numbers that, with its contents, tell one moment of a module's work from another. */
export function modulePhases(sim: Sim, entity: Entity, visit: (phase: number) => void): void {
  const { definition, work } = moduleState(sim, entity);
  const { routes, sections } = sim.cycleOf(definition);
  const ahead = (at: number): number => work[at] - sim.state.ticks;
  for (const { at, lifetime, steps, needs, bookings } of routes) {
    visit(work[at + BUSY] && Math.round(ahead(at + DUE) * 64));
    visit(lifetime < Infinity ? work[at + DONE] : work[at + DONE] % steps);
    visit(Math.round(work[at + CREDIT]));
    for (const need of needs) visit(work[need.at + HELD]);
    for (const booking of bookings) visit(Math.round(Math.max(0, ahead(booking.at))));
  }
  for (const { at, intake, throat, steadyTicks } of sections.flatMap(({ taps }) => taps)) {
    visit(Math.round(Math.max(0, ahead(intake.at))));
    if (throat) visit(Math.round(Math.max(0, ahead(throat.at))));
    visit(steadyTicks && Math.round(Math.max(-PORT_STOCK, ahead(at + TURN) / steadyTicks)));
  }
}

function wake(sim: Sim, entity: Entity, work: number[], section: CycleSection | undefined): void {
  if (!section || (section.only && work[section.only.at + BUSY])) return;
  work[section.at] = sim.state.ticks;
  sim.updateSoon(entity);
}

/** Its ports are the indexes of its definition's inputs, or of its outputs. */
export const module = /* @__PURE__ */ kind({
  hasStock: true,
  keepsPortsApart: true,
  wants(sim, entity, port, item) {
    const { definition, inputs } = moduleState(sim, entity);
    const input = sim.cycleOf(definition).inputs[port];
    return item === input.item && inputs[port] < input.room;
  },
  wishes(sim, entity, port) {
    const { definition, inputs } = moduleState(sim, entity);
    const input = sim.cycleOf(definition).inputs[port];
    return inputs[port] < input.room ? 1 << input.item : 0;
  },
  put(sim, entity, port, item) {
    const { definition, inputs, work } = moduleState(sim, entity);
    const input = sim.cycleOf(definition).inputs[port];
    if (input.item !== item) return false;
    if (++inputs[port] <= input.enough) wake(sim, entity, work, input.section);
    return true;
  },
  offer(sim, entity, port, mover) {
    const { definition, outputs } = moduleState(sim, entity);
    const item = outputs[port] && sim.cycleOf(definition).outputs[port].item;
    return item && sim.movers.suits(mover, item) ? item : 0;
  },
  remove(sim, entity, port) {
    const state = moduleState(sim, entity);
    if (state.outputs[port]-- >= PORT_STOCK - LEEWAY)
      wake(sim, entity, state.work, sim.cycleOf(state.definition).outputs[port].section);
    return state.outputs[port] > 0;
  },
  update(sim, entity) {
    const state = moduleState(sim, entity);
    const { sections } = sim.cycleOf(state.definition);
    const { work } = state;
    let changes = 0;
    let next = 0;
    for (let i = 0; i < sections.length; i++) {
      const section = sections[i];
      const { at, only } = section;
      if (work[at] && work[at] <= sim.state.ticks)
        changes |= only ? runAlone(section, only, state, sim.state) : runShared(section, state, sim.state);
      if (work[at] && (next === 0 || work[at] < next)) next = work[at];
    }
    if (changes & USED) sim.movers.wakeGivers(entity);
    if (changes & MADE) sim.movers.wakeTakers(entity);
    if (next) sim.updateAt(entity, next);
  },
  gaveAt: (sim, entity, port) => moduleState(sim, entity).gaveAt[port],
  noteGiving(sim, entity, port, tick) {
    moduleState(sim, entity).gaveAt[port] = tick;
  },
  contents(sim, entity, tally) {
    const state = moduleState(sim, entity);
    const cycle = sim.cycleOf(state.definition);
    const { inputs, outputs } = stockByPort(cycle, state);
    for (const [i, { item }] of cycle.inputs.entries()) tally(item, inputs[i]);
    for (const [i, { item }] of cycle.outputs.entries()) tally(item, outputs[i]);
  },
  status(sim, entity) {
    const state = moduleState(sim, entity);
    const { routes, sections } = sim.cycleOf(state.definition);
    const isWaiting = ({ at }: CycleSection): boolean => state.work[at] > sim.state.ticks + 1;
    if (routes.some(({ at }) => state.work[at + BUSY]) || sections.some(isWaiting)) return 'working';
    return routes.some((route) => isBlocked(route, state)) ? 'blocked' : 'starved';
  },
  progress(sim, entity, time) {
    const { definition, work } = moduleState(sim, entity);
    const route = sim.cycleOf(definition).routes.find(({ at }) => work[at + BUSY]);
    if (!route) return 0;
    const { at, steadyTicks, peakTicks, firstTicks } = route;
    return shareDone(
      work[at + DUE],
      Math.max(steadyTicks, peakTicks, work[at + DONE] ? 0 : firstTicks),
      time,
    );
  },
});
