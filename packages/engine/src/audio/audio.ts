import { event, resource, type World } from '@tickwork/ecs-core';
import { absentAssets, unknownAsset } from '../assets/assets.ts';
import { gameOf } from '../game/game-of.ts';

/** How to play a sound. */
export interface PlayOptions {
  /** 1 is as recorded. */
  readonly volume?: number;
  /** 2 is an octave higher, and twice as fast. */
  readonly pitch?: number;
  /** Plays until `stop`. Playing it again only changes its volume and pitch. */
  readonly loop?: boolean;
}

/** A game's sound. It only changes the world; the browser plays what it finds there after each tick. */
export interface Audio {
  muted: boolean;
  /** Multiplies the volume of every sound. */
  volume: number;
  play(name: string, options?: PlayOptions): void;
  /** Ends a loop. */
  stop(name: string): void;
}

export interface Playing extends Required<PlayOptions> {
  readonly name: string;
}

/** Loops are state, so that they play on in a restored world. */
export const Mixer = resource('Mixer', () => ({
  muted: false,
  volume: 1,
  loops: new Map<string, Playing>(),
}));

export const SoundPlayed = event<Playing>('SoundPlayed');

/** A world's sound, for systems. */
export function audio(world: World): Audio {
  const check = (name: string, mayBeAbsent = false): void => {
    const { assets = {} } = gameOf(world);
    const { sounds = {} } = assets;
    if (mayBeAbsent && absentAssets.get(assets)?.has(name)) return;
    if (!Object.hasOwn(sounds, name)) throw unknownAsset(assets, 'sound', name, Object.keys(sounds));
  };
  return {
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
      check(name);
      if (!(volume >= 0 && pitch > 0))
        throw new Error(`The sound "${name}" can't play at volume ${volume} and pitch ${pitch}.`);
      const { loops } = world.resource(Mixer);
      const playing = { name, volume, pitch, loop };
      if (!(loop && loops.has(name))) world.emit(SoundPlayed, playing);
      if (loop) loops.set(name, playing);
    },
    stop(name) {
      check(name, true);
      world.resource(Mixer).loops.delete(name);
    },
  };
}
