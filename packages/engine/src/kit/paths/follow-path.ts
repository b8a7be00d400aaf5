import {
  component,
  type Entity,
  event,
  f32,
  obj,
  type Plugin,
  system,
  u32,
  type World,
  without,
} from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import { type Point, Transform } from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { vec } from '../../math/vec.ts';
import { Velocity } from '../collision/components.ts';
import { poseOf, positionOf } from '../pose.ts';
import { Paused, sceneChange } from '../scenes.ts';

export const FOLLOWING = { system: 'follow paths', plugin: 'pathFollowing()' };

/**
 * Takes an entity along points of the world at `speed` units a second: by its Velocity if it has one, or else by its
 * Transform. It is removed at the end, and at once if there is no path. `next` is the point that it is heading for.
 */
export const FollowPath = /* @__PURE__ */ component(
  'FollowPath',
  {
    /** The points to go through, as `findPath` gives them. */
    path: /* @__PURE__ */ obj<readonly Point[]>(),
    /** Units a second. */
    speed: /* @__PURE__ */ f32(60),
    /** The index of the point that it is heading for. */
    next: u32,
    /** How far it was from that point at its nearest. */
    nearest: /* @__PURE__ */ f32(Infinity),
    /** For how long it has come no nearer. */
    stuckTicks: u32,
  },
  FOLLOWING,
);

/** Carries each entity that has stopped following its path, and whether it got to the end. */
export const PathEnded = /* @__PURE__ */ event<{
  entity: Entity;
  /** False if it was held up, or had no path. */
  arrived: boolean;
}>('PathEnded');

/** A body that something holds up for this long gives up. */
const PATIENCE_TICKS = 60;

function move(world: World, entity: Entity, [dx, dy]: Point, seconds: number): void {
  const parent = poseOf(world, world.parent(entity));
  const [x, y] = [parent.localX(dx, dy), parent.localY(dx, dy)];
  if (world.has(entity, Velocity)) world.set(entity, Velocity, { x: x / seconds, y: y / seconds });
  else {
    const transform = world.store(Transform);
    transform.x[entity] += x;
    transform.y[entity] += y;
  }
}

/** Moves an entity on by a tick. Returns whether it has arrived, or undefined while it is on its way. */
function follow(world: World, entity: Entity, seconds: number): boolean | undefined {
  const { path: paths, speed, next, nearest, stuckTicks } = world.store(FollowPath);
  const path = paths[entity];
  if (!path?.length) return false;
  const last = path[path.length - 1];
  requirePoint('Each point of a path', last);
  const position = positionOf(world, entity);
  const stride = speed[entity] * seconds;
  // A Transform has 32 bits, so it may never be at the very point.
  const slack = stride * 1e-3 + vec.length(position) * 2e-7;
  if (next[entity] >= path.length - 1 && vec.distance(position, last) <= slack) return true;

  let target: Point = position;
  let left = stride;
  while (next[entity] < path.length - 1 && vec.distance(target, path[next[entity]]) <= left) {
    left -= vec.distance(target, path[next[entity]]);
    target = path[next[entity]++];
    nearest[entity] = Infinity;
  }
  const ahead = path[Math.min(next[entity], path.length - 1)];
  const gap = vec.distance(position, ahead);
  if (gap <= nearest[entity] - stride / 2 || stride === 0) {
    nearest[entity] = gap;
    stuckTicks[entity] = 0;
  } else if (++stuckTicks[entity] > PATIENCE_TICKS) return false;
  move(world, entity, vec.subtract(vec.approach(target, ahead, left), position), seconds);
  return undefined;
}

function followAll(world: World): void {
  const seconds = world.resource(Time).tickMs / 1000;
  for (const entity of world.query(Transform, FollowPath, without(Paused))) {
    const arrived = follow(world, entity, seconds);
    if (arrived === undefined) continue;
    move(world, entity, [0, 0], seconds);
    world.remove(entity, FollowPath);
    world.emit(PathEnded, { entity, arrived });
  }
}

/** Runs `FollowPath`. */
export const pathFollowing = (): Plugin => ({
  name: 'path following',
  systems: [system(FOLLOWING.system, followAll, { stage: 'postUpdate', before: [sceneChange] })],
});
