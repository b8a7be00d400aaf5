import type { RgbaImage } from '@tickwork/engine';
import { box, type Form, grown } from './forms.ts';
import { blankImage, Pen } from './pen.ts';

/** Drawings are measured in these to a tile. */
export const UNITS = 32;

/** Something that can be painted at any sharpness. */
export interface Drawing {
  /** In tiles, without the margin. */
  readonly width: number;
  readonly height: number;
  /** The room on each side for its shadow and what overhangs, in tiles. */
  readonly margin: number;
  /** The same size in units, and what paints it there. */
  readonly size: Form;
  paint(pen: Pen, area: Form): unknown;
  /** Painted once for each number of pixels to a tile. */
  image(sharpness: number): RgbaImage;
}

/** A function that makes each of its values once. Its arguments must be plain names or numbers. */
export function remembered<Keys extends unknown[], Value>(
  make: (...keys: Keys) => Value,
): (...keys: Keys) => Value {
  const made = new Map<unknown, Value>();
  return (...keys) => {
    const key = keys.length === 1 ? keys[0] : keys.join();
    if (!made.has(key)) made.set(key, make(...keys));
    return made.get(key) as Value;
  };
}

/** `paint` is given the whole area too. */
export function drawing(
  width: number,
  height: number,
  margin: number,
  paint: (pen: Pen, area: Form) => unknown,
): Drawing {
  const size = box(0, 0, width * UNITS, height * UNITS);
  const image = remembered((sharpness: number) => {
    const [columns, rows] = [width, height].map((side) => Math.ceil((side + 2 * margin) * sharpness));
    const pixels = blankImage(columns, rows);
    paint(new Pen(pixels, grown(size, margin * UNITS)), size);
    return pixels;
  });
  return { width, height, margin, size, paint, image };
}
