import type { Entity } from '@tickwork/ecs-core';
import { TO } from '../movers/mover-record.ts';
import { LINE, LOOP, PLACE } from '../structures/fields.ts';
import { IntList } from '../tick/lists.ts';
import { BELT, FLAGS, JUNCTION, NODE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { circuitsFrom } from './circuits.ts';
import { AHEAD, detailOf, FIRST_BELT, OUTLET } from './line-record.ts';

/** Lines and junctions of which each leads to all the others. A line stands here as its first belt. */
export interface Loop {
  readonly stops: Entity[];
  /** Without a splitter, the stops are a plain ring, in order. */
  readonly forks: boolean;
}

/** The stop's line, or 0 for a junction. */
export const lineOf = ({ nodes }: Sim, stop: Entity): number =>
  nodes[stop * NODE + FLAGS] & BELT && nodes[stop * NODE + LINE];

/** The outlet by which items leave a stop's lane, or 0. */
export function outletOf(sim: Sim, stop: Entity, lane: number): number {
  const line = lineOf(sim, stop);
  if (line === 0) return sim.movers.outletOf(stop, lane);
  return lane === 0 ? Math.abs(sim.lines.pool[line + OUTLET]) : 0;
}

/** The stop to which a stop's lane leads, or 0. */
export function nextStop(sim: Sim, stop: Entity, lane: number): Entity {
  const { pool } = sim.lines;
  const ahead = lane === 0 ? pool[lineOf(sim, stop) + AHEAD] : 0;
  if (ahead !== 0) return detailOf(pool, ahead, FIRST_BELT);
  const target = sim.movers.records[outletOf(sim, stop, lane) + TO];
  return sim.nodes[target * NODE + FLAGS] & (BELT | JUNCTION) ? target : 0;
}

/** Knows every loop, full or not. They turn in turning.ts. */
export class Loops {
  /** By the first of their stops, which is each stop's LOOP. */
  readonly all = new Map<Entity, Loop>();
  private readonly changed = new IntList();
  private readonly sim: Sim;

  constructor(sim: Sim) {
    this.sim = sim;
  }

  get isStale(): boolean {
    return this.changed.length > 0;
  }

  /** For a stop that has come, is about to go, or may lead elsewhere. */
  reconsider(stop: Entity): void {
    this.changed.push(stop);
    for (const other of this.forget(stop)) this.changed.push(other);
  }

  /** Follows the changed stops downstream, since any new loop passes through one of them. */
  update(): void {
    const { sim, changed } = this;
    const { nodes } = sim;
    const starts = changed.values.subarray(0, changed.length).filter((stop) => {
      const flags = nodes[stop * NODE + FLAGS];
      return flags & JUNCTION || (flags & BELT && nodes[stop * NODE + PLACE] === 0);
    });
    changed.release();
    for (const stops of circuitsFrom(nodes, starts, (stop, lane) => nextStop(sim, stop, lane))) {
      for (const stop of stops) this.forget(stop);
      for (const stop of stops) nodes[stop * NODE + LOOP] = stops[0];
      this.all.set(stops[0], { stops, forks: stops.some((stop) => sim.typeOf(stop).kind === 'splitter') });
    }
  }

  private forget(stop: Entity): Entity[] {
    const { nodes } = this.sim;
    const key = nodes[stop * NODE + LOOP];
    const stops = (key && this.all.get(key)?.stops) || [];
    if (key) this.all.delete(key);
    for (const other of stops) nodes[other * NODE + LOOP] = 0;
    return stops;
  }
}
