import { type Entity, type World, without } from '@tickwork/ecs-core';
import { type Point, Transform } from '@tickwork/render';
import { input } from '../../input/input.ts';
import { poseOf } from '../pose.ts';
import { Paused } from '../scenes.ts';
import { Collider, Solid, SolidTiles } from './components.ts';
import { sweep } from './sweep.ts';

/** Where a ray met a collider or solid tiles. `fraction` is how far along the ray that is. */
export interface RayHit {
  readonly entity: Entity;
  readonly x: number;
  readonly y: number;
  readonly fraction: number;
}

function rayAtCollider(world: World, entity: Entity, x: number, y: number, dx: number, dy: number): number {
  const { width, height, radius } = world.store(Collider);
  const half = radius[entity] ? 0 : 0.5;
  return sweep(x, y, dx, dy, width[entity] * half, height[entity] * half, radius[entity]);
}

/** A one-way solid stops only a ray that comes down from above it. */
function rayAtSolid(world: World, entity: Entity, x: number, y: number, dx: number, dy: number): number {
  const time = rayAtCollider(world, entity, x, y, dx, dy);
  if (time > 1 || !world.has(entity, Solid) || !world.store(Solid).oneWay[entity]) return time;
  const { height, radius } = world.store(Collider);
  const top = radius[entity] ? 0 : -height[entity] / 2;
  return dy > 0 && y <= top && y + dy * time <= top + 1e-6 ? time : Infinity;
}

/** Walks the cells that the ray crosses, in units of tiles. */
function rayAtTiles(world: World, entity: Entity, x: number, y: number, dx: number, dy: number): number {
  const { columns, cells, tileWidth, tileHeight } = world.get(entity, SolidTiles);
  const rows = cells.length / columns;
  const [u, v, du, dv] = [x / tileWidth, y / tileHeight, dx / tileWidth, dy / tileHeight];
  let time = sweep(u - columns / 2, v - rows / 2, du, dv, columns / 2, rows / 2, 0);
  let column = Math.min(Math.max(Math.floor(u + du * time), 0), columns - 1);
  let row = Math.min(Math.max(Math.floor(v + dv * time), 0), rows - 1);
  let fromAbove = v <= 0 && dv > 0 && time === -v / dv;
  while (time <= 1 && column >= 0 && column < columns && row >= 0 && row < rows) {
    const cell = cells[row * columns + column];
    if (cell === 1 || (cell === 2 && fromAbove)) return time;
    const nextColumn = du ? (column + Number(du > 0) - u) / du : Infinity;
    const nextRow = dv ? (row + Number(dv > 0) - v) / dv : Infinity;
    time = Math.min(nextColumn, nextRow);
    fromAbove = nextRow <= nextColumn && dv > 0;
    if (nextColumn < nextRow) column += Math.sign(du);
    else row += Math.sign(dv);
  }
  return Infinity;
}

/** The first collider or solid tile between two points, on the layers in `mask`. */
export function raycast(
  world: World,
  [x, y]: Point,
  [toX, toY]: Point,
  { mask = 0xffffffff, ignore = 0 } = {},
): RayHit | undefined {
  const at = world.store(Transform);
  const [dx, dy] = [toX - x, toY - y];
  let hit: RayHit | undefined;
  for (const [kind, cast] of [
    [Collider, rayAtSolid],
    [SolidTiles, rayAtTiles],
  ] as const) {
    const { layer } = world.store(kind as typeof Collider);
    for (const entity of world.query(Transform, kind, without(Paused))) {
      if (entity === ignore || !(layer[entity] & mask)) continue;
      const fraction = cast(world, entity, x - at.x[entity], y - at.y[entity], dx, dy);
      if (fraction < (hit?.fraction ?? Infinity))
        hit = { entity, fraction, x: x + dx * fraction, y: y + dy * fraction };
    }
  }
  return hit;
}

/** The nearest entity whose Collider is under the pointer, on the layers in `mask`. */
export function pick(world: World, { mask = 0xffffffff } = {}): Entity | undefined {
  const { x, y, screenX, screenY } = input(world).mouse;
  const { layer } = world.store(Collider);
  let nearest: { entity: Entity; screen: boolean; z: number } | undefined;
  for (const entity of world.query(Transform, Collider, without(Paused))) {
    if (!(layer[entity] & mask)) continue;
    const pose = poseOf(world, entity);
    const { screen, z } = pose;
    if (
      pose.hidden ||
      rayAtCollider(world, entity, (screen ? screenX : x) - pose.x, (screen ? screenY : y) - pose.y, 0, 0) > 0
    )
      continue;
    if (!nearest || (screen === nearest.screen ? z >= nearest.z : screen)) nearest = { entity, screen, z };
  }
  return nearest?.entity;
}
