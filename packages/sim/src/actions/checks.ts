import type { Entity, World } from '@tickwork/ecs-core';
import type { TypeRule } from '../catalogue/rules.ts';
import type { Area } from '../map/geometry.ts';
import { Grid } from '../map/grid.ts';
import type { Sim } from '../tick/sim.ts';
import { areaOf, checkAlone, type Placement, type Refusal, refuse } from './placement.ts';

/** A game's ground. Both functions must depend only on their arguments. */
export interface Terrain {
  /** The item that can be dug on a tile, if any. */
  oreAt(x: number, y: number, world: World): string | undefined;
  /** Why nothing can be built on an area, such as "That is water.", or undefined if something can. */
  obstacleIn?(area: Area, world: World): string | undefined;
}

export const typeNamed = ({ rules }: Sim, name: string): TypeRule =>
  rules.types[rules.typeIds.get(name) ?? 0];

/** The commonest ore under an area. Of equals, the one that the catalogue lists first. */
export function oreUnder(sim: Sim, terrain: Terrain, area: Area): string | undefined {
  const counts = new Map<number, number>();
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const ore = sim.rules.itemIds.get(terrain.oreAt(x, y, sim.world) ?? '');
      if (ore) counts.set(ore, (counts.get(ore) ?? 0) + 1);
    }
  }
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return commonest && sim.rules.items[commonest[0]];
}

function checkFree(
  grid: Grid,
  area: Area,
  except: Entity,
  nameOf: (entity: Entity) => string,
): Refusal | undefined {
  if (grid.isFree(area)) return undefined;
  let refusal: Refusal | undefined;
  grid.scan(area, (entity, x, y) => {
    if (entity === except) return false;
    refusal = refuse('occupied', `The ${nameOf(entity)} on ${x}/${y} is in the way.`, { x, y });
    return true;
  });
  return refusal;
}

function checkGround(
  sim: Sim,
  terrain: Terrain | undefined,
  placement: Placement,
  area: Area,
): Refusal | undefined {
  const obstacle = terrain?.obstacleIn?.(area, sim.world);
  if (obstacle) return refuse('terrain', obstacle, area);
  if (
    typeNamed(sim, placement.type).kind === 'miner' &&
    !(terrain ? oreUnder(sim, terrain, area) : placement.item)
  ) {
    return refuse(
      'no_ore',
      terrain ? 'A miner must stand on ore.' : 'There is no ore here: name an item to dig.',
      area,
    );
  }
  const inside = terrain && placement.module ? Object.keys(placement.module.totals) : [];
  if (!inside.some((name) => typeNamed(sim, name).kind === 'miner')) return undefined;
  return refuse('no_ore', "A miner inside a module can't reach the ground.", area);
}

/** Why a placement can't be built, if it can't. `except` is a structure that it may replace. */
export function checkPlacement(
  sim: Sim,
  terrain: Terrain | undefined,
  placement: Placement,
  except: Entity = 0,
): Refusal | undefined {
  const refusal = checkAlone(sim.rules, placement);
  if (refusal) return refusal;
  const area = areaOf(placement, typeNamed(sim, placement.type));
  return (
    checkFree(sim.grid, area, except, (entity) => sim.typeOf(entity).name) ??
    checkGround(sim, terrain, placement, area)
  );
}

/** The first reason why a blueprint can't be built whole, if there is one. */
export function checkBlueprint(
  sim: Sim,
  terrain: Terrain | undefined,
  blueprint: readonly Placement[],
): Refusal | undefined {
  const planned = new Grid({ count: 0 });
  const nameOf = (number: number): string => blueprint[number - 1].type;
  for (const [i, placement] of blueprint.entries()) {
    const refusal = checkPlacement(sim, terrain, placement);
    if (refusal) return refusal;
    const area = areaOf(placement, typeNamed(sim, placement.type));
    const overlap = checkFree(planned, area, 0, nameOf);
    if (overlap) return overlap;
    planned.fill(area, i + 1);
  }
  planned.discard();
  return undefined;
}
