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
  const { near, hierarchy, queue } = frame;
  const { frame: numbers, tint, opacity, additive, flipX, flipY, anchorX, anchorY } = frame.sprite;
  const { sheetOf, table } = frame.sheets;
  const { spaces, spaceOf } = hierarchy;
  const { x: xs, y: ys, z: zs, rotation: rotations, scaleX, scaleY } = hierarchy.transform;
  const { x: pastX, y: pastY, rotation: pastRotations } = hierarchy.past;
  const { lag, jump } = hierarchy.blend;
  const { floats, words, depths, states, owners, clip } = queue;
  const clipLeft = clip[0];
  const clipTop = clip[1];
  const clipRight = clip[2];
  const clipBottom = clip[3];
  let count = queue.count;
  let i = start;
  for (; i < end; i++) {
    const entity = near[i];
    const sheet = sheetOf[entity];
    const frames = table[sheet];
    if (frames === 0) continue;
    const number = numbers[entity];
    const entry = (sheet + ENTRY + ENTRY * (number < frames ? number : number % frames)) | 0;

    let x = xs[entity];
    let y = ys[entity];
    let rotation = rotations[entity];
    const dx = x - pastX[entity];
    const dy = y - pastY[entity];
    if (Math.abs(dx) + Math.abs(dy) < jump && lag > 0) {
      x -= dx * lag;
      y -= dy * lag;
      if (pastRotations[entity] !== rotation) rotation -= turnBetween(pastRotations[entity], rotation) * lag;
    }

    // The sprite's top edge (u) and left edge (v), in device pixels.
    const space = spaceOf[entity];
    let ux = spaces[space];
    let uy = spaces[space | 1];
    let vx = spaces[space | 2];
    let vy = spaces[space | 3];
    let left = ux * x + vx * y + spaces[space | 4];
    let top = uy * x + vy * y + spaces[space | 5];
    if (rotation !== 0) {
      const cos = cosine(rotation);
      const sin = sine(rotation);
      const turnedX = ux * cos + vx * sin;
      const turnedY = uy * cos + vy * sin;
      vx = vx * cos - ux * sin;
      vy = vy * cos - uy * sin;
      ux = turnedX;
      uy = turnedY;
    }
    const width = scaleX[entity] * table[entry] * (1 - 2 * +(flipX[entity] > 0));
    const height = scaleY[entity] * table[entry | 1] * (1 - 2 * +(flipY[entity] > 0));
    ux *= width;
    uy *= width;
    vx *= height;
    vy *= height;
    const across = anchorX[entity];
    const down = anchorY[entity];
    left -= ux * across + vx * down;
    top -= uy * across + vy * down;
    const farX = left + ux + vx;
    const farY = top + uy + vy;
    if (!(left > clipLeft && left < clipRight && top > clipTop && top < clipBottom)) {
      if (
        !(Math.abs(left + farX - clipLeft - clipRight) < clipRight - clipLeft + Math.abs(ux) + Math.abs(vx))
      )
        continue;
      if (!(Math.abs(top + farY - clipTop - clipBottom) < clipBottom - clipTop + Math.abs(uy) + Math.abs(vy)))
        continue;
    }
    const page = table[entry | 2];
    if (page === NO_PAGE) break;

    const color = vertexColor(tint[entity] | 0, opacity[entity], additive[entity] > 0);
    const word = (count * QUAD_WORDS) | 0;
    floats[word] = left;
    floats[word | 1] = top;
    words[word | 2] = table[entry | 3];
    words[word | 3] = color;
    floats[word | 4] = left + ux;
    floats[word | 5] = top + uy;
    words[word | 6] = table[entry | 4];
    words[word | 7] = color;
    floats[word | 8] = farX;
    floats[word | 9] = farY;
    words[word | 10] = table[entry | 5];
    words[word | 11] = color;
    floats[word | 12] = left + vx;
    floats[word | 13] = top + vy;
    words[word | 14] = table[entry | 6];
    words[word | 15] = color;
    depths[count] = spaces[space | 6] + zs[entity];
    states[count] = page | spaces[space | 7];
    if (owners) owners[count] = entity;
    count++;
  }
  queue.count = count;
  return i;
}
