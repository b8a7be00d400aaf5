// A line is a run of belts of one speed. Its slots are counted from the back: the belt at place p has the slots
// 2p and 2p + 1. On a beat, all that is behind the foremost gap steps, so a line keeps its slots in a ring, which
// turns. The items that have piled up at the front wait in a queue instead, and neither is ever copied along.
//
// Arms and outlets reach only a line's first belts, its taps, so that a bit for each slot there fits one integer.
// A tap further on begins another line.
//
// A line is a block of integers in one pool, and is known by its offset there; 0 is none. From that offset come
// the fields of every beat, which fill one cache line, then its ring, as 16-bit cells, then its taps, and then, if
// it is longer than its taps, its queue. The fields that are seldom read lie before the offset.

export const TAPS = 16;
export const TAPPED_SLOTS = 32;
/** An edit lays a few lines anew, so this bounds its cost. */
export const MOST_BELTS = 1024;

/** How many slots it has, and one less than the cells of its ring and of its queue. */
export const SIZE = 0;
export const MASK = 1;
/** The ring's cell for slot 0. Cells that stand for no slot are empty. */
export const HEAD = 2;
export const COUNT = 3;
/** How many slots at the front are in the queue. Only the foremost can be empty. */
export const QUEUED = 4;
/** The index of its beat. */
export const BEAT = 5;
/** One more than its index in its beat's list, or 0 while nothing on it moves. */
export const AWAKE = 6;
/** The lines that it runs straight into, and that runs straight into it. */
export const AHEAD = 7;
export const BEHIND = 8;
/** The mover at its end, if it has one. */
export const OUTLET = 9;
/** The cell's value that enters slot 0 as the line steps in this tick. */
export const INCOMING = 10;
/** The slots below this stepped on the latest beat. AS_LAID until its first beat, when each cell has its origin. */
export const MOVED = 11;
/** A bit for each slot whose cell has a true origin, and for each that was loaded on a beat that is still to come. */
export const FRESH = 12;
export const JUST_LOADED = 13;
/** A bit for each tap at which a mover sleeps until an item comes, or until there is room. */
export const AWAITS_ITEM = 14;
export const AWAITS_ROOM = 15;
export const HEADER = 16;

/** The queue's cell for the foremost slot. */
export const QUEUE_HEAD = -1;
export const FIRST_BELT = -2;
export const LAST_BELT = -3;
/** Whether its first belt is loaded from a side. Such a belt always begins a line. */
export const SIDE_LOADED = -4;
export const PREFIX = 4;

export const AS_LAID = -1;

/** A tap has the first of the movers that take there, the first that gives, and the wishes of sleeping takers. */
export const TAP = 3;
export const TAP_TAKERS = 0;
export const TAP_GIVERS = 1;
export const TAP_WISHES = 2;

/** The length of a block whose ring has this many cells, in whole cache lines. */
export function blockLength(cells: number): number {
  const body = cells > TAPPED_SLOTS ? cells + TAP * TAPS : (cells >> 1) * (1 + TAP);
  return (PREFIX + HEADER + body + 15) & ~15;
}

export const tapAt = (pool: Int32Array, line: number, place: number): number =>
  line + HEADER + ((pool[line + MASK] + 1) >> 1) + place * TAP;

/** The cell of a slot that is not in the queue, as no tapped slot is. */
export const ringCell = (pool: Int32Array, line: number, slot: number): number =>
  (line + HEADER) * 2 + ((pool[line + HEAD] + slot) & pool[line + MASK]);

/** The cell of an item in the queue, counted from the front. */
export const queueCell = (pool: Int32Array, line: number, index: number): number =>
  tapAt(pool, line, TAPS) * 2 + ((pool[line + QUEUE_HEAD] + index) & pool[line + MASK]);

export const frontCell = (pool: Int32Array, line: number): number =>
  pool[line + QUEUED] > 0 ? queueCell(pool, line, 0) : ringCell(pool, line, pool[line + SIZE] - 1);
