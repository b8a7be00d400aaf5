import type { Entity } from '@tickwork/ecs-core';
import type { Items } from '../catalogue/catalogue.ts';
import { STEP_X, STEP_Y } from '../map/geometry.ts';
import { anyVisitor } from '../movers/attaching.ts';
import { adjust } from '../structures/ends.ts';
import { ARM_FILTER, IS_EXIT, ITS_ITEM, LIMIT, PASSED, PREVIOUS, RECIPE } from '../structures/fields.ts';
import { kinds } from '../structures/kinds.ts';
import { emptyMachine } from '../structures/machines.ts';
import { newModuleState } from '../structures/module.ts';
import { dropStock, setStock } from '../structures/stocks.ts';
import { BELT, FLAGS, FLOATS, NODE, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import { unwire } from '../tick/wiring.ts';
import { typeNamed } from './checks.ts';
import type { Placement, Settings } from './placement.ts';

// These change the factory without asking: their callers have checked.

function disturb(sim: Sim, entity: Entity, x: number, y: number): void {
  if (!entity) return;
  sim.markDirty(entity);
  sim.grid.touch(x, y);
}

/** Marks whatever may connect differently because this structure came, or is about to go. */
function disturbNeighbours(sim: Sim, entity: Entity): void {
  const { grid, structures } = sim;
  const { x, y, width, height } = sim.footprint(entity);
  // Two tiles reach the belts that feed a neighbour, whose shape may change.
  const margin = Math.max(2, sim.rules.longestArm);
  const around = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  grid.touchAll(around, (other) => sim.markDirty(other));
  const { kind, reach } = sim.typeOf(entity);
  if (kind !== 'underground') return;
  const rotation = structures.rotation[entity];
  for (let distance = -reach; distance <= reach; distance++) {
    const [otherX, otherY] = [x + STEP_X[rotation] * distance, y + STEP_Y[rotation] * distance];
    disturb(sim, grid.at(otherX, otherY), otherX, otherY);
  }
}

/** Takes a structure off the map, and leaves nothing pointing at it. */
function lift(sim: Sim, entity: Entity): void {
  disturbNeighbours(sim, entity);
  unwire(sim, entity);
  const before = sim.nodes[entity * NODE + FLAGS] & BELT && sim.nodes[entity * NODE + PREVIOUS];
  if (before) unwire(sim, before);
  for (let owner = anyVisitor(sim, entity); owner; owner = anyVisitor(sim, entity)) unwire(sim, owner);
  sim.leave(entity);
}

export function contentsOf(sim: Sim, entity: Entity): Items {
  const items: Items = {};
  sim.kindOf(entity).contents(sim, entity, (item, count) => {
    if (item) adjust(items, sim.rules.items[item], count);
  });
  return items;
}

function writeSettings(
  sim: Sim,
  entity: Entity,
  { item = '', limit = 0, recipe = '', filter = '', exit }: Settings,
): void {
  const { itemIds, recipeIds, types } = sim.rules;
  const { kind } = types[sim.structures.type[entity]];
  if (kind === 'underground') sim.shorts[entity * SHORTS + IS_EXIT] = exit ? 1 : 0;
  else if (kind === 'arm') sim.shorts[entity * SHORTS + ARM_FILTER] = itemIds.get(filter) ?? 0;
  else if (kind === 'assembler') sim.shorts[entity * SHORTS + RECIPE] = recipeIds.get(recipe) ?? 0;
  else if (kind === 'miner') sim.shorts[entity * SHORTS + ITS_ITEM] = itemIds.get(item) ?? 0;
  else if (kind === 'source') {
    sim.shorts[entity * SHORTS + ITS_ITEM] = itemIds.get(item) ?? 0;
    sim.floats[entity * FLOATS + LIMIT] = limit;
  }
}

/** Spawns a blank structure, which is not yet on the map. */
export function spawnStructure(sim: Sim, type: number, x: number, y: number, rotation: number): Entity {
  const entity = sim.world.spawn();
  sim.reserve(entity);
  const { structures } = sim;
  structures.type[entity] = type;
  structures.x[entity] = x;
  structures.y[entity] = y;
  structures.rotation[entity] = rotation;
  sim.state.count++;
  return entity;
}

export function build(sim: Sim, placement: Placement): Entity {
  const { x, y, rotation = 0, module } = placement;
  const entity = spawnStructure(sim, typeNamed(sim, placement.type).id, x, y, rotation);
  writeSettings(sim, entity, placement);
  if (module) setStock(sim, entity, newModuleState(sim.cycleOf(module), sim.state.ticks));
  sim.enter(entity);
  sim.kindOf(entity).start(sim, entity);
  disturbNeighbours(sim, entity);
  return entity;
}

export function demolish(sim: Sim, entity: Entity): Items {
  const items = contentsOf(sim, entity);
  const { hasStock } = sim.kindOf(entity);
  lift(sim, entity);
  if (hasStock) dropStock(sim, entity);
  sim.nodes.fill(0, entity * NODE, (entity + 1) * NODE);
  sim.world.despawn(entity);
  sim.state.count--;
  return items;
}

/** Gives a structure another rotation, other settings, or a type that works alike. Returns what no longer belongs in it. */
export function alter(sim: Sim, entity: Entity, before: Placement, after: Placement): Items {
  const { kind } = sim.typeOf(entity);
  let items: Items = {};
  if (
    (kind === 'assembler' && after.recipe !== before.recipe) ||
    (kind === 'miner' && after.item !== before.item)
  ) {
    items = contentsOf(sim, entity);
    emptyMachine(sim, entity);
  }
  lift(sim, entity);
  if (kind === 'source' && after.item !== before.item) sim.floats[entity * FLOATS + PASSED] = 0;
  sim.structures.type[entity] = typeNamed(sim, after.type).id;
  sim.structures.rotation[entity] = after.rotation ?? 0;
  writeSettings(sim, entity, after);
  sim.enter(entity);
  if (kind === 'arm' && after.rotation !== before.rotation) kinds.arm.start(sim, entity);
  disturbNeighbours(sim, entity);
  return items;
}
