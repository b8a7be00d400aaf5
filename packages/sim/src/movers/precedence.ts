import { BEHIND, detailOf, LAST_BELT } from '../belts/line-record.ts';
import { GAVE_AT } from '../structures/fields.ts';
import { FROM_BEHIND } from '../structures/slots.ts';
import { nextMultiple } from '../tick/lists.ts';
import { FLOATS, GIVERS, NODE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { laneOpensAt, lastTook } from './lanes.ts';
import {
  details,
  FROM,
  FROM_LANE,
  FROM_PORT,
  NEXT_GIVER,
  SIDE_LOADS,
  since,
  TO,
  TO_LINE,
  TO_PLACE,
  TO_PORT,
  TRAITS,
} from './mover-record.ts';
import type { Movers } from './movers.ts';

/** Adds a mover to the rivals. Whoever has waited longest goes first, and the rank settles a tie. */
export function lineUp(movers: Movers, mover: number, rank: number): void {
  const { rivals, times } = movers;
  let place = rivals.length;
  rivals.push(mover);
  for (; place > 0; place--) {
    const other = rivals.values[place - 1];
    const order =
      times[since(other)] - times[since(mover)] ||
      movers.details[details(other) + rank] - movers.details[details(mover) + rank];
    if (order < 0) break;
    rivals.values[place] = other;
  }
  rivals.values[place] = mover;
}

export function hasRoomAhead(sim: Sim, mover: number): boolean {
  const { records } = sim.movers;
  const line = records[mover + TO_LINE];
  if (line !== 0) return sim.lines.itemAt(line, records[mover + TO_PLACE] * 2) === 0;
  const to = records[mover + TO];
  return sim.kindOf(to).hasRoom(sim, to, records[mover + TO_PORT]);
}

/** Whether the belt that runs straight into a line has an item that a side-load on this tick might keep out. */
function mainBeltIsDue({ lines, floats }: Sim, line: number, tick: number): boolean {
  const main = lines.pool[line + BEHIND];
  if (main === 0 || lines.frontItem(main) === 0) return false;
  return (
    lines.isHeldUp(main) ||
    floats[detailOf(lines.pool, main, LAST_BELT) * FLOATS + GAVE_AT] > tick ||
    nextMultiple(tick, lines.ticksOf(main)) < nextMultiple(tick, lines.ticksOf(line))
  );
}

function canGive(sim: Sim, outlet: number, tick: number): boolean {
  const { movers } = sim;
  if (movers.offerTo(outlet) === 0) return false;
  return (movers.records[outlet + TRAITS] & FROM_LANE) === 0 || laneOpensAt(sim, outlet) <= tick;
}

/** Whether a side-load must leave the free slot to the main line, or to the other side, which has waited longer. */
export function givesWay(sim: Sim, side: number, tick: number): boolean {
  const { records, times } = sim.movers;
  if (mainBeltIsDue(sim, records[side + TO_LINE], tick)) return true;
  for (
    let other = sim.nodes[records[side + TO] * NODE + GIVERS];
    other;
    other = records[other + NEXT_GIVER]
  ) {
    const isFirst =
      records[other + TRAITS] & SIDE_LOADS
        ? times[since(other)] < times[since(side)]
        : records[other + TO_PORT] === FROM_BEHIND;
    if (isFirst && canGive(sim, other, tick)) return true;
  }
  return false;
}

/** Whether an arm must leave an item to the outlet of the same port, which has gone longer without and can pass it on. */
export function isOutletsTurn(sim: Sim, arm: number): boolean {
  const { movers } = sim;
  const { records } = movers;
  const from = records[arm + FROM];
  // All of a miner's tiles give from one stock.
  const outlet = movers.outletOf(from, sim.typeOf(from).kind === 'miner' ? 0 : records[arm + FROM_PORT]);
  if (outlet === 0 || lastTook(movers, outlet) > lastTook(movers, arm)) return false;
  if (movers.offerTo(outlet) === 0 || !hasRoomAhead(sim, outlet)) return false;
  return !(records[outlet + TRAITS] & SIDE_LOADS && givesWay(sim, outlet, sim.state.ticks + 1));
}
