import { ANY_PAGE, type Page } from '../atlas/atlas.ts';
import { QUAD_WORDS, type Queue, SCREEN } from './queue.ts';

/** A run of quads that is one draw call. */
export interface Batch {
  /** The first of `pages`. */
  readonly page: number;
  /**
   * The atlas pages that it draws from: one, unless a renderer made the frame. A quad's place in this list is
   * in bits that texture coordinates leave free: the lowest three of u, and the lowest of v above them.
   */
  readonly pages: number[];
  /** Its first quad. */
  readonly start: number;
  /** How many quads it has. */
  count: number;
}

/** Cuts the sorted quads into batches of up to `units` pages, and writes in each quad which of them it shows. */
export function batchesOf(
  { count, states, words }: Queue,
  order: Int32Array | undefined,
  pages: readonly Page[],
  units: number,
): Batch[] {
  if (count === 0) return [];
  if (pages.length === 1) return [{ page: 0, pages: [0], start: 0, count }];
  const batches: Batch[] = [];
  const slots = new Int8Array(pages.length).fill(-1);
  let batch: Batch | undefined;
  // Shapes go with any page that has the white corner.
  let pageWithWhite = 0;
  for (let i = 0; i < count; i++) {
    const quad = order ? order[i] : i;
    let page = states[quad] & ~SCREEN;
    if (page === ANY_PAGE) page = pageWithWhite;
    if (!batch || slots[page] < 0) {
      if (!batch || batch.pages.length === units) {
        slots.fill(-1);
        pageWithWhite = 0;
        batch = { page, pages: [], start: i, count: 0 };
        batches.push(batch);
      }
      slots[page] = batch.pages.push(page) - 1;
      if (pages[page].shelves) pageWithWhite = page;
    }
    batch.count++;
    const slot = slots[page];
    if (slot === 0) continue;
    const bits = (slot & 7) | ((slot >> 3) << 16);
    for (let corner = 0; corner < 4; corner++) words[quad * QUAD_WORDS + corner * 4 + 2] |= bits;
  }
  return batches;
}
