// Games write columns directly, so every sprite must be looked at in every frame. These loops are all that one out of
// view costs. Each is kept to a few arrays, which then stay in registers.
import type { Entity } from '@tickwork/ecs-core';
import type { Bounds } from '../queue/queue.ts';
import type { Hierarchy } from './hierarchy.ts';

const MAGNITUDE = 0x7fffffff;
const INFINITY_BITS = 0x7f800000;
const float = /* @__PURE__ */ new Float32Array(1);

/** Floats' magnitudes order as their bits do, and integers are quicker to compare. */
export const bitsOf = (column: Float32Array): Int32Array =>
  new Int32Array(column.buffer, column.byteOffset, column.length);

const floatBits = /* @__PURE__ */ bitsOf(float);

/** The largest magnitude in two columns, from `first` to `last` in whole fours of ids. A NaN counts as infinite. */
export function largest(one: Int32Array, other: Int32Array, first: Entity, last: Entity): number {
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

/** Lists in `near` those of the entities whose position is within `reach` of the view, and returns their count. */
export function findNear(
  { spaces, spaceOf, transform }: Hierarchy,
  entities: readonly Entity[],
  start: number,
  end: number,
  clip: Bounds,
  reach: number,
  near: Int32Array,
): number {
  const { x: xs, y: ys } = transform;
  const halfWidth = (clip[2] - clip[0]) / 2;
  const halfHeight = (clip[3] - clip[1]) / 2;
  let count = 0;
  for (let i = start; i < end; ) {
    // The view's middle and the squares of its reach, in the space that the next sprites lie in.
    const space = spaceOf[entities[i]];
    const a = spaces[space];
    const b = spaces[space | 1];
    const c = spaces[space | 2];
    const d = spaces[space | 3];
    const toMiddleX = clip[0] + halfWidth - spaces[space | 4];
    const toMiddleY = clip[1] + halfHeight - spaces[space | 5];
    const shrink = 1 / (a * d - b * c);
    const middleX = (d * toMiddleX - c * toMiddleY) * shrink;
    const middleY = (a * toMiddleY - b * toMiddleX) * shrink;
    const reachX = Math.abs(d * halfWidth * shrink) + Math.abs(c * halfHeight * shrink) + reach;
    const reachY = Math.abs(b * halfWidth * shrink) + Math.abs(a * halfHeight * shrink) + reach;
    const limitX = reachX * reachX;
    const limitY = reachY * reachY;
    for (; i < end; i++) {
      const entity = entities[i];
      if (spaceOf[entity] !== space) break;
      const x = xs[entity] - middleX;
      const y = ys[entity] - middleY;
      // Without a branch, which would be mispredicted wherever sprites in and out of view mix.
      near[count] = entity;
      count += +(x * x < limitX) & +(y * y < limitY);
    }
  }
  return count;
}
