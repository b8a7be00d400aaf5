// The engine's hottest loop. Every sprite near the view takes it, whatever its neighbours, image or parent.
// Indexing with "|" spares the overflow check of "+".
import type { Store } from '@tickwork/ecs-core';
import { vertexColor } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import { QUAD_WORDS, type Queue } from '../queue/queue.ts';
import type { Sprite } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { turnBetween } from './interpolation.ts';
import { ENTRY, NO_PAGE, type SheetTable } from './sheet-table.ts';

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
  /** The sprites of a chunk that may be in view. */
  readonly near: Int32Array;
}

/** Queues the sprites of `near` that are in view. Returns `end`, or the place of one whose frame has no page. */
export function writeQuads(frame: SpriteFrame, start: number, end: number): number {
  if (start === end) return end;
  const { near, hierarchy, queue } = frame;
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
  const readAhead = near[end - 1] - near[start] > (end - start) * SCATTERED ? end : start;
  let ahead = start;
  do {
    const entity = near[ahead];
    sink[0] =
      numbers[entity] + tint[entity] + opacity[entity] + additive[entity] + flipX[entity] + flipY[entity];
    sink[0] += anchorX[entity] + anchorY[entity] + scaleX[entity] + scaleY[entity] + rotations[entity];
    sink[0] += xs[entity] + ys[entity] + zs[entity] + pastX[entity] + pastY[entity] + pastRotations[entity];
    sink[0] += sheetOf[entity] + spaceOf[entity] + table[0] + floats[0] + words[0] + depths[0] + states[0];
  } while (++ahead < readAhead);

  let count = queue.count;
  for (let i = start; i < end; ) {
    const space = spaceOf[near[i]];
    const a = spaces[space];
    const b = spaces[space | 1];
    const c = spaces[space | 2];
    const d = spaces[space | 3];
    const e = spaces[space | 4];
    const f = spaces[space | 5];
    const z = spaces[space | 6];
    const layer = spaces[space | 7] | 0;
    for (; i < end; i++) {
      const entity = near[i];
      if (spaceOf[entity] !== space) break;
      const sheet = sheetOf[entity];
      const frames = table[sheet];
      if (frames === 0) continue;
      const number = numbers[entity];
      const entry = (sheet + ENTRY + Math.imul(ENTRY, number < frames ? number : number % frames)) | 0;

      let x = xs[entity];
      let y = ys[entity];
      let rotation = rotations[entity];
      const dx = x - pastX[entity];
      const dy = y - pastY[entity];
      if (Math.abs(dx) + Math.abs(dy) < jump) {
        x -= dx * lag;
        y -= dy * lag;
        if (pastRotations[entity] !== rotation)
          rotation -= turnBetween(pastRotations[entity], rotation) * lag;
      }

      // The sprite's top edge (u) and left edge (v), in device pixels.
      const width = scaleX[entity] * Math.imul(table[entry], 1 - (flipX[entity] << 1));
      const height = scaleY[entity] * Math.imul(table[entry | 1], 1 - (flipY[entity] << 1));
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
      const across = anchorX[entity];
      const down = anchorY[entity];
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

      const color = vertexColor(tint[entity] | 0, opacity[entity], additive[entity] > 0);
      const word = Math.imul(count, QUAD_WORDS);
      floats[word] = left;
      floats[word | 1] = top;
      floats[word | 4] = left + ux;
      floats[word | 5] = top + uy;
      floats[word | 8] = farX;
      floats[word | 9] = farY;
      floats[word | 12] = left + vx;
      floats[word | 13] = top + vy;
      words[word | 2] = table[entry | 3];
      words[word | 6] = table[entry | 4];
      words[word | 10] = table[entry | 5];
      words[word | 14] = table[entry | 6];
      words[word | 3] = words[word | 7] = words[word | 11] = words[word | 15] = color;
      depths[count] = z + zs[entity];
      states[count] = page | layer;
      if (owners) owners[count] = entity;
      count++;
    }
  }
  queue.count = count;
  return end;
}
