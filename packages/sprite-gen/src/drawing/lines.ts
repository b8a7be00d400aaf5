import type { Point } from '../image/image.ts';
import { pixelOf } from './points.ts';

/** The pixels of a line, in order. Its runs are as even as they can be: 2-2-2, never 1-3-2. */
export function linePoints(from: Point, to: Point): Point[] {
  const [x0, y0] = pixelOf(from);
  const [x1, y1] = pixelOf(to);
  // A line has the same pixels from either end.
  if (x1 < x0 || (x1 === x0 && y1 < y0)) return linePoints(to, from).reverse();
  const length = Math.max(x1 - x0, Math.abs(y1 - y0)) + 1;
  const along = (step: number, distance: number): number =>
    Math.sign(distance) * Math.floor(((2 * step + 1) * (Math.abs(distance) + 1)) / (2 * length));
  return Array.from({ length }, (_, step) => [x0 + along(step, x1 - x0), y0 + along(step, y1 - y0)]);
}

const steps = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

/** A path of touching pixels, less its repeats and, unless they are kept, the middle pixel of each L. */
export function tidyPath(path: readonly Point[], keepCorners = false): Point[] {
  const result: Point[] = [];
  for (const point of path) {
    const [before, last] = [result.at(-2), result.at(-1)];
    if (last && steps(last, point) === 0) continue;
    const turns = before && last && before[0] !== point[0] && before[1] !== point[1];
    if (turns && !keepCorners && steps(before, last) === 1 && steps(last, point) === 1) result.pop();
    result.push(point);
  }
  return result;
}

/**
 * The pixels of a freehand stroke through the places where a pointer was seen, in order. Unless
 * `pixelPerfect` is false it has no L-shaped corners, so a longer stroke may drop a shorter one's last pixel.
 */
export function strokePoints(
  path: readonly Point[],
  {
    /** Whether to leave out L-shaped corners. */
    pixelPerfect = true,
  } = {},
): Point[] {
  return tidyPath(
    path.flatMap((point, i) => linePoints(path[i - 1] ?? point, point)),
    !pixelPerfect,
  );
}
