import type { InputEvent } from '../input/events.ts';
import type { Problem } from './save-format.ts';

/** The part of `localStorage` that saves use. */
export interface TextStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

export interface TextFormat {
  stringify(value: unknown): string;
  parse(text: string): unknown;
}

/** Where a game's saves are: on a page, or in a headless run. */
export interface SaveHost {
  storage(): TextStorage;
  /** Makes an event part of the next tick's input. */
  report(event: InputEvent): void;
  /** A headless run has only text storage, and keeps big saves there in this format. */
  readonly bigFormat?: TextFormat;
  /** On a page, it ends with the game. */
  readonly signal?: AbortSignal;
}

/** What another tab has saved. */
export interface News {
  readonly value: unknown;
  /** Called if this tab goes on from that value. */
  accept?(): void;
}

/** One slot of one game in one storage. */
export interface SlotStore {
  /** What the game starts with, once `loading` is over. */
  readonly value: unknown;
  readonly loading?: Promise<void>;
  /** A copy of a value as it would load again. It throws if it wouldn't. */
  copy(value: unknown): unknown;
  /** If so, it tries again by itself, and tells the host of problems and of their end. */
  readonly writesLater?: boolean;
  write(copy: unknown): Problem | undefined;
  /** The latest save from another tab, once. */
  news(): News | undefined;
}

export const slotPath = (game: string, slot: string): string =>
  `${encodeURIComponent(game)}/${encodeURIComponent(slot)}`;
