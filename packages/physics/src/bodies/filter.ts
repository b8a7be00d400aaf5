import type { Entity, Point, World } from '@tickwork/engine';
import { Persistent } from '@tickwork/engine/kit';
import { pairOf } from '../contacts/pairs.ts';
import type { PairFilter } from '../rapier/space.ts';
import { outlineOf } from '../shapes/pieces.ts';
import type { Mirror, Running } from '../simulation.ts';
import { piecesOfBody } from './colliders.ts';
import { VELOCITY_X, VELOCITY_Y } from './columns.ts';
import { poseOf, toWorld } from './pose.ts';

/** How far, in metres, a body may have sunk into a one-way ledge and still stand on it. */
const SINKING = 0.05;

function isPersistent(world: World, entity: Entity | undefined): boolean {
  return entity !== undefined && (world.has(entity, Persistent) || isPersistent(world, world.parent(entity)));
}

/** Decides for the colliders of paused bodies, which only persistent ones meet, and for one-way ledges. */
export function pairFilter(
  world: World,
  { bodies, owners, ledges, near, told, space }: Running,
  seconds: number,
): PairFilter {
  const tolerance = SINKING * space.parameters.lengthUnit;

  function isAbove({ entity }: Mirror, tiles: Entity, ledge: readonly Point[]): boolean {
    const [from, to] = ledge.map((point) => toWorld(poseOf(world, tiles), point));
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const downwards = (x: number, y: number): number =>
      ((to[0] - from[0]) * y - (to[1] - from[1]) * x) / length;
    const fall = Math.max(0, downwards(told[VELOCITY_X][entity], told[VELOCITY_Y][entity]) * seconds);
    const pose = poseOf(world, entity);
    const points = piecesOfBody(world, entity).flatMap((piece) => outlineOf(piece, pose).flat());
    const depthOf = ([x, y]: Point): number => downwards(x - from[0], y - from[1]);
    return points.every((point) => depthOf(point) <= tolerance + fall);
  }

  function admits(collider: number, otherCollider: number): boolean {
    const own = bodies.get(owners.get(collider) as Entity);
    const other = bodies.get(owners.get(otherCollider) as Entity);
    if (!own || !other || (own.paused && !isPersistent(world, other.entity))) return false;
    const ledge = ledges.get(collider);
    // What lies on a ledge goes on meeting it, though it may tip over the end.
    if (!ledge || near.get(pairOf(own.entity, other.entity))?.includes(collider)) return true;
    return isAbove(other, own.entity, ledge);
  }

  return (first, second) => admits(first, second) && admits(second, first);
}
