import type { Entity } from '@tickwork/ecs-core';

// A mover carries items between two structures: it is an arm, or an outlet such as the end of a belt. It is a
// record of sixteen integers, and is known by its offset among the records; 0 is none.

export const MOVER = 16;
/** The stamp of its next try, or while it sleeps the negative of what it is waiting for. */
export const STAMP = 0;
export const TRAITS = 1;
export const FROM = 2;
/** On a belt, the belt's place in its line. */
export const FROM_PORT = 3;
export const TO = 4;
/** On a belt, the origin that a delivered item bears. */
export const TO_PORT = 5;
/** An arm's swing. An outlet gives only on ticks that are a multiple of this. */
export const TICKS = 6;
export const FILTER = 7;
export const HELD = 8;
export const GIVEN = 8;
export const NEXT_TAKER = 9;
export const NEXT_GIVER = 10;
/** The lines of the belts at its ends, or 0. */
export const FROM_LINE = 11;
export const TO_LINE = 12;
export const TO_PLACE = 13;

/** The last two integers are one float: the tick on which an arm's swing ends or ended, or an outlet last gave. */
export const since = (mover: number): number => (mover >> 1) + 7;

/** What is seldom read lies apart, in four integers from `details(mover)`. */
export const details = (mover: number): number => mover >> 2;
export const OWNER = 0;
export const NEXT_OWNED = 1;
export const FROM_RANK = 2;
export const TO_RANK = 3;

/** What wakes a sleeper: an item behind it, room ahead, or a new wish of the structure ahead. */
export const ON_ITEM = 1;
export const ON_ROOM = 2;
export const ON_WISH = 4;

export const IS_ARM = 1;
/** Another mover takes from the same items, or gives to the same place, or once did. */
export const RIVAL_TAKER = 2;
export const RIVAL_GIVER = 4;
/** It takes from a junction's lane, or gives to a splitter's: see lanes.ts. */
export const FROM_LANE = 8;
export const TO_LANE = 16;
/** An outlet that runs into the side of a belt. */
export const SIDE_LOADS = 32;
/** An arm that takes from a structure whose outlet may want the same item, or once did. */
export const SHARES = 64;
/** An outlet of a junction from which an arm takes too, or once did. */
export const BESIDE_ARM = 128;
/** The outlets that may have to hold back for others. */
export const CAREFUL = SIDE_LOADS | BESIDE_ARM;
/** An arm that took the last item behind it, where none has come since. */
export const DRAINED = 256;
/** It must ask what stands ahead whether that wants an item. */
export const CHOOSY = 512;
/** The outlet of a Source without a limit. Its FILTER is the item, and GIVEN counts what the Source doesn't know of yet. */
export const ENDLESS = 1024;
/** It drops its items itself, since a Hole has no state. */
export const TO_HOLE = 2048;

/** Where a mover meets a structure. `rank` breaks ties, and depends only on how the two stand to each other. */
export interface Contact {
  readonly entity: Entity;
  readonly port: number;
  readonly rank: number;
}
