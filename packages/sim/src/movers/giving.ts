import { stampOf } from '../tick/lists.ts';
import { GIVERS, NODE } from '../tick/nodes.ts';
import { BATCH, prefetchGivers } from '../tick/prefetch.ts';
import type { Sim } from '../tick/sim.ts';
import { inputOpensAt, laneOpensAt } from './lanes.ts';
import {
  FROM,
  FROM_LANE,
  FROM_LINE,
  FROM_PORT,
  HELD,
  IS_ARM,
  NEXT_GIVER,
  ON_ITEM,
  ON_ROOM,
  ON_WISH,
  RIVAL_GIVER,
  SIDE_LOADS,
  STAMP,
  TO,
  TO_LANE,
  TO_LINE,
  TO_PLACE,
  TO_PORT,
  TO_RANK,
  TRAITS,
} from './mover-record.ts';
import { givesWay, hasRoomAhead, lineUp } from './precedence.ts';

/** Loaded arms and outlets deliver. No delivery makes another possible, so only rivals need an order. */
export function give(sim: Sim): void {
  const { movers } = sim;
  const { records } = movers;
  const stamp = stampOf(sim.state.ticks);
  movers.beforeTaking = true;
  admitCareful(sim, stamp);
  const due = movers.givers.take(stamp);
  if (!due) return;
  const { values, length } = due;
  for (let start = 0; start < length; start += BATCH) {
    const end = Math.min(length, start + BATCH);
    prefetchGivers(sim, values, start, end);
    for (let i = start; i < end; i++) {
      const mover = values[i];
      if (!isDue(records, mover, stamp)) continue;
      if (records[mover + TRAITS] & RIVAL_GIVER) deliverInTurn(sim, mover, stamp);
      else deliver(sim, mover);
    }
  }
  movers.givers.recycle(due);
}

const isDue = (records: Int32Array, mover: number, stamp: number): boolean =>
  records[mover + STAMP] === stamp &&
  (records[mover + HELD] !== 0 || (records[mover + TRAITS] & IS_ARM) === 0);

/** Puts off the outlets whose lane is not open yet, or that must give way. The others join this tick's movers. */
function admitCareful(sim: Sim, stamp: number): void {
  const { movers } = sim;
  const { records } = movers;
  const due = movers.carefulGivers.take(stamp);
  if (!due) return;
  const now = sim.state.ticks;
  for (let i = 0; i < due.length; i++) {
    const outlet = due.values[i];
    const traits = records[outlet + TRAITS];
    if (records[outlet + STAMP] !== stamp || traits & IS_ARM) continue;
    const opensAt = traits & FROM_LANE ? laneOpensAt(sim, outlet) : 0;
    if (!hasRoomAhead(sim, outlet)) sleep(sim, outlet, ON_ROOM);
    else if (opensAt > now) movers.schedule(outlet, opensAt);
    else if (traits & SIDE_LOADS && givesWay(sim, outlet, now)) movers.wake(outlet);
    else movers.givers.add(stamp, outlet);
  }
  movers.carefulGivers.recycle(due);
}

function deliverInTurn(sim: Sim, mover: number, stamp: number): void {
  const { movers } = sim;
  const { records, rivals } = movers;
  for (
    let other = sim.nodes[records[mover + TO] * NODE + GIVERS];
    other;
    other = records[other + NEXT_GIVER]
  ) {
    if (isDue(records, other, stamp)) lineUp(movers, other, TO_RANK);
  }
  for (let turn = 0; turn < rivals.length; turn++) deliver(sim, rivals.values[turn]);
  rivals.length = 0;
}

function sleep({ movers: { records }, lines }: Sim, mover: number, cause: number): void {
  records[mover + STAMP] = -cause;
  if (records[mover + TO_LINE] !== 0) lines.awaitRoom(records[mover + TO_LINE], records[mover + TO_PLACE]);
}

function put(sim: Sim, mover: number, item: number): boolean {
  const { records } = sim.movers;
  const line = records[mover + TO_LINE];
  if (line !== 0) return sim.lines.put(line, records[mover + TO_PLACE], item | records[mover + TO_PORT]);
  const to = records[mover + TO];
  return sim.kindOf(to).put(sim, to, records[mover + TO_PORT], item);
}

/** Puts a mover off if its lane of a splitter has had its item for this beat. */
function waitsForLane(sim: Sim, mover: number): boolean {
  const { movers } = sim;
  const opensAt = inputOpensAt(sim, mover);
  if (opensAt <= sim.state.ticks) return false;
  const { records } = movers;
  if (records[mover + FROM_LINE] !== 0 && (records[mover + TRAITS] & IS_ARM) === 0) movers.wake(mover);
  else movers.schedule(mover, opensAt);
  return true;
}

function deliver(sim: Sim, mover: number): void {
  const { movers } = sim;
  const { records } = movers;
  const traits = records[mover + TRAITS];
  if (traits & TO_LANE && waitsForLane(sim, mover)) return;
  if ((traits & IS_ARM) === 0) passOn(sim, mover);
  else if (put(sim, mover, records[mover + HELD])) movers.swing(mover, 0);
  else sleep(sim, mover, ON_ROOM);
}

function passOn(sim: Sim, outlet: number): void {
  const { movers } = sim;
  const { records } = movers;
  const item = movers.offerTo(outlet);
  if (item === 0) {
    records[outlet + STAMP] = -(ON_ITEM | ON_WISH);
    return;
  }
  if (!put(sim, outlet, item)) {
    sleep(sim, outlet, ON_ITEM | ON_ROOM);
    return;
  }
  movers.noteGiving(outlet);
  const line = records[outlet + FROM_LINE];
  if (line !== 0) {
    sim.lines.takeFront(line);
    records[outlet + STAMP] = -ON_ITEM;
    return;
  }
  const from = records[outlet + FROM];
  sim.kindOf(from).remove(sim, from, records[outlet + FROM_PORT], item);
  if (records[outlet + TO_LINE] !== 0) sleep(sim, outlet, ON_ROOM);
  else if (movers.offerTo(outlet) !== 0) movers.wake(outlet);
  else records[outlet + STAMP] = -(ON_ITEM | ON_WISH);
}
