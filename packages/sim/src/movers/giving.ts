import { stampOf } from '../tick/lists.ts';
import { GIVERS, NODE } from '../tick/nodes.ts';
import { beginsBatch, prefetchGivers } from '../tick/prefetch.ts';
import type { Sim } from '../tick/sim.ts';
import { inputOpensAt, laneOpensAt, outletOpensAt } from './lanes.ts';
import {
  CAREFUL,
  CHOOSY,
  DRAINED,
  ENDLESS,
  FILTER,
  FROM,
  FROM_LANE,
  FROM_LINE,
  FROM_PORT,
  GIVEN,
  HELD,
  IS_ARM,
  NEXT_GIVER,
  ON_ITEM,
  ON_ROOM,
  ON_WISH,
  RIVAL_GIVER,
  SIDE_LOADS,
  STAMP,
  since,
  TO,
  TO_HOLE,
  TO_LANE,
  TO_LINE,
  TO_PLACE,
  TO_PORT,
  TO_RANK,
  TRAITS,
} from './mover-record.ts';
import { givesWay, hasRoomAhead, lineUp } from './precedence.ts';

/** The count of an endless outlet must fit its integer. */
const MOST_GIVEN = 1_000_000_000;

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
  for (let i = 0; i < length; i++) {
    if (beginsBatch(sim, i)) prefetchGivers(sim, due, i);
    const mover = values[i];
    const traits = records[mover + TRAITS];
    if ((traits & RIVAL_GIVER) === 0) {
      if (isDue(sim, mover, traits, stamp)) deliver(sim, mover, traits);
    } else if (mayLeadRivals(sim, mover, traits, stamp)) deliverInTurn(sim, mover, stamp);
  }
  movers.givers.recycle(due);
}

/** One that sleeps may have been called by a line. Trying for nothing is harmless. */
function isDue({ movers: { records }, lines }: Sim, mover: number, traits: number, stamp: number): boolean {
  const own = records[mover + STAMP];
  if (own >= 0 && own !== stamp) return false;
  if (traits & IS_ARM) return records[mover + HELD] !== 0;
  if (own === stamp) return true;
  const line = records[mover + FROM_LINE];
  return (traits & CAREFUL) === 0 && (line === 0 || lines.isOnBeat(line));
}

/** A tap calls all its givers by the first. Elsewhere each is called itself, and may have had its turn with another. */
function mayLeadRivals(sim: Sim, mover: number, traits: number, stamp: number): boolean {
  const { records, times } = sim.movers;
  if (records[mover + TO_LINE] !== 0) return true;
  const hasGiven = (traits & IS_ARM) === 0 && times[since(mover)] === sim.state.ticks;
  return !hasGiven && isDue(sim, mover, traits, stamp);
}

/** Puts off the outlets whose lane is not open yet, or that must give way. The others join this tick's movers. */
function admitCareful(sim: Sim, stamp: number): void {
  const { movers } = sim;
  const { records } = movers;
  const due = movers.carefulGivers.take(stamp);
  if (!due) return;
  const now = sim.state.ticks;
  for (let i = 0; i < due.length; i++) {
    if (beginsBatch(sim, i)) prefetchGivers(sim, due, i);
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
    if (isDue(sim, other, records[other + TRAITS], stamp)) lineUp(movers, other, TO_RANK);
  }
  for (let turn = 0; turn < rivals.length; turn++) {
    const rival = rivals.values[turn];
    deliver(sim, rival, records[rival + TRAITS]);
  }
  rivals.length = 0;
}

function sleep({ movers: { records }, lines }: Sim, mover: number, cause: number): void {
  const line = records[mover + TO_LINE];
  records[mover + STAMP] = -cause;
  if (line !== 0) lines.awaitRoom(line, records[mover + TO_PLACE]);
}

function put(sim: Sim, mover: number, traits: number, item: number): boolean {
  if (traits & TO_HOLE) {
    sim.state.consumed[item]++;
    return true;
  }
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

function deliver(sim: Sim, mover: number, traits: number): void {
  if (traits & TO_LANE && waitsForLane(sim, mover)) return;
  if (traits & IS_ARM) putDown(sim, mover, traits);
  else if (traits & ENDLESS) pour(sim, mover, traits);
  else if (sim.movers.records[mover + FROM_LINE] !== 0) passOffBelt(sim, mover, traits);
  else passOn(sim, mover, traits);
}

/** An arm that is known to have nothing to fetch swings back asleep. */
function putDown(sim: Sim, arm: number, traits: number): void {
  const { movers } = sim;
  const { records } = movers;
  if (!put(sim, arm, traits, records[arm + HELD])) sleep(sim, arm, ON_ROOM);
  else if (traits & DRAINED) movers.swingBackAsleep(arm, ON_ITEM);
  else if (traits & CHOOSY && movers.wishesAhead(arm) === 0) movers.swingBackAsleep(arm, ON_WISH);
  else movers.swing(arm, 0);
}

/** A Source feeds only belts and junctions, which have no room for a second item at once. */
function pour(sim: Sim, outlet: number, traits: number): void {
  const { movers, state } = sim;
  const { records } = movers;
  const item = records[outlet + FILTER];
  if (put(sim, outlet, traits, item)) {
    movers.times[since(outlet)] = state.ticks;
    state.produced[item]++;
    if (++records[outlet + GIVEN] === MOST_GIVEN) movers.writeBack(records[outlet + FROM]);
  }
  sleep(sim, outlet, ON_ROOM);
}

function passOffBelt(sim: Sim, outlet: number, traits: number): void {
  const { movers, lines } = sim;
  const { records } = movers;
  const line = records[outlet + FROM_LINE];
  const item = lines.frontItem(line);
  if (item === 0 || (traits & CHOOSY && !movers.suits(outlet, item)))
    records[outlet + STAMP] = -(ON_ITEM | ON_WISH);
  else if (put(sim, outlet, traits, item)) {
    movers.times[since(outlet)] = sim.state.ticks;
    lines.takeFront(line);
    records[outlet + STAMP] = -ON_ITEM;
  } else sleep(sim, outlet, ON_ITEM | ON_ROOM);
}

function passOn(sim: Sim, outlet: number, traits: number): void {
  const { movers } = sim;
  const { records } = movers;
  const opensAt = traits & FROM_LANE ? outletOpensAt(sim, outlet) : 0;
  if (opensAt > sim.state.ticks) {
    movers.schedule(outlet, opensAt);
    return;
  }
  const from = records[outlet + FROM];
  const port = records[outlet + FROM_PORT];
  const giver = sim.kindOf(from);
  const item = giver.offer(sim, from, port, outlet);
  if (item === 0) records[outlet + STAMP] = -(ON_ITEM | ON_WISH);
  else if (put(sim, outlet, traits, item)) {
    movers.times[since(outlet)] = sim.state.ticks;
    const hasMore = giver.remove(sim, from, port, item);
    if (records[outlet + TO_LINE] !== 0) sleep(sim, outlet, ON_ROOM);
    else if (hasMore) movers.wake(outlet);
    else records[outlet + STAMP] = -ON_ITEM;
  } else sleep(sim, outlet, ON_ITEM | ON_ROOM);
}
