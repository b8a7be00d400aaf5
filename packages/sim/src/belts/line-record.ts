// A line is a run of belts of one speed. Its slots are counted from the back: the belt at place p has the slots
// 2p and 2p + 1. On a beat, all that is behind the foremost gap steps, so a line keeps its slots in a ring, which
// turns. The items that have piled up at the front wait in a queue instead, and neither is ever copied along.
//
// Arms and outlets reach only a line's first belts, its taps, so that a bit for each slot there fits one integer.
// A tap further on begins another line.
//
// A line is a record of 128 bytes in one pool, and is known by its offset there; 0 is none. Its first half has the
// fields of every beat. The second is its ring, as 16-bit cells, unless the line is longer than its taps: then its
// ring and its queue are a block of their own. A further block has its details, and then its taps.

export const TAPS = 16;
export const TAPPED_SLOTS = 32;
/** An edit lays a few lines anew, so this bounds its cost. */
export const MOST_BELTS = 1024;

export const LINE_RECORD = 32;
/** How many slots it has, and one less than the cells of its ring and of its queue. */
export const SIZE = 0;
export const MASK = 1;
/** The cell of slot 0. A ring begins at a multiple of its length, and cells that stand for no slot are empty. */
export const HEAD = 2;
export const COUNT = 3;
/** How many slots at the front are in the queue. Only the foremost can be empty. */
export const QUEUED = 4;
/** The index of its beat. */
export const BEAT = 5;
/** The lines that it runs straight into, and that runs straight into it. */
export const AHEAD = 6;
export const BEHIND = 7;
/** The bells (see movers/bells.ts) of the mover at its end, and of those that give to its first belt. */
export const OUTLET = 8;
const INLET = 9;
/** The cell's value that enters slot 0 as the line steps in this tick. */
export const INCOMING = 10;
/** The slots below this stepped on the latest beat. AS_LAID until its first beat, when each cell has its origin. */
export const MOVED = 11;
/** A bit for each slot whose cell has a true origin, and for each that was loaded on a beat that is still to come. */
export const FRESH = 12;
export const JUST_LOADED = 13;
/** For each tap, the back slot's bit while a giver sleeps until there is room, and the front's while a taker sleeps. */
export const AWAITED = 14;
export const DETAILS = 15;
/** A short line's ring, and in a long one the queue's cell for the foremost slot. */
export const SHORT_RING = 16;
export const QUEUE_HEAD = 16;

export const AS_LAID = -1;

// In its details:

export const FIRST_BELT = 0;
export const LAST_BELT = 1;
/** Whether its first belt is loaded from a side. Such a belt always begins a line. */
export const SIDE_LOADED = 2;
/** Its taps end with the last belt that a mover reaches. */
export const TAP_COUNT = 3;
export const FIRST_TAP = 4;

/** A tap has the first of the movers that take there, the bell of those that give, and the wishes of sleeping takers. */
export const TAP = 3;
export const TAP_TAKERS = 0;
const TAP_GIVERS = 1;
export const TAP_WISHES = 2;

export const detailOf = (pool: Int32Array, line: number, detail: number): number =>
  pool[pool[line + DETAILS] + detail];

export const tapAt = (pool: Int32Array, line: number, place: number): number =>
  pool[line + DETAILS] + FIRST_TAP + place * TAP;

/** Where the bell of a tap's givers is. Most lines are fed at their first belt. */
export const giversBell = (pool: Int32Array, line: number, place: number): number =>
  place === 0 ? line + INLET : tapAt(pool, line, place) + TAP_GIVERS;

/** The cell that lies so many further round a ring. */
export const cellAfter = (cell: number, steps: number, mask: number): number =>
  (cell & ~mask) | ((cell + steps) & mask);

/** The cell of a slot that is not in the queue, as no tapped slot is. */
export const ringCell = (pool: Int32Array, line: number, slot: number): number =>
  cellAfter(pool[line + HEAD], slot, pool[line + MASK]);

/** The cell of an item in the queue, counted from the front. */
export const queueCell = (pool: Int32Array, line: number, index: number): number =>
  cellAfter(pool[line + QUEUE_HEAD], index, pool[line + MASK]);

export const frontCell = (pool: Int32Array, line: number): number =>
  pool[line + QUEUED] > 0 ? pool[line + QUEUE_HEAD] : ringCell(pool, line, pool[line + SIZE] - 1);
