import { type Entity, type Ref, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { Paused } from '../scenes.ts';
import { bodiesOf } from './bodies.ts';
import { Body, Collider, Gravity, Solid, Velocity } from './components.ts';
import { STEEP } from './round-slide.ts';
import { distanceFromBox, jointHalf, outward, sweep } from './sweep.ts';

/** A moving solid passes a body that it would overlap by less than this. */
const GRAZE = 0.05;

const activeBodies = (world: World): readonly Entity[] =>
  world.query(Transform, Collider, Velocity, Body, without(Paused));

/** Lets a solid that has just moved by (dx, dy) carry the bodies on it, and shove those in its way. */
function carry(world: World, solid: Entity, dx: number, dy: number): void {
  const { x, y } = world.store(Transform);
  const { width, height, radius, layer } = world.store(Collider);
  const { floor, blockedBy, dropThrough } = world.store(Body);
  const bodies = world.derived(bodiesOf);
  const oneWay = world.store(Solid).oneWay[solid];
  const self = world.ref(solid);
  for (const body of activeBodies(world)) {
    if (!(blockedBy[body] & layer[solid]) || (oneWay && dropThrough[body])) continue;
    const halfWidth = jointHalf(width, radius, body, solid);
    const halfHeight = jointHalf(height, radius, body, solid);
    const round = radius[body] + radius[solid];
    const fromX = x[body] - x[solid] + dx;
    const fromY = y[body] - y[solid] + dy;
    const gap = distanceFromBox(fromX, fromY, halfWidth, halfHeight) - round;
    if (floor[body] === self && Math.abs(gap) < 2 * GRAZE) {
      bodies.shift(body, dx - gap * outward.x, dy - gap * outward.y, solid);
      continue;
    }
    const inset = round > GRAZE ? 0 : GRAZE;
    const time = sweep(fromX, fromY, -dx, -dy, halfWidth - inset, halfHeight - inset, round + inset - GRAZE);
    if (time > 1) continue;
    const depth = round - distanceFromBox(fromX - dx * time, fromY - dy * time, halfWidth, halfHeight);
    if (oneWay && (outward.y > -STEEP || depth > 2 * GRAZE)) continue;
    const distance = Math.max(depth + (dx * outward.x + dy * outward.y) * (1 - time), 0);
    bodies.shift(body, outward.x * distance, outward.y * distance, solid);
  }
}

export function move(world: World): void {
  const seconds = world.resource(Time).tickMs / 1000;
  const gravity = world.resource(Gravity);
  const { x, y } = world.store(Transform);
  const { x: vx, y: vy } = world.store(Velocity);
  const { gravityScale, grounded, wall, floor } = world.store(Body);
  for (const entity of world.query(Transform, Velocity, without(Body), without(Paused))) {
    x[entity] += vx[entity] * seconds;
    y[entity] += vy[entity] * seconds;
  }
  for (const entity of world.query(Transform, Velocity, Body, without(Collider), without(Paused))) {
    vx[entity] += gravity.x * gravityScale[entity] * seconds;
    vy[entity] += gravity.y * gravityScale[entity] * seconds;
    x[entity] += vx[entity] * seconds;
    y[entity] += vy[entity] * seconds;
    grounded[entity] = wall[entity] = 0;
    floor[entity] = 0 as Ref;
  }
  const bodies = world.derived(bodiesOf);
  bodies.solids.index();
  for (const solid of world.query(Transform, Collider, Velocity, Solid, without(Body), without(Paused)))
    carry(world, solid, vx[solid] * seconds, vy[solid] * seconds);
  const active = activeBodies(world);
  for (let i = 0; i < active.length; i++) {
    const body = active[i];
    vx[body] += gravity.x * gravityScale[body] * seconds;
    vy[body] += gravity.y * gravityScale[body] * seconds;
    bodies.advance(body, seconds);
  }
}

/** Makes the function that parts two overlapping bodies, and trades their momentum. */
export function pusher(world: World): (a: Entity, b: Entity) => void {
  const { x, y } = world.store(Transform);
  const { x: vx, y: vy } = world.store(Velocity);
  const { width, height, radius } = world.store(Collider);
  const { mass, bounce, grounded } = world.store(Body);
  const bodies = world.derived(bodiesOf);
  return (a, b) => {
    const halfWidth = jointHalf(width, radius, a, b);
    const halfHeight = jointHalf(height, radius, a, b);
    const depth = radius[a] + radius[b] - distanceFromBox(x[b] - x[a], y[b] - y[a], halfWidth, halfHeight);
    if (depth <= 0) return;
    const { x: nx, y: ny } = outward;
    let share = mass[b] / (mass[a] + mass[b]);
    // A body on the ground bears the one above it.
    if (Math.abs(ny) === 1 && grounded[ny > 0 ? b : a]) {
      share = ny > 0 ? 1 : 0;
      grounded[a] = grounded[b] = 1;
    }
    bodies.shift(a, -nx * depth * share, -ny * depth * share);
    bodies.shift(b, nx * depth * (1 - share), ny * depth * (1 - share));
    const closing = Math.max((vx[a] - vx[b]) * nx + (vy[a] - vy[b]) * ny, 0);
    const change = closing * (1 + Math.max(bounce[a], bounce[b]));
    vx[a] -= nx * change * share;
    vy[a] -= ny * change * share;
    vx[b] += nx * change * (1 - share);
    vy[b] += ny * change * (1 - share);
  };
}
