import { event, resource, type World } from '@tickwork/ecs-core';
import { absentAssets, unknownAsset } from '../assets/assets.ts';
import { gameOf } from '../game/game-of.ts';
import { guards } from '../game/guards.ts';
import type { Audio, SoundHandle } from './audio-types.ts';

/** A sound, and how it was played. */
export interface Playing {
  readonly name: string;
  /** 1 is as recorded. */
  readonly volume: number;
  /** 2 is an octave higher. */
  readonly pitch: number;
  /** Whether it repeats. */
  readonly loop: boolean;
}

/** Loops are state, so that they play on in a restored world. */
export const Mixer = resource('Mixer', () => ({
  muted: false,
  volume: 1,
  loops: new Map<string, Playing>(),
}));

export const SoundPlayed = event<Playing>('SoundPlayed');

/** A sound to start, or without `playing` to stop: all of that name, unless there is an id. A loop's id is 0. */
export interface Order {
  readonly name: string;
  readonly id?: number;
  readonly playing?: Playing;
}

interface TickOrders {
  tick: number;
  orders: Order[];
}

/** What one tick asks of the speaker. Hashes leave it out, so that recordings from before handles still match. */
export const SoundOrders = resource<TickOrders, TickOrders>('Sound orders', () => ({ tick: 0, orders: [] }), {
  save: (orders) => orders,
  restore: (orders) => orders,
  hash: () => 0,
});

/** Ids count from the tick, so that a tick which is played again gives the same ones. */
export const firstSoundId = (world: World): number => world.ticks * 1e6 + 1;

export function requireSound(world: World, name: string, mayBeAbsent = false): void {
  const { assets = {} } = gameOf(world);
  const { sounds = {} } = assets;
  if (mayBeAbsent && absentAssets.get(assets)?.has(name)) return;
  if (!Object.hasOwn(sounds, name)) throw unknownAsset(assets, 'sound', name, Object.keys(sounds));
}

/** A world's sound, for systems. */
export function audio(world: World): Audio {
  const ordersNow = (): Order[] => {
    if (world.resource(SoundOrders).tick !== world.ticks)
      world.setResource(SoundOrders, { tick: world.ticks, orders: [] });
    return world.resource(SoundOrders).orders;
  };
  const plain = {
    get muted() {
      return world.resource(Mixer).muted;
    },
    set muted(muted) {
      world.resource(Mixer).muted = muted;
    },
    get volume() {
      return world.resource(Mixer).volume;
    },
    set volume(volume) {
      world.resource(Mixer).volume = volume;
    },
    play(name, { volume = 1, pitch = 1, loop = false } = {}) {
      requireSound(world, name);
      if (!(volume >= 0 && pitch > 0))
        throw new Error(`The sound "${name}" can't play at volume ${volume} and pitch ${pitch}.`);
      const { loops } = world.resource(Mixer);
      const playing = { name, volume, pitch, loop } as Playing;
      const id = loop ? 0 : firstSoundId(world) + ordersNow().length;
      if (!(loop && loops.has(name))) world.emit(SoundPlayed, playing);
      if (loop) loops.set(name, playing);
      else ordersNow().push({ name, id, playing });
      return { name, id };
    },
    stop(target) {
      const { name = target as string, id } = Object(target) as Partial<SoundHandle>;
      requireSound(world, name, true);
      if (!id) world.resource(Mixer).loops.delete(name);
      ordersNow().push({ name, id });
    },
  } as Audio;
  // `mixer()` brings the other methods. Without it, the guards put in ones that say so.
  (gameOf(world).mixer?.extend ?? guards.audio)?.(plain, world);
  return plain;
}
