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

/** A polygon that runs either way round. Two points make a wall that has two sides. */
export function addPolygon(casters: Caster[], points: readonly Point[], at: Placement): void {
  if (points.length < 2) return;
  const xs = points.map(([x, y]) => at.x(x, y));
  const ys = points.map(([x, y]) => at.y(x, y));
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  let area = 0;
  for (let i = 0, last = points.length - 1; i < points.length; last = i++) {
    area += xs[last] * ys[i] - xs[i] * ys[last];
    bounds[0] = Math.min(bounds[0], xs[i]);
    bounds[1] = Math.min(bounds[1], ys[i]);
    bounds[2] = Math.max(bounds[2], xs[i]);
    bounds[3] = Math.max(bounds[3], ys[i]);
  }
  const edges: number[] = [];
  for (let i = 0, last = points.length - 1; i < points.length; last = i++) {
    if (area > 0) edges.push(xs[last], ys[last], xs[i], ys[i]);
    else edges.push(xs[i], ys[i], xs[last], ys[last]);
  }
  casters.push({ bounds, edges, closed: true });
}

/** One edge of something larger, whose solid side is on the right before it is placed. */
export function addEdge(casters: Caster[], from: Point, to: Point, at: Placement): void {
  const [start, end] = at.a * at.d > at.b * at.c ? [from, to] : [to, from];
  const [x0, y0] = [at.x(start[0], start[1]), at.y(start[0], start[1])];
  const [x1, y1] = [at.x(end[0], end[1]), at.y(end[0], end[1])];
  const bounds: Bounds = [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
  casters.push({ bounds, edges: [x0, y0, x1, y1], closed: false });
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
