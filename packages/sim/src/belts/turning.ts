import type { Entity } from '@tickwork/ecs-core';
import { laneOpensAt } from '../movers/lanes.ts';
import { since, TO_PORT } from '../movers/mover-record.ts';
import { NEXT_OUT } from '../structures/fields.ts';
import { inputAt, outputAt, pushThrough } from '../structures/junction.ts';
import { ORIGIN, STEPPED } from '../structures/slots.ts';
import { SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { circuitsFrom, type Route } from './circuits.ts';
import { COUNT, INCOMING, MOVED, SIZE } from './line-record.ts';
import { lineOf, nextStop, outletOf } from './loops.ts';
import { step } from './moving.ts';

// A loop without a free slot has no gap to move into. It turns as a whole, after all else has moved, on the beats
// that all its belts share.

/** Whether a line is full, and stood still on a beat in this tick. */
function isStuck({ lines }: Sim, line: number): boolean {
  const { pool } = lines;
  return (
    pool[line + COUNT] === pool[line + SIZE] &&
    lines.isOnBeat(line) &&
    pool[line + MOVED] === 0 &&
    (lines.valueAt(line, 0) & ORIGIN) !== STEPPED
  );
}

/** The stop that a lane's item waits for, if only lack of room keeps it from going there now. */
function awaitedBy(sim: Sim, stop: Entity, lane: number): Entity {
  const line = lineOf(sim, stop);
  const outlet = outletOf(sim, stop, lane);
  const waits = line
    ? isStuck(sim, line)
    : outlet && outputAt(sim, stop, lane) && laneOpensAt(sim, outlet) <= sim.state.ticks;
  const next = waits ? nextStop(sim, stop, lane) : 0;
  return next && (lineOf(sim, next) || inputAt(sim, next, sim.movers.records[outlet + TO_PORT])) ? next : 0;
}

/** Moves every item of a ring on by one. `laneOf` says by which lane the ring leaves a stop. */
function turn(sim: Sim, ring: readonly Entity[], laneOf: (stop: Entity) => number): void {
  const { lines, movers } = sim;
  const last = ring[ring.length - 1];
  const leaving = (stop: Entity): number =>
    lineOf(sim, stop) ? lines.frontItem(lineOf(sim, stop)) : outputAt(sim, stop, laneOf(stop));
  let item = leaving(last);
  let outlet = outletOf(sim, last, laneOf(last));
  for (const stop of ring) {
    const line = lineOf(sim, stop);
    const lane = laneOf(stop);
    const nextItem = leaving(stop);
    const port = outlet ? movers.records[outlet + TO_PORT] : STEPPED;
    if (line) {
      lines.takeFront(line);
      lines.pool[line + INCOMING] = item | port;
      step(sim, line);
    } else pushThrough(sim, stop, port, lane, item);
    item = nextItem;
    outlet = outletOf(sim, stop, lane);
    if (outlet) movers.times[since(outlet)] = sim.state.ticks;
  }
}

/** Where both lanes of a splitter lead round full loops, they take turns. */
function turnForked(sim: Sim, stops: readonly Entity[]): void {
  const awaited: Route = (stop, lane) => awaitedBy(sim, stop, lane);
  const waiting = stops.filter((stop) => awaited(stop, 0) || awaited(stop, 1));
  if (waiting.length === 0) return;
  const members = new Set(waiting);
  const within: Route = (stop, lane) => (members.has(awaited(stop, lane)) ? awaited(stop, lane) : 0);
  const lanes = new Map<Entity, number>();
  for (const circuit of circuitsFrom(sim.nodes, waiting, within)) {
    const inside = new Set(circuit);
    for (const stop of circuit) {
      const lane = lineOf(sim, stop) ? 0 : sim.shorts[stop * SHORTS + NEXT_OUT];
      lanes.set(stop, inside.has(awaited(stop, lane)) ? lane : 1 - lane);
    }
  }
  const laneOf = (stop: Entity): number => lanes.get(stop) as number;
  const chosen: Route = (stop, lane) => (lane === laneOf(stop) ? nextStop(sim, stop, lane) : 0);
  for (const ring of circuitsFrom(sim.nodes, lanes.keys(), chosen)) turn(sim, ring, laneOf);
}

const onlyLane = (): number => 0;

function allWait(sim: Sim, ring: readonly Entity[]): boolean {
  for (let i = 0; i < ring.length; i++) if (!awaitedBy(sim, ring[i], 0)) return false;
  return true;
}

export function turnFullLoops(sim: Sim): void {
  for (const { stops, forks } of sim.loops.all.values()) {
    if (forks) turnForked(sim, stops);
    else if (allWait(sim, stops)) turn(sim, stops, onlyLane);
  }
}
