import type { RgbaImage } from '@tickwork/ecs-core';
import { plainClear } from '../color/color.ts';
import { pixelOf } from '../drawing/points.ts';
import { contains, type Point, wordsOf } from '../image/image.ts';
import { type Connectivity, reachOf, visitRegion } from '../regions/flood-fill.ts';
import { type Selection, selectWhere } from './selection.ts';

/** How far a colour is followed. */
export interface WandOptions {
  /** Whether to take only the pixels that are joined to the first, which is the default. */
  readonly contiguous?: boolean;
  /** Whether pixels join by their 4 sides, or by their corners too. */
  readonly connectivity?: Connectivity;
  /** Whether each edge of the image touches the opposite one. */
  readonly tiling?: boolean;
}

/** The pixels that have the colour at a point. All transparent pixels are alike. */
export function selectColor(
  image: RgbaImage,
  at: Point,
  { contiguous = true, connectivity = 4, tiling = false }: WandOptions = {},
): Selection | undefined {
  const start = pixelOf(at);
  if (!contains(image, ...start)) return undefined;
  const { width, height } = image;
  const whole = { x: 0, y: 0, width, height };
  const words = wordsOf(image);
  const target = plainClear(words[start[1] * width + start[0]]);
  const matches = (x: number, y: number): boolean => plainClear(words[y * width + x]) === target;
  if (!contiguous) return selectWhere(whole, matches);

  const reach = reachOf(connectivity);
  const found = new Uint8Array(words.length);
  const seeds: Point[] = [start];
  const crossEdges = (left: number, right: number, y: number): void => {
    for (let row = y - 1; row <= y + 1; row++) {
      const sideways = row === y ? 1 : reach;
      for (let column = left - sideways; column <= right + sideways; column++)
        if (!contains(image, column, row)) seeds.push([(column + width) % width, (row + height) % height]);
    }
  };
  for (const seed of seeds) {
    if (found[seed[1] * width + seed[0]] || !matches(...seed)) continue;
    visitRegion(image, seed, connectivity, (left, right, y) => {
      found.fill(1, y * width + left, y * width + right + 1);
      if (tiling) crossEdges(left, right, y);
    });
  }
  return selectWhere(whole, (x, y) => found[y * width + x] === 1);
}
