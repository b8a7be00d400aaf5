import type { Point } from '@tickwork/engine';
import earcut from 'earcut';

/** Three indices for each triangle. */
export const triangulate = (points: readonly Point[]): number[] => earcut(points.flat());

/** Positive for points that run clockwise on the screen. */
export function signedArea(points: readonly Point[]): number {
  let twice = 0;
  for (const [i, [x, y]] of points.entries()) {
    const [nextX, nextY] = points[(i + 1) % points.length];
    twice += x * nextY - nextX * y;
  }
  return twice / 2;
}

/** A polygon whose edges don't cross, as convex ones: itself, or else its triangles. */
export function convexParts(points: readonly Point[]): (readonly Point[])[] {
  const { length } = points;
  const turns = points.map((point, i) =>
    signedArea([point, points[(i + 1) % length], points[(i + 2) % length]]),
  );
  const repeats = new Set(points.map(String)).size < length;
  if (repeats) {
    const distinct = points.filter((point, i) => String(point) !== String(points[(i + 1) % length]));
    if (distinct.length < length) return convexParts(distinct);
  }
  if (turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0)) return [points];
  const corners = triangulate(points).map((index) => points[index]);
  const triangles = Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(i * 3, i * 3 + 3));
  return triangles.filter((triangle) => Math.abs(signedArea(triangle)) > 1e-6);
}
