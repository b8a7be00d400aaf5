// The engine's hottest loop. Every sprite near the view takes it, whatever its neighbours, image or parent.
// An index that is masked with "&" has a known range, which spares each use of it an overflow check and a widening.
import type { Store } from '@tickwork/ecs-core';
import { vertexColor, WHITE } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import { QUAD_WORDS, type Queue } from '../queue/queue.ts';
import type { Sprite } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { turnBetween } from './interpolation.ts';
import { ENTRY, NO_PAGE, NO_SHEET, type SheetTable } from './sheet-table.ts';
import { SPACE_INDEX } from './spaces.ts';
import { ANCHORED, COLORED, FRAMED, RAISED, SCALED, TURNED } from './traits.ts';

/** Above any entity, place in the table or number of quads. */
const INDEX = 0x3ffffff;
/** Sprites whose ids lie further apart than this on average share no cache lines. */
const SCATTERED = 16;
/** Takes what is read only for the sake of reading it, so that the reads aren't dropped. */
const sink = /* @__PURE__ */ new Float64Array(1);

/**
 * The view's sides, and the length of a jump. Read from here they are floats to the compiler. It would otherwise take
 * whole numbers for integers, and convert and check each value that meets them.
 */
const limits = /* @__PURE__ */ new Float64Array(5);

/** What one frame's sprites are drawn from and into. */
export interface SpriteFrame {
  readonly sprite: Store<typeof Sprite.schema>;
  readonly hierarchy: Hierarchy;
  readonly sheets: SheetTable;
  readonly queue: Queue;
  /** By entity, as far as it reaches: where to note its quad. It is never empty. */
  readonly quadOf: Int32Array;
}

