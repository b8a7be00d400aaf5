import { type Queue, SCREEN } from './queue.ts';

const BITS = 11;
const BUCKETS = 1 << BITS;

function inOrder({ count, depths, states }: Queue): boolean {
  let depth = -Infinity;
  let layer = 0;
  for (let i = 0; i < count; i++) {
    const next = states[i] & SCREEN;
    if (next === layer ? depths[i] < depth : next < layer) return false;
    depth = depths[i];
    layer = next;
  }
  return true;
}

/** Orders quads back to front with a radix sort, which is linear and keeps the order of equal depths. */
export class DepthSorter {
  private readonly counts = new Int32Array(BUCKETS);
  private keys = new Int32Array(0);
  private order = new Int32Array(0);
  private spare = new Int32Array(0);
  /** The order of `keys`, if it is known. */
  private sorted: Int32Array | undefined;

  /** The quads' numbers from back to front, or undefined if they are in order already. The same array means the same order. */
  sort(queue: Queue): Int32Array | undefined {
    if (inOrder(queue)) return undefined;
    const { count, depths } = queue;
    if (this.keys.length < count) {
      this.keys = new Int32Array(depths.length);
      this.order = new Int32Array(depths.length);
      this.spare = new Int32Array(depths.length);
    }
    let differing = this.makeKeys(queue);
    if (this.sorted?.length === count) return this.sorted;
    if (differing === 0) return undefined;
    // Only bits that differ between keys are sorted on, so a few whole depths take one pass.
    for (let first = true; differing !== 0; first = false) {
      const shift = 31 - Math.clz32(differing & -differing);
      this.pass(count, shift, first);
      differing &= ~((BUCKETS - 1) << shift);
    }
    this.sorted = this.order.subarray(0, count);
    return this.sorted;
  }

  /** Makes keys that order as unsigned integers, and returns the bits in which they differ. */
  private makeKeys({ count, depths, states }: Queue): number {
    const { keys } = this;
    const depthBits = new Int32Array(depths.buffer);
    let differing = 0;
    let changed = 0;
    for (let i = 0; i < count; i++) {
      // A float's magnitude orders as an integer. Its last bit makes way for the screen flag.
      const magnitude = (depthBits[i] & 0x7fffffff) >> 1;
      const key = (0x40000000 + (depthBits[i] < 0 ? -magnitude : magnitude)) | ((states[i] & SCREEN) << 16);
      changed |= key ^ keys[i];
      keys[i] = key;
      differing |= key ^ keys[0];
    }
    if (changed) this.sorted = undefined;
    return differing;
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
}
