import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, packColor } from '../color/color.ts';
import { type Area, checkWhole, contains, type Point, wordsOf } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';

const MAX_COORDINATE = 2 ** 17;

/** The pixel that holds a point. */
export function pixelOf([x, y]: Point): Point {
  if (Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)
    return [Math.floor(x) + 0, Math.floor(y) + 0];
  throw new Error(`The point ${x}, ${y} must be within ${MAX_COORDINATE} pixels of the origin.`);
}

/** A number that stands for a pixel in a Set. */
export const keyOf = (x: number, y: number): number => y * 2 ** 22 + x;

/** The points in their order, each only once. */
export function distinct(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [keyOf(point[0], point[1]), point])).values()];
}

/** The pixels that a brush of `size` covers when it is set on each point. */
export function thicken(points: readonly Point[], size: number, tip: 'round' | 'square' = 'round'): Point[] {
  checkWhole('size', size, 1, 256);
  const stamp: Point[] = [];
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const [across, down] = [2 * x + 1 - size, 2 * y + 1 - size];
      const inside = across * across + down * down <= size * size - size;
      if (inside || tip === 'square') stamp.push([x - (size >> 1), y - (size >> 1)]);
    }
  }
  const covered = new Map<number, Point>();
  for (const [x, y] of points.map(pixelOf)) {
    for (const [dx, dy] of stamp) {
      const key = keyOf(x + dx, y + dy);
      if (!covered.has(key)) covered.set(key, [x + dx, y + dy]);
    }
  }
  return [...covered.values()];
}

/** Sets those of the points that lie within the image to a colour. Returns the rectangle that changed. */
export function drawPoints(image: RgbaImage, points: Iterable<Point>, color: Color): Area | undefined {
  const words = wordsOf(image);
  const word = packColor(color);
  const changed = new Bounds();
  for (const point of points) {
    const x = Math.floor(point[0]);
    const y = Math.floor(point[1]);
    if (!contains(image, x, y) || words[y * image.width + x] === word) continue;
    words[y * image.width + x] = word;
    changed.add(x, x, y);
  }
  return changed.rect;
}
