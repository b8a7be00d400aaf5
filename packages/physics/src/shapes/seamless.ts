import type { Point } from '@tickwork/engine';

export type Edge = readonly [from: Point, to: Point];

/** Coordinates that agree to this many parts of a unit are the same. */
const GRAIN = 256;

interface End {
  readonly point: Point;
  readonly along: number;
  /** How many more edges run forwards than backwards after this point. */
  readonly change: number;
}

/** The ends of the edges on each straight line. */
function byLine(edges: readonly Edge[]): Iterable<End[]> {
  const lines = new Map<string, End[]>();
  for (const [from, to] of edges) {
    const axis = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]) ? 1 : 0;
    if (to[axis] === from[axis]) continue;
    const slope = (to[1 - axis] - from[1 - axis]) / (to[axis] - from[axis]);
    const offset = from[1 - axis] - slope * from[axis];
    const key = `${axis} ${Math.round(slope * GRAIN * GRAIN)} ${Math.round(offset * GRAIN)}`;
    const ends = lines.get(key) ?? [];
    lines.set(key, ends);
    ends.push({ point: from, along: Math.round(from[axis] * GRAIN), change: 1 });
    ends.push({ point: to, along: Math.round(to[axis] * GRAIN), change: -1 });
  }
  return lines.values();
}

/**
 * The outline of clockwise polygons that lie side by side. Where two share an edge or part of one, their edges run
 * opposite ways and cancel. What remains on each line is joined up, so that there is no seam to catch on.
 */
export function seamless(edges: readonly Edge[]): Edge[] {
  const outline: Edge[] = [];
  for (const ends of byLine(edges)) {
    ends.sort((a, b) => a.along - b.along);
    let count = 0;
    let start: Point | undefined;
    for (const [i, { point, along, change }] of ends.entries()) {
      count += change;
      if (ends[i + 1]?.along === along) continue;
      if (count === 0 && start) outline.push([start, point]);
      start = count === 0 ? undefined : (start ?? point);
    }
  }
  return outline;
}
