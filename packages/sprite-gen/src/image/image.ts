import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, formatColor, packColor } from '../color/color.ts';

/** An image that this package made: `new ImageData(image.data, image.width)` takes it as it is. */
export interface Bitmap extends RgbaImage {
  /** Four bytes for each pixel. */
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** A pixel's column and row. */
export type Point = readonly [x: number, y: number];

/** A rectangle of whole pixels. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const MAX_SIDE = 65_535;
const MAX_PIXELS = 2 ** 26;

/** Throws unless an image of this size may be made. */
export function checkSize(width: number, height: number): void {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new Error(`An image can't be ${width}×${height}: each side must be a whole number from 1.`);
  }
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
    throw new Error(
      `An image of ${width}×${height} is too large. The limit is ${MAX_SIDE} on a side, and the area of 8192×8192.`,
    );
  }
}

/** Throws unless `value` is a whole number within the limits. */
export function checkWhole(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new Error(`${name} must be a whole number from ${min} to ${max}, not ${value}.`);
}

/** A new image, transparent unless given a colour. */
export function createImage(width: number, height: number, color?: Color): Bitmap {
  checkSize(width, height);
  const image = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  if (color !== undefined) wordsOf(image).fill(packColor(color));
  return image;
}

/** The image's pixels as packed colours, in the same memory. */
export function wordsOf({ width, height, data }: RgbaImage): Int32Array {
  if (data.length !== width * height * 4) {
    throw new Error(`An image of ${width}×${height} needs ${width * height * 4} bytes, not ${data.length}.`);
  }
  if (data.byteOffset % 4 !== 0) {
    throw new Error("An image's data must start at a multiple of 4 in its buffer. Copy it with cloneImage.");
  }
  return new Int32Array(data.buffer, data.byteOffset, width * height);
}

/** A copy that shares nothing with the original. */
export function cloneImage({ width, height, data }: RgbaImage): Bitmap {
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** Whether the image has a pixel there. */
export const contains = (image: RgbaImage, x: number, y: number): boolean =>
  x >= 0 && y >= 0 && x < image.width && y < image.height;

/** A pixel's colour as `#rrggbb`, or `#rrggbbaa` unless it is opaque. All is transparent outside the image. */
export function colorAt(image: RgbaImage, [x, y]: Point): Color {
  return formatColor(contains(image, x, y) ? wordsOf(image)[Math.floor(y) * image.width + Math.floor(x)] : 0);
}