/** Queues those of the sprites that are in view. Returns `end`, or the place of one whose frame has no page. */
export function writeQuads(frame: SpriteFrame, sprites: Uint32Array, start: number, end: number): number {
  if (start === end) return end;
  const { hierarchy, queue, quadOf } = frame;
  const { own: ownTraits, lent: lentTraits } = hierarchy.traits;
  const { frame: numbers, tint, opacity, additive, flipX, flipY, anchorX, anchorY } = frame.sprite;
  const { sheetOf, table } = frame.sheets;
  const { spaceOf } = hierarchy;
  const spaces = hierarchy.spaces.numbers;
  const { x: xs, y: ys, z: zs, rotation: rotations, scaleX, scaleY } = hierarchy.transform;
  const { x: pastX, y: pastY, rotation: pastRotations } = hierarchy.past;
  const { lag } = hierarchy.blend;
  const { floats, words, depths, states, clip } = queue;
  limits.set(clip);
  limits[4] = lag > 0 ? hierarchy.blend.jump : 0;
  const clipLeft = limits[0];
  const clipTop = limits[1];
  const clipRight = limits[2];
  const clipBottom = limits[3];
  const jump = limits[4];

  // Reading each array here lets the compiler check it once, and not for each sprite, which saves a fifth. Scattered
  // sprites are all read here, since a short loop waits for many cache misses at a time and a long one for few.
  const readAhead = sprites[end - 1] - sprites[start] > (end - start) * SCATTERED ? end : start;
  let ahead = start;
  do {
    const entity = sprites[ahead] | 0;
    const traits = ownTraits[entity] | lentTraits;
    let sum = xs[entity] + ys[entity] + pastX[entity] + pastY[entity] + sheetOf[entity] + spaceOf[entity];
    let at = traits & SCALED ? entity : 0;
    sum += scaleX[at] + scaleY[at] + flipX[at] + flipY[at];
    at = traits & ANCHORED ? entity : 0;
    sum += anchorX[at] + anchorY[at];
    at = traits & TURNED ? entity : 0;
    sum += rotations[at] + pastRotations[at];
    at = traits & COLORED ? entity : 0;
    sum += tint[at] + opacity[at] + additive[at];
    sum += numbers[traits & FRAMED ? entity : 0] + zs[traits & RAISED ? entity : 0];
    sink[0] = sum + quadOf[0] + table[0] + spaces[0] + floats[0] + words[0] + depths[0] + states[0];
  } while (++ahead < readAhead);

  const noted = quadOf.length | 0;
  let count = queue.count | 0;
  let space = spaceOf[sprites[start]] & SPACE_INDEX;
  let a = spaces[space];
  let b = spaces[space + 1];
  let c = spaces[space + 2];
  let d = spaces[space + 3];
  let e = spaces[space + 4];
  let f = spaces[space + 5];
  let z = spaces[space + 6];
  let layer = spaces[space + 7] | 0;
  const last = end | 0;
  for (let i = start | 0; i < last; i++) {
    const entity = sprites[i] & INDEX;
    if (spaceOf[entity] !== space) {
      space = spaceOf[entity] & SPACE_INDEX;
      a = spaces[space];
      b = spaces[space + 1];
      c = spaces[space + 2];
      d = spaces[space + 3];
      e = spaces[space + 4];
      f = spaces[space + 5];
      z = spaces[space + 6];
      layer = spaces[space + 7] | 0;
    }
    const sheet = sheetOf[entity];
    if (sheet === NO_SHEET) continue;
    const traits = ownTraits[entity] | lentTraits;
    let entry = (sheet + ENTRY) & INDEX;
    if (traits & FRAMED) {
      const frames = table[sheet];
      const number = numbers[entity];
      entry = (entry + Math.imul(ENTRY, number < frames ? number : number % frames)) & INDEX;
    }

    let x = xs[entity];
    let y = ys[entity];
    let rotation = traits & TURNED ? rotations[entity] : 0;
    const dx = x - pastX[entity];
    const dy = y - pastY[entity];
    if (Math.abs(dx) < jump - Math.abs(dy)) {
      x -= dx * lag;
      y -= dy * lag;
      if (traits & TURNED && pastRotations[entity] !== rotation)
        rotation -= turnBetween(pastRotations[entity], rotation) * lag;
    }

    // The sprite's top edge (u) and left edge (v), in device pixels.
    let width = table[entry];
    let height = table[entry + 1];
    if (traits & SCALED) {
      width = scaleX[entity] * Math.imul(width, 1 - (flipX[entity] << 1));
      height = scaleY[entity] * Math.imul(height, 1 - (flipY[entity] << 1));
    }
    let ux = a * width;
    let uy = b * width;
    let vx = c * height;
    let vy = d * height;
    if (rotation !== 0) {
      const cos = cosine(rotation);
      const sin = sine(rotation);
      ux = (a * cos + c * sin) * width;
      uy = (b * cos + d * sin) * width;
      vx = (c * cos - a * sin) * height;
      vy = (d * cos - b * sin) * height;
    }
    let left = a * x + c * y + e;
    let top = b * x + d * y + f;
    if (traits & ANCHORED) {
      left -= ux * anchorX[entity] + vx * anchorY[entity];
      top -= uy * anchorX[entity] + vy * anchorY[entity];
    } else {
      left -= (ux + vx) * 0.5;
      top -= (uy + vy) * 0.5;
    }
    const farX = left + (ux + vx);
    const farY = top + (uy + vy);
    // Most sprites have their first corner in view, which is quicker to tell.
    if (!(left > clipLeft && left < clipRight && top > clipTop && top < clipBottom)) {
      const reachX = clipRight - clipLeft + Math.abs(ux) + Math.abs(vx);
      const reachY = clipBottom - clipTop + Math.abs(uy) + Math.abs(vy);
      if (!(Math.abs(left + farX - clipLeft - clipRight) < reachX)) continue;
      if (!(Math.abs(top + farY - clipTop - clipBottom) < reachY)) continue;
    }
    const page = table[entry + 2];
    if (page === NO_PAGE) {
      queue.count = count;
      return i;
    }

    const color =
      traits & COLORED ? vertexColor(tint[entity] | 0, opacity[entity], additive[entity] > 0) : WHITE;
    const uv0 = table[entry + 3];
    const uv2 = table[entry + 4];
    // The other two corners have these with their u swapped.
    const swap = (uv0 ^ uv2) & 0xffff;
    const quad = count & INDEX;
    const word = quad * QUAD_WORDS;
    floats[word] = left;
    floats[word + 1] = top;
    words[word + 2] = uv0;
    words[word + 3] = color;
    floats[word + 4] = left + ux;
    floats[word + 5] = top + uy;
    words[word + 6] = uv0 ^ swap;
    words[word + 7] = color;
    floats[word + 8] = farX;
    floats[word + 9] = farY;
    words[word + 10] = uv2;
    words[word + 11] = color;
    floats[word + 12] = left + vx;
    floats[word + 13] = top + vy;
    words[word + 14] = uv2 ^ swap;
    words[word + 15] = color;
    depths[quad] = traits & RAISED ? z + zs[entity] : z;
    states[quad] = page | layer;
    if (entity < noted) quadOf[entity] = quad;
    count = quad + 1;
  }
  queue.count = count;
  return end;
}
