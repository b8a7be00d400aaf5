import { type Caster, encloses } from './edges.ts';
import type { Lamp } from './lighting.ts';

/** A shadow is a fan of six vertices. Each is its place and then the edge's two ends, in the light's target. */
export const SHADOW_FLOATS = 36;

/** Three directions, as u and v. */
const ways = /* @__PURE__ */ new Float64Array(6);
const FIRST = 0;
const MIDDLE = 2;
const LAST = 4;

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
    // The ways in which the shadow leaves each end, and the way halfway between them.
    const depth = Math.max(-v, 0);
    graze(FIRST, -u, depth, size);
    graze(LAST, length - u, depth, -size);
    const sumU = ways[FIRST] + ways[LAST];
    const sumV = ways[FIRST + 1] + ways[LAST + 1] + 1e-4;
    ways[MIDDLE] = sumU / Math.sqrt(sumU * sumU + sumV * sumV);
    ways[MIDDLE + 1] = sumV / Math.sqrt(sumU * sumU + sumV * sumV);

    if (++this.count * SHADOW_FLOATS > this.floats.length) {
      const old = this.floats;
      this.floats = new Float32Array(old.length * 2);
      this.floats.set(old);
    }
    const { floats } = this;
    let at = (this.count - 1) * SHADOW_FLOATS;
    for (let corner = 0; corner < 6; corner++, at += 6) {
      const fromEnd = corner >= 1 && corner <= 3;
      const way = corner === 2 ? LAST : corner === 5 ? FIRST : MIDDLE;
      const reach = corner < 2 ? 0 : radius * 3;
      const along = ways[way] * reach;
      const away = ways[way + 1] * reach;
      floats[at] = (fromEnd ? x1 : x0) + along * alongX + away * alongY;
      floats[at + 1] = (fromEnd ? y1 : y0) + along * alongY - away * alongX;
      floats[at + 2] = x0;
      floats[at + 3] = y0;
      floats[at + 4] = x1;
      floats[at + 5] = y1;
    }
  }
}

/** Notes the way of the ray from the lamp's rim through a point, on the side that `size` signs. It never leads behind the edge. */
function graze(way: number, u: number, v: number, size: number): void {
  const squared = u * u + v * v;
  const tangent = Math.sqrt(squared - size * size);
  const away = (v * tangent + u * size) / squared;
  ways[way] = away > 0 ? (u * tangent - v * size) / squared : -Math.sign(size);
  ways[way + 1] = Math.max(away || 0, 0);
}
