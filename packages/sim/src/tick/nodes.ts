// All that the tick knows of a structure is one record of 64 bytes, a cache line, at its entity's index.
// It is read through three views: `sim.nodes`, `sim.shorts` and `sim.floats`. Its first six integers are the same
// for every kind, and the rest is the kind's own: see structures/fields.ts.

/** The length of a record in each view. */
export const NODE = 16;
export const SHORTS = 32;
export const FLOATS = 8;

export const TYPE = 0;
export const FLAGS = 1;
/** The stamp of a machine's timer. */
export const TIMER = 2;
/** The heads of three lists of movers: those that take from it, that give to it, and that it owns. */
export const TAKERS = 3;
export const GIVERS = 4;
export const OWNED = 5;
export const COMMON_FIELDS = 6;

/** It must be wired to its neighbours again. */
export const DIRTY = 1;
/** A belt or an underground belt. */
export const BELT = 2;
/** A splitter or a merger. */
export const JUNCTION = 4;
export const TURNS_LEFT = 8;
export const TURNS_RIGHT = 16;
