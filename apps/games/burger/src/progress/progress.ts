import { resource, saveSlot } from '@tickwork/engine';
import { areCards, type Card } from '../cards/cards.ts';
import { LEVELS } from '../levels/levels.ts';
import type { Puzzle } from '../levels/puzzle.ts';
import { type Bests, MEASURES } from '../levels/scores.ts';
import type { Wording } from '../levels/sharing.ts';

export const SPEEDS = [1, 2, 4, 16];

/** Stars, bests and cards are kept under each puzzle's id. */
export interface Saved {
  stars: Record<string, number>;
  bests: Record<string, Bests>;
  cards: Record<string, readonly Card[]>;
  speed: number;
  muted: boolean;
  /** For the free kitchen's link. It is absent until the player has typed some. */
  wording?: Wording;
}

const isRecordOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(test);

const areBests = (value: unknown): boolean =>
  MEASURES.every((measure) => {
    const best = (value as Partial<Bests> | null)?.[measure];
    return Number.isInteger(best?.count) && areCards(best?.cards);
  });

export const Progress = saveSlot<Saved>('progress', {
  version: 2,
  migrations: { 1: (old: object) => ({ ...old, bests: {} }) },
  initial: () => ({ stars: {}, bests: {}, cards: {}, speed: 1, muted: false }),
  validate(value) {
    const { stars, bests, cards, speed, muted, wording } = (value ?? {}) as Saved;
    return (
      isRecordOf(stars, (count) => count === 1 || count === 2 || count === 3) &&
      isRecordOf(bests, areBests) &&
      isRecordOf(cards, (list) => areCards(list)) &&
      SPEEDS.includes(speed) &&
      typeof muted === 'boolean' &&
      (wording === undefined || (typeof wording?.title === 'string' && typeof wording.menu === 'string'))
    );
  },
});

/** Why progress isn't being saved, for as long as it isn't. Play doesn't depend on it, so hashes leave it out. */
export const Unsaved = resource('Unsaved', () => '', {
  save: (reason) => reason,
  restore: (reason) => reason,
  hash: () => 0,
});

export const firstUnsolved = (stars: Saved['stars']): Puzzle | undefined =>
  LEVELS.find(({ id }) => !stars[id]);

export const totalStars = (stars: Saved['stars']): number =>
  LEVELS.reduce((sum, { id }) => sum + (stars[id] ?? 0), 0);
