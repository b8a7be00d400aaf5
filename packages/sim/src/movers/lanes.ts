import { nextMultiple } from '../tick/lists.ts';
import { GIVERS, NODE, TAKERS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  FROM,
  FROM_LINE,
  FROM_PORT,
  HELD,
  IS_ARM,
  NEXT_GIVER,
  NEXT_TAKER,
  since,
  TICKS,
  TO,
  TO_PORT,
  TRAITS,
} from './mover-record.ts';
import type { Movers } from './movers.ts';

// A junction's lane passes one item from each beat of the fastest belt to the next. When it last did follows from
// the movers at it. An arm takes after all has been given, so its taking counts as part of the next tick.

/** When a mover last took an item. For an empty arm, that is the latest tick on which it can have. */
export function lastTook({ records, times }: Movers, mover: number): number {
  if ((records[mover + TRAITS] & IS_ARM) === 0) return times[since(mover)];
  return times[since(mover)] - records[mover + TICKS] * (records[mover + HELD] ? 1 : 2);
}

/** When a mover last gave an item. For a loaded arm, that is the latest tick on which it can have. */
function lastGave({ records, times }: Movers, mover: number): number {
  if ((records[mover + TRAITS] & IS_ARM) === 0) return times[since(mover)];
  return times[since(mover)] - records[mover + TICKS] * (records[mover + HELD] ? 2 : 1);
}

function reopening({ rules, state }: Sim, usedAt: number): number {
  const beat = rules.beats[0];
  if (usedAt <= Math.max(0, state.ticks - beat)) return 0;
  return nextMultiple(Math.min(usedAt, state.ticks + 1), beat) + 1;
}

/** The first tick on which a junction's outlet can give again, if no arm takes there. */
export const outletOpensAt = (sim: Sim, outlet: number): number =>
  reopening(sim, sim.movers.times[since(outlet)]);

/** The first tick on which the junction's output that a mover takes from can give another item. */
export function laneOpensAt(sim: Sim, taker: number): number {
  const { movers } = sim;
  const { records } = movers;
  let usedAt = 0;
  for (
    let mover = sim.nodes[records[taker + FROM] * NODE + TAKERS];
    mover;
    mover = records[mover + NEXT_TAKER]
  ) {
    if (records[mover + FROM_PORT] !== records[taker + FROM_PORT]) continue;
    usedAt = Math.max(usedAt, lastTook(movers, mover) + (records[mover + TRAITS] & IS_ARM));
  }
  return reopening(sim, usedAt);
}

/** The first tick on which a splitter's input can take another item from a mover. A slower belt is never held back. */
export function inputOpensAt(sim: Sim, giver: number): number {
  const { movers } = sim;
  const { records } = movers;
  const isBelt = (records[giver + TRAITS] & IS_ARM) === 0 && records[giver + FROM_LINE] !== 0;
  if (isBelt && records[giver + TICKS] > sim.rules.beats[0]) return 0;
  let usedAt = 0;
  for (
    let mover = sim.nodes[records[giver + TO] * NODE + GIVERS];
    mover;
    mover = records[mover + NEXT_GIVER]
  ) {
    if (records[mover + TO_PORT] === records[giver + TO_PORT])
      usedAt = Math.max(usedAt, lastGave(movers, mover));
  }
  return reopening(sim, usedAt);
}
