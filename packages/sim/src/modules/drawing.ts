import type { ModuleState } from '../structures/components.ts';
import { tickOf } from './batches.ts';
import {
  BUSY,
  type CycleTap,
  HELD,
  HELD_BATCHES,
  PORT_STOCK,
  PRECEDENCE_CREDIT,
  SHARE_CREDIT,
  TURN,
} from './cycle.ts';

// Where there is a choice, items go from the inputs to the needs one at a time. `standIns` lets in the routes that have
// no steady rate.

/** The tick from which a tap can pass an item, or Infinity. */
export function readyAt(
  { intake, throat, need }: CycleTap,
  { inputs, work }: ModuleState,
  standIns: boolean,
): number {
  if (inputs[intake.port] === 0 || !(standIns || need.kept || need.route.steadyTicks)) return Infinity;
  if (work[need.at + HELD] >= need.count * (need.kept ? 1 : HELD_BATCHES)) return Infinity;
  const time = work[intake.at] - intake.slackTicks;
  return tickOf(throat ? Math.max(time, work[throat.at] - throat.slackTicks) : time);
}

/** The taps to choose from, in the first `count` places. Only one call of `nextTap` uses it at a time. */
const open: CycleTap[] = [];

const areRivals = (one: CycleTap, other: CycleTap, credit: number): boolean =>
  credit === SHARE_CREDIT ? one.intake === other.intake : one.need === other.need;

/** A tap and its rivals take turns by weight: each gains its part of a turn in credit, and the richest pays for it. */
function inTurn(first: CycleTap, count: number, work: number[], credit: number): CycleTap {
  let rivals = 0;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    if (!areRivals(first, open[i], credit)) continue;
    rivals++;
    sum += open[i].weights[credit];
  }
  if (rivals === 1) return first;
  let richest: CycleTap | undefined;
  for (let i = 0; i < count; i++) {
    const tap = open[i];
    const part = sum > 0 ? tap.weights[credit] / sum : 1 / rivals;
    if (part === 0 || !areRivals(first, tap, credit)) continue;
    work[tap.at + credit] += part;
    if (!richest || work[tap.at + credit] > work[richest.at + credit]) richest = tap;
  }
  work[(richest ?? first).at + credit]--;
  return richest ?? first;
}

/** Whether a tap without a steady rate displaces others: its input backs up, and the parts gave it a turn then. */
function pushesIn({ intake, need, weights }: CycleTap, { inputs, work }: ModuleState): boolean {
  if (inputs[intake.port] < PORT_STOCK) return false;
  const { route } = need;
  if (route.steadyTicks) return weights[PRECEDENCE_CREDIT] > 0 || work[need.at + HELD] < need.count;
  return (
    weights[SHARE_CREDIT] > 0 && route.rivals.some(({ at, steadyTicks }) => steadyTicks && !work[at + BUSY])
  );
}

/**
 * A tap's place in the queue. Those that are behind their steady rates come first, and those without one last. Between
 * them, the least ahead goes first, unless a route is held up: what that leaves is shared with the stand-ins.
 */
function turnOf(tap: CycleTap, state: ModuleState, now: number, standIns: boolean): number {
  const { at, need, steadyTicks } = tap;
  const { work } = state;
  if (steadyTicks === 0 && standIns && pushesIn(tap, state)) return now;
  if (steadyTicks === 0) return need.route.steadyTicks ? Infinity : now + 1;
  return work[at + TURN] <= now ? now : standIns ? now + 1 : work[at + TURN];
}

function nextTap(taps: CycleTap[], state: ModuleState, now: number, standIns: boolean): CycleTap | undefined {
  const { work } = state;
  let count = 0;
  let soonest = Infinity;
  for (let i = 0; i < taps.length; i++) {
    const tap = taps[i];
    if (readyAt(tap, state, standIns) > now) continue;
    if (tap.need.kept) return tap;
    const turn = turnOf(tap, state, now, standIns);
    if (turn < soonest) count = 0;
    if (turn > soonest) continue;
    soonest = turn;
    open[count++] = tap;
  }
  if (count <= 1) return count ? open[0] : undefined;
  return inTurn(inTurn(open[0], count, work, SHARE_CREDIT), count, work, PRECEDENCE_CREDIT);
}

/** Moves all the items that it can from the inputs to the needs, and returns whether there were any. */
export function draw(taps: CycleTap[], state: ModuleState, now: number, standIns: boolean): boolean {
  const { inputs, work } = state;
  for (let any = false; ; any = true) {
    const tap = nextTap(taps, state, now, standIns);
    if (!tap) return any;
    const { at, intake, throat, need, steadyTicks } = tap;
    // A tap remembers only a little of having been behind or ahead.
    const memory = (HELD_BATCHES * need.count + PORT_STOCK) * steadyTicks;
    work[at + TURN] = Math.min(Math.max(work[at + TURN], now - memory), now + memory) + steadyTicks;
    work[intake.at] = Math.max(work[intake.at], now) + intake.itemTicks;
    if (throat) work[throat.at] = Math.max(work[throat.at], now) + throat.itemTicks;
    inputs[intake.port]--;
    work[need.at + HELD]++;
  }
}
