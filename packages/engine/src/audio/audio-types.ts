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
  readonly loop?:
    | boolean
    | {
        /** Where the part that repeats begins. */
        readonly startSeconds?: number;
        /** Where it ends; at the end of the sound by default. */
        readonly endSeconds?: number;
      };
  /** `effects` by default. */
  readonly bus?: string;
  /** How long it takes to rise from silence. 0 by default. */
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
  /** The bus that it plays on. */
  readonly bus: string;
  /** Whether it repeats. */
  readonly loop: boolean;
  /** Whether `pause` holds it. */
  readonly paused: boolean;
  /** Its place in the sound, by the game's time. */
  readonly seconds: number;
  /** Its volume after fades and distance, but before its bus; and its pan after its position. */
  readonly heard: { readonly volume: number; readonly pan: number };
}

/** The level of a group of sounds. */
export interface Bus {
  /** Multiplies the volume of each of them. */
  volume: number;
  /** Silences them. */
  muted: boolean;
}

/** A game's sound. It only changes the world; the browser plays what it finds there after each tick. */
export interface Audio<Sound extends string = never> {
  /** Silences every sound. */
  muted: boolean;
  /** Multiplies the volume of every sound. */
  volume: number;
  /** Starts a sound. */
  play(name: NameOf<'sound', Sound>, options?: PlayOptions): SoundHandle;
  /** Ends sounds. A fade, or a bus as the target, needs `mixer()`. */
  stop(
    target: SoundTarget<Sound>,
    options?: {
      /** How long they take to die away. */
      readonly fadeTicks?: number;
    },
  ): void;
  /** Holds sounds where they are. It needs `mixer()`. */
  pause(target: SoundTarget<Sound>): void;
  /** Goes on with sounds that were paused. It needs `mixer()`. */
  resume(target: SoundTarget<Sound>): void;
  /** Jumps to a time in a sound. It needs `mixer()`. */
  seek(target: SoundTarget<Sound>, seconds: number): void;
  /** Changes the volume, pitch or pan at once. It needs `mixer()`. */
  set(target: SoundTarget<Sound>, levels: SoundLevels): void;
  /** Changes the volume, pitch or pan over so many `ticks`. It needs `mixer()`. */
  fade(target: SoundTarget<Sound>, to: SoundLevels & { readonly ticks: number }): void;
  /**
   * Crossfades to a track, over 60 ticks by default, and loops it on the bus `music`. If it is playing, it goes
   * on. It needs `mixer()`.
   */
  playMusic(name: NameOf<'sound', Sound>, options?: Omit<PlayOptions, 'at' | 'range'>): SoundHandle;
  /** Fades the music out. It needs `mixer()`. */
  stopMusic(options?: {
    /** How long that takes. */
    readonly fadeTicks?: number;
  }): void;
  /** The level of `music`, `effects`, or a bus that `mixer` was given. It needs `mixer()`. */
  bus(name: 'music' | 'effects' | (string & {})): Bus;
  /** The sounds that have neither ended nor been stopped, the oldest first. It needs `mixer()`. */
  playing(target?: SoundTarget<Sound>): SoundStatus[];
}
