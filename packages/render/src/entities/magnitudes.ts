import type { Entity } from '@tickwork/ecs-core';

/** What is known of sprites' sizes is kept for each block of 2⁸ ids. */
export const BLOCK_BITS = 8;

const MAGNITUDE = 0x7fffffff;
const INFINITY_BITS = 0x7f800000;
const float = /* @__PURE__ */ new Float32Array(1);

/** Floats' magnitudes order as their bits do, and integers are quicker to compare. */
export const bitsOf = (column: Float32Array): Int32Array =>
  new Int32Array(column.buffer, column.byteOffset, column.length);

const floatBits = /* @__PURE__ */ bitsOf(float);

/** The largest magnitude in two columns, from `first` to `last` in whole fours of ids. A NaN counts as infinite. */
export function largest([one, other]: Int32Array[], first: Entity, last: Entity): number {
  let most = 0;
  for (let entity = first & ~3; entity <= last; entity = (entity + 4) | 0) {
    const a = one[entity] & MAGNITUDE;
    const b = one[entity | 1] & MAGNITUDE;
    const c = one[entity | 2] & MAGNITUDE;
    const d = one[entity | 3] & MAGNITUDE;
    const e = other[entity] & MAGNITUDE;
    const f = other[entity | 1] & MAGNITUDE;
    const g = other[entity | 2] & MAGNITUDE;
    const h = other[entity | 3] & MAGNITUDE;
    if (a > most || b > most || c > most || d > most || e > most || f > most || g > most || h > most)
      most = Math.max(a, b, c, d, e, f, g, h);
  }
  floatBits[0] = Math.min(most, INFINITY_BITS);
  return float[0];
}

export function largestOfBlocks(blocks: Float32Array, first: Entity, last: Entity): number {
  let most = 0;
  for (let block = first >> BLOCK_BITS; block <= last >> BLOCK_BITS; block++)
    most = Math.max(most, blocks[block]);
  return most;
}
