import type { Entity } from '@tickwork/ecs-core';
import {
  details,
  FILTER,
  FROM,
  FROM_LINE,
  FROM_PORT,
  NEXT_OWNED,
  TO,
  TO_PORT,
} from '../movers/mover-record.ts';
import { NEXT } from '../structures/fields.ts';
import { BELT, FLAGS, NODE, OWNED } from './nodes.ts';
import type { Sim } from './sim.ts';

/** A way for items from one structure to another: an arm, an outlet, or the join of two belts. */
export interface Link {
  /** The arm that carries them, or else `from`. */
  readonly owner: Entity;
  readonly from: Entity;
  readonly fromPort: number;
  readonly to: Entity;
  readonly toPort: number;
  /** The only item that passes, or 0. */
  readonly filter: number;
}

/** The links that these structures own, in their order. */
export function linksOf(sim: Sim, entities: readonly Entity[]): Link[] {
  sim.settle();
  const { nodes, movers } = sim;
  const { records } = movers;
  const links: Link[] = [];
  for (const owner of entities) {
    const next = nodes[owner * NODE + FLAGS] & BELT && nodes[owner * NODE + NEXT];
    if (next) links.push({ owner, from: owner, fromPort: 0, to: next, toPort: 0, filter: 0 });
    for (
      let mover = nodes[owner * NODE + OWNED];
      mover;
      mover = movers.details[details(mover) + NEXT_OWNED]
    ) {
      const [from, to, toPort, filter] = [FROM, TO, TO_PORT, FILTER].map((field) => records[mover + field]);
      const fromPort = records[mover + FROM_LINE] ? 0 : records[mover + FROM_PORT];
      if (from && to) links.push({ owner, from, fromPort, to, toPort, filter });
    }
  }
  return links;
}
