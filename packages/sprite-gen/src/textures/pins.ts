import type { RgbaImage } from '@tickwork/ecs-core';
import { contains, type Point, wordsOf } from '../image/image.ts';
import type { Patterns } from './patterns.ts';

/** By cell of the output, the only patterns that may stand there. */
export type Pins = Record<number, number[]>;

/** The pins that make an output, of so many columns and rows of cells, show the sample with its corner at a point. */
export function pinSample(
  sample: RgbaImage,
  [left, top]: Point,
  { count, pixels }: Patterns,
  size: number,
  [columns, rows]: Point,
): Pins {
  const words = wordsOf(sample);
  const all = Array.from({ length: count }, (_, pattern) => pattern);
  const pins: Pins = {};
  for (let row = Math.max(top - size + 1, 0); row < Math.min(top + sample.height, rows); row++) {
    for (
      let column = Math.max(left - size + 1, 0);
      column < Math.min(left + sample.width, columns);
      column++
    ) {
      let fitting = all;
      for (let i = 0; i < size * size; i++) {
        const x = column + (i % size) - left;
        const y = row + Math.floor(i / size) - top;
        if (!contains(sample, x, y)) continue;
        fitting = fitting.filter(
          (pattern) => pixels[pattern * size * size + i] === words[y * sample.width + x],
        );
      }
      if (fitting.length === 0)
        throw new Error("The sample's patterns can't surround it. Try a sample that tiles.");
      pins[row * columns + column] = fitting;
    }
  }
  return pins;
}
