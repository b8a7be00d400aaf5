import type { Rules } from '../catalogue/rules.ts';
import { byRows, type Tile } from '../map/geometry.ts';
import type { Measurement, ModulePort } from './definition.ts';
import { withPortsRenumbered } from './plan.ts';
import { kindNamed } from './trial.ts';

// Folding moves a module's ports, and changes nothing else about its work. Every Source and Sink gets a tile, used or
// not, so the shape follows from the blueprint alone, and stays the same when the module is surveyed again.

type Axis = keyof Tile;

/** The ports between two corners. They lie `along` one axis, at the start or the end of the other. */
interface Side {
  readonly along: Axis;
  readonly atEnd: boolean;
  readonly ports: Tile[];
}

interface Outline {
  readonly size: Tile;
  readonly corners: readonly Tile[];
  readonly sides: readonly Side[];
}

/** The folded tile of each port, by the key of its tile in the blueprint. */
type Seating = Map<string, Tile>;

const keyOf = ({ x, y }: Tile): string => `${x}/${y}`;
const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

function outlineOf(rules: Rules, { structures, width, height, unfolded }: Measurement): Outline {
  const size = { x: unfolded?.width ?? width, y: unfolded?.height ?? height };
  const corners: Tile[] = [];
  const sides = (['x', 'y'] as const).flatMap((along) =>
    [false, true].map((atEnd): Side => ({ along, atEnd, ports: [] })),
  );
  for (const part of structures.toSorted(byRows)) {
    if (!['source', 'sink'].includes(kindNamed(rules, part))) continue;
    const isAtEdge = (axis: Axis): boolean => part[axis] === 0 || part[axis] === size[axis] - 1;
    if (isAtEdge('x') && isAtEdge('y')) corners.push(part);
    else if (isAtEdge('x')) sides[part.x === 0 ? 2 : 3].ports.push(part);
    else sides[part.y === 0 ? 0 : 1].ports.push(part);
  }
  return { size, corners, sides };
}

/** The free places along a side that are nearest to the ideal ones, in their order. The first is negative if they don't fit. */
function spread(ideals: readonly number[], length: number, isTaken: (place: number) => boolean): number[] {
  const places = [...ideals];
  for (let i = 0; i < places.length; i++) {
    places[i] = Math.max(places[i], (places[i - 1] ?? -1) + 1);
    while (isTaken(places[i])) places[i]++;
  }
  for (let i = places.length - 1; i >= 0; i--) {
    places[i] = Math.min(places[i], (places[i + 1] ?? length) - 1);
    while (isTaken(places[i])) places[i]--;
  }
  return places;
}

/** A tile for each port on an outline of a smaller size, or else the axis that is too short. */
function seat({ size, corners, sides }: Outline, small: Tile): Seating | Axis {
  const seating: Seating = new Map();
  const taken = new Set<string>();
  const isFlattened = (axis: Axis): boolean => small[axis] === 1 && size[axis] > 1;
  const put = (port: Tile, tile: Tile): void => {
    seating.set(keyOf(port), tile);
    taken.add(keyOf(tile));
  };
  for (const corner of corners) {
    const tile = { x: corner.x && small.x - 1, y: corner.y && small.y - 1 };
    const tooShort = taken.has(keyOf(tile)) && (['y', 'x'] as const).find(isFlattened);
    if (tooShort) return tooShort;
    put(corner, tile);
  }
  // The fullest side has the first choice of the corners that are left.
  const room = ({ along, ports }: Side): number => small[along] - ports.length;
  for (const { along, atEnd, ports } of sides.toSorted((a, b) => room(a) - room(b))) {
    const edge = atEnd ? small[across(along)] - 1 : 0;
    const tileAt = (place: number): Tile => (along === 'x' ? { x: place, y: edge } : { x: edge, y: place });
    const ideals = ports.map((port) => Math.floor(((port[along] + 0.5) * small[along]) / size[along]));
    const places = spread(ideals, small[along], (place) => taken.has(keyOf(tileAt(place))));
    if (places[0] < 0)
      return ports.length <= small[along] && isFlattened(across(along)) ? across(along) : along;
    for (const [i, port] of ports.entries()) put(port, tileAt(places[i]));
  }
  return seating;
}

/** The least size, from half, at which all the ports have a tile. */
function fit(outline: Outline): { small: Tile; seating: Seating } {
  const small = { x: Math.ceil(outline.size.x / 2), y: Math.ceil(outline.size.y / 2) };
  for (const { along, ports } of outline.sides) small[along] = Math.max(small[along], ports.length);
  for (;;) {
    const seating = seat(outline, small);
    if (typeof seating !== 'string') return { small, seating };
    small[seating]++;
  }
}

/** Ports on other tiles, row by row again, and the new number of each. */
function moved<Port extends ModulePort>(
  ports: readonly Port[],
  seating: Seating,
): { ports: Port[]; numbers: number[] } {
  const seated = ports.map((port) => ({ ...port, ...seating.get(keyOf(port)) }));
  const sorted = seated.toSorted(byRows);
  const numbers = new Map(sorted.map((port, number) => [port, number]));
  return { ports: sorted, numbers: seated.map((port) => numbers.get(port) as number) };
}

function reseated(measurement: Measurement, size: Tile, seating: Seating): Measurement {
  const inputs = moved(measurement.inputs, seating);
  const outputs = moved(measurement.outputs, seating);
  const sections = measurement.plan.sections.map((section) =>
    withPortsRenumbered(section, inputs.numbers, outputs.numbers),
  );
  return {
    ...measurement,
    width: size.x,
    height: size.y,
    inputs: inputs.ports,
    outputs: outputs.ports,
    plan: { ...measurement.plan, sections },
  };
}

/** A module that isn't folded, at half its width and height. */
export function folded(rules: Rules, measurement: Measurement): Measurement {
  const { small, seating } = fit(outlineOf(rules, measurement));
  const { width, height } = measurement;
  return { ...reseated(measurement, small, seating), unfolded: { width, height } };
}

/** Where a Source or Sink of the blueprint has its port, whether the module is folded or not. */
export function placedTiles(rules: Rules, measurement: Measurement): (part: Tile) => Tile {
  const seating = measurement.unfolded && fit(outlineOf(rules, measurement)).seating;
  return (part) => seating?.get(keyOf(part)) ?? part;
}

/** The reverse of `folded`. */
export function openedOut(rules: Rules, measurement: Measurement): Measurement {
  const outline = outlineOf(rules, measurement);
  const { seating } = fit(outline);
  const ports = [...outline.corners, ...outline.sides.flatMap((side) => side.ports)];
  const back = new Map(ports.map(({ x, y }) => [keyOf(seating.get(keyOf({ x, y })) as Tile), { x, y }]));
  return { ...reseated(measurement, outline.size, back), unfolded: undefined };
}
