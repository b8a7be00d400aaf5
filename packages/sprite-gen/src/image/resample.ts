// Resampling that copies pixels, and so never makes a new colour.
import type { RgbaImage } from '@tickwork/ecs-core';
import { plainClear } from '../color/color.ts';
import { type Bitmap, checkSize, contains, createImage, wordsOf } from './image.ts';

const MAX_DOUBLINGS = 3;
const MAX_DOUBLED_PIXELS = 2 ** 22;

/** A copy that has these columns and rows of the image, in this order. */
export function pickPixels(image: RgbaImage, columns: readonly number[], rows: readonly number[]): Bitmap {
  const result = createImage(columns.length, rows.length);
  const from = wordsOf(image);
  const to = wordsOf(result);
  for (let y = 0; y < rows.length; y++) {
    for (let x = 0; x < columns.length; x++)
      to[y * columns.length + x] = from[rows[y] * image.width + columns[x]];
  }
  return result;
}

/** The pixel of a line `before` long that lies under the middle of a pixel of the same line, `after` long. */
export const nearestPixel = (place: number, before: number, after: number): number =>
  Math.floor(((place + 0.5) * before) / after);

/** A copy of any size, in which each pixel is the nearest of the original. */
export function resizeImage(image: RgbaImage, width: number, height: number): Bitmap {
  checkSize(width, height);
  const line = (before: number, after: number): number[] =>
    Array.from({ length: after }, (_, place) => nearestPixel(place, before, after));
  return pickPixels(image, line(image.width, width), line(image.height, height));
}

/** Scale2x: doubles the size, and makes each staircase twice as fine. */
function doubleSmoothly(image: RgbaImage): Bitmap {
  const { width, height } = image;
  const result = createImage(width * 2, height * 2);
  const from = wordsOf(image).map(plainClear);
  const to = wordsOf(result);
  for (let y = 0; y < height; y++) {
    for (let x = 0, i = y * width; x < width; x++, i++) {
      const above = from[y > 0 ? i - width : i];
      const below = from[y < height - 1 ? i + width : i];
      const left = from[x > 0 ? i - 1 : i];
      const right = from[x < width - 1 ? i + 1 : i];
      const isCorner = above !== below && left !== right;
      const at = y * width * 4 + x * 2;
      to[at] = isCorner && left === above ? left : from[i];
      to[at + 1] = isCorner && right === above ? right : from[i];
      to[at + width * 2] = isCorner && left === below ? left : from[i];
      to[at + width * 2 + 1] = isCorner && right === below ? right : from[i];
    }
  }
  return result;
}

/**
 * A copy that is turned clockwise about its middle, and grown to hold the corners. Quarter turns are exact. Other
 * angles sample a smoothly enlarged copy, as RotSprite does, which keeps outlines in one piece.
 */
export function rotateImage(image: RgbaImage, degrees: number): Bitmap {
  if (!Number.isFinite(degrees)) throw new Error(`An angle must be a number of degrees, not ${degrees}.`);
  const isSquare = degrees % 90 === 0;
  const radians = ((degrees % 360) * Math.PI) / 180;
  const cos = isSquare ? Math.round(Math.cos(radians)) : Math.cos(radians);
  const sin = isSquare ? Math.round(Math.sin(radians)) : Math.sin(radians);
  // Growing by the same on both sides keeps the middle where it is on the pixel grid.
  const span = (along: number, across: number): number => {
    const length = Math.abs(along * cos) + Math.abs(across * sin);
    return isSquare ? length : along + 2 * Math.ceil((length - along) / 2);
  };
  const result = createImage(span(image.width, image.height), span(image.height, image.width));
  let source = image;
  for (let i = 0; i < MAX_DOUBLINGS && !isSquare; i++)
    if (source.width * source.height * 4 <= MAX_DOUBLED_PIXELS) source = doubleSmoothly(source);
  const factor = source.width / image.width;
  const from = wordsOf(source);
  const to = wordsOf(result);
  for (let y = 0; y < result.height; y++) {
    for (let x = 0; x < result.width; x++) {
      const across = x + 0.5 - result.width / 2;
      const down = y + 0.5 - result.height / 2;
      const column = Math.floor((across * cos + down * sin + image.width / 2) * factor);
      const row = Math.floor((down * cos - across * sin + image.height / 2) * factor);
      if (contains(source, column, row)) to[y * result.width + x] = from[row * source.width + column];
    }
  }
  return result;
}
