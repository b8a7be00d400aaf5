import { QUAD_WORDS, Queue, SCREEN } from './queue.ts';

const BITS = 11;
const BUCKETS = 1 << BITS;

/** Orders quads back to front with a radix sort, which is linear and keeps the order of equal depths. */
export class DepthSorter {
  private readonly sorted = new Queue();
  private readonly counts = new Int32Array(BUCKETS);
  private keys = new Int32Array(0);
  private order = new Int32Array(0);
  private spare = new Int32Array(0);

  /** The quads in order: `queue` itself if it was in order already. Its depths are not carried over. */
  sort(queue: Queue): Queue {
    const { count } = queue;
    if (this.keys.length < count) {
      this.keys = new Int32Array(queue.depths.length);
      this.order = new Int32Array(queue.depths.length);
      this.spare = new Int32Array(queue.depths.length);
    }
    let differing = this.makeKeys(queue);
    if (differing === 0) return queue;
    // Only bits that differ between keys are sorted on, so a few whole depths take one pass.
    for (let first = true; differing !== 0; first = false) {
      const shift = 31 - Math.clz32(differing & -differing);
      this.pass(count, shift, first);
      differing &= ~((BUCKETS - 1) << shift);
    }
    return this.gather(queue);
  }

  /** Makes keys that order as unsigned integers. Returns the bits that differ, or 0 if all are in order. */
  private makeKeys({ count, depths, states }: Queue): number {
    const { keys } = this;
    const bits = new Int32Array(depths.buffer);
    let previous = -0x80000000;
    let inOrder = true;
    let differing = 0;
    for (let i = 0; i < count; i++) {
      // A float's magnitude orders as an integer. Its last bit makes way for the screen flag.
      const magnitude = (bits[i] & 0x7fffffff) >> 1;
      const key = (0x40000000 + (bits[i] < 0 ? -magnitude : magnitude)) | ((states[i] & SCREEN) << 16);
      keys[i] = key;
      differing |= key ^ keys[0];
      if ((key ^ -0x80000000) < previous) inOrder = false;
      previous = key ^ -0x80000000;
    }
    return inOrder ? 0 : differing;
  }

  private pass(count: number, shift: number, first: boolean): void {
    const { keys, counts, order, spare } = this;
    counts.fill(0);
    for (let i = 0; i < count; i++) counts[(keys[i] >>> shift) & (BUCKETS - 1)]++;
    for (let bucket = 0, total = 0; bucket < BUCKETS; bucket++) {
      total += counts[bucket];
      counts[bucket] = total - counts[bucket];
    }
    for (let i = 0; i < count; i++) {
      const quad = first ? i : order[i];
      spare[counts[(keys[quad] >>> shift) & (BUCKETS - 1)]++] = quad;
    }
    this.order = spare;
    this.spare = order;
  }

  private gather({ count, words, states }: Queue): Queue {
    const { sorted, order } = this;
    sorted.count = 0;
    sorted.reserve(count);
    sorted.count = count;
    const out = sorted.words;
    for (let i = 0; i < count; i++) {
      const from = order[i] * QUAD_WORDS;
      const to = i * QUAD_WORDS;
      for (let word = 0; word < QUAD_WORDS; word += 4) {
        out[to + word] = words[from + word];
        out[to + word + 1] = words[from + word + 1];
        out[to + word + 2] = words[from + word + 2];
        out[to + word + 3] = words[from + word + 3];
      }
      sorted.states[i] = states[order[i]];
    }
    return sorted;
  }
}
