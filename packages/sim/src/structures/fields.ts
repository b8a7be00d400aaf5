// Where each kind keeps its state in a structure's record (tick/nodes.ts). Every value is a whole number. Ticks
// and totals are floats only because they outgrow 32 bits.

// In `sim.shorts`:

/** What a Source gives or a miner digs, or the first item that a Sink took. */
export const ITS_ITEM = 12;
/** The first item in a Sink that differed. */
export const OTHER_ITEM = 13;
export const ARM_HELD = 12;
export const ARM_FILTER = 13;
export const IS_EXIT = 12;
export const RECIPE = 12;
/** The input that a lab is studying, or will try next. */
export const TURN = 12;
/** How many products wait in a machine. */
export const OUTPUT = 13;
/** The first of up to four: counts in the order of a recipe's ingredients or a lab's studies, or a junction's items. */
export const INPUTS = 14;
/** The first of a junction's two items on their way out. */
export const LANES = 17;
export const NEXT_IN = 12;
export const NEXT_OUT = 13;

// In `sim.floats`:

/** The tick on which the work in hand is done, or 0 without any. For an arm, on which its swing ends, or ended. */
export const DUE = 5;
/** A Source's limit; 0 is none. */
export const LIMIT = 5;
/** How many items a Source has given, or a Sink has taken. */
export const PASSED = 6;
/**
 * The tick on which the outlet last gave, or was placed. A splitter's second lane has the field before. A belt that
 * is a main line has no outlet, and keeps here the tick until which side-loads leave it alone.
 */
export const GAVE_AT = 7;

// In `sim.nodes`. Of these only SLOTS is stored, and the others are derived.

/** A belt's front slot in the low half, and its back slot in the high half: see slots.ts. */
export const SLOTS = 7;
/** The belts that this one runs straight into, and that runs straight into it. */
export const NEXT = 8;
export const PREVIOUS = 9;
/** Of a junction or the first belt of a line: a mark while loops are searched for, and the number of its loop. */
export const VISIT = 10;
export const LOOP = 11;
/** A belt's line, or 0 while it is loose, and how many belts come before it there. */
export const LINE = 12;
export const PLACE = 13;
/** The index of its stock: see stocks.ts. */
export const STOCK = 6;
/** How much of a chest's list is in use, how many items it holds, and its first item with the count of that. */
export const LIST_LENGTH = 7;
export const TOTAL = 8;
export const FIRST_ITEM = 9;
export const FIRST_COUNT = 10;
