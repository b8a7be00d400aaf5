/**
 * For each release after the first, the parts of the state that games had no hash of before it. A release that adds
 * such a part, or corrects a result, adds an entry.
 */
const NEW_PARTS: readonly (readonly string[])[] = [['event SolidHit', 'resource HeapStays']];

/** Counts the releases of Tickwork in which a run may come out differently. */
export const EDITION = NEW_PARTS.length + 1;

/** The parts that a recording of this edition can't have. */
export const partsAfter = (edition: number): string[] => NEW_PARTS.slice(edition - 1).flat();
