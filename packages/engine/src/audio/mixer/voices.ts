import { event, type Ref, resource } from '@tickwork/ecs-core';
import type { Bus, SoundHandle, SoundStatus } from '../audio-types.ts';

export const LEVELS = ['volume', 'pitch', 'pan'] as const;
export type Level = (typeof LEVELS)[number];

/** Where a sound is: on an entity, or else at a point of the scene at `depth`. */
export interface Place {
  readonly entity?: Ref;
  readonly depth: number;
  readonly range?: number;
  x: number;
  y: number;
}

/** One playing of a sound. The page makes what is heard follow these, however the world came by them. */
export interface Voice extends SoundHandle, Record<Level, number> {
  readonly bus: string;
  /** An end of 0 is the end of the sound. */
  readonly loop?: { readonly start: number; readonly end: number };
  /** Whether `playMusic` began it. */
  readonly music: boolean;
  /** How much has played, not wrapped by the loop. */
  seconds: number;
  /** The tick in which it began or moved. Its time runs from the next, when it has been heard for one. */
  sinceTick: number;
  seeks: number;
  paused: boolean;
  /** Whether its place is in a covered scene. */
  covered: boolean;
  readonly fades: Partial<Record<Level, { readonly to: number; ticksLeft: number }>>;
  /** From 0 to 1 as it fades in, and back as it is stopped, by `presenceStep` in each tick. */
  presence: number;
  presenceStep: number;
  place?: Place;
  /** What its place does to its volume and its pan. */
  nearness: number;
  side: number;
}

export interface Mix {
  voices: Voice[];
  readonly buses: Map<string, Bus>;
  /** Each sound's last id. They are counted by name, so that in a tick played again other sounds don't shift them. */
  readonly lastIds: Map<string, number>;
  /** In seconds, for the sounds that have been played. */
  readonly lengths: Map<string, number>;
}

export const Sounds = /* @__PURE__ */ resource<Mix>('Tickwork sounds', () => ({
  voices: [],
  buses: new Map(),
  lastIds: new Map(),
  lengths: new Map(),
}));

/** Browsers decode a file to slightly different lengths, so a length is input, and a replay keeps it. */
export const SoundMeasured = /* @__PURE__ */ event<{ name: string; seconds: number }>(
  'Tickwork sound length',
);

/** With `mixer()`, carries each sound that has played to its end. */
export const SoundEnded = /* @__PURE__ */ event<SoundHandle>('Tickwork sound ended');

export const isLeaving = (voice: Voice): boolean => voice.presenceStep < 0;

export const isStill = (voice: Voice): boolean => voice.paused || voice.covered;

/** The square root keeps the power of two tracks constant through a crossfade. */
export const heardOf = ({ volume, pan, presence, nearness, side }: Voice): SoundStatus['heard'] => ({
  volume: volume * Math.sqrt(presence) * nearness,
  pan: Math.min(Math.max(pan + side, -1), 1),
});

/** The place in a sound of this length after so many seconds of play. */
export function wrapped(seconds: number, loop: Voice['loop'], length = Infinity): number {
  if (!loop) return seconds;
  const end = Math.min(loop.end || length, length);
  const start = loop.start < end ? loop.start : 0;
  return seconds < end ? seconds : start + ((seconds - start) % (end - start));
}
