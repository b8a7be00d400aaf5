import type { Entity, World } from '@tickwork/ecs-core';
import { vertexColor } from '../color/color.ts';
import type { Painter } from '../paint/painter.ts';
import { Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { SheetTable } from './sheet-table.ts';
import { CHUNK, findNear, type SpriteFrame, writeQuads } from './sprite-loops.ts';

/** Writes sprite entities straight into the queue, in the order of their ids. It allocates nothing for them. */
export class SpritePainter {
  private readonly painter: Painter;
  private readonly sheets: SheetTable;
  private readonly near = new Int32Array(CHUNK);

  constructor(painter: Painter) {
    this.painter = painter;
    this.sheets = new SheetTable(painter.images);
  }

  paint(world: World, hierarchy: Hierarchy): void {
    const entities = world.query(Transform, Sprite);
    if (entities.length === 0) return;
    const { sheets, near } = this;
    const { queue } = this.painter;
    const frame = { sprite: world.store(Sprite), hierarchy, sheets, queue, near };
    sheets.begin(world);
    for (let start = 0; start < entities.length; start += CHUNK) {
      const count = findNear(frame, entities, start, Math.min(start + CHUNK, entities.length));
      this.findSheets(frame, count);
      queue.reserve(count);
      for (let i = writeQuads(frame, 0, count); i < count; i = writeQuads(frame, i + 1, count)) {
        this.paintUnpacked(world, frame, near[i]);
        queue.reserve(count - i);
      }
    }
  }

  private findSheets({ near, sheets, sprite, hierarchy }: SpriteFrame, count: number): void {
    for (let i = 0; i < count; i++) {
      if (near[i] > 0) continue;
      const entity = -near[i];
      near[i] = entity;
      // A hidden sprite may name an image that isn't loaded.
      if (hierarchy.hides(entity)) sheets.forget(entity);
      else sheets.update(entity, sprite.image[entity]);
    }
  }

  /** Draws a sprite whose frame is shown for the first time, or is in pieces. */
  private paintUnpacked(world: World, { sprite, hierarchy, queue }: SpriteFrame, entity: Entity): void {
    const region = this.sheets.pack(world, entity);
    const width = sprite.flipX[entity] ? -region.width : region.width;
    const height = sprite.flipY[entity] ? -region.height : region.height;
    const left = -sprite.anchorX[entity] * width;
    const top = -sprite.anchorY[entity] * height;
    const color = vertexColor(sprite.tint[entity], sprite.opacity[entity], sprite.additive[entity] > 0);
    const first = queue.count;
    queue.rect(hierarchy.place(entity), left, top, left + width, top + height, region, color);
    queue.owners?.fill(entity, first, queue.count);
  }
}
