import type { Point } from '../image/image.ts';
import { linePoints, tidyPath } from './lines.ts';
import { pixelOf } from './points.ts';

/** How many pixels sorting may move the curve. */
const MAX_STRAY = 3;

/** One coordinate of a curve, as the coefficients of a t³ + b t² + c t + d. */
type Cubic = readonly [a: number, b: number, c: number, d: number];

function cubicOf(values: number[]): Cubic {
  const [p, q, r, s] = values;
  if (values.length === 3) return [0, p - 2 * q + r, 2 * (q - p), p];
  return [s - p + 3 * (q - r), 3 * (p - 2 * q + r), 3 * (q - p), p];
}

const valueAt = ([a, b, c, d]: Cubic, t: number): number => ((a * t + b) * t + c) * t + d;

/** Where a t² + b t + c is 0, strictly between 0 and 1. */
function roots(a: number, b: number, c: number): number[] {
  const root = Math.sqrt(b * b - 4 * a * c);
  return (a === 0 ? [-c / b] : [(-b - root) / (2 * a), (-b + root) / (2 * a)]).filter((t) => t > 0 && t < 1);
}

/** A row or a column of pixels. Each run meets the next at a corner. */
interface Run {
  width: number;
  height: number;
}

/** Redraws a monotonic path with its runs ever steeper (`order` 1) or ever flatter (−1). Its ends stay. */
function sortRuns(path: Point[], order: number): Point[] {
  const runs: Run[] = [];
  path.forEach(([x, y], i) => {
    if (i > 0 && y === path[i - 1][1]) runs[runs.length - 1].width++;
    else if (i > 0 && x === path[i - 1][0]) runs[runs.length - 1].height++;
    else runs.push({ width: 1, height: 1 });
  });
  runs.sort((a, b) => order * (a.height * b.width - b.height * a.width));
  let [x, y] = path[0];
  const [endX, endY] = path[path.length - 1];
  const [stepX, stepY] = [Math.sign(endX - x), Math.sign(endY - y)];
  const sorted: Point[] = [];
  for (const { width, height } of runs) {
    for (let i = 0; i < width * height; i++) sorted.push(width > 1 ? [x + i * stepX, y] : [x, y + i * stepY]);
    x += width * stepX;
    y += height * stepY;
  }
  return sorted;
}

/**
 * The pixels of a quadratic or cubic Bézier curve, in order, as a pixel artist would draw it: wherever the
 * curve bends one way, its runs of pixels only grow or only shrink. It is connected and has no L-shaped corners.
 */
export function bezierPoints(controls: readonly Point[]): Point[] {
  if (controls.length !== 3 && controls.length !== 4) {
    throw new Error(`A Bézier curve needs 3 or 4 control points, not ${controls.length}.`);
  }
  const pixels = controls.map(pixelOf);
  const [x, y] = [0, 1].map((axis) => cubicOf(pixels.map((pixel) => pixel[axis])));
  const pixelAt = (t: number): Point => [Math.round(valueAt(x, t)) + 0, Math.round(valueAt(y, t)) + 0];
  // The cross product of velocity and acceleration: its sign is the way the curve turns.
  const turn = [
    0,
    3 * (x[1] * y[0] - x[0] * y[1]),
    3 * (x[2] * y[0] - x[0] * y[2]),
    x[2] * y[1] - x[1] * y[2],
  ] as const;
  const cuts = [
    0,
    1,
    ...roots(3 * x[0], 2 * x[1], x[2]),
    ...roots(3 * y[0], 2 * y[1], y[2]),
    ...roots(turn[1], turn[2], turn[3]),
  ].sort((a, b) => a - b);
  const legs = pixels.slice(1).flatMap(([px, py], i) => [px - pixels[i][0], py - pixels[i][1]].map(Math.abs));
  // The speed is at most three times the longest leg, so no sample skips a pixel.
  const density = 4 * Math.max(...legs);

  function piece(start: number, end: number): Point[] {
    const [from, to] = [pixelAt(start), pixelAt(end)];
    const order = Math.sign(valueAt(turn, (start + end) / 2) * (to[0] - from[0]) * (to[1] - from[1]));
    if (order === 0) return linePoints(from, to);
    const samples = Math.ceil(density * (end - start));
    const path = Array.from({ length: samples }, (_, step) =>
      pixelAt(start + ((end - start) * step) / samples),
    );
    const exact = tidyPath([...path, to]);
    const sorted = sortRuns(exact, order);
    // Sorting bows a long piece that is nearly straight, so such a piece is sorted in halves.
    const strays = sorted.some(
      ([px, py], i) => Math.abs(px - exact[i][0]) + Math.abs(py - exact[i][1]) > MAX_STRAY,
    );
    return strays ? piece(start, (start + end) / 2).concat(piece((start + end) / 2, end)) : sorted;
  }
  return tidyPath(cuts.slice(1).flatMap((end, i) => piece(cuts[i], end)));
}
