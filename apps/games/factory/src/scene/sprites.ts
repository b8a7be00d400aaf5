import type { RgbaImage, TextureNode } from '@tickwork/engine';
import type { Drawing } from '../art/drawings.ts';
import { itemDrawing } from '../art/items.ts';
import { blockDrawing } from '../art/marks.ts';

/** A texture node with all that a picture needs to paint it. */
export interface Sprite extends TextureNode {
  readonly image: RgbaImage;
  readonly width: number;
  readonly height: number;
  readonly z: number;
  readonly color?: number;
}

interface Looks {
  /** Times the drawing's own size. */
  readonly size?: number;
  readonly rotation?: number;
  readonly flipY?: boolean;
  readonly color?: number;
  readonly opacity?: number;
  readonly additive?: boolean;
}

/** A drawing with its middle at a point. Sprites all have the same fields, which keeps the renderer's loops fast. */
export function sprite(
  drawing: Drawing,
  x: number,
  y: number,
  z: number,
  sharpness: number,
  looks: Looks = {},
): Sprite {
  const { size = 1, rotation, flipY, color, opacity, additive } = looks;
  const width = (drawing.width + 2 * drawing.margin) * size;
  const height = (drawing.height + 2 * drawing.margin) * size;
  const doublings = size === 1 ? 0 : Math.round(Math.log2(size));
  const image = drawing.image(Math.min(Math.ceil(sharpness * 2 ** doublings), 256));
  const [left, top] = [x - width / 2, y - height / 2];
  return {
    kind: 'texture',
    image,
    x: left,
    y: top,
    width,
    height,
    z,
    rotation,
    flipY,
    color,
    opacity,
    additive,
  };
}

export const itemSprite = (
  item: string,
  x: number,
  y: number,
  z: number,
  sharpness: number,
  size = 0.64,
): Sprite => sprite(itemDrawing(item), x, y, z, sharpness, { size });

/** A rectangle of one colour. */
export const block = (
  x: number,
  y: number,
  width: number,
  height: number,
  z: number,
  color: number,
): Sprite => ({
  ...sprite(blockDrawing, 0, 0, z, 1, { color }),
  x,
  y,
  width,
  height,
});
