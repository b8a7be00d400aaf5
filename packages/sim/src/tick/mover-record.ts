import type { Entity } from '@tickwork/ecs-core';

// A mover carries items between two structures: it is an arm, or an outlet such as the end of a belt.
// Each has sixteen integers side by side, from its id × MOVER. Id 0 is none.

export const MOVER = 16;
/** The stamp of its next try, or BUSY, or while it sleeps the negative of what it is waiting for. */
export const STAMP = 0;
/** The arm's entity, or 0 for an outlet. */
export const ARM = 1;
export const FROM = 2;
export const FROM_PORT = 3;
export const TO = 4;
export const TO_PORT = 5;
/** An arm's swing. An outlet gives only on ticks that are a multiple of this. */
export const TICKS = 6;
export const NEXT_TAKER = 7;
export const NEXT_GIVER = 8;
export const NEXT_OWNED = 9;
export const FROM_RANK = 10;
export const TO_RANK = 11;
export const OWNER = 12;
export const FILTER = 13;

/** Waiting to take in this tick. */
export const BUSY = 0;
/** What wakes a sleeper: an item behind it, room ahead, or a new wish of the structure ahead. */
export const ON_ITEM = 1;
export const ON_ROOM = 2;
export const ON_WISH = 4;

/** Where a mover meets a structure. `rank` breaks ties, and depends only on how the two stand to each other. */
export interface Contact {
  readonly entity: Entity;
  readonly port: number;
  readonly rank: number;
}
