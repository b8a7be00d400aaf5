import {
  component,
  createRandom,
  f32,
  obj,
  type Plugin,
  resource,
  resumeRandom,
  str,
  system,
  type World,
  without,
} from '@tickwork/ecs-core';
import {
  type Color,
  Drawing,
  type ParticlesNode,
  type Point,
  packColor,
  particlesNode,
  rotate,
  ScreenSpace,
  Transform,
} from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { mixColors, mixNumbers } from '../motion/tweens.ts';
import { poseOf } from '../pose.ts';
import { requirePlugin } from '../require-plugin.ts';
import { isPersistent, Paused, Persistent } from '../scenes.ts';

type Range = readonly [min: number, max: number];

/** A kind of particle. Colours and sizes are spread evenly over a lifetime. */
export interface ParticleEffect {
  /** Particles of one name share a pool, so each effect needs its own. */
  readonly name: string;
  readonly colors: readonly Color[];
  readonly sizes: readonly number[];
  readonly lifeTicks: Range;
  /** Units a second. */
  readonly speed: Range;
  /** Degrees clockwise from the right; all around by default. */
  readonly angle?: Range;
  /** The width and height of the area in which they start. */
  readonly spread?: Point;
  readonly gravity?: number;
  /** A sprite's name; a square by default. */
  readonly image?: string;
  readonly additive?: boolean;
  readonly z?: number;
}

const PARTICLES = { system: 'particles', plugin: 'particles()' };

/** Gives off an effect at its position. */
export const Emitter = /* @__PURE__ */ component(
  'Emitter',
  {
    effect: /* @__PURE__ */ obj<ParticleEffect>(),
    perSecond: /* @__PURE__ */ f32(60),
    owed: f32,
  },
  PARTICLES,
);

type Look = Pick<ParticleEffect, 'colors' | 'sizes' | 'image' | 'additive' | 'gravity' | 'z'>;

const Pool = /* @__PURE__ */ component('ParticlePool', { name: str, look: /* @__PURE__ */ obj<Look>() });
/** Apart from the world's random numbers, so that adding an effect doesn't change the game. */
const Dice = /* @__PURE__ */ resource('ParticleDice', () => {
  const random = createRandom('particles');
  return Int32Array.from({ length: 4 }, () => random.u32());
});
const STAGES = 64;
const STRIDE = 6;

function ramp(stops: readonly number[], mix: typeof mixNumbers): number[] {
  return Array.from({ length: STAGES }, (_, stage) => {
    const place = (stage / (STAGES - 1)) * (stops.length - 1);
    return mix(stops[Math.floor(place)], stops[Math.ceil(place)], place % 1);
  });
}

/** By value, so that a restored world, whose arrays are copies, finds what the original would. */
function sameItems(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  for (let i = 0; i < a.length; i++) if (!sameItems(a[i], b[i])) return false;
  return a.length === b.length;
}

const sameLook = (a: Look, b: Look): boolean =>
  sameItems(a.colors, b.colors) &&
  sameItems(a.sizes, b.sizes) &&
  a.image === b.image &&
  a.additive === b.additive &&
  a.gravity === b.gravity &&
  a.z === b.z;

/** Where particles live: in the view or the world, and in the scene on top or beyond it. Each has its own pools. */
interface Home {
  readonly screen: boolean;
  readonly persistent: boolean;
}

/** A pool outlives the code that made it, so it takes the look of the latest effect of its name. */
function poolOf(world: World, effect: ParticleEffect, { screen, persistent }: Home): ParticlesNode {
  const { name, colors, sizes, image, additive, gravity, z } = effect;
  const pools = world.store(Pool);
  const found = world
    .query(Pool, without(Paused))
    .find(
      (pool) =>
        pools.name[pool] === name &&
        world.has(pool, ScreenSpace) === screen &&
        world.has(pool, Persistent) === persistent,
    );
  const old = found ? (world.store(Drawing).node[found] as ParticlesNode) : undefined;
  if (found && old && sameLook(pools.look[found] as Look, effect)) return old;
  requirePlugin(world, PARTICLES);
  if (!colors.length || !sizes.length) throw new Error(`The effect "${name}" needs a colour and a size.`);
  const seconds = world.resource(Time).tickMs / 1000;
  const node = particlesNode({
    image,
    additive,
    gravity: (gravity ?? 0) * seconds * seconds,
    colors: ramp(colors.map(packColor), mixColors),
    sizes: ramp(sizes, mixNumbers),
  });
  if (old) Object.assign(node, { data: old.data, count: old.count, moving: old.moving });
  const look = { ...structuredClone({ colors, sizes }), image, additive, gravity, z };
  const pool = found ?? world.spawn();
  if (screen) world.add(pool, ScreenSpace);
  if (persistent) world.add(pool, Persistent);
  world.add(pool, Pool({ name, look }), Transform({ z: z ?? 0 }), Drawing({ node }));
  return node;
}

/** Gives off so many particles at once, at a point of the world, or of the view with `screen`. */
export function burst(
  world: World,
  effect: ParticleEffect,
  at: Point,
  count: number,
  { screen = false } = {},
): void {
  giveOff(world, effect, at, count, { screen, persistent: false });
}

function giveOff(world: World, effect: ParticleEffect, [x, y]: Point, count: number, home: Home): void {
  const { speed, lifeTicks, angle = [0, 360], spread = [0, 0] } = effect;
  const pool = poolOf(world, effect, home);
  const random = resumeRandom(world.resource(Dice));
  const seconds = world.resource(Time).tickMs / 1000;
  const needed = (pool.count + Math.ceil(count)) * STRIDE;
  if (needed > pool.data.length) {
    const old = pool.data;
    pool.data = new Float32Array(needed * 2);
    pool.data.set(old);
  }
  const { data } = pool;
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
}

function advance(world: World): void {
  for (const entity of world.query(Pool)) {
    const pool = world.store(Drawing).node[entity] as ParticlesNode;
    pool.moving = !world.has(entity, Paused);
    if (!pool.moving) continue;
    const { data } = pool;
    let end = pool.count * STRIDE;
    for (let i = end - STRIDE; i >= 0; i -= STRIDE) {
      if (++data[i + 4] < data[i + 5]) continue;
      end -= STRIDE;
      for (let word = 0; word < STRIDE; word++) data[i + word] = data[end + word];
    }
    pool.count = end / STRIDE;
  }
  const emitter = world.store(Emitter);
  for (const entity of world.query(Transform, Emitter, without(Paused))) {
    const owed = emitter.owed[entity] + (emitter.perSecond[entity] * world.resource(Time).tickMs) / 1000;
    const effect = emitter.effect[entity];
    emitter.owed[entity] = owed % 1;
    if (!(effect && owed >= 1)) continue;
    const { x, y, screen } = poseOf(world, entity);
    giveOff(world, effect, [x, y], Math.floor(owed), { screen, persistent: isPersistent(world, entity) });
  }
}

/** Runs `Emitter` and `burst`. */
export const particles = (): Plugin => ({
  name: 'particles',
  systems: [system('particles', advance, { stage: 'last' })],
});
