import type { FactoryState, ModuleState } from '../structures/components.ts';
import { finish, isBlocked, MADE, start, stepsOwed, tickOf, USED } from './batches.ts';
import { BUSY, CREDIT, type CycleRoute, type CycleSection, DONE, DUE, HELD, LEEWAY } from './cycle.ts';
import { draw, readyAt } from './drawing.ts';

// A section whose routes share inputs, outputs or machines. While no port holds it up, each route keeps its steady
// rate. Otherwise the others take over, as far as their peaks and the bottlenecks allow.

function holds({ needs }: CycleRoute, work: number[], batches: number): boolean {
  for (let i = 0; i < needs.length; i++)
    if (work[needs[i].at + HELD] < needs[i].count * (needs[i].kept ? 1 : batches)) return false;
  return true;
}

function isStarved({ needs }: CycleRoute, { inputs, work }: ModuleState): boolean {
  for (const { at, ports, count } of needs) {
    let stock = work[at + HELD];
    for (let i = 0; i < ports.length && stock < count; i++) stock += inputs[ports[i]];
    if (stock < count) return true;
  }
  return false;
}

/** Whether a port keeps some route from its steady rate, so that the others may have what it leaves. */
function isHeldUp({ routes }: CycleSection, state: ModuleState): boolean {
  if (routes.length === 1) return false;
  for (const route of routes) {
    if (route.steadyTicks === 0 || state.work[route.at + BUSY]) continue;
    if (isBlocked(route, state) || (!stepsOwed(route, state.work) && isStarved(route, state))) return true;
  }
  return false;
}

/** The tick from which a route can start a batch, or Infinity. */
function startsAt(route: CycleRoute, state: ModuleState, heldUp: boolean): number {
  const { work } = state;
  if (work[route.at + BUSY] || !(heldUp || route.steadyTicks)) return Infinity;
  if (!(stepsOwed(route, work) || holds(route, work, 1)) || isBlocked(route, state)) return Infinity;
  let tick = 0;
  for (const { at, slackTicks } of route.bookings) tick = Math.max(tick, tickOf(work[at] - slackTicks));
  return tick;
}

/** Charges a route for an item, and credits its rivals for the output with their parts of it. */
function charge(route: CycleRoute, work: number[]): void {
  for (const rival of route.rivals) {
    const change = rival.precedence - Number(rival === route);
    work[rival.at + CREDIT] = Math.max(-LEEWAY, Math.min(LEEWAY, work[rival.at + CREDIT] + change));
  }
}

/** Cuts short the slow steps that began before a port held some route up, where there are items to spare. */
function hurryAll({ routes }: CycleSection, work: number[], now: number): void {
  for (const route of routes) {
    const { at, peakTicks, firstTicks } = route;
    const due = now + Math.max(peakTicks, work[at + DONE] === 0 ? firstTicks : 0);
    if (work[at + BUSY] && work[at + DUE] > due && holds(route, work, 2)) work[at + DUE] = due;
  }
}

/** Starts the routes that can, the longest idle first. With items to spare, they use what a held-up route leaves. */
function startAll({ routes }: CycleSection, state: ModuleState, now: number, heldUp: boolean): void {
  const { work } = state;
  for (;;) {
    let next: CycleRoute | undefined;
    for (const route of routes) {
      if ((!next || work[route.at + DUE] < work[next.at + DUE]) && startsAt(route, state, heldUp) <= now)
        next = route;
    }
    if (!next) return;
    const hurries = next.steadyTicks === 0 || (heldUp && holds(next, work, 2));
    start(next, work, now, hurries ? next.peakTicks : next.steadyTicks);
    charge(next, work);
    for (const { at, ticks } of next.bookings) work[at] = Math.max(work[at], now) + ticks;
  }
}

/** Does all that is due in a section, and notes when to look at it again. Returns `USED` and `MADE`. */
export function runShared(section: CycleSection, state: ModuleState, books: FactoryState): number {
  const { work } = state;
  const { routes, taps } = section;
  const now = books.ticks;
  let changes = 0;
  let wake: number;
  do {
    for (let i = 0; i < routes.length; i++) {
      const route = routes[i];
      if (!work[route.at + BUSY] || tickOf(work[route.at + DUE]) > now) continue;
      changes |= MADE;
      if (!finish(route, state, books)) continue;
      for (const { at, count, kept } of route.needs) if (!kept) work[at + HELD] -= count;
    }
    const wasHeldUp = isHeldUp(section, state);
    if (draw(taps, state, now, wasHeldUp)) changes |= USED;
    // One route may have drawn what another was counting on.
    const heldUp = wasHeldUp || isHeldUp(section, state);
    if (heldUp && !wasHeldUp && draw(taps, state, now, true)) changes |= USED;
    if (heldUp) hurryAll(section, work, now);
    startAll(section, state, now, heldUp);
    wake = Infinity;
    for (let i = 0; i < taps.length; i++) wake = Math.min(wake, readyAt(taps[i], state, heldUp));
    for (const route of routes)
      wake = Math.min(
        wake,
        work[route.at + BUSY] ? tickOf(work[route.at + DUE]) : startsAt(route, state, heldUp),
      );
  } while (wake <= now);
  work[section.at] = wake === Infinity ? 0 : wake;
  return changes;
}
