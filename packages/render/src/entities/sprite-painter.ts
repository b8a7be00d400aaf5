import type { Entity, World } from '@tickwork/ecs-core';
import { queryIds, readStore } from '@tickwork/ecs-core/inspect';
import { vertexColor } from '../color/color.ts';
import type { Painter } from '../paint/painter.ts';
import { Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { SheetTable } from './sheet-table.ts';
import { CHUNK, findNear, near } from './sprite-culling.ts';
import { type SpriteFrame, writeQuads } from './sprite-quads.ts';

/** Sizing up a chunk may read its whole range of ids, which pays as long as one id in this many is a sprite. */
const SPARSEST = 8;
const NO_QUADS = /* @__PURE__ */ new Int32Array(1);

/** Writes sprite entities straight into the queue, in the order of their ids. It allocates nothing for them. */
export class SpritePainter {
  private readonly painter: Painter;
  private readonly sheets: SheetTable;
  /** Of the first chunk, the last time. */
  private firstMostlyShown = false;

  constructor(painter: Painter) {
    this.painter = painter;
    this.sheets = new SheetTable(painter.images);
  }

  paint(world: World, hierarchy: Hierarchy): void {
    const entities = queryIds(world, Transform, Sprite);
    if (entities.length === 0) return;
    const { sheets } = this;
    const { queue, affected } = this.painter;
    const { traits } = hierarchy;
    const quadOf = affected?.quadOf ?? NO_QUADS;
    const frame = { sprite: readStore(world, Sprite), hierarchy, sheets, queue, quadOf };
    sheets.begin(world, hierarchy);
    const { clip } = queue;
    queue.clip = affected?.spriteClip ?? clip;
    const trail = hierarchy.blend.jump * hierarchy.blend.lag;
    let mostlyShown = this.firstMostlyShown;
    for (let start = 0; start < entities.length; start += CHUNK) {
      const end = Math.min(start + CHUNK, entities.length);
      const first = entities[start];
      const last = entities[end - 1];
      const before = queue.count;
      // `writeQuads` culls exactly. A rough cull before it pays only where it drops many, as the chunk before tells.
      if (mostlyShown || last - first >= (end - start) * SPARSEST)
        this.paintSome(frame, entities, start, end);
      else {
        const reach = sheets.longestSide(first, last) * traits.reach(first, last) + trail;
        this.paintSome(frame, near, 0, findNear(hierarchy, entities, start, end, queue.clip, reach));
      }
      mostlyShown = queue.count - before > CHUNK * 0.75;
      if (start === 0) this.firstMostlyShown = mostlyShown;
    }
    queue.clip = clip;
  }

  private paintSome(frame: SpriteFrame, sprites: Uint32Array, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      frame.queue.reserve(end - i);
      i = writeQuads(frame, sprites, i, end);
      if (i < end) this.paintUnpacked(frame, sprites[i]);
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
    const paint = (): void =>
      queue.rect(hierarchy.place(entity), left, top, left + width, top + height, region, color);
    const { affected } = this.painter;
    if (affected?.marks[entity]) affected.paint(entity, paint);
    else paint();
  }
}
