import type { Entity } from '@tickwork/ecs-core';
import type { NameOf, Point } from '@tickwork/render';

/** One playing of a sound. It is plain data, and does nothing once that has ended. */
export interface SoundHandle {
  readonly name: string;
  readonly id: number;
}

/** One playing, every playing of a sound, or everything that is playing on a bus. */
export type SoundTarget<Sound extends string = never> =
  SoundHandle | NameOf<'sound', Sound> | { readonly bus: string };

/** What can be set and faded while a sound plays. */
export interface SoundLevels {
  /** 1 is as recorded. */
  readonly volume?: number;
  /** 2 is an octave higher, and twice as fast. */
  readonly pitch?: number;
  /** From −1, on the left, to 1. */
  readonly pan?: number;
}

/** How to play a sound. All but `volume`, `pitch` and `loop: true` need `mixer()`. */
export interface PlayOptions extends SoundLevels {
  /**
   * Plays until `stop`, and with points repeats only the part between them. Playing it again, in the same place, only
   * changes its levels.
   */
  readonly loop?: boolean | { readonly startSeconds?: number; readonly endSeconds?: number };
  /** `effects` by default. */
  readonly bus?: string;
  /** How long it takes to rise from silence. */
  readonly fadeTicks?: number;
  /** Where in the sound it begins. */
  readonly startSeconds?: number;
  /** Where in the world it is: a point, or an entity to follow. */
  readonly at?: Point | Entity;
  /** How far from `at` it can be heard; by default the diagonal of the view. */
  readonly range?: number;
}

/** A sound as of this tick. It serves as its handle. */
export interface SoundStatus extends SoundHandle, Required<SoundLevels> {
  readonly bus: string;
  readonly loop: boolean;
  readonly paused: boolean;
  /** Its place in the sound, by the game's time. */
  readonly seconds: number;
  /** Its volume after fades and distance, but before its bus; and its pan after its position. */
  readonly heard: { readonly volume: number; readonly pan: number };
}

/** The level of a group of sounds. */
export interface Bus {
  volume: number;
  muted: boolean;
}

/** A game's sound. It only changes the world; the browser plays what it finds there after each tick. */
export interface Audio<Sound extends string = never> {
  muted: boolean;
  /** Multiplies the volume of every sound. */
  volume: number;
  play(name: NameOf<'sound', Sound>, options?: PlayOptions): SoundHandle;
  /** A fade, a bus as the target, and every method below need `mixer()`. */
  stop(target: SoundTarget<Sound>, options?: { readonly fadeTicks?: number }): void;
  pause(target: SoundTarget<Sound>): void;
  resume(target: SoundTarget<Sound>): void;
  seek(target: SoundTarget<Sound>, seconds: number): void;
  set(target: SoundTarget<Sound>, levels: SoundLevels): void;
  fade(target: SoundTarget<Sound>, to: SoundLevels & { readonly ticks: number }): void;
  /** Crossfades to a track, over 60 ticks by default, and loops it on the bus `music`. If it is playing, it goes on. */
  playMusic(name: NameOf<'sound', Sound>, options?: Omit<PlayOptions, 'at' | 'range'>): SoundHandle;
  stopMusic(options?: { readonly fadeTicks?: number }): void;
  /** `music`, `effects`, or one that `mixer` was given. */
  bus(name: 'music' | 'effects' | (string & {})): Bus;
  /** The sounds that have neither ended nor been stopped, the oldest first. */
  playing(target?: SoundTarget<Sound>): SoundStatus[];
}
