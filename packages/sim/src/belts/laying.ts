import type { Entity } from '@tickwork/ecs-core';
import { outletBell, tapBell } from '../movers/bells.ts';
import {
  FROM_LINE,
  FROM_PORT,
  NEXT_GIVER,
  NEXT_TAKER,
  SIDE_LOADS,
  TO_LINE,
  TO_PLACE,
  TRAITS,
} from '../movers/mover-record.ts';
import { LINE, NEXT, PLACE, PREVIOUS, SLOTS } from '../structures/fields.ts';
import { BELT, FLAGS, GIVERS, NODE, OWNED, TAKERS, TYPE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  AHEAD,
  AS_LAID,
  BEAT,
  BEHIND,
  COUNT,
  DETAILS,
  detailOf,
  FIRST_BELT,
  giversBell,
  LAST_BELT,
  MOST_BELTS,
  MOVED,
  OUTLET,
  ringCell,
  SIDE_LOADED,
  SIZE,
  TAP_TAKERS,
  TAPS,
  tapAt,
} from './line-record.ts';

// A line is a working copy of its belts. An edit takes it apart, so that each belt is loose and has its own items
// again, and wiring lays new lines. Where one line ends and the next begins changes nothing that can be seen.

/** A belt's front slot in the low half, and its back slot in the high half. */
export function slotsOf({ nodes, lines }: Sim, belt: Entity): number {
  const line = nodes[belt * NODE + LINE];
  if (line === 0) return nodes[belt * NODE + SLOTS];
  const back = nodes[belt * NODE + PLACE] * 2;
  return (lines.valueAt(line, back) << 16) | lines.valueAt(line, back + 1);
}

/** Takes a belt's line apart. This must come before any change of what is connected to the belt. */
export function loosen(sim: Sim, entity: Entity): void {
  const { nodes, lines } = sim;
  const line = nodes[entity * NODE + FLAGS] & BELT && nodes[entity * NODE + LINE];
  if (!line) return;
  const { pool } = lines;
  let belt = detailOf(pool, line, FIRST_BELT);
  sim.loops.reconsider(belt);
  for (let slot = 0; slot < pool[line + SIZE]; slot += 2) {
    nodes[belt * NODE + SLOTS] = slotsOf(sim, belt);
    nodes[belt * NODE + LINE] = 0;
    lines.loose.push(belt);
    belt = nodes[belt * NODE + NEXT];
  }
  if (pool[line + AHEAD]) pool[pool[line + AHEAD] + BEHIND] = 0;
  if (pool[line + BEHIND]) pool[pool[line + BEHIND] + AHEAD] = 0;
  lines.destroy(line);
}

const isLoose = ({ nodes }: Sim, entity: Entity): boolean =>
  (nodes[entity * NODE + FLAGS] & BELT) !== 0 && nodes[entity * NODE + LINE] === 0;

function isSideLoaded({ nodes, movers: { records } }: Sim, belt: Entity): boolean {
  for (let mover = nodes[belt * NODE + GIVERS]; mover; mover = records[mover + NEXT_GIVER])
    if (records[mover + TRAITS] & SIDE_LOADS) return true;
  return false;
}

const beatOf = (sim: Sim, belt: Entity): number => sim.beatsByType[sim.nodes[belt * NODE + TYPE]];

/** Lays every loose belt in a line. */
export function layLines(sim: Sim): void {
  const { nodes } = sim;
  const { loose } = sim.lines;
  for (let i = 0; i < loose.length; i++) {
    const found = loose.values[i];
    if (!isLoose(sim, found)) continue;
    let belt = found;
    for (let before = nodes[belt * NODE + PREVIOUS]; before !== found && isLoose(sim, before); ) {
      belt = before;
      before = nodes[belt * NODE + PREVIOUS];
    }
    while (isLoose(sim, belt)) belt = layLine(sim, belt);
  }
  loose.release();
}

const isTap = ({ nodes }: Sim, belt: Entity): boolean =>
  (nodes[belt * NODE + TAKERS] | nodes[belt * NODE + GIVERS]) !== 0;

