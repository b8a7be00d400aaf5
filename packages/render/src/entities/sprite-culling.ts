// Games write positions directly, so every sprite must be looked at in every frame. These loops are all that one out of
// view costs. Each is kept to a few arrays, which then stay in registers.
import type { Bounds } from '../queue/queue.ts';
import type { Hierarchy } from './hierarchy.ts';
import { CAMERA_SPACE } from './spaces.ts';

/** Sprites are culled and drawn this many at a time, so that each loop finds them in the processor's cache. */
export const CHUNK = 1024;

/** The sprites of a chunk that may be in view. Loops are quicker over an array that is a constant. */
export const near = /* @__PURE__ */ new Uint32Array(CHUNK);

/** The view's middle, and how far it reaches in x and y, in the space that was last given to `viewFrom`. */
const view = /* @__PURE__ */ new Float64Array(4);

function viewFrom(spaces: Float64Array, space: number, clip: Bounds): void {
  const halfWidth = (clip[2] - clip[0]) / 2;
  const halfHeight = (clip[3] - clip[1]) / 2;
  const a = spaces[space];
  const b = spaces[space | 1];
  const c = spaces[space | 2];
  const d = spaces[space | 3];
  const toMiddleX = clip[0] + halfWidth - spaces[space | 4];
  const toMiddleY = clip[1] + halfHeight - spaces[space | 5];
  const shrink = 1 / (a * d - b * c);
  view[0] = (d * toMiddleX - c * toMiddleY) * shrink;
  view[1] = (a * toMiddleY - b * toMiddleX) * shrink;
  view[2] = Math.abs(d * halfWidth * shrink) + Math.abs(c * halfHeight * shrink);
  view[3] = Math.abs(b * halfWidth * shrink) + Math.abs(a * halfHeight * shrink);
}

/** Lists in `near` the entities that x alone doesn't rule out, and returns their count. */
function findByX({ marks, transform }: Hierarchy, entities: Uint32Array, start: number, end: number): number {
  const xs = transform.x;
  const middle = view[0];
  const limit = view[2];
  let count = 0;
  for (let i = start; i < end; i++) {
    const entity = entities[i] | 0;
    // Without a branch, which would be mispredicted wherever sprites in and out of view mix.
    near[count & (CHUNK - 1)] = entity;
    count = (count + (+(Math.abs(xs[entity] - middle) < limit) | +(marks[entity] > 0))) | 0;
  }
  return count;
}

/** Lists in `near` those of a chunk's entities whose position is within `reach` of the view, and returns their count. */
export function findNear(
  hierarchy: Hierarchy,
  entities: Uint32Array,
  start: number,
  end: number,
  clip: Bounds,
  reach: number,
): number {
  const { spaceOf } = hierarchy;
  const spaces = hierarchy.spaces.numbers;
  const { x: xs, y: ys } = hierarchy.transform;
  viewFrom(spaces, CAMERA_SPACE, clip);
  view[2] += reach;
  const candidates = findByX(hierarchy, entities, start, end);
  let count = 0;
  for (let i = 0; i < candidates; ) {
    const space = spaceOf[near[i]];
    viewFrom(spaces, space, clip);
    const middleX = view[0];
    const middleY = view[1];
    const limitX = view[2] + reach;
    const limitY = view[3] + reach;
    for (; i < candidates; i++) {
      const entity = near[i] | 0;
      if (spaceOf[entity] !== space) break;
      near[count] = entity;
      count += +(Math.abs(xs[entity] - middleX) < limitX) & +(Math.abs(ys[entity] - middleY) < limitY);
    }
  }
  return count;
}
