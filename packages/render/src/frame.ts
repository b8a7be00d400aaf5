import type { RgbaImage, World } from '@tickwork/ecs-core';
import type { Page, Upload } from './atlas/atlas.ts';
import type { Sheet } from './atlas/images.ts';
import { throughCamera } from './camera/camera.ts';
import { type Size, View } from './camera/view.ts';
import { type Color, packColor } from './color/color.ts';
import { effectSupport } from './effect-support.ts';
import type { Composer } from './effects/compose/composer.ts';
import type { FrameEffects } from './effects/passes.ts';
import type { EntityPainter } from './entities/entity-painter.ts';
import { entitySupport } from './entities/entity-support.ts';
import type { Hierarchy } from './entities/hierarchy.ts';
import { Blend } from './entities/interpolation.ts';
import type { Rect } from './math/matrix.ts';
import type { RenderNode } from './nodes/node.ts';
import { Painter } from './paint/painter.ts';
import { type Batch, batchesOf } from './queue/batches.ts';
import { QUAD_WORDS } from './queue/queue.ts';
import { DepthSorter } from './queue/sort.ts';
import type { Glyphs } from './text/glyphs.ts';

/** What a frame shows beside the world's entities. */
export interface Scene {
  /** What to draw. */
  readonly nodes?: readonly RenderNode[];
  /** Black by default. */
  readonly background?: Color;
  /** From 0 (the tick before, see `rememberPositions`) to 1 (the latest, and the default). */
  readonly alpha?: number;
  /** Whether `nodes` show the latest tick, whatever `alpha` is. Without entities, the camera then does too. */
  readonly stepped?: boolean;
  /** What shaders take for the time. By default it counts the world's ticks, at 60 a second. */
  readonly elapsedMs?: number;
}

/** A frame, culled, sorted and batched. It holds until the next one is built. */
export interface Frame extends Size {
  /** A packed colour. */
  readonly background: number;
  /** How many there are. */
  readonly quads: number;
  /** Sixteen words a quad: for each corner, x and y in pixels, then texture coordinates and colour as bits. */
  readonly vertices: Float32Array;
  /** The quads' numbers from back to front; undefined when `vertices` has them in that order. */
  readonly order: Int32Array | undefined;
  /** One for each draw call: a run of `order`. */
  readonly batches: readonly Batch[];
  /** The sizes of the atlas's pages. */
  readonly pages: readonly Page[];
  /** The pixels that have joined the atlas since the last frame. */
  readonly uploads: readonly Upload[];
  /** How many times a cached subtree has been prepared so far. */
  readonly bakes: number;
  /** Only in a frame with effects. Its passes then hold the batches, and say where each is drawn. */
  readonly effects?: FrameEffects;
}

/** The whole renderer short of WebGL. It runs in Node, where it leaves text out. */
export interface FrameBuilder {
  /** Names an image, or replaces the one of that name. */
  addImage(name: string, source: RgbaImage | Sheet): void;
  /** Forgets a named image, and frees its part of the atlas before the next frame. */
  removeImage(name: string): void;
  /** Tells the atlas that an image's pixels have changed, within `area` if it is given. */
  refreshImage(image: RgbaImage, area?: Rect): void;
  /** `pixels` is the size of the canvas; it and `view` default to the world's View. */
  build(world: World, scene?: Scene, pixels?: Size, view?: Size): Frame;
  /** Empties the atlas and the caches before the next frame. */
  reset(): void;
}

/** What the back end can take. */
export interface DeviceLimits {
  /** How many pages a batch may draw from, up to 16. */
  readonly units: number;
  /** The longest side of a texture. */
  readonly textureSize: number;
}

export function frameBuilder(crisp: boolean, limits: DeviceLimits, glyphs?: Glyphs): FrameBuilder {
  const painter = new Painter(crisp, limits.textureSize, glyphs);
  const { atlas, queue, camera, screen } = painter;
  let paintEntities: EntityPainter | undefined;
  let composer: Composer | undefined;
  const sorter = new DepthSorter();
  let stale = false;

  return {
    addImage(name, source) {
      if (painter.images.define(name, source)) stale = true;
    },
    removeImage(name) {
      if (painter.images.remove(name)) stale = true;
    },
    refreshImage: (image, area) => painter.images.refresh(image, area),
    reset() {
      stale = true;
    },
    build(world, scene = {}, pixels = world.resource(View), view = world.resource(View)) {
      if (stale || atlas.isOverfull()) painter.reset();
      stale = false;

      const { width, height } = pixels;
      // A smooth camera would make a stepping figure that it follows shake.
      const stepped = scene.stepped && !entitySupport.anyTransforms?.(world);
      const blend = new Blend(world, stepped ? 1 : (scene.alpha ?? 1));
      const scale = Math.max(width / view.width, height / view.height);
      screen.set(scale, 0, 0, scale, 0, 0);
      throughCamera(camera.set(scale, 0, 0, scale, 0, 0), blend.camera, view);
      painter.zoom = blend.camera.zoom;
      painter.alpha = scene.alpha ?? 1;
      painter.bakery?.extents.begin();
      queue.count = 0;
      queue.clip = [0, 0, width, height];

      paintEntities ??= entitySupport.createPainter?.(painter);
      const paint = (placed?: Hierarchy): void => {
        paintEntities?.(world, blend, placed);
        painter.paint(scene.nodes ?? [], camera);
      };
      if (effectSupport.Composer) composer ??= new effectSupport.Composer(painter);
      else paint();
      const composed = composer?.compose(world, scene, blend, paint);
      const order = composed ? composed.order : sorter.sort(queue);
      return {
        width,
        height,
        background: packColor(scene.background ?? 0),
        quads: queue.count,
        order,
        vertices: queue.floats.subarray(0, queue.count * QUAD_WORDS),
        effects: composed?.effects,
        batches: composed?.batches ?? batchesOf(queue, order, atlas.pages, limits.units),
        pages: atlas.pages,
        uploads: atlas.uploads.splice(0),
        bakes: painter.bakery?.builds ?? 0,
      };
    },
  };
}

/** Makes frames as plain data, for tests in Node or for another back end. */
export function createFrameBuilder(): FrameBuilder {
  return frameBuilder(true, { units: 1, textureSize: Infinity });
}
