/** One save of a document, without its value. */
export interface Revision<Summary = undefined> {
  /** The same for every save of one document. */
  readonly documentId: string;
  /** Tells this save from the others. */
  readonly revisionId: string;
  /** Milliseconds since 1970. */
  readonly savedAtMs: number;
  /** What was saved beside the value, for lists. */
  readonly summary: Summary;
}

/** A document's latest revision, and those before it that are kept. */
export interface StoredDocument<Summary = undefined> extends Revision<Summary> {
  /** The newest first. */
  readonly earlier: readonly Revision<Summary>[];
}

const EARLIER_KEPT = 3;
const SPACING_MS = 60_000;

/** Unlike `crypto.randomUUID`, it works on a page that is served over plain HTTP. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('-');

/**
 * Which earlier revisions stay, of a list that begins with the newest. That one always does. The others are kept a
 * minute apart, or a burst of saves would leave only copies of the last few seconds.
 */
export function thinned<Summary>(earlier: readonly Revision<Summary>[]): Revision<Summary>[] {
  const isCrowded = earlier.length > EARLIER_KEPT && earlier[1].savedAtMs - earlier[2].savedAtMs < SPACING_MS;
  return earlier.filter((_, i) => !(isCrowded && i === 1)).slice(0, EARLIER_KEPT);
}
