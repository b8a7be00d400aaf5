import type { FactoryState, ModuleState } from '../structures/components.ts';
import { BUSY, CREDIT, type CycleRoute, type CycleSection, DONE, DUE, PORT_STOCK } from './cycle.ts';

// Each route works like an assembler: it starts a batch when it has the items and its outputs have room, and the
// items stay in it until the batch is done. Times are fractions of ticks, so that any rate can be kept.

/** What a section did to the module's ports. */
export const USED = 1;
export const MADE = 2;

/** Sums of fractions land this near to the tick that they mean. */
const ROUNDING = 1e-6;

export const tickOf = (time: number): number => Math.ceil(time - ROUNDING);

export function isBlocked({ yields, at, lifetime }: CycleRoute, { outputs, work }: ModuleState): boolean {
  for (let i = 0; i < yields.length; i++)
    if (outputs[yields[i].port] >= PORT_STOCK + work[at + CREDIT]) return true;
  return work[at + DONE] >= lifetime;
}

export function start({ at, firstTicks }: CycleRoute, work: number[], now: number, ticks: number): void {
  // An output passes an item on in the tick after it was made, so the work counts from the tick before.
  const from = Math.max(work[at + DUE], now - 1);
  work[at + DUE] = from + (work[at + DONE] === 0 ? Math.max(firstTicks, ticks) : ticks);
  work[at + BUSY] = 1;
}

/** How many steps of a batch that has been paid for are still to come out. */
export const stepsOwed = ({ at, steps }: CycleRoute, work: number[]): number =>
  steps === 1 ? 0 : (steps - (work[at + DONE] % steps)) % steps;

/** Ends a step, and returns whether the route must now give up the items of a batch. */
export function finish(route: CycleRoute, { outputs, work }: ModuleState, books: FactoryState): boolean {
  const { at, needs, yields, steps } = route;
  const pays = stepsOwed(route, work) === 0;
  for (let i = 0; pays && i < needs.length; i++)
    if (!needs[i].kept) books.consumed[needs[i].item] += needs[i].count;
  for (let i = 0; i < yields.length; i++) {
    const { port, item, count } = yields[i];
    outputs[port] += steps === 1 ? count : 1;
    if (pays) books.produced[item] += count;
  }
  work[at + BUSY] = 0;
  work[at + DONE]++;
  return pays;
}

function isSupplied({ needs }: CycleRoute, inputs: number[]): boolean {
  for (let i = 0; i < needs.length; i++) if (inputs[needs[i].ports[0]] < needs[i].count) return false;
  return true;
}

/** Does all that is due in a section of one route, and notes when to look at it again. Returns `USED` and `MADE`. */
export function runAlone(
  section: CycleSection,
  route: CycleRoute,
  state: ModuleState,
  books: FactoryState,
): number {
  const { inputs, work } = state;
  const { at, needs } = route;
  let changes = 0;
  for (;;) {
    if (!work[at + BUSY]) {
      if (!(stepsOwed(route, work) || isSupplied(route, inputs)) || isBlocked(route, state)) break;
      start(route, work, books.ticks, route.steadyTicks);
    }
    if (tickOf(work[at + DUE]) > books.ticks) break;
    changes |= MADE;
    if (!finish(route, state, books)) continue;
    for (let i = 0; i < needs.length; i++) if (!needs[i].kept) inputs[needs[i].ports[0]] -= needs[i].count;
    changes |= USED;
  }
  work[section.at] = work[at + BUSY] && tickOf(work[at + DUE]);
  return changes;
}
