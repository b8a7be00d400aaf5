import { added, component, type Entity, obj, str, type World, without } from '@tickwork/ecs-core';
import {
  Drawing,
  type ParticlesNode,
  packColor,
  particlesNode,
  ScreenSpace,
  Transform,
} from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { mixColors, mixNumbers } from '../motion/tweens.ts';
import { requirePlugin } from '../require-plugin.ts';
import { Paused, Persistent } from '../scenes.ts';
import type { ParticleEffect } from './particles.ts';

export const PARTICLES = { system: 'particles', plugin: 'particles()' };
/** The numbers of one particle, which `ParticlesNode` describes. */
export const STRIDE = 6;
const STAGES = 64;

const BASICS = ['colors', 'sizes', 'image', 'additive', 'gravity', 'z'] as const;
/** A pool holds these only if its effect has them, which keeps the hashes of pools from before there were any. */
const EXTRAS = ['rotation', 'spin', 'facesMotion', 'frames', 'ticksPerFrame'] as const;
const LOOK = [...BASICS, ...EXTRAS];

type Look = Pick<ParticleEffect, (typeof LOOK)[number]>;

/** `shifts` are the node's. They are kept here, where replays that were recorded without them leave them out. */
export const Pool = /* @__PURE__ */ component('ParticlePool', {
  name: str,
  look: /* @__PURE__ */ obj<Look>(),
  shifts: /* @__PURE__ */ added(/* @__PURE__ */ obj<Float32Array>()),
});

/** Where particles live: in the view or the world, and in the scene on top or beyond it. Each has its own pools. */
export interface Home {
  readonly screen: boolean;
  readonly persistent: boolean;
}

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

export const nodeOf = (world: World, pool: Entity): ParticlesNode =>
  world.store(Drawing).node[pool] as ParticlesNode;

/** Lends each pool's shifts to its node, in a property that copies and hashes don't see. */
export function showShifts(world: World): void {
  const { shifts } = world.store(Pool);
  for (const pool of world.query(Pool)) {
    const node = nodeOf(world, pool);
    if (node.shifts !== shifts[pool])
      Object.defineProperty(node, 'shifts', { value: shifts[pool], writable: true });
  }
}

function extrasOf(effect: ParticleEffect): Pick<Look, (typeof EXTRAS)[number]> {
  const given = EXTRAS.filter((key) => effect[key] !== undefined);
  return structuredClone(Object.fromEntries(given.map((key) => [key, effect[key]])));
}

/** A pool outlives the code that made it, so it takes the look of the latest effect of its name. */
export function poolOf(world: World, effect: ParticleEffect, { screen, persistent }: Home): Entity {
  const { name, colors, sizes, image, additive, gravity, z, spin, frames } = effect;
  const pools = world.store(Pool);
  const found = world
    .query(Pool, without(Paused))
    .find(
      (pool) =>
        pools.name[pool] === name &&
        world.has(pool, ScreenSpace) === screen &&
        world.has(pool, Persistent) === persistent,
    );
  const old = found ? nodeOf(world, found) : undefined;
  if (found && old && LOOK.every((key) => sameItems(pools.look[found]?.[key], effect[key]))) return found;
  requirePlugin(world, PARTICLES);
  if (!colors.length || !sizes.length) throw new Error(`The effect "${name}" needs a colour and a size.`);
  if (frames?.length === 0) throw new Error(`The effect "${name}" has a list of frames with none in it.`);
  const seconds = world.resource(Time).tickMs / 1000;
  const node = particlesNode({
    ...extrasOf(effect),
    ...(spin && { spin: [spin[0] * seconds, spin[1] * seconds] }),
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
  const shifts = found && pools.shifts[found];
  world.add(
    pool,
    Pool({ name, look: { ...look, ...extrasOf(effect) }, shifts: shifts || undefined }),
    Transform({ z: z ?? 0 }),
    Drawing({ node }),
  );
  return pool;
}
