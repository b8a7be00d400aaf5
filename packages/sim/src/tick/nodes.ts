// What the tick knows of a structure beyond its components: eight integers side by side, from entity × NODE.

export const NODE = 8;

export const TYPE = 0;
/** The belts that this one runs straight into, and that runs straight into it. */
export const NEXT = 1;
export const PREVIOUS = 2;
/** The stamp of a machine's timer. */
export const TIMER = 3;
/** The heads of three lists of movers: those that take from it, that give to it, and that it owns. */
export const TAKERS = 4;
export const GIVERS = 5;
export const OWNED = 6;
export const FLAGS = 7;

/** It must be wired to its neighbours again. */
export const DIRTY = 1;
/** A belt that was part of a loop when last wired. */
export const ON_LOOP = 2;
export const TURNS_LEFT = 4;
export const TURNS_RIGHT = 8;
/** The flags' higher bits hold the number of the last wiring that followed this belt's line. */
export const FLAG_BITS = 4;
