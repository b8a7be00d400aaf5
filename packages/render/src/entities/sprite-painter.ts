import type { Entity, World } from '@tickwork/ecs-core';
import { vertexColor } from '../color/color.ts';
import type { Painter } from '../paint/painter.ts';
import { Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { SheetTable } from './sheet-table.ts';
import { bitsOf, findNear, largest } from './sprite-culling.ts';
import { type SpriteFrame, writeQuads } from './sprite-quads.ts';

/** Sprites are culled and drawn this many at a time, so that each loop finds them in the processor's cache. */
const CHUNK = 1024;
/** A chunk is sized up by reading its whole range of ids, as long as one id in this many is a sprite. */
const SPARSEST = 8;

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
    const { transform, blend } = hierarchy;
    const sprite = world.store(Sprite);
    const frame = { sprite, hierarchy, sheets, queue, near };
    const [scaleX, scaleY] = [transform.scaleX, transform.scaleY].map(bitsOf);
    const [anchorX, anchorY] = [sprite.anchorX, sprite.anchorY].map(bitsOf);
    sheets.begin(world, hierarchy);
    let mostlyShown = false;
    for (let start = 0; start < entities.length; start += CHUNK) {
      const end = Math.min(start + CHUNK, entities.length);
      const first = entities[start];
      const last = entities[end - 1];
      const dense = last - first < (end - start) * SPARSEST;
      const longest = dense ? sheets.refresh(first, last) : 0;
      if (!dense) for (let i = start; i < end; i++) sheets.refresh(entities[i], entities[i]);
      let count = end - start;
      // `writeQuads` culls exactly. A rough cull before it pays only where it drops many, as the chunk before tells.
      if (dense && !mostlyShown) {
        // No corner lies further than this from its sprite's position, however it is turned.
        const side = longest * largest(scaleX, scaleY, first, last);
        const corner = Math.SQRT2 * side * (1 + largest(anchorX, anchorY, first, last));
        count = findNear(hierarchy, entities, start, end, queue.clip, corner + blend.jump * blend.lag, near);
      } else for (let i = 0; i < count; i++) near[i] = entities[start + i];
      const before = queue.count;
      this.paintNear(frame, count);
      mostlyShown = queue.count - before > CHUNK * 0.75;
    }
  }

  private paintNear(frame: SpriteFrame, count: number): void {
    frame.queue.reserve(count);
    for (let i = writeQuads(frame, 0, count); i < count; i = writeQuads(frame, i + 1, count)) {
      this.paintUnpacked(frame, frame.near[i]);
      frame.queue.reserve(count - i);
    }
  }

  /** Draws a sprite whose frame is shown for the first time, or is in pieces. */
  private paintUnpacked({ sprite, hierarchy, queue }: SpriteFrame, entity: Entity): void {
    const region = this.sheets.pack(entity);
    const width = sprite.flipX[entity] ? -region.drawn[0] : region.drawn[0];
    const height = sprite.flipY[entity] ? -region.drawn[1] : region.drawn[1];
    const left = -sprite.anchorX[entity] * width;
    const top = -sprite.anchorY[entity] * height;
    const color = vertexColor(sprite.tint[entity], sprite.opacity[entity], sprite.additive[entity] > 0);
    const first = queue.count;
    queue.rect(hierarchy.place(entity), left, top, left + width, top + height, region, color);
    queue.owners?.fill(entity, first, queue.count);
  }
}
