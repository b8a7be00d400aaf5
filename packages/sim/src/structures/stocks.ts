import type { Entity } from '@tickwork/ecs-core';
import { NODE } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { STOCK } from './fields.ts';

/** The state of chests, modules and games' own structures, which has no fixed size. Index 0 is none. */
export interface Stocks {
  readonly values: unknown[];
  readonly free: number[];
}

export const stockOf = (sim: Sim, entity: Entity): unknown =>
  sim.stocks.values[sim.nodes[entity * NODE + STOCK]];

export function setStock({ nodes, stocks }: Sim, entity: Entity, value: unknown): void {
  nodes[entity * NODE + STOCK] ||= stocks.free.pop() ?? stocks.values.length;
  stocks.values[nodes[entity * NODE + STOCK]] = value;
}

export function dropStock({ nodes, stocks }: Sim, entity: Entity): void {
  stocks.values[nodes[entity * NODE + STOCK]] = undefined;
  stocks.free.push(nodes[entity * NODE + STOCK]);
}
