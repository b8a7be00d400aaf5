// The engine's hottest loops. Neighbouring sprites often differ only in position, so a look is worked out once
// for each run of them. Small loops also keep their arrays in registers, which one large loop can't.
import type { Entity, Store } from '@tickwork/ecs-core';
import type { Region } from '../atlas/atlas.ts';
import { vertexColor } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import type { Placement } from '../nodes/placement.ts';
import { QUAD_WORDS, type Queue } from '../queue/queue.ts';
import type { Sprite, Transform } from './components.ts';
import { type Blend, turnBetween } from './interpolation.ts';
import type { PastTransforms } from './past-transforms.ts';

/** Short loops, called often, are optimised sooner and better than one long one. */
const MAX_RUN = 1024;

/** What one frame's sprites are drawn from and into. */
export interface SpriteFrame {
  readonly transform: Store<typeof Transform.schema>;
  readonly sprite: Store<typeof Sprite.schema>;
  readonly past: PastTransforms;
  readonly blend: Blend;
  readonly camera: Placement;
  readonly queue: Queue;
}

/** A sprite's top edge (u), its left edge (v) and the way from its position to its corner, in device pixels. */
const look = /* @__PURE__ */ new Float64Array(6);

/** Works out `look`, and returns whether the sprite is turning between the two ticks. */
function workOutLook(
  { transform, sprite, past, blend, camera }: SpriteFrame,
  entity: Entity,
  region: Region,
): boolean {
  let rotation = transform.rotation[entity];
  const turning = blend.lag > 0 && entity < past.x.length && past.rotation[entity] !== rotation;
  if (
    turning &&
    Math.abs(transform.x[entity] - past.x[entity]) + Math.abs(transform.y[entity] - past.y[entity]) <
      blend.jump
  ) {
    rotation -= turnBetween(past.rotation[entity], rotation) * blend.lag;
  }
  const cos = cosine(rotation);
  const sin = sine(rotation);
  const width = region.width * transform.scaleX[entity] * (1 - 2 * sprite.flipX[entity]);
  const height = region.height * transform.scaleY[entity] * (1 - 2 * sprite.flipY[entity]);
  look[0] = (camera.a * cos + camera.c * sin) * width;
  look[1] = (camera.b * cos + camera.d * sin) * width;
  look[2] = (camera.c * cos - camera.a * sin) * height;
  look[3] = (camera.d * cos - camera.b * sin) * height;
  look[4] = camera.e - look[0] * sprite.anchorX[entity] - look[2] * sprite.anchorY[entity];
  look[5] = camera.f - look[1] * sprite.anchorX[entity] - look[3] * sprite.anchorY[entity];
  return turning;
}

function endOfSameImage(
  { sprite }: SpriteFrame,
  entities: readonly Entity[],
  start: number,
  limit: number,
): number {
  const { image, frame, tint, opacity, additive } = sprite;
  const first = entities[start];
  const name = image[first];
  const number = frame[first] | 0;
  const color = tint[first] | 0;
  const alpha = opacity[first];
  const light = additive[first];
  for (let i = start + 1; i < limit; i++) {
    const entity = entities[i];
    if ((tint[entity] | 0) !== color || (frame[entity] | 0) !== number || image[entity] !== name) return i;
    if (opacity[entity] !== alpha || additive[entity] !== light) return i;
  }
  return limit;
}

function endOfSameShape(
  { transform, sprite, past, blend }: SpriteFrame,
  entities: readonly Entity[],
  start: number,
  limit: number,
): number {
  const { rotation, scaleX, scaleY } = transform;
  const { flipX, flipY, anchorX, anchorY } = sprite;
  const before = blend.lag > 0 && past.rotation.length === rotation.length ? past.rotation : rotation;
  const first = entities[start];
  const angle = rotation[first];
  const wide = scaleX[first];
  const high = scaleY[first];
  const flips = flipX[first] + 2 * flipY[first];
  const left = anchorX[first];
  const top = anchorY[first];
  for (let i = start + 1; i < limit; i++) {
    const entity = entities[i];
    if (
      rotation[entity] !== angle ||
      before[entity] !== angle ||
      scaleX[entity] !== wide ||
      scaleY[entity] !== high
    )
      return i;
    if (flipX[entity] + 2 * flipY[entity] !== flips || anchorX[entity] !== left || anchorY[entity] !== top)
      return i;
  }
  return limit;
}

