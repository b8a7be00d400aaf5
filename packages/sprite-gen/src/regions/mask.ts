import type { RgbaImage } from '@tickwork/ecs-core';
import { type Point, wordsOf } from '../image/image.ts';
import { visitRegion } from './flood-fill.ts';

/** One byte for each pixel: 1 for those that are visible or, given a point, for the blob of its colour. */
export function maskOf(image: RgbaImage, at: Point | undefined): Uint8Array {
  const words = wordsOf(image);
  const mask = new Uint8Array(words.length);
  if (at)
    visitRegion(image, at, 8, (left, right, y) =>
      mask.fill(1, y * image.width + left, y * image.width + right + 1),
    );
  else for (let i = 0; i < words.length; i++) mask[i] = ((words[i] >>> 24) + 255) >> 8;
  return mask;
}

/**
 * Keeps the pixels that are further than `radius`, as the crow flies, from every pixel outside the mask or the
 * image. The time doesn't depend on the radius: each column finds how far up or down the outside is, and that
 * tells each row how far sideways it reaches.
 */
export function erode(mask: Uint8Array, width: number, radius: number): Uint8Array {
  const size = mask.length;
  const depth = new Uint16Array(size);
  for (let i = 0; i < size; i++) depth[i] = mask[i] * (i < width ? 1 : depth[i - width] + 1);
  for (let i = size - 1; i >= 0; i--)
    depth[i] = Math.min(depth[i], i + width < size ? depth[i + width] + 1 : 1);
  const limit = Math.min(radius, width);
  const reachAt = new Int32Array(size / width + 2).map((_, rows) =>
    rows > limit ? 0 : Math.floor(Math.sqrt(limit * limit - rows * rows) + 1e-9) + 1,
  );
  const result = new Uint8Array(size);
  for (let row = 0; row < size; row += width) {
    for (let i = row, reach = reachAt[0]; i < row + width; i++) {
      reach = Math.max(reach - 1, reachAt[depth[i]]);
      result[i] = reach > 0 ? 0 : 1;
    }
    for (let i = row + width - 1, reach = reachAt[0]; i >= row; i--) {
      reach = Math.max(reach - 1, reachAt[depth[i]]);
      if (reach > 0) result[i] = 0;
    }
  }
  return result;
}
