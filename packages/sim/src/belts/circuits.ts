import type { Entity } from '@tickwork/ecs-core';
import { VISIT } from '../structures/fields.ts';
import { NODE } from '../tick/nodes.ts';

/** Where one of a stop's two lanes leads, or 0. A stop is a junction, or the first belt of a line. */
export type Route = (stop: Entity, lane: number) => Entity;

const FINISHED = -1;

/**
 * The largest sets of stops, among those that can be reached from `starts`, in which each leads back to itself by
 * way of all the others: the strongly connected components, by the path-based method. A plain ring comes in order.
 */
export function circuitsFrom(nodes: Int32Array, starts: Iterable<Entity>, route: Route): Entity[][] {
  const circuits: Entity[][] = [];
  const seen: Entity[] = [];
  // The stops without a set so far. The VISIT of each is one more than its index here.
  const open: Entity[] = [];
  // The VISITs at which a set may still begin.
  const beginnings: number[] = [];
  // The way from the start, and for each stop on it the lane to try next.
  const path: Entity[] = [];
  const lanes: number[] = [];

  function enter(stop: Entity): void {
    nodes[stop * NODE + VISIT] = open.push(stop);
    beginnings.push(open.length);
    seen.push(stop);
    path.push(stop);
    lanes.push(0);
  }

  function leave(stop: Entity): void {
    path.pop();
    lanes.pop();
    if (beginnings[beginnings.length - 1] !== nodes[stop * NODE + VISIT]) return;
    const first = (beginnings.pop() as number) - 1;
    if (first < open.length - 1 || route(stop, 0) === stop || route(stop, 1) === stop)
      circuits.push(open.slice(first));
    while (open.length > first) nodes[(open.pop() as Entity) * NODE + VISIT] = FINISHED;
  }

  for (const start of starts) {
    if (nodes[start * NODE + VISIT] === 0) enter(start);
    while (path.length > 0) {
      const stop = path[path.length - 1];
      const lane = lanes[lanes.length - 1]++;
      const next = lane < 2 ? route(stop, lane) : 0;
      const visit = nodes[next * NODE + VISIT];
      if (lane === 2) leave(stop);
      else if (next && visit === 0) enter(next);
      else if (visit > 0) while (beginnings[beginnings.length - 1] > visit) beginnings.pop();
    }
  }
  for (const stop of seen) nodes[stop * NODE + VISIT] = 0;
  return circuits;
}
