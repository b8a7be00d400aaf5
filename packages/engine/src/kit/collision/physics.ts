import {
  derived,
  type Entity,
  event,
  type Plugin,
  resource,
  system,
  type World,
  without,
} from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused, sceneChange } from '../scenes.ts';
import { bodiesOf } from './bodies.ts';
import { Body, Collider, Gravity, Velocity } from './components.ts';
import { Grid } from './grid.ts';
import { move, pusher } from './movement.ts';
import { jointHalf, sweep } from './sweep.ts';

type Pair = readonly [Entity, Entity];
type AnyComponent = Parameters<World['has']>[1];

/** Two colliders have begun to touch, at any moment of the tick. The lower entity is first. */
export const CollisionEnter = /* @__PURE__ */ event<Pair>('CollisionEnter');
/** Two colliders still touch. */
export const CollisionStay = /* @__PURE__ */ event<Pair>('CollisionStay');
/** Two colliders have parted, or one is gone. */
export const CollisionExit = /* @__PURE__ */ event<Pair>('CollisionExit');

/** A pair is kept as one number, `a * SPAN + b`, in ascending order. */
const SPAN = 2 ** 24;
const Contacts = /* @__PURE__ */ resource('Contacts', () => ({ pairs: new Float64Array(0) }));
const scratchOf = /* @__PURE__ */ derived(() => ({ grid: new Grid(), starts: new Float32Array(0) }));

function report(world: World, pairs: Float64Array<ArrayBuffer>): void {
  const contacts = world.resource(Contacts);
  const old = contacts.pairs;
  const kept: number[] = [];
  for (let i = 0, j = 0; i < pairs.length || j < old.length; ) {
    const now = i < pairs.length ? pairs[i] : Infinity;
    const before = j < old.length ? old[j] : Infinity;
    const key = Math.min(now, before);
    const a = Math.floor(key / SPAN);
    const b = key - a * SPAN;
    if (now <= before) i++;
    if (before <= now) j++;
    if (now <= before) world.emit(now === before ? CollisionStay : CollisionEnter, [a, b]);
    else if (world.has(a, Paused) || world.has(b, Paused)) kept.push(key);
    else world.emit(CollisionExit, [a, b]);
  }
  contacts.pairs = kept.length > 0 ? Float64Array.from([...pairs, ...kept]).sort() : pairs;
}

function step(world: World): void {
  const { x, y } = world.store(Transform);
  const { width, height, radius, layer, mask } = world.store(Collider);
  const { mass } = world.store(Body);
  const colliders = world.query(Transform, Collider, without(Paused));
  const scratch = world.derived(scratchOf);
  if (scratch.starts.length < colliders.length * 2) scratch.starts = new Float32Array(colliders.length * 4);
  const { grid, starts } = scratch;
  for (let i = 0; i < colliders.length; i++) {
    starts[i * 2] = x[colliders[i]];
    starts[i * 2 + 1] = y[colliders[i]];
  }
  move(world);

  grid.reset(colliders.length);
  for (let i = 0; i < colliders.length; i++) {
    const it = colliders[i];
    grid.place(
      i,
      x[it],
      y[it],
      radius[it] || width[it] / 2,
      radius[it] || height[it] / 2,
      starts[i * 2] - x[it],
      starts[i * 2 + 1] - y[it],
    );
  }
  grid.sort();
  const found: number[] = [];
  const pushes = (it: Entity): boolean => mass[it] > 0 && world.has(it, Body) && world.has(it, Velocity);
  // Bodies fast enough to pass through each other go back to just after they met.
  const stops = new Map<number, number>();
  grid.pairs((i, j) => {
    const a = colliders[i];
    const b = colliders[j];
    if (!((mask[a] & layer[b]) | (mask[b] & layer[a]))) return;
    const fromX = starts[i * 2] - starts[j * 2];
    const fromY = starts[i * 2 + 1] - starts[j * 2 + 1];
    const halfWidth = jointHalf(width, radius, a, b);
    const halfHeight = jointHalf(height, radius, a, b);
    const time = sweep(
      fromX,
      fromY,
      x[a] - x[b] - fromX,
      y[a] - y[b] - fromY,
      halfWidth,
      halfHeight,
      radius[a] + radius[b],
    );
    if (time > 1) return;
    found.push(a * SPAN + b);
    const travel = Math.abs(x[a] - x[b] - fromX) + Math.abs(y[a] - y[b] - fromY);
    const reach = Math.min(halfWidth, halfHeight) + radius[a] + radius[b];
    if (time === 0 || travel * (1 - time) < reach / 2 || !pushes(a) || !pushes(b)) return;
    for (const index of [i, j]) stops.set(index, Math.min(stops.get(index) ?? 1, time + reach / 8 / travel));
  });
  const bodies = world.derived(bodiesOf);
  for (const [i, time] of stops) {
    const it = colliders[i];
    bodies.shift(it, (starts[i * 2] - x[it]) * (1 - time), (starts[i * 2 + 1] - y[it]) * (1 - time));
  }
  const pairs = new Float64Array(found).sort();
  const push = pusher(world);
  for (let i = 0; i < pairs.length; i++) {
    const a = Math.floor(pairs[i] / SPAN);
    const b = pairs[i] - a * SPAN;
    if (pushes(a) && pushes(b)) push(a, b);
  }
  report(world, pairs);
}

/** Moves what has a Velocity, stops bodies at solids, and reports collisions. `gravity` pulls down. */
export const physics = ({ gravity = 0 } = {}): Plugin => ({
  name: 'physics',
  setup: (world) => world.setResource(Gravity, { x: 0, y: gravity }),
  systems: [system('physics', step, { stage: 'postUpdate', after: [sceneChange] })],
});

/** The pairs that have begun to touch, as `[one with first, one with second]`. It skips any despawned on the way. */
export function* collisions(
  world: World,
  first: AnyComponent,
  second: AnyComponent,
  type = CollisionEnter,
): Generator<Pair> {
  for (const [a, b] of world.read(type)) {
    if (world.has(a, first) && world.has(b, second)) yield [a, b];
    else if (world.has(b, first) && world.has(a, second)) yield [b, a];
  }
}
