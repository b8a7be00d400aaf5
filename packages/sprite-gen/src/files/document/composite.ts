import type { RgbaImage } from '@tickwork/ecs-core';
import { type Area, type Bitmap, createImage, type Point, wordsOf } from '../../image/image.ts';
import { blit, clip } from '../../image/transform.ts';
import { type BlendMode, blenderFor } from './blend.ts';
import {
  allLayers,
  type Cel,
  checkFrame,
  createLayer,
  type GroupLayer,
  type ImageLayer,
  type Layer,
  type PixelDocument,
} from './document.ts';

/** An opacity from 0 to 1 as a byte. */
export const opacityByte = (opacity = 1): number => Math.round(255 * Math.max(0, Math.min(1, opacity)));

/** Lays `source` over `target`, in place, with its top left at a point. */
export function composite(
  target: RgbaImage,
  source: RgbaImage,
  at: Point = [0, 0],
  {
    opacity = 1,
    blendMode = 'normal',
  }: {
    /** Of `source`, from 0 to 1. */
    readonly opacity?: number;
    /** How its colours meet those of `target`. */
    readonly blendMode?: BlendMode;
  } = {},
): void {
  const [left, top] = at.map(Math.floor);
  const { x, y, width, height } = clip(
    { x: left, y: top, width: source.width, height: source.height },
    target,
  );
  const to = wordsOf(target);
  const from = wordsOf(source);
  const blend = blenderFor(blendMode);
  const strength = opacityByte(opacity);
  // Pixel art is nearly all transparent or opaque pixels, and neither needs arithmetic.
  const replaces = blendMode === 'normal' && strength === 255 ? 255 : -1;
  for (let row = y; row < y + height; row++) {
    const offset = (row - top) * source.width - left - row * target.width;
    for (let i = row * target.width + x, end = i + width; i < end; i++) {
      const above = from[i + offset];
      if (above >>> 24 !== 0) to[i] = above >>> 24 === replaces ? above : blend(to[i], above, strength);
    }
  }
}

/** Whether a group's layers blend straight onto what is below it. */
export const passesThrough = (group: GroupLayer): boolean =>
  group.blendMode === 'normal' && group.opacity >= 1;

function renderLayers(layers: readonly Layer[], frame: number, area: Area): Bitmap {
  const draws: { layer: Layer; order: number; zIndex: number }[] = [];
  let index = 0;
  const collect = (list: readonly Layer[], shown: boolean): void => {
    for (const layer of list) {
      const zIndex = layer.kind === 'image' ? (layer.cels[frame]?.zIndex ?? 0) : 0;
      const order = index++ + zIndex;
      if (layer.kind === 'group' && passesThrough(layer)) collect(layer.layers, shown && layer.visible);
      else if (shown && layer.visible) draws.push({ layer, order, zIndex });
    }
  };
  collect(layers, true);
  const image = createImage(area.width, area.height);
  let isBlank = true;
  for (const { layer } of draws.sort((a, b) => a.order - b.order || a.zIndex - b.zIndex)) {
    const cel: Cel | undefined =
      layer.kind === 'image'
        ? layer.cels[frame]
        : { x: area.x, y: area.y, image: renderLayers(layer.layers, frame, area) };
    if (!cel) continue;
    const opacity = layer.opacity * (cel.opacity ?? 1);
    const at: Point = [cel.x - area.x, cel.y - area.y];
    // The first cel has nothing to blend with. A copy is quicker, and keeps the colour of transparent pixels.
    if (isBlank && opacity >= 1) blit(image, cel.image, at);
    else composite(image, cel.image, at, { opacity, blendMode: layer.blendMode });
    isBlank = false;
  }
  return image;
}

/** The visible layers of a frame as one image. Given an area, it makes only that, in time that follows its size. */
export function renderFrame(document: PixelDocument, frame = 0, area?: Area): Bitmap {
  checkFrame(document, frame);
  return renderLayers(
    document.layers,
    frame,
    area ?? { x: 0, y: 0, width: document.width, height: document.height },
  );
}

/**
 * One layer that shows, in every frame, what these layers (from the bottom up) show together. It takes the
 * lowest one's name and blend mode. Its cels cover the canvas, and whatever lay outside it.
 */
export function mergeLayers(document: PixelDocument, layers: readonly Layer[]): ImageLayer {
  if (layers.length === 0) throw new Error('There are no layers to merge.');
  const cels = document.frames.map((_, frame) => {
    const parts = allLayers(layers).flatMap((layer) => (layer.kind === 'image' && layer.cels[frame]) || []);
    if (parts.length === 0) return undefined;
    const x = Math.min(0, ...parts.map((cel) => cel.x));
    const y = Math.min(0, ...parts.map((cel) => cel.y));
    const width = Math.max(document.width, ...parts.map((cel) => cel.x + cel.image.width)) - x;
    const height = Math.max(document.height, ...parts.map((cel) => cel.y + cel.image.height)) - y;
    return { x, y, image: renderLayers(layers, frame, { x, y, width, height }) };
  });
  return { ...createLayer(layers[0].name, cels), blendMode: layers[0].blendMode };
}
