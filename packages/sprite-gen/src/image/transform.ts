import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, packColor } from '../color/color.ts';
import { type Area, type Bitmap, checkWhole, createImage, type Point, wordsOf } from './image.ts';

/** The part of `rect` that lies within `image`; its width or height is 0 if none does. */
export function clip(rect: Area, image: Pick<Area, 'width' | 'height'>): Area {
  if (Array.isArray(rect)) throw new Error('Here a rectangle is { x, y, width, height }, not an array.');
  const x = Math.max(0, Math.floor(rect.x));
  const y = Math.max(0, Math.floor(rect.y));
  const width = Math.max(0, Math.min(image.width, Math.floor(rect.x) + rect.width) - x);
  const height = Math.max(0, Math.min(image.height, Math.floor(rect.y) + rect.height) - y);
  return { x, y, width, height };
}

/** Copies `source` into `target` with its top left at a point. Transparent pixels are copied too. */
export function blit(target: RgbaImage, source: RgbaImage, [left, top]: Point = [0, 0]): void {
  const { x, y, width, height } = clip(
    { x: left, y: top, width: source.width, height: source.height },
    target,
  );
  const to = wordsOf(target);
  const from = source.data === target.data ? to.slice() : wordsOf(source);
  for (let row = y; width > 0 && row < y + height; row++) {
    const start = (row - Math.floor(top)) * source.width + x - Math.floor(left);
    to.set(from.subarray(start, start + width), row * target.width + x);
  }
}

/** A copy of a part of the image. Where the rectangle reaches past the image, the copy is transparent. */
export function crop(image: RgbaImage, { x, y, width, height }: Area): Bitmap {
  const result = createImage(width, height);
  blit(result, image, [-x, -y]);
  return result;
}

/** Sets every pixel of a rectangle to a colour. `transparent` erases. */
export function fillRect(image: RgbaImage, rect: Area, color: Color): void {
  const { x, y, width, height } = clip(rect, image);
  const words = wordsOf(image);
  const word = packColor(color);
  for (let row = y; row < y + height; row++)
    words.fill(word, row * image.width + x, row * image.width + x + width);
}

/** A copy in which each pixel is a square of `factor` pixels on a side. */
export function scaleImage(image: RgbaImage, factor: number): Bitmap {
  checkWhole('scale', factor, 1, 4096);
  const result = createImage(image.width * factor, image.height * factor);
  const from = wordsOf(image);
  const to = wordsOf(result);
  const { width } = result;
  for (let y = 0; y < image.height; y++) {
    const row = y * factor * width;
    for (let x = 0; x < width; x++) to[row + x] = from[y * image.width + ((x / factor) | 0)];
    for (let copy = 1; copy < factor; copy++) to.copyWithin(row + copy * width, row, row + width);
  }
  return result;
}

/** A copy that is mirrored left to right (`horizontal`) or top to bottom (`vertical`). */
export function flipImage(image: RgbaImage, way: 'horizontal' | 'vertical'): Bitmap {
  const { width, height } = image;
  const result = crop(image, { x: 0, y: 0, width, height });
  const words = wordsOf(result);
  if (way === 'vertical') words.reverse();
  for (let y = 0; y < height; y++) words.subarray(y * width, (y + 1) * width).reverse();
  return result;
}

/** Grows to hold the spans of pixels that it is told about. */
export class Bounds {
  private left = 2 ** 29;
  private top = 2 ** 29;
  private right = -1;
  private bottom = -1;

  add(fromX: number, toX: number, y: number): void {
    if (fromX < this.left) this.left = fromX;
    if (toX > this.right) this.right = toX;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  get rect(): Area | undefined {
    const { left, top, right, bottom } = this;
    return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }
}

/** The smallest rectangle that holds all that is visible in the images, or undefined if nothing is. */
export function visibleBounds(...images: RgbaImage[]): Area | undefined {
  const bounds = new Bounds();
  for (const { width, height, data } of images) {
    for (let y = 0; y < height; y++) {
      let left = 0;
      let right = width - 1;
      while (left < width && data[(y * width + left) * 4 + 3] === 0) left++;
      while (right > left && data[(y * width + right) * 4 + 3] === 0) right--;
      if (left < width) bounds.add(left, right, y);
    }
  }
  return bounds.rect;
}
