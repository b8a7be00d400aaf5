import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, pack, packColor } from '../color/color.ts';
import { type Point, wordsOf } from '../image/image.ts';

/** Bayer's order for the pixels of a 4×4 square, in which any number of them are spread evenly. */
const DITHER_ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Whether a pixel is in the dither pattern that covers `share` of the plane, from 0 to 1 in sixteenths. */
export const isDithered = ([x, y]: Point, share: number): boolean =>
  DITHER_ORDER[(y & 3) * 4 + (x & 3)] + 0.5 < share * 16;

/** A gradient between two pixels. */
export interface Gradient {
  /** Where it starts. */
  readonly from: Point;
  /** Where it ends. */
  readonly to: Point;
  /** The colours at `from` and at `to`. */
  readonly colors: readonly [Color, Color];
  /** Whether it spreads in circles around `from`. */
  readonly radial?: boolean;
  /** Whether it mixes the colours. By default it dithers, and so has only the two. */
  readonly smooth?: boolean;
}

/** Each colour counts by its alpha, so that a fade to transparent doesn't pass through grey. */
function mix(first: number, second: number, share: number): number {
  const firstWeight = (first >>> 24) * (1 - share);
  const secondWeight = (second >>> 24) * share;
  const alpha = firstWeight + secondWeight;
  const channel = (shift: number): number =>
    Math.round((((first >> shift) & 255) * firstWeight + ((second >> shift) & 255) * secondWeight) / alpha);
  return alpha < 0.5 ? 0 : pack(channel(0), channel(8), channel(16), Math.round(alpha));
}

/** Sets every pixel of an image to a gradient. */
export function fillGradient(image: RgbaImage, { from, to, colors, radial, smooth }: Gradient): void {
  const words = wordsOf(image);
  const [first, second] = colors.map(packColor);
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const lengthSquared = dx * dx + dy * dy || 1;
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const across = x - from[0];
      const down = y - from[1];
      const along = radial
        ? Math.sqrt((across * across + down * down) / lengthSquared)
        : (across * dx + down * dy) / lengthSquared;
      const share = Math.min(Math.max(along, 0), 1);
      if (smooth) words[y * image.width + x] = mix(first, second, share);
      else words[y * image.width + x] = isDithered([x, y], share) ? second : first;
    }
  }
}
