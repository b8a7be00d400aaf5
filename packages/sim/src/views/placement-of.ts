import type { Entity } from '@tickwork/ecs-core';
import type { Placement } from '../actions/placement.ts';
import type { Area, Rotation } from '../map/geometry.ts';
import { itemOf } from '../structures/ends.ts';
import { ARM_FILTER, LIMIT } from '../structures/fields.ts';
import { recipeOf } from '../structures/machines.ts';
import { moduleState } from '../structures/module.ts';
import { isExit } from '../structures/transport.ts';
import { FLOATS, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';

/** The placement that would build a structure again. */
export function placementOf(sim: Sim, entity: Entity): Placement & { readonly rotation: Rotation } {
  const { name, kind } = sim.typeOf(entity);
  const { x, y, rotation } = sim.structures;
  const { items, recipes } = sim.rules;
  const bare = { type: name, x: x[entity], y: y[entity], rotation: rotation[entity] as Rotation };
  if (kind === 'module') return { ...bare, module: moduleState(sim, entity).definition };
  if (kind === 'miner') return { ...bare, item: items[itemOf(sim, entity)] };
  if (kind === 'underground' && isExit(sim, entity)) return { ...bare, exit: true };
  const filter = kind === 'arm' ? sim.shorts[entity * SHORTS + ARM_FILTER] : 0;
  if (filter) return { ...bare, filter: items[filter] };
  if (kind === 'assembler' && recipeOf(sim, entity))
    return { ...bare, recipe: recipes[recipeOf(sim, entity)].name };
  if (kind !== 'source') return bare;
  const item = itemOf(sim, entity);
  const limit = sim.floats[entity * FLOATS + LIMIT];
  return { ...bare, ...(item ? { item: items[item] } : {}), ...(limit ? { limit } : {}) };
}

const EVERYWHERE: Area = { x: -2e9, y: -2e9, width: 4e9, height: 4e9 };

/** Visits the structures that touch an area, each once, in an order that depends only on where they stand. */
export function visitStructuresIn(sim: Sim, within: Area | undefined, visit: (entity: Entity) => void): void {
  const area = within ?? EVERYWHERE;
  const [left, top] = [Math.floor(area.x), Math.floor(area.y)];
  const [width, height] = [Math.ceil(area.x + area.width) - left, Math.ceil(area.y + area.height) - top];
  if (!(area.width > 0 && area.height > 0)) return;
  const { x, y } = sim.structures;
  sim.grid.scan({ x: left, y: top, width, height }, (entity, tileX, tileY) => {
    if (tileX === Math.max(left, x[entity]) && tileY === Math.max(top, y[entity])) visit(entity);
  });
}

export function structuresIn(sim: Sim, area?: Area): Entity[] {
  const found: Entity[] = [];
  visitStructuresIn(sim, area, (entity) => found.push(entity));
  return found;
}
