// A belt slot is 16 bits: an item id, and above it where the item came from in the belt's latest beat.

export const ITEM = 0x1fff;
export const ORIGIN = 0xe000;
export const SLOT = 0xffff;
export const BOTH_ORIGINS = 0xe000e000 | 0;

/** From the slot before. */
export const STEPPED = 1 << 13;
/** From a structure behind the belt, or on its left or right. */
export const FROM_BEHIND = 2 << 13;
export const FROM_LEFT = 3 << 13;
export const FROM_RIGHT = 4 << 13;