/** How many of a line's belts there are up to the last that a mover reaches. */
function tapsFrom(sim: Sim, first: Entity, length: number): number {
  let taps = 0;
  for (let place = 0, belt = first; place < Math.min(length, TAPS); place++) {
    if (isTap(sim, belt)) taps = place + 1;
    belt = sim.nodes[belt * NODE + NEXT];
  }
  return taps;
}

function lengthFrom(sim: Sim, first: Entity): number {
  const { nodes } = sim;
  const beat = beatOf(sim, first);
  let length = 1;
  for (let belt = nodes[first * NODE + NEXT]; length < MOST_BELTS; belt = nodes[belt * NODE + NEXT]) {
    if (belt === first || !isLoose(sim, belt) || beatOf(sim, belt) !== beat) break;
    if (isTap(sim, belt) && isSideLoaded(sim, belt)) break;
    // A line that would only just outgrow its record leaves the rest to the next.
    if (isTap(sim, belt) && length >= TAPS) return length < 1.5 * TAPS ? TAPS : length;
    length++;
  }
  return length;
}

/** Lays as long a line as can be, and returns the belt that follows it, or 0. */
function layLine(sim: Sim, first: Entity): Entity {
  const { nodes, lines } = sim;
  const length = lengthFrom(sim, first);
  const taps = tapsFrom(sim, first, length);
  const line = lines.create(length * 2, taps);
  const { pool, cells } = lines;
  const details = pool[line + DETAILS];
  pool[line + BEAT] = beatOf(sim, first);
  pool[line + MOVED] = AS_LAID;
  pool[details + FIRST_BELT] = first;
  pool[details + SIDE_LOADED] = Number(isSideLoaded(sim, first));
  let belt = first;
  for (let place = 0; place < length; place++) {
    const slots = nodes[belt * NODE + SLOTS];
    const cell = ringCell(pool, line, place * 2);
    cells[cell] = slots >>> 16;
    cells[cell + 1] = slots;
    pool[line + COUNT] += Number(cells[cell] !== 0) + Number(cells[cell + 1] !== 0);
    nodes[belt * NODE + LINE] = line;
    nodes[belt * NODE + PLACE] = place;
    if (place < taps) connectTap(sim, line, place, belt);
    pool[details + LAST_BELT] = belt;
    belt = nodes[belt * NODE + NEXT];
  }
  connectEnds(sim, line, belt);
  if (pool[line + COUNT] > 0) lines.wake(line);
  sim.loops.reconsider(first);
  return belt;
}

/** A new line doesn't know who sleeps at it, so all are woken. */
function connectTap(sim: Sim, line: number, place: number, belt: Entity): void {
  const { nodes, movers } = sim;
  const { pool } = sim.lines;
  const { records } = movers;
  const takers = nodes[belt * NODE + TAKERS];
  const givers = nodes[belt * NODE + GIVERS];
  pool[tapAt(pool, line, place) + TAP_TAKERS] = takers;
  pool[giversBell(pool, line, place)] = tapBell(sim, givers);
  for (let mover = takers; mover; mover = records[mover + NEXT_TAKER]) {
    records[mover + FROM_LINE] = line;
    records[mover + FROM_PORT] = place;
  }
  for (let mover = givers; mover; mover = records[mover + NEXT_GIVER]) {
    records[mover + TO_LINE] = line;
    records[mover + TO_PLACE] = place;
  }
  movers.wakeTakersFrom(takers);
  movers.wakeLoadedGiversFrom(givers);
}

function connectEnds(sim: Sim, line: number, following: Entity): void {
  const { nodes, lines, movers } = sim;
  const { pool } = lines;
  const ahead = nodes[following * NODE + LINE];
  const behind = nodes[nodes[detailOf(pool, line, FIRST_BELT) * NODE + PREVIOUS] * NODE + LINE];
  const outlet = nodes[detailOf(pool, line, LAST_BELT) * NODE + OWNED];
  pool[line + OUTLET] = outletBell(sim, outlet);
  if (ahead) lines.join(line, ahead);
  if (behind) {
    lines.join(behind, line);
    lines.wake(behind);
  }
  if (outlet) {
    movers.records[outlet + FROM_LINE] = line;
    movers.wakeTakersFrom(outlet);
  }
}
