import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';
import { readImage, writePng } from '@tickwork/sprite-gen/files';
import { within } from '../files/within.ts';
import type { Converted } from '../format/converted.ts';

export const loadImage = (path: string): RgbaImage =>
  within(basename(path), () => readImage(readFileSync(path)));

export function cutOut(image: RgbaImage, [x, y, width, height]: Rect): RgbaImage {
  if (
    !(x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= image.width && y + height <= image.height)
  )
    throw new Error(
      `${width}×${height} pixels at ${x}, ${y} don't fit a ${image.width}×${image.height} image`,
    );
  const part = createImage(width, height);
  paste(part, image, -x, -y);
  return part;
}

export function paste(target: RgbaImage, source: RgbaImage, x: number, y: number): void {
  const left = Math.max(x, 0);
  const width = Math.min(x + source.width, target.width) - left;
  for (let row = Math.max(y, 0); row < Math.min(y + source.height, target.height); row++) {
    const from = ((row - y) * source.width + left - x) * 4;
    target.data.set(source.data.subarray(from, from + width * 4), (row * target.width + left) * 4);
  }
}

/** Lays frames out on shelves. */
export function packSheet(images: readonly RgbaImage[], data: unknown): Converted {
  const parts = images.length > 0 ? images : [createImage(1, 1)];
  const area = parts.reduce((sum, it) => sum + it.width * it.height, 0);
  const width = parts.reduce((widest, it) => Math.max(widest, it.width), Math.ceil(Math.sqrt(area)));
  let [x, y, height] = [0, 0, 0];
  const frames = parts.map((part): Rect => {
    if (x + part.width > width) [x, y] = [0, height];
    x += part.width;
    height = Math.max(height, y + part.height);
    return [x - part.width, y, part.width, part.height];
  });
  const sheet = createImage(width, height);
  for (const [i, [left, top]] of frames.entries()) paste(sheet, parts[i], left, top);
  return { png: Buffer.from(writePng(sheet)).toString('base64'), frames, data };
}
