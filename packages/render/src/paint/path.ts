import { ANY_PAGE } from '../atlas/atlas.ts';
import { CLEAR, fade } from '../color/color.ts';
import type { Placement } from '../nodes/placement.ts';
import type { Queue } from '../queue/queue.ts';
import { triangulate, turnOf } from './triangulate.ts';

const STROKE_MITER_LIMIT = 4;

/** A closed outline in device pixels. Edges are smoothed by a band that fades out over one pixel. */
export class Path {
  private count = 0;
  private readonly points: number[] = [];
  /** For each point, the offset that moves both its edges one pixel outwards. */
  private readonly miters: number[] = [];
  private winding = 1;

  clear(): void {
    this.count = 0;
  }

  add(at: Placement, localX: number, localY: number): void {
    const { points, count } = this;
    const x = at.x(localX, localY);
    const y = at.y(localX, localY);
    if (count > 0 && this.isAt(count - 1, x, y)) return;
    points[2 * count] = x;
    points[2 * count + 1] = y;
    this.count++;
  }

  fill(queue: Queue, at: Placement, color: number, convex: boolean): void {
    if (!this.close(Infinity)) return;
    const quad = (a: number, b: number, c: number, d: number = c): void => {
      const word = queue.open(ANY_PAGE, at);
      this.corner(queue, word, a, -0.5, color);
      this.corner(queue, word + 4, b, -0.5, color);
      this.corner(queue, word + 8, c, -0.5, color);
      this.corner(queue, word + 12, d, -0.5, color);
    };
    // Strips across the shape rasterise faster than a fan of slivers.
    if (convex) for (let a = 0, b = this.count - 1; b - a > 1; a++, b--) quad(b, a, a + 1, b - 1);
    else triangulate(this.points, this.count, this.winding, quad);
    this.band(queue, at, -0.5, color, 0.5, CLEAR);
  }

  stroke(queue: Queue, at: Placement, color: number, pixels: number): void {
    if (!this.close(STROKE_MITER_LIMIT)) return;
    const core = Math.max(pixels - 1, 0) / 2;
    const ink = pixels < 1 ? fade(color, pixels * 255) : color;
    this.band(queue, at, -core - 1, CLEAR, -core, ink);
    if (core > 0) this.band(queue, at, -core, ink, core, ink);
    this.band(queue, at, core, ink, core + 1, CLEAR);
  }

  private isAt(point: number, x: number, y: number): boolean {
    return Math.abs(this.points[2 * point] - x) + Math.abs(this.points[2 * point + 1] - y) < 1e-3;
  }

  /** Works out the miters, and returns whether there is an area to draw. */
  private close(miterLimit: number): boolean {
    const { points, miters } = this;
    if (this.count > 1 && this.isAt(this.count - 1, points[0], points[1])) this.count--;
    const { count } = this;
    let area = 0;
    for (let i = 2; i < count; i++) area += turnOf(points, 0, i - 1, i);
    this.winding = Math.sign(area);
    if (!this.winding) return false;
    let lastX = 0;
    let lastY = 0;
    let lastLength = 0;
    for (let i = -1; i < count; i++) {
      const from = 2 * (i < 0 ? count - 1 : i);
      const to = i + 1 < count ? 2 * i + 2 : 0;
      const dx = points[to] - points[from];
      const dy = points[to + 1] - points[from + 1];
      const length = Math.sqrt(dx * dx + dy * dy);
      const unit = this.winding / length;
      const normalX = dy * unit;
      const normalY = -dx * unit;
      // The miter of a needle reaches no further than its edges are long.
      const longest = Math.max(Math.min(length, lastLength, miterLimit), 2);
      const reach = 1 / Math.max(1 + normalX * lastX + normalY * lastY, 2 / (longest * longest));
      miters[from] = (normalX + lastX) * reach;
      miters[from + 1] = (normalY + lastY) * reach;
      lastX = normalX;
      lastY = normalY;
      lastLength = length;
    }
    return true;
  }

  private corner(queue: Queue, word: number, point: number, offset: number, color: number): void {
    const { points, miters } = this;
    const i = 2 * point;
    queue.vertex(word, points[i] + miters[i] * offset, points[i + 1] + miters[i + 1] * offset, 0, color);
  }

  private band(
    queue: Queue,
    at: Placement,
    inner: number,
    innerColor: number,
    outer: number,
    outerColor: number,
  ): void {
    for (let i = 0, previous = this.count - 1; i < this.count; previous = i++) {
      const word = queue.open(ANY_PAGE, at);
      this.corner(queue, word, previous, inner, innerColor);
      this.corner(queue, word + 4, i, inner, innerColor);
      this.corner(queue, word + 8, i, outer, outerColor);
      this.corner(queue, word + 12, previous, outer, outerColor);
    }
  }
}
