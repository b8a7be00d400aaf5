import type { Point } from '../../math/matrix.ts';
import type { Placement } from '../../nodes/placement.ts';
import type { Bounds } from '../../queue/queue.ts';

/** Edges that belong together, and are culled together. A closed one casts no shadow from a light within it. */
export interface Caster {
  readonly bounds: Bounds;
  /** Four numbers an edge, in pixels. Going from its first point to its second, the solid side is on the right. */
  readonly edges: number[];
  readonly closed: boolean;
}

/** Adds what casts shadows within an area. */
export type CasterSource = (casters: Caster[], area: Bounds) => void;

export function boundsOfPoints(points: readonly Point[]): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    bounds[0] = Math.min(bounds[0], point[0]);
    bounds[1] = Math.min(bounds[1], point[1]);
    bounds[2] = Math.max(bounds[2], point[0]);
    bounds[3] = Math.max(bounds[3], point[1]);
  }
  return bounds;
}

const placed = (point: Point, at: Placement): Point => [at.x(point[0], point[1]), at.y(point[0], point[1])];

/** A polygon that runs either way round. Two points make a wall that has two sides. */
export function addPolygon(casters: Caster[], outline: readonly Point[], at: Placement): void {
  if (outline.length < 2) return;
  const points = outline.map((point) => placed(point, at));
  let area = 0;
  for (let i = 0, last = points.length - 1; i < points.length; last = i++)
    area += points[last][0] * points[i][1] - points[i][0] * points[last][1];
  if (area < 0) points.reverse();
  const edges: number[] = [];
  for (let i = 0, last = points.length - 1; i < points.length; last = i++)
    edges.push(points[last][0], points[last][1], points[i][0], points[i][1]);
  casters.push({ bounds: boundsOfPoints(points), edges, closed: true });
}

/** One edge of something larger, whose solid side is on the right before it is placed. */
export function addEdge(casters: Caster[], from: Point, to: Point, at: Placement): void {
  const ends = [placed(from, at), placed(to, at)];
  if (at.a * at.d < at.b * at.c) ends.reverse();
  casters.push({ bounds: boundsOfPoints(ends), edges: ends.flat(), closed: false });
}

export function encloses({ bounds, edges, closed }: Caster, x: number, y: number): boolean {
  if (!closed || x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3]) return false;
  let inside = false;
  for (let i = 0; i < edges.length; i += 4) {
    if (edges[i + 1] > y === edges[i + 3] > y) continue;
    const share = (y - edges[i + 1]) / (edges[i + 3] - edges[i + 1]);
    if (x < edges[i] + share * (edges[i + 2] - edges[i])) inside = !inside;
  }
  return inside;
}