/** Queues the corners and depths of the sprites that are in view. */
function writeCorners(frame: SpriteFrame, entities: readonly Entity[], start: number, end: number): void {
  const { transform, past, blend, camera, queue } = frame;
  const { floats, depths } = queue;
  const { x: xs, y: ys, z: zs } = transform;
  const { x: pastX, y: pastY } = past;
  const { a, b, c, d } = camera;
  const { lag, jump } = blend;
  const remembered = lag > 0 ? pastX.length : 0;
  const ux = look[0];
  const uy = look[1];
  const vx = look[2];
  const vy = look[3];
  const cornerX = look[4];
  const cornerY = look[5];
  // A sprite shows while its corner is within reach of these middles.
  const middleX = (queue.clip[2] - ux - vx) / 2;
  const middleY = (queue.clip[3] - uy - vy) / 2;
  const reachX = (queue.clip[2] + Math.abs(ux) + Math.abs(vx)) / 2;
  const reachY = (queue.clip[3] + Math.abs(uy) + Math.abs(vy)) / 2;
  let count = queue.count;
  for (let i = start; i < end; i++) {
    const entity = entities[i];
    let x = xs[entity];
    let y = ys[entity];
    if (entity < remembered) {
      const dx = x - pastX[entity];
      const dy = y - pastY[entity];
      if (Math.abs(dx) + Math.abs(dy) < jump) {
        x -= dx * lag;
        y -= dy * lag;
      }
    }
    const left = a * x + c * y + cornerX;
    const top = b * x + d * y + cornerY;
    if (!(Math.abs(left - middleX) < reachX && Math.abs(top - middleY) < reachY)) continue;
    // Indexing with "|" spares the overflow check of "+".
    const word = (count * QUAD_WORDS) | 0;
    floats[word] = left;
    floats[word | 1] = top;
    floats[word | 4] = left + ux;
    floats[word | 5] = top + uy;
    floats[word | 8] = left + ux + vx;
    floats[word | 9] = top + uy + vy;
    floats[word | 12] = left + vx;
    floats[word | 13] = top + vy;
    depths[count++] = zs[entity];
  }
  queue.count = count;
}

/** Completes the quads from `from` on. */
function writeLooks(
  { words, states, count }: Queue,
  from: number,
  { page, uvs }: Region,
  color: number,
): void {
  const uv0 = uvs[0];
  const uv1 = uvs[1];
  const uv2 = uvs[2];
  const uv3 = uvs[3];
  for (let quad = from; quad < count; quad++) {
    const word = (quad * QUAD_WORDS) | 0;
    words[word | 2] = uv0;
    words[word | 3] = color;
    words[word | 6] = uv1;
    words[word | 7] = color;
    words[word | 10] = uv2;
    words[word | 11] = color;
    words[word | 14] = uv3;
    words[word | 15] = color;
    states[quad] = page;
  }
}

/** Queues the sprite at `start`, and those after it that look the same. Returns where the next run starts. */
export function paintRun(
  frame: SpriteFrame,
  entities: readonly Entity[],
  start: number,
  limit: number,
  region: Region,
): number {
  const { sprite } = frame;
  const first = entities[start];
  const turning = workOutLook(frame, first, region);
  let end = start + 1;
  // Sprites without an image's name each show a Picture of their own.
  if (!turning && sprite.image[first] !== '') {
    // Looking ahead in growing steps keeps one scan from running far past where the other stops.
    for (let reach = 4; end === start + (reach >> 2) && reach <= MAX_RUN && end < limit; reach *= 4) {
      const from = end - 1;
      end = endOfSameShape(
        frame,
        entities,
        from,
        endOfSameImage(frame, entities, from, Math.min(start + reach, limit)),
      );
    }
  }
  const color = vertexColor(sprite.tint[first] | 0, sprite.opacity[first], sprite.additive[first] > 0);
  const from = frame.queue.count;
  writeCorners(frame, entities, start, end);
  writeLooks(frame.queue, from, region, color);
  return end;
}
