import type { Entity } from '@tickwork/ecs-core';
import { stampOf } from '../tick/lists.ts';
import { NODE, TAKERS } from '../tick/nodes.ts';
import { beginsBatch, prefetchTakers } from '../tick/prefetch.ts';
import type { Sim } from '../tick/sim.ts';
import { laneOpensAt } from './lanes.ts';
import {
  CHOOSY,
  DRAINED,
  FILTER,
  FROM,
  FROM_LANE,
  FROM_LINE,
  FROM_PORT,
  FROM_RANK,
  HELD,
  IS_ARM,
  NEXT_TAKER,
  ON_ITEM,
  ON_WISH,
  RIVAL_TAKER,
  SHARES,
  STAMP,
  since,
  TRAITS,
} from './mover-record.ts';
import { isOutletsTurn, lineUp } from './precedence.ts';

/** Empty arms pick up. By now, no other mover bears this tick's stamp. */
export function take(sim: Sim): void {
  const { movers } = sim;
  const { records } = movers;
  const stamp = stampOf(sim.state.ticks);
  movers.beforeTaking = false;
  admitCareful(sim, stamp);
  const due = movers.takers.take(stamp);
  if (!due) return;
  const { values, length } = due;
  for (let i = 0; i < length; i++) {
    if (beginsBatch(sim, i)) prefetchTakers(sim, due, i);
    const arm = values[i];
    if (records[arm + TRAITS] & RIVAL_TAKER) pickUpInTurn(sim, arm, stamp);
    else if (isReady(records, arm, stamp)) pickUp(sim, arm);
  }
  movers.takers.recycle(due);
}

/**
 * For a machine that has made an item and is at work on the next. An arm that waits there alone picks up at once,
 * while both are at hand: nothing later in this tick could keep it from doing so, or notice that it has.
 */
export function handOut(sim: Sim, machine: Entity): void {
  const { movers } = sim;
  const { records } = movers;
  const arm = sim.nodes[machine * NODE + TAKERS];
  const traits = records[arm + TRAITS];
  const waits =
    records[arm + STAMP] < 0 && records[arm + HELD] === 0 && movers.times[since(arm)] <= sim.state.ticks;
  if (waits && (traits & (IS_ARM | RIVAL_TAKER | SHARES)) === IS_ARM) {
    records[arm + TRAITS] = traits & ~DRAINED;
    pickUp(sim, arm);
  } else movers.wakeTakers(machine);
}

/** An arm that sleeps at a belt is not woken, but called there. Trying for nothing is harmless. */
function isReady(records: Int32Array, mover: number, stamp: number): boolean {
  const isCalled = records[mover + STAMP] === -(ON_ITEM | ON_WISH) && records[mover + FROM_LINE] !== 0;
  return records[mover + STAMP] === stamp || (isCalled && (records[mover + TRAITS] & IS_ARM) !== 0);
}

/** Puts off the arms that must leave an item to an outlet. The others join this tick's takers. */
function admitCareful(sim: Sim, stamp: number): void {
  const { movers } = sim;
  const { records } = movers;
  const due = movers.carefulTakers.take(stamp);
  if (!due) return;
  for (let i = 0; i < due.length; i++) {
    const arm = due.values[i];
    if (records[arm + STAMP] !== stamp || (records[arm + TRAITS] & SHARES) === 0) continue;
    if (isOutletsTurn(sim, arm)) movers.wake(arm);
    else movers.takers.add(stamp, arm);
  }
  movers.carefulTakers.recycle(due);
}

function pickUpInTurn(sim: Sim, arm: number, stamp: number): void {
  const { movers } = sim;
  const { records, rivals } = movers;
  for (let other = sim.nodes[records[arm + FROM] * NODE + TAKERS]; other; other = records[other + NEXT_TAKER])
    if (isReady(records, other, stamp)) lineUp(movers, other, FROM_RANK);
  for (let turn = 0; turn < rivals.length; turn++) pickUp(sim, rivals.values[turn]);
  rivals.length = 0;
}

function pickUp(sim: Sim, arm: number): void {
  const { movers } = sim;
  const { records } = movers;
  if (records[arm + FROM_LINE] !== 0) {
    pickOffBelt(sim, arm);
    return;
  }
  const from = records[arm + FROM];
  const giver = sim.kindOf(from);
  const item = giver.offer(sim, from, records[arm + FROM_PORT], arm);
  if (item === 0) {
    records[arm + STAMP] = -(ON_ITEM | ON_WISH);
    return;
  }
  const openFrom = records[arm + TRAITS] & FROM_LANE ? laneOpensAt(sim, arm) - 1 : 0;
  if (openFrom > sim.state.ticks) movers.schedule(arm, openFrom);
  else {
    const hasMore = giver.remove(sim, from, records[arm + FROM_PORT], item);
    if (!hasMore) records[arm + TRAITS] |= DRAINED;
    movers.swing(arm, item);
  }
}

function pickOffBelt(sim: Sim, arm: number): void {
  const { movers, lines } = sim;
  const { records } = movers;
  const line = records[arm + FROM_LINE];
  const place = records[arm + FROM_PORT];
  for (let slot = place * 2 + 1; slot >= place * 2; slot--) {
    const item = lines.itemAt(line, slot);
    if (item === 0 || !movers.suits(arm, item)) continue;
    lines.take(line, slot);
    movers.swing(arm, item);
    return;
  }
  let wishes = records[arm + TRAITS] & CHOOSY ? movers.wishesAhead(arm) : -1;
  if (records[arm + FILTER] !== 0) wishes &= 1 << records[arm + FILTER];
  records[arm + STAMP] = wishes === 0 ? -ON_WISH : -(ON_ITEM | ON_WISH);
  if (wishes !== 0) lines.awaitItem(line, place, wishes);
}
