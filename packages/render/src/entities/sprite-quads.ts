// The engine's hottest loop. Every sprite near the view takes it, whatever its neighbours, image or parent.
// Indexing with "|" spares the overflow check of "+".
import type { Store } from '@tickwork/ecs-core';
import { vertexColor, WHITE } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import { QUAD_WORDS, type Queue } from '../queue/queue.ts';
import type { Sprite } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { turnBetween } from './interpolation.ts';
import { ENTRY, NO_PAGE, NO_SHEET, type SheetTable } from './sheet-table.ts';
import { ANCHORED, COLORED, FRAMED, RAISED, SCALED, TURNED } from './traits.ts';

/** Sprites whose ids lie further apart than this on average share no cache lines. */
const SCATTERED = 16;
/** Takes what is read only for the sake of reading it, so that the reads aren't dropped. */
const sink = /* @__PURE__ */ new Float64Array(1);

/** What one frame's sprites are drawn from and into. */
export interface SpriteFrame {
  readonly sprite: Store<typeof Sprite.schema>;
  readonly hierarchy: Hierarchy;
  readonly sheets: SheetTable;
  readonly queue: Queue;
}

/** Queues those of the sprites that are in view. Returns `end`, or the place of one whose frame has no page. */
export function writeQuads(frame: SpriteFrame, sprites: Uint32Array, start: number, end: number): number {
  if (start === end) return end;
  const { hierarchy, queue } = frame;
  const { own: ownTraits, lent: lentTraits } = hierarchy.traits;
  const { frame: numbers, tint, opacity, additive, flipX, flipY, anchorX, anchorY } = frame.sprite;
  const { sheetOf, table } = frame.sheets;
  const { spaces, spaceOf } = hierarchy;
  const { x: xs, y: ys, z: zs, rotation: rotations, scaleX, scaleY } = hierarchy.transform;
  const { x: pastX, y: pastY, rotation: pastRotations } = hierarchy.past;
  const { lag } = hierarchy.blend;
  const jump = lag > 0 ? hierarchy.blend.jump : 0;
  const { floats, words, depths, states, owners, clip } = queue;
  const clipLeft = clip[0];
  const clipTop = clip[1];
  const clipRight = clip[2];
  const clipBottom = clip[3];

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
    sink[0] = sum + table[0] + spaces[0] + floats[0] + words[0] + depths[0] + states[0];
  } while (++ahead < readAhead);

  let count = queue.count;
  let space = spaceOf[sprites[start]];
  let a = spaces[space];
  let b = spaces[space | 1];
  let c = spaces[space | 2];
  let d = spaces[space | 3];
  let e = spaces[space | 4];
  let f = spaces[space | 5];
  let z = spaces[space | 6];
  let layer = spaces[space | 7] | 0;
  for (let i = start; i < end; i++) {
    const entity = sprites[i] | 0;
    if (spaceOf[entity] !== space) {
      space = spaceOf[entity];
      a = spaces[space];
      b = spaces[space | 1];
      c = spaces[space | 2];
      d = spaces[space | 3];
      e = spaces[space | 4];
      f = spaces[space | 5];
      z = spaces[space | 6];
      layer = spaces[space | 7] | 0;
    }
    const sheet = sheetOf[entity];
    if (sheet === NO_SHEET) continue;
    const traits = ownTraits[entity] | lentTraits;
    let entry = (sheet + ENTRY) | 0;
    if (traits & FRAMED) {
      const frames = table[sheet];
      const number = numbers[entity];
      entry = (entry + Math.imul(ENTRY, number < frames ? number : number % frames)) | 0;
    }

    let x = xs[entity];
    let y = ys[entity];
    let rotation = traits & TURNED ? rotations[entity] : 0;
    const dx = x - pastX[entity];
    const dy = y - pastY[entity];
    if (Math.abs(dx) + Math.abs(dy) < jump) {
      x -= dx * lag;
      y -= dy * lag;
      if (traits & TURNED && pastRotations[entity] !== rotation)
        rotation -= turnBetween(pastRotations[entity], rotation) * lag;
    }

    // The sprite's top edge (u) and left edge (v), in device pixels.
    let width = table[entry];
    let height = table[entry | 1];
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
    const across = traits & ANCHORED ? anchorX[entity] : 0.5;
    const down = traits & ANCHORED ? anchorY[entity] : 0.5;
    const left = a * x + c * y + (e - ux * across - vx * down);
    const top = b * x + d * y + (f - uy * across - vy * down);
    const farX = left + ux + vx;
    const farY = top + uy + vy;
    // Most sprites have their first corner in view, which is quicker to tell.
    if (!(left > clipLeft && left < clipRight && top > clipTop && top < clipBottom)) {
      const reachX = clipRight - clipLeft + Math.abs(ux) + Math.abs(vx);
      const reachY = clipBottom - clipTop + Math.abs(uy) + Math.abs(vy);
      if (!(Math.abs(left + farX - clipLeft - clipRight) < reachX)) continue;
      if (!(Math.abs(top + farY - clipTop - clipBottom) < reachY)) continue;
    }
    const page = table[entry | 2];
    if (page === NO_PAGE) {
      queue.count = count;
      return i;
    }

    const color =
      traits & COLORED ? vertexColor(tint[entity] | 0, opacity[entity], additive[entity] > 0) : WHITE;
    const uv0 = table[entry | 3];
    const uv1 = table[entry | 4];
    const uv2 = table[entry | 5];
    const uv3 = table[entry | 6];
    const word = Math.imul(count, QUAD_WORDS);
    floats[word] = left;
    floats[word | 1] = top;
    words[word | 2] = uv0;
    words[word | 3] = color;
    floats[word | 4] = left + ux;
    floats[word | 5] = top + uy;
    words[word | 6] = uv1;
    words[word | 7] = color;
    floats[word | 8] = farX;
    floats[word | 9] = farY;
    words[word | 10] = uv2;
    words[word | 11] = color;
    floats[word | 12] = left + vx;
    floats[word | 13] = top + vy;
    words[word | 14] = uv3;
    words[word | 15] = color;
    depths[count] = traits & RAISED ? z + zs[entity] : z;
    states[count] = page | layer;
    if (owners) owners[count] = entity;
    count = (count + 1) | 0;
  }
  queue.count = count;
  return end;
}
