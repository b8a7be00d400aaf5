import { ringOutlet } from '../movers/bells.ts';
import { GAVE_AT } from '../structures/fields.ts';
import { STEPPED } from '../structures/slots.ts';
import { lowestBit, type Marks } from '../tick/marks.ts';
import { FLOATS } from '../tick/nodes.ts';
import { beginsBatch, prefetchLines } from '../tick/prefetch.ts';
import type { Sim } from '../tick/sim.ts';
import {
  AHEAD,
  AWAITED,
  BEAT,
  BEHIND,
  COUNT,
  cellAfter,
  detailOf,
  FRESH,
  HEAD,
  INCOMING,
  JUST_LOADED,
  LAST_BELT,
  MASK,
  MOVED,
  OUTLET,
  QUEUE_HEAD,
  QUEUED,
  queueCell,
  ringCell,
  SIDE_LOADED,
  SIZE,
  TAPPED_SLOTS,
} from './line-record.ts';
import type { Lines } from './lines.ts';

// On a belt's beat, every item steps one slot if that slot is free or becomes free. First the items that pass from
// line to line are lifted off, and then each line steps by itself, so the order of the lines doesn't matter.

/** For how many of its beats side-loads keep out of the way of a slower main line that they may have held up. */
const CLEARANCE_BEATS = 32;

/** Starts a tick, and says whether any beat falls on it. */
export function beginBeats({ lines, rules, state }: Sim): boolean {
  let any = false;
  for (let beat = 0; beat < rules.beats.length; beat++) {
    const onBeat = state.ticks % rules.beats[beat] === 0;
    lines.onBeat[beat] = Number(onBeat);
    any ||= onBeat;
  }
  return any;
}

export function moveBelts(sim: Sim): void {
  const { awake, onBeat } = sim.lines;
  for (let beat = 0; beat < awake.length; beat++) if (onBeat[beat]) handOverAll(sim, awake[beat]);
  for (let beat = 0; beat < awake.length; beat++) if (onBeat[beat]) stepAll(sim, awake[beat]);
}

const hasGap = (pool: Int32Array, line: number): boolean => pool[line + COUNT] < pool[line + SIZE];

function handOverAll(sim: Sim, awake: Marks): void {
  const { lines } = sim;
  const { pool, moving } = lines;
  awake.copyTo(moving, lines.joined);
  const { values, length } = moving;
  for (let i = 0; i < length; i++) {
    if (beginsBatch(sim, i)) prefetchLines(sim, moving, i, false);
    let line = values[i];
    const ahead = pool[line + AHEAD];
    if (ahead !== 0 && lines.frontItem(line) !== 0) {
      if (lines.isOnBeat(ahead) ? hasGap(pool, ahead) : lines.itemAt(ahead, 0) === 0)
        handOver(sim, line, ahead);
    }
    // A line with a gap frees its first slot, which draws the lines behind it along, asleep or not.
    for (let behind = pool[line + BEHIND]; behind !== 0; behind = pool[line + BEHIND]) {
      if (!hasGap(pool, line) || !lines.isOnBeat(behind) || lines.frontItem(behind) === 0) break;
      handOver(sim, behind, line);
      line = behind;
    }
  }
}

function handOver(sim: Sim, line: number, ahead: number): void {
  const { lines } = sim;
  const { pool } = lines;
  if (pool[line + BEAT] > pool[ahead + BEAT] && detailOf(pool, ahead, SIDE_LOADED) && lines.isHeldUp(line)) {
    const clearUntil = sim.state.ticks + CLEARANCE_BEATS * lines.ticksOf(line);
    sim.floats[detailOf(pool, line, LAST_BELT) * FLOATS + GAVE_AT] = clearUntil;
  }
  const value = lines.frontItem(line) | STEPPED;
  lines.takeFront(line);
  if (lines.isOnBeat(ahead)) {
    pool[ahead + INCOMING] = value;
    lines.wake(ahead);
  } else lines.put(ahead, 0, value);
}

function stepAll(sim: Sim, awake: Marks): void {
  const { moving } = sim.lines;
  awake.copyTo(moving);
  const { values, length } = moving;
  for (let i = 0; i < length; i++) {
    if (beginsBatch(sim, i)) prefetchLines(sim, moving, i, true);
    if (!step(sim, values[i])) awake.delete(values[i]);
  }
}

/** Steps all that is behind the foremost gap of a line that has one. Returns the slot that was that gap. */
function closeGap({ pool, cells }: Lines, line: number): number {
  const mask = pool[line + MASK];
  const head = pool[line + HEAD];
  const front = pool[line + SIZE] - 1;
  let queued = pool[line + QUEUED];
  pool[line + HEAD] = cellAfter(head, -1, mask);
  if (queued > 0 && cells[pool[line + QUEUE_HEAD]] === 0) {
    pool[line + QUEUE_HEAD] = queueCell(pool, line, 1);
    pool[line + QUEUED] = queued - 1;
    return front;
  }
  // An item that can't step joins the queue. In a tapped slot it moves back a cell instead, as the ring turns.
  for (let slot = front - queued, carried = 0; ; slot--) {
    const cell = cellAfter(head, slot, mask);
    const value = cells[cell];
    cells[cell] = carried;
    if (value === 0) {
      pool[line + QUEUED] = queued;
      return slot;
    }
    if (slot < TAPPED_SLOTS) carried = value;
    else cells[queueCell(pool, line, queued++)] = value;
  }
}

/** Moves a line by one beat, and says whether it must stay awake for the next. */
export function step(sim: Sim, line: number): boolean {
  const { lines } = sim;
  const { pool, cells } = lines;
  const count = pool[line + COUNT];
  const size = pool[line + SIZE];
  const gap = count > 0 && count < size ? closeGap(lines, line) : -1;
  const moved = gap >= 0 && count > size - 1 - gap;
  const loaded = pool[line + JUST_LOADED];
  const behindGap = gap < 0 ? 0 : gap < TAPPED_SLOTS ? ~(-1 << gap) : -1;
  let fresh = (loaded & ~behindGap) | ((loaded & behindGap) << 1);
  const incoming = pool[line + INCOMING];
  if (incoming !== 0) {
    cells[ringCell(pool, line, 0)] = incoming;
    pool[line + COUNT]++;
    pool[line + INCOMING] = 0;
    fresh |= 1;
  }
  pool[line + MOVED] = moved ? gap + 1 : 0;
  pool[line + FRESH] = fresh;
  pool[line + JUST_LOADED] = 0;
  if (!moved && incoming === 0) return fresh !== 0;

  if (pool[line + AWAITED] !== 0) wakeTaps(lines, line);
  const outlet = pool[line + OUTLET];
  if (outlet !== 0 && gap === size - 1 && lines.frontItem(line) !== 0)
    ringOutlet(sim, outlet, lines.ticksOf(line));
  const behind = pool[line + BEHIND];
  if (behind !== 0 && incoming === 0 && !lines.isOnBeat(behind)) lines.wake(behind);
  return true;
}

/** An item comes to a belt by its back slot, and room for a giver appears there too. */
function wakeTaps(lines: Lines, line: number): void {
  const { pool, cells } = lines;
  const mask = pool[line + MASK];
  const head = pool[line + HEAD];
  for (let bits = pool[line + AWAITED]; bits !== 0; bits &= bits - 1) {
    const slot = lowestBit(bits);
    const value = cells[cellAfter(head, slot & ~1, mask)];
    if (slot & 1) {
      if (value !== 0) lines.showItem(line, slot >> 1, value);
    } else if (value === 0) lines.showRoom(line, slot >> 1);
  }
}
