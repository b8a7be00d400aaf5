import { ChildOf, type Entity, Picture, type World, without } from '@tickwork/ecs-core';
import type { Region } from '../atlas/atlas.ts';
import type { Frames } from '../atlas/images.ts';
import { vertexColor } from '../color/color.ts';
import { cosine, sine } from '../math/angles.ts';
import type { Painter } from '../paint/painter.ts';
import { QUAD_WORDS } from '../queue/queue.ts';
import { Hidden, ScreenSpace, Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { type Blend, turnBetween } from './interpolation.ts';

const VISIBLE = [Transform, Sprite, without(Hidden)];
const PLAIN = [...VISIBLE, without(ChildOf), without(ScreenSpace)];

/** Writes sprite entities straight into the queue. It is the engine's hottest loop, and allocates nothing. */
export class SpritePainter {
  private readonly painter: Painter;
  /** For each entity, the name that it had when last drawn and its frames, which saves a look-up. */
  private names: (string | undefined)[] = [];
  private frames: Frames[] = [];
  private epoch = 0;

  constructor(painter: Painter) {
    this.painter = painter;
  }

  paint(world: World, blend: Blend, hierarchy: Hierarchy): void {
    const { epoch } = this.painter.atlas;
    const capacity = world.store(Transform).x.length;
    if (epoch !== this.epoch || capacity !== this.names.length) {
      this.epoch = epoch;
      this.names = new Array(capacity).fill(undefined);
      this.frames = new Array(capacity).fill(undefined);
    }
    const all = world.query(...VISIBLE);
    const plain = world.query(...PLAIN);
    this.painter.queue.reserve(all.length);
    // Both lists ascend, so runs of plain sprites lie between the others, and the order of entities holds.
    let start = 0;
    for (let i = 0, end = 0; i - end < all.length - plain.length; i++) {
      if (all[i] === plain[end]) end++;
      else {
        if (end > start) this.paintPlain(world, blend, plain, start, end);
        start = end;
        this.paintPlaced(world, hierarchy, all[i]);
      }
    }
    this.paintPlain(world, blend, plain, start, plain.length);
  }

  private framesOf(world: World, entity: Entity, name: string): Frames | undefined {
    const { images } = this.painter;
    if (name) {
      this.frames[entity] = images.find(name);
      this.names[entity] = name;
      return this.frames[entity];
    }
    const { image, frames } = world.store(Picture);
    return image[entity] && images.cut(image[entity], frames[entity]);
  }

  private paintPlaced(world: World, hierarchy: Hierarchy, entity: Entity): void {
    const sprite = world.store(Sprite);
    const at = hierarchy.place(entity);
    const region =
      at.opacity > 0 && this.framesOf(world, entity, sprite.image[entity])?.region(sprite.frame[entity]);
    if (!region) return;
    const width = sprite.flipX[entity] ? -region.width : region.width;
    const height = sprite.flipY[entity] ? -region.height : region.height;
    const left = -sprite.anchorX[entity] * width;
    const top = -sprite.anchorY[entity] * height;
    const color = vertexColor(sprite.tint[entity], sprite.opacity[entity], sprite.additive[entity] > 0);
    this.painter.queue.rect(at, left, top, left + width, top + height, region, color);
  }

  private paintPlain(
    world: World,
    blend: Blend,
    entities: readonly Entity[],
    start: number,
    end: number,
  ): void {
    const { queue, camera } = this.painter;
    const { floats, words, depths, states } = queue;
    const { a, b, c, d, e, f } = camera;
    const clipRight = queue.clip[2];
    const clipBottom = queue.clip[3];
    const { x: xs, y: ys, z: zs, rotation: rotations, scaleX, scaleY } = world.store(Transform);
    const { image, frame, tint, opacity, flipX, flipY, additive, anchorX, anchorY } = world.store(Sprite);
    const { x: pastX, y: pastY, rotation: pastRotation } = blend.past;
    const { lag, jump } = blend;
    const { names, frames } = this;
    let count = queue.count;

    for (let i = start; i < end; i++) {
      const entity = entities[i];
      const name = image[entity];
      const cut = names[entity] === name ? frames[entity] : this.framesOf(world, entity, name);
      if (cut === undefined) continue;
      const region: Region = cut.region(frame[entity]);

      let x = xs[entity];
      let y = ys[entity];
      let rotation = rotations[entity];
      if (lag > 0 && entity < pastX.length) {
        const dx = x - pastX[entity];
        const dy = y - pastY[entity];
        if (Math.abs(dx) + Math.abs(dy) < jump) {
          x -= dx * lag;
          y -= dy * lag;
          if (rotation !== pastRotation[entity])
            rotation -= turnBetween(pastRotation[entity], rotation) * lag;
        }
      }

      // The sprite's top edge (u) and left edge (v), in device pixels.
      const width = region.width * scaleX[entity] * (1 - 2 * flipX[entity]);
      const height = region.height * scaleY[entity] * (1 - 2 * flipY[entity]);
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
      const left = a * x + c * y + e - ux * anchorX[entity] - vx * anchorY[entity];
      const top = b * x + d * y + f - uy * anchorX[entity] - vy * anchorY[entity];
      // Twice the distance between its centre and the view's, against the sum of their sizes.
      const seenX = Math.abs(2 * left + ux + vx - clipRight) < clipRight + Math.abs(ux) + Math.abs(vx);
      if (!(seenX && Math.abs(2 * top + uy + vy - clipBottom) < clipBottom + Math.abs(uy) + Math.abs(vy)))
        continue;

      let color = tint[entity] | 0;
      if (opacity[entity] !== 1 || color >>> 24 !== 0 || additive[entity] !== 0) {
        color = vertexColor(color, opacity[entity], additive[entity] !== 0);
      }
      const { uvs } = region;
      const word = count * QUAD_WORDS;
      words[word + 15] = color;
      words[word + 14] = uvs[3];
      floats[word + 13] = top + vy;
      floats[word + 12] = left + vx;
      words[word + 11] = color;
      words[word + 10] = uvs[2];
      floats[word + 9] = top + uy + vy;
      floats[word + 8] = left + ux + vx;
      words[word + 7] = color;
      words[word + 6] = uvs[1];
      floats[word + 5] = top + uy;
      floats[word + 4] = left + ux;
      words[word + 3] = color;
      words[word + 2] = uvs[0];
      floats[word + 1] = top;
      floats[word] = left;
      depths[count] = zs[entity];
      states[count++] = region.page;
    }
    queue.count = count;
  }
}
