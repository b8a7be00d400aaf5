import { ChildOf, type Entity, Picture, type World, without } from '@tickwork/ecs-core';
import type { Frames } from '../atlas/images.ts';
import { vertexColor } from '../color/color.ts';
import type { Painter } from '../paint/painter.ts';
import { Hidden, ScreenSpace, Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Blend } from './interpolation.ts';
import { pastTransforms } from './past-transforms.ts';
import { paintRun, type SpriteFrame } from './sprite-runs.ts';

const VISIBLE = [Transform, Sprite, without(Hidden)];
const PLAIN = [...VISIBLE, without(ChildOf), without(ScreenSpace)];

/** Writes sprite entities straight into the queue.  It allocates nothing for them. */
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
    const { camera, queue } = this.painter;
    const frame = {
      transform: world.store(Transform),
      sprite: world.store(Sprite),
      past: world.derived(pastTransforms),
      blend,
      camera,
      queue,
    };
    queue.reserve(all.length);
    // Both lists ascend, so runs of plain sprites lie between the others, and the order of entities holds.
    let start = 0;
    for (let i = 0, end = 0; i - end < all.length - plain.length; i++) {
      if (all[i] === plain[end]) end++;
      else {
        if (end > start) this.paintPlain(world, frame, plain, start, end);
        start = end;
        this.paintPlaced(world, hierarchy, all[i]);
      }
    }
    this.paintPlain(world, frame, plain, start, plain.length);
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
    frame: SpriteFrame,
    entities: readonly Entity[],
    start: number,
    end: number,
  ): void {
    const { names, frames } = this;
    const { sprite } = frame;
    for (let i = start; i < end; ) {
      const entity = entities[i];
      const name = sprite.image[entity];
      const cut = names[entity] === name ? frames[entity] : this.framesOf(world, entity, name);
      i = cut ? paintRun(frame, entities, i, end, cut.region(sprite.frame[entity])) : i + 1;
    }
  }
}
