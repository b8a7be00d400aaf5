// From the pointer's wobbly trail to the straight legs that the player meant.
import type { Rotation, Tile } from '@tickwork/sim';
import { tileOf } from '../areas.ts';
import { type Heading, keyOf, sameTile, tileAhead } from '../connections.ts';

/** Where the pointer has been, in points on the map. `slack` is how many tiles a hand strays by at this zoom. */
export interface Stroke {
  readonly trail: readonly Tile[];
  readonly slack: number;
  /** Whether a stroke without a bend of its own goes round the other corner. */
  readonly flipped: boolean;
}

/** The tiles that a stroke stands for, each facing the next, and the bends that were drawn on purpose. */
export interface Guide {
  readonly path: readonly Heading[];
  readonly bends: readonly Tile[];
}

/** A stretch of the trail, by the indexes of its ends, that goes one way on the whole. */
interface Leg {
  readonly rotation: Rotation;
  readonly first: number;
  last: number;
}

/** In slacks. Less than a tile, so that a stroke can come back along the next row. */
const RETREAT = 0.8;
const WOBBLE = 0.9;

export const lengthBetween = (a: Tile, b: Tile): number =>
  Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));

const partWay = (a: Tile, b: Tile, part: number): Tile => ({
  x: a.x + (b.x - a.x) * part,
  y: a.y + (b.y - a.y) * part,
});

/** The trail once the pointer has gone on to a point. Where it comes back to its own trail, what followed is taken back. */
export function extendTrail({ trail, slack }: Stroke, point: Tile): Tile[] {
  const extended = [...trail];
  const from = trail[trail.length - 1];
  const steps = Math.ceil((2 * lengthBetween(from, point)) / slack);
  for (let step = 1; step <= steps; step++) {
    const next = step === steps ? point : partWay(from, point, step / steps);
    const met = extended.findIndex((earlier) => lengthBetween(earlier, next) < RETREAT * slack);
    if (met >= 0) extended.length = met + 1;
    extended.push(next);
  }
  return extended;
}

function distanceFromLine(point: Tile, a: Tile, b: Tile): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  return lengthBetween(point, partWay(a, b, Math.min(Math.max(along, 0), 1)));
}

/** The indexes after `first` at which the trail must be broken for its pieces to be straight (Douglas and Peucker). */
function knotsOf(stroke: Stroke, first: number, last: number): number[] {
  const { trail, slack } = stroke;
  let furthest = { index: -1, distance: WOBBLE * slack };
  for (let index = first + 1; index < last; index++) {
    const distance = distanceFromLine(trail[index], trail[first], trail[last]);
    if (distance > furthest.distance) furthest = { index, distance };
  }
  if (furthest.index < 0) return [last];
  return [...knotsOf(stroke, first, furthest.index), ...knotsOf(stroke, furthest.index, last)];
}

/** The way that a straight piece goes. A slanting one goes on as the leg before it did, if it can. */
function rotationOf(from: Tile, to: Tile, before?: Rotation): Rotation {
  const [wide, high] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const across = to.x < from.x ? 2 : 0;
  const down = to.y < from.y ? 3 : 1;
  const slants = Math.min(wide, high) * 2 > Math.max(wide, high);
  if (before === undefined || !slants) return high > wide ? down : across;
  if (before === across || before === down) return before;
  return before & 1 ? across : down;
}

function legsOf(stroke: Stroke): Leg[] {
  const { trail } = stroke;
  const legs: Leg[] = [];
  for (const last of knotsOf(stroke, 0, trail.length - 1)) {
    const before = legs.at(-1);
    const first = before?.last ?? 0;
    const rotation = rotationOf(trail[first], trail[last], before?.rotation);
    if (before?.rotation === rotation) before.last = last;
    else legs.push({ rotation, first, last });
  }
  return legs;
}

/** The axis on which a leg keeps its place. */
const fixedAxis = ({ rotation }: Leg): 'x' | 'y' => (rotation & 1 ? 'x' : 'y');

/** The column or row in which most of a leg lies. */
function usualLine(trail: readonly Tile[], leg: Leg): number {
  const places = trail.slice(leg.first, leg.last + 1).map((point) => point[fixedAxis(leg)]);
  return Math.floor(places.sort((a, b) => a - b)[places.length >> 1]);
}

/** Where a stroke of one leg changes lanes: at its end, unless the pointer kept to the end's lane. */
function onlyCorner({ trail, flipped }: Stroke, leg: Leg): Tile {
  const axis = fixedAxis(leg);
  const [start, end] = [trail[0], trail[leg.last]];
  const mean = trail.reduce((sum, point) => sum + point[axis], 0) / trail.length;
  const keptToEnd = Math.abs(mean - start[axis]) > 2 * Math.abs(mean - end[axis]);
  return tileOf(keptToEnd === flipped ? { ...end, [axis]: start[axis] } : { ...start, [axis]: end[axis] });
}

function bendsOf(trail: readonly Tile[], legs: readonly Leg[]): Tile[] {
  const lines = legs.map((leg, i) => {
    const end = i === 0 ? trail[0] : i === legs.length - 1 ? trail[leg.last] : undefined;
    return end ? Math.floor(end[fixedAxis(leg)]) : usualLine(trail, leg);
  });
  return legs.slice(1).flatMap((leg, i) => {
    const leaving = { ...tileOf(trail[leg.first]), [fixedAxis(legs[i])]: lines[i] };
    const joining = { ...leaving, [fixedAxis(leg)]: lines[i + 1] };
    // Two legs on one axis are a hairpin, which has two bends.
    return fixedAxis(leg) === fixedAxis(legs[i]) ? [leaving, joining] : [joining];
  });
}

/** Every tile from each corner to the next, without the loops. */
function walk(corners: readonly Tile[]): Heading[] {
  const path: Heading[] = [];
  const indexes = new Map<string, number>();
  let here: Heading = { ...corners[0], rotation: 0 };
  for (const corner of corners) {
    while (!sameTile(here, corner)) {
      const rotation = rotationOf(here, corner);
      indexes.set(keyOf(here), path.push({ ...here, rotation }) - 1);
      here = { ...tileAhead({ ...here, rotation }), rotation };
      for (const undone of path.splice(indexes.get(keyOf(here)) ?? path.length))
        indexes.delete(keyOf(undone));
    }
  }
  return [...path, { ...here, rotation: path.at(-1)?.rotation ?? 0 }];
}

export function guideOf(stroke: Stroke): Guide {
  const { trail } = stroke;
  const legs = legsOf(stroke);
  const bends = bendsOf(trail, legs);
  const corners = legs.length > 1 ? bends : [onlyCorner(stroke, legs[0])];
  const path = walk([tileOf(trail[0]), ...corners, tileOf(trail[trail.length - 1])]);
  return { path, bends: bends.filter((bend) => path.some((tile) => sameTile(tile, bend))) };
}
