import {
  component,
  createRandom,
  derived,
  type Entity,
  f32,
  obj,
  type Plugin,
  type Ref,
  resource,
  resumeRandom,
  system,
  type World,
  without,
} from '@tickwork/ecs-core';
import { requirePoint } from '@tickwork/ecs-core/text';
import { Camera, type Color, type Point, rotate, Transform, View } from '@tickwork/render';
import { drawAfterGame } from '../../game/game-of.ts';
import { Time } from '../../game/time.ts';
import { poseOf } from '../pose.ts';
import { isPersistent, Paused } from '../scenes.ts';
import { type Home, nodeOf, PARTICLES, Pool, poolOf, STRIDE, showShifts } from './particle-pools.ts';

/** Each particle takes a random value between these. */
type Range = readonly [min: number, max: number];

/** A kind of particle. Colours and sizes are spread evenly over a lifetime. */
export interface ParticleEffect {
  /** Particles of one name share a pool, so each effect needs its own. */
  readonly name: string;
  /** From birth to death. */
  readonly colors: readonly Color[];
  /** Their width, from birth to death. */
  readonly sizes: readonly number[];
  /** How long each lives. */
  readonly lifeTicks: Range;
  /** Units a second. */
  readonly speed: Range;
  /** Degrees clockwise from the right; all around by default. */
  readonly angle?: Range;
  /** The width and height of the area in which they start. */
  readonly spread?: Point;
  /** What their speed down gains, in units a second each second; 0 by default. */
  readonly gravity?: number;
  /** A sprite's name; a square by default. */
  readonly image?: string;
  /** The image's frames, spread over a lifetime; or with `ticksPerFrame`, shown in a loop. */
  readonly frames?: readonly number[];
  /** Loops over `frames`, or else over all that the image has. Without it, `frames` are spread over a lifetime. */
  readonly ticksPerFrame?: number;
  /** Degrees at birth; 0 by default. */
  readonly rotation?: Range;
  /** Degrees a second; 0 by default. */
  readonly spin?: Range;
  /** Turns each so that the right of its image leads. */
  readonly facesMotion?: boolean;
  /** Adds light instead of covering. */
  readonly additive?: boolean;
  /** Their depth; 0 by default. */
  readonly z?: number;
}

/** Gives off an effect at its position. */
export const Emitter = /* @__PURE__ */ component(
  'Emitter',
  {
    /** What it gives off. */
    effect: /* @__PURE__ */ obj<ParticleEffect>(),
    /** How many particles. */
    perSecond: /* @__PURE__ */ f32(60),
    /** The part of a particle that is left over from the last tick. The plugin keeps it. */
    owed: f32,
  },
  PARTICLES,
);

/** Apart from the world's random numbers, so that adding an effect doesn't change the game. */
const Dice = /* @__PURE__ */ resource('ParticleDice', () => {
  const random = createRandom('particles');
  return Int32Array.from({ length: 4 }, () => random.u32());
});

/** Where each emitter was when this tick began. */
const startsOf = /* @__PURE__ */ derived(() => new Map<Ref, Point>());

/** Gives off so many particles at once, at a point of the world, or of the view with `screen`. */
export function burst(
  world: World,
  effect: ParticleEffect,
  at: Point,
  count: number,
  {
    /** Whether the point is in view coordinates. */
    screen = false,
  } = {},
): void {
  requirePoint('burst', at);
  giveOff(world, effect, at, count, { screen, persistent: false });
}

function grown(old: Float32Array | undefined, length: number): Float32Array {
  if (old && old.length >= length) return old;
  const next = new Float32Array(length);
  next.set(old ?? []);
  return next;
}

