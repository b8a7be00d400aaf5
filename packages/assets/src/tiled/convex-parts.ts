import type { Point } from '@tickwork/render';

/** Splitting takes up to the cube of this many steps. */
const MAX_CORNERS = 256;

/** Above 0 where the way from `a` through `b` to `c` turns clockwise on the screen. */
const turn = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);

const around = (points: readonly Point[], index: number): Point =>
  points[(index + points.length) % points.length];

const turnAt = (points: readonly Point[], index: number): number =>
  turn(around(points, index - 1), points[index], around(points, index + 1));

const isConvex = (points: readonly Point[]): boolean => points.every((_, i) => turnAt(points, i) >= 0);

/** Each side of a line through the points, as a shape of two points. */
export const segmentsOf = (points: readonly Point[]): Point[][] =>
  points
    .slice(1)
    .map((end, i) => [points[i], end])
    .filter(([start, end]) => start[0] !== end[0] || start[1] !== end[1]);

/** Without the corners that repeat another, or lie on a straight side. */
function simplified(points: readonly Point[]): Point[] {
  const kept = [...points];
  for (let i = kept.length - 1; i >= 0; i--) if (turnAt(kept, i) === 0) kept.splice(i, 1);
  return kept;
}

function crossesItself(points: readonly Point[]): boolean {
  const sides = segmentsOf([...points, points[0]]);
  return sides.some(([a, b]) =>
    sides.some(([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0),
  );
}

function isEar(points: readonly Point[], index: number): boolean {
  const ear = [around(points, index - 1), points[index], around(points, index + 1)];
  const holds = (point: Point): boolean => ear.every((from, i) => turn(from, around(ear, i + 1), point) >= 0);
  return turnAt(points, index) > 0 && !points.some((point) => !ear.includes(point) && holds(point));
}

function triangles(points: readonly Point[]): Point[][] | undefined {
  const left = [...points];
  const found: Point[][] = [];
  while (left.length > 2) {
    const index = left.findIndex((_, i) => isEar(left, i));
    if (index < 0) return undefined;
    found.push([around(left, index - 1), left[index], around(left, index + 1)]);
    left.splice(index, 1);
  }
  return found;
}

/** The two as one polygon, if they share a side and the result is convex. */
function joined(first: readonly Point[], second: readonly Point[]): Point[] | undefined {
  for (const [i, corner] of first.entries()) {
    const j = second.indexOf(corner);
    if (j < 0 || around(second, j - 1) !== around(first, i + 1)) continue;
    const between = second.slice(2).map((_, k) => around(second, j + 1 + k));
    const whole = [...first.slice(0, i + 1), ...between, ...first.slice(i + 1)];
    return isConvex(whole) ? whole : undefined;
  }
  return undefined;
}

/**
 * Convex, clockwise polygons that together fill a polygon. One that has no plain inside, since it crosses itself
 * or is flat, gives its sides instead, as does one of very many corners.
 */
export function convexParts(polygon: readonly Point[]): Point[][] {
  const points = simplified(polygon);
  const outline = segmentsOf([...polygon, polygon[0]]);
  if (points.length < 3 || points.length > MAX_CORNERS || crossesItself(points)) return outline;
  const area = points.reduce((sum, point, i) => sum + turn(points[0], point, around(points, i + 1)), 0);
  if (area < 0) points.reverse();
  if (isConvex(points)) return [points];
  const pieces = triangles(points);
  if (!pieces) return outline;
  const parts: Point[][] = [];
  for (let part of pieces) {
    for (let i = parts.length - 1; i >= 0; i--) {
      const whole = joined(parts[i], part);
      if (!whole) continue;
      part = whole;
      parts.splice(i, 1);
    }
    parts.push(part);
  }
  return parts.map(simplified);
}
