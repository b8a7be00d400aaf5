import { derived, type Entity, type Ref, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { Paused } from '../scenes.ts';
import { Body, Collider, Gravity, Solid, Velocity } from './components.ts';
import { Obstacles } from './obstacles.ts';
import { sweep } from './sweep.ts';

export const obstaclesOf = /* @__PURE__ */ derived((world) => new Obstacles(world));

export const bodiesOf = (world: World): readonly Entity[] =>
  world.query(Transform, Collider, Velocity, Body, without(Paused));

/** Lets a solid that has just moved by (dx, dy) carry the bodies on it, and shove those in its way. */
function carry(world: World, solid: Entity, dx: number, dy: number): void {
  const { x, y } = world.store(Transform);
  const { width, height, radius, layer } = world.store(Collider);
  const { floor, blockedBy, dropThrough } = world.store(Body);
  const obstacles = world.derived(obstaclesOf);
  const oneWay = world.store(Solid).oneWay[solid];
  const self = world.ref(solid);
  for (const body of bodiesOf(world)) {
    if (!(blockedBy[body] & layer[solid]) || (oneWay && dropThrough[body])) continue;
    const reachX = (radius[body] || width[body] / 2) + (radius[solid] || width[solid] / 2);
    const reachY = (radius[body] || height[body] / 2) + (radius[solid] || height[solid] / 2);
    const fromX = x[body] - x[solid] + dx;
    const fromY = y[body] - y[solid] + dy;
    if (floor[body] === self && Math.abs(fromY + reachY) < 0.1) {
      obstacles.slide(body, false, dx, solid);
      obstacles.slide(body, true, y[solid] - reachY - y[body], solid);
    } else if (sweep(fromX, fromY, -dx, -dy, reachX - 0.05, reachY - 0.05, 0) <= 1) {
      const vertical = Math.abs(fromY) > reachY - 0.05;
      if (oneWay && !(vertical && fromY < 0)) continue;
      const distance = vertical
        ? y[solid] + Math.sign(fromY) * reachY - y[body]
        : x[solid] + Math.sign(fromX) * reachX - x[body];
      obstacles.slide(body, vertical, distance, solid);
    }
  }
}

export function move(world: World): void {
  const seconds = world.resource(Time).tickMs / 1000;
  const gravity = world.resource(Gravity);
  const { x, y } = world.store(Transform);
  const { x: vx, y: vy } = world.store(Velocity);
  const { gravityScale, bounce, grounded, wall, floor } = world.store(Body);
  for (const entity of world.query(Transform, Velocity, without(Body), without(Paused))) {
    x[entity] += vx[entity] * seconds;
    y[entity] += vy[entity] * seconds;
  }
  const obstacles = world.derived(obstaclesOf);
  obstacles.index();
  for (const solid of world.query(Transform, Collider, Velocity, Solid, without(Body), without(Paused)))
    carry(world, solid, vx[solid] * seconds, vy[solid] * seconds);
  const bodies = bodiesOf(world);
  for (let i = 0; i < bodies.length; i++) {
    const body = bodies[i];
    vx[body] += gravity.x * gravityScale[body] * seconds;
    vy[body] += gravity.y * gravityScale[body] * seconds;
    obstacles.slide(body, false, vx[body] * seconds);
    wall[body] = obstacles.hit ? Math.sign(vx[body]) : 0;
    if (obstacles.hit) vx[body] = 0 - vx[body] * bounce[body];
    obstacles.slide(body, true, vy[body] * seconds);
    grounded[body] = obstacles.hit && vy[body] > 0 ? 1 : 0;
    floor[body] = grounded[body] ? world.ref(obstacles.hit) : (0 as Ref);
    if (obstacles.hit) vy[body] = 0 - vy[body] * bounce[body];
  }
}

/** Makes the function that parts two overlapping bodies, and trades their momentum. */
export function pusher(world: World): (a: Entity, b: Entity) => void {
  const { x, y } = world.store(Transform);
  const { x: vx, y: vy } = world.store(Velocity);
  const { width, height, radius } = world.store(Collider);
  const { mass, bounce, grounded } = world.store(Body);
  const obstacles = world.derived(obstaclesOf);
  return (a, b) => {
    let nx = x[b] - x[a];
    let ny = y[b] - y[a];
    let depth: number;
    if (radius[a] && radius[b] && (nx || ny)) {
      const distance = Math.sqrt(nx * nx + ny * ny);
      depth = radius[a] + radius[b] - distance;
      nx /= distance;
      ny /= distance;
    } else {
      const depthX = (radius[a] || width[a] / 2) + (radius[b] || width[b] / 2) - Math.abs(nx);
      const depthY = (radius[a] || height[a] / 2) + (radius[b] || height[b] / 2) - Math.abs(ny);
      depth = Math.min(depthX, depthY);
      nx = depthX < depthY ? Math.sign(nx) || 1 : 0;
      ny = depthX < depthY ? 0 : Math.sign(ny) || 1;
    }
    if (depth <= 0) return;
    let share = mass[b] / (mass[a] + mass[b]);
    // A body on the ground bears the one above it.
    if (Math.abs(ny) === 1 && grounded[ny > 0 ? b : a]) {
      share = ny > 0 ? 1 : 0;
      grounded[a] = grounded[b] = 1;
    }
    obstacles.slide(a, false, -nx * depth * share);
    obstacles.slide(a, true, -ny * depth * share);
    obstacles.slide(b, false, nx * depth * (1 - share));
    obstacles.slide(b, true, ny * depth * (1 - share));
    const closing = Math.max((vx[a] - vx[b]) * nx + (vy[a] - vy[b]) * ny, 0);
    const change = closing * (1 + Math.max(bounce[a], bounce[b]));
    vx[a] -= nx * change * share;
    vy[a] -= ny * change * share;
    vx[b] += nx * change * (1 - share);
    vy[b] += ny * change * (1 - share);
  };
}