function giveOff(world: World, effect: ParticleEffect, [x, y]: Point, count: number, home: Home): Entity {
  const { speed, lifeTicks, angle = [0, 360], spread = [0, 0] } = effect;
  const entity = poolOf(world, effect, home);
  const pool = nodeOf(world, entity);
  const random = resumeRandom(world.resource(Dice));
  const seconds = world.resource(Time).tickMs / 1000;
  const needed = (pool.count + Math.ceil(count)) * STRIDE;
  if (needed > pool.data.length) pool.data = grown(pool.data, needed * 2);
  const { data } = pool;
  const { shifts } = world.store(Pool);
  if (shifts[entity]) {
    shifts[entity] = grown(shifts[entity], data.length / 3).fill(0, pool.count * 2, needed / 3);
    showShifts(world);
  }
  for (let i = pool.count * STRIDE; i < needed; i += STRIDE, pool.count++) {
    const turn = rotate(random.range(angle[0], angle[1]));
    const step = random.range(speed[0], speed[1]) * seconds;
    data[i] = x + (random.next() - 0.5) * spread[0];
    data[i + 1] = y + (random.next() - 0.5) * spread[1];
    data[i + 2] = turn[0][0] * step;
    data[i + 3] = turn[1][0] * step;
    data[i + 4] = 0;
    data[i + 5] = random.range(lifeTicks[0], lifeTicks[1]);
  }
  return entity;
}

/** Shifts a pool's newest particles to where they would be had each left its emitter at its own moment in the tick. */
function spreadAlong(
  world: World,
  entity: Entity,
  [backX, backY]: Point,
  owed: number,
  perTick: number,
): void {
  const { data, count } = nodeOf(world, entity);
  const columns = world.store(Pool);
  const shifts = grown(columns.shifts[entity], data.length / 3);
  columns.shifts[entity] = shifts;
  for (let newer = 0; newer < Math.floor(owed); newer++) {
    const particle = count - 1 - newer;
    const ago = Math.min((newer + (owed % 1)) / perTick, 1);
    shifts[particle * 2] = (backX + data[particle * STRIDE + 2]) * ago;
    shifts[particle * 2 + 1] = (backY + data[particle * STRIDE + 3]) * ago;
  }
}

function age(world: World): void {
  for (const entity of world.query(Pool)) {
    const pool = nodeOf(world, entity);
    pool.moving = !world.has(entity, Paused);
    if (!pool.moving) continue;
    const { data } = pool;
    const shifts = world.store(Pool).shifts[entity];
    let end = pool.count * STRIDE;
    for (let i = end - STRIDE; i >= 0; i -= STRIDE) {
      if (++data[i + 4] < data[i + 5]) continue;
      end -= STRIDE;
      for (let word = 0; word < STRIDE; word++) data[i + word] = data[end + word];
      shifts?.copyWithin(i / 3, end / 3, end / 3 + 2);
    }
    pool.count = end / STRIDE;
  }
}

function noteStarts(world: World): void {
  const starts = world.derived(startsOf);
  starts.clear();
  for (const entity of world.query(Transform, Emitter)) {
    const { x, y } = poseOf(world, entity);
    starts.set(world.ref(entity), [x, y]);
  }
}

function emit(world: World): void {
  const emitter = world.store(Emitter);
  const { width, height } = world.resource(View);
  // As in drawing, a move of over a third of the view is a jump, which leaves no trail.
  const jump = Math.min(width, height) / world.resource(Camera).zoom / 3;
  for (const entity of world.query(Transform, Emitter, without(Paused))) {
    const perTick = (emitter.perSecond[entity] * world.resource(Time).tickMs) / 1000;
    const owed = emitter.owed[entity] + perTick;
    const effect = emitter.effect[entity];
    emitter.owed[entity] = owed % 1;
    if (!(effect && owed >= 1)) continue;
    const { x, y, screen } = poseOf(world, entity);
    const home = { screen, persistent: isPersistent(world, entity) };
    const pool = giveOff(world, effect, [x, y], Math.floor(owed), home);
    const [fromX, fromY] = world.derived(startsOf).get(world.ref(entity)) ?? [x, y];
    const moved = Math.abs(fromX - x) + Math.abs(fromY - y);
    if (moved > 0 && moved < jump) spreadAlong(world, pool, [fromX - x, fromY - y], owed, perTick);
  }
}

function advance(world: World): void {
  age(world);
  emit(world);
  showShifts(world);
}

/** Runs `Emitter` and `burst`. */
export const particles = (): Plugin => ({
  name: 'particles',
  // A restored pool has yet to be lent its shifts.
  setup: (world) => drawAfterGame(world, () => showShifts(world)),
  systems: [
    system('note emitters', noteStarts, { stage: 'first' }),
    system('particles', advance, { stage: 'last' }),
  ],
});
