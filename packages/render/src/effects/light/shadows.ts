import { type Caster, encloses } from './edges.ts';
import type { Lamp } from './lighting.ts';

/** A shadow is a fan of six vertices. Each is its place and then the edge's two ends, in the light's target. */
export const SHADOW_FLOATS = 36;

/** The hexagons that hold the shadows of edges, penumbra and all. The shader works out how dark each pixel is. */
export class ShadowWriter {
  floats = new Float32Array(SHADOW_FLOATS * 64);
  count = 0;

  /** Adds the shadows of one light. */
  add(lamp: Lamp, casters: readonly Caster[]): void {
    const { x, y, radius } = lamp;
    for (let i = 0; i < casters.length; i++) {
      const { bounds, edges } = casters[i];
      if (
        bounds[0] > x + radius ||
        bounds[2] < x - radius ||
        bounds[1] > y + radius ||
        bounds[3] < y - radius
      )
        continue;
      if (encloses(casters[i], x, y)) continue;
      for (let edge = 0; edge < edges.length; edge += 4)
        this.addEdge(lamp, edges[edge], edges[edge + 1], edges[edge + 2], edges[edge + 3]);
    }
  }

  /** It works in the edge's own axes: u runs along it from its start, and v away from its solid side. */
  private addEdge({ x, y, radius, size }: Lamp, x0: number, y0: number, x1: number, y1: number): void {
    const length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    const alongX = (x1 - x0) / length;
    const alongY = (y1 - y0) / length;
    const u = (x - x0) * alongX + (y - y0) * alongY;
    const v = (x - x0) * alongY - (y - y0) * alongX;
    const beyond = u - Math.min(Math.max(u, 0), length);
    // Only an edge with some of the lamp behind it casts a shadow, so what casts one is itself lit.
    if (!(v < size && beyond * beyond + v * v < radius * radius)) return;
    const depth = Math.max(-v, 0);
    const first = Math.min(Math.atan2(depth, -u) + spread(size, u, depth), Math.PI);
    const last = Math.max(Math.atan2(depth, length - u) - spread(size, length - u, depth), 0);

    if (++this.count * SHADOW_FLOATS > this.floats.length) {
      const old = this.floats;
      this.floats = new Float32Array(old.length * 2);
      this.floats.set(old);
    }
    const { floats } = this;
    let at = (this.count - 1) * SHADOW_FLOATS;
    for (let corner = 0; corner < 6; corner++, at += 6) {
      const fromEnd = corner >= 1 && corner <= 3;
      const angle = corner === 2 ? last : corner === 5 ? first : (first + last) / 2;
      const reach = corner < 2 ? 0 : radius * 3;
      const along = Math.cos(angle) * reach;
      const away = Math.sin(angle) * reach;
      floats[at] = (fromEnd ? x1 : x0) + along * alongX + away * alongY;
      floats[at + 1] = (fromEnd ? y1 : y0) + along * alongY - away * alongX;
      floats[at + 2] = x0;
      floats[at + 3] = y0;
      floats[at + 4] = x1;
      floats[at + 5] = y1;
    }
  }
}

/** Half the angle that a lamp of this size fills, seen from so far away. */
function spread(size: number, u: number, v: number): number {
  const sine = size / Math.sqrt(u * u + v * v);
  return sine < 1 ? Math.asin(sine) : Math.PI;
}
