import { type Factory, type Placement, portsOf, type Rotation, type Tile } from '@tickwork/sim';
import { catalogue, kindOf, tunnelFor } from '../data/structures.ts';
import {
  kindAt,
  lacksArm,
  needsArm,
  outletOf,
  placementAt,
  ROTATIONS,
  sameTile,
  tileAhead,
} from './connections.ts';
import type { Problem } from './state.ts';

export interface BeltDrag {
  readonly belt: Placement;
  readonly from: Tile;
  readonly to: Tile;
  readonly downFirst: boolean;
  /** Whether the belt may go under what is in its way. */
  readonly tunnels: boolean;
}

/** What a drag lays, and why that wouldn't work. */
export interface Route {
  readonly parts: Placement[];
  readonly problem?: Problem;
}

/** A Module's port, facing the way that items go through it. */
type Gate = Tile & { readonly rotation: Rotation };

const distance = (a: Tile, b: Tile): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

const problemAt = ({ x, y }: Tile, message: string): Problem => ({ x, y, message });

/** The ways out of or into a Module that stands on a tile, by its port nearest to that tile. */
function gatesAt(factory: Factory, tile: Tile, role: 'input' | 'output'): Gate[] | undefined {
  const placement = placementAt(factory, tile);
  if (!placement?.module) return undefined;
  const [port] = portsOf(placement)
    .filter((it) => it.role === role)
    .sort((a, b) => distance(a, tile) - distance(b, tile));
  if (!port) return undefined;
  const { x, y, facing } = port;
  if (role === 'output') return [{ x, y, rotation: facing }];
  return ROTATIONS.map((rotation) => ({ x, y, rotation })).filter((gate) => {
    const outside = tileAhead(gate, -1);
    return factory.at(outside.x, outside.y) !== factory.at(x, y);
  });
}

/** A line of belts with one corner, each facing the next. It includes the tiles of its gates. */
function beltPath({ belt, from, to, downFirst }: BeltDrag, start?: Gate, end?: Gate): Placement[] {
  const path: Placement[] = start ? [{ ...belt, ...start }] : [];
  const goal = end ? tileAhead(end, -1) : to;
  let { x, y } = start ? tileAhead(start) : from;
  let rotation: Rotation = start?.rotation ?? belt.rotation ?? 0;
  while (x !== goal.x || y !== goal.y) {
    const vertical = x === goal.x || (downFirst && y !== goal.y);
    rotation = vertical ? (goal.y > y ? 1 : 3) : goal.x > x ? 0 : 2;
    path.push({ ...belt, x, y, rotation });
    if (vertical) y += Math.sign(goal.y - y);
    else x += Math.sign(goal.x - x);
  }
  path.push({ ...belt, x, y, rotation: end?.rotation ?? rotation });
  return end ? [...path, { ...belt, ...end }] : path;
}

/** The belt that stands at right angles to a part of a path, if there is one. */
function beltAcross(factory: Factory, part: Placement): Placement | undefined {
  const old = placementAt(factory, part);
  const isAcross = old && kindOf(old.type) === 'belt' && ((old.rotation ?? 0) ^ (part.rotation ?? 0)) & 1;
  return isAcross ? old : undefined;
}

/** Whether a path goes straight over another line here, rather than following it. */
function crosses(factory: Factory, before: Placement | undefined, part: Placement): boolean {
  if (!before || before.rotation !== part.rotation || !beltAcross(factory, part)) return false;
  return kindAt(factory, before) !== 'belt' || beltAcross(factory, before) !== undefined;
}

/** Turns a part of a path into an arm, or says why it can't be one. */
function fitArm(factory: Factory, path: Placement[], index: number): Problem | undefined {
  const { x, y, rotation } = path[index];
  const before = path[index - 1];
  const old = placementAt(factory, path[index]);
  if (old && !lacksArm(factory, old)) return problemAt(old, 'An arm is needed here, where there is a belt.');
  if (before && before.rotation !== rotation)
    return problemAt(path[index], "An arm is needed here, and it can't turn a corner.");
  if (before?.type === 'arm')
    return problemAt(
      path[index],
      "One arm can't hand to another. Leave a gap of one tile, or three or more.",
    );
  path[index] = { type: 'arm', x, y, rotation };
  return undefined;
}

/** Takes the part of a path from `first` to `last` under whatever a tunnel can get past. */
function passUnder(
  factory: Factory,
  path: Placement[],
  first: number,
  last: number,
  tunnels: boolean,
): Route {
  const parts: Placement[] = [];
  let problem: Problem | undefined;
  const isBlocked = (i: number): boolean =>
    kindAt(factory, path[i]) === 'belt' ? crosses(factory, path[i - 1], path[i]) : !!factory.check(path[i]);
  for (let i = first; i <= last; i++) {
    const part = path[i];
    let exit = i + 1;
    while (tunnels && !isBlocked(i) && exit <= last && isBlocked(exit)) exit++;
    const fits = exit > i + 1 && exit <= last && tunnelFits(factory, path.slice(i, exit + 1), path[i - 1]);
    if (fits) {
      const type = tunnelFor(part.type);
      parts.push({ ...part, type }, { ...path[exit], type, exit: true });
      i = exit;
      continue;
    }
    parts.push(part);
    if (!crosses(factory, path[i - 1], part)) continue;
    const remedy = tunnels ? 'A tunnel needs a free tile each side.' : 'Research logistics to go under it.';
    problem ??= problemAt(part, `This would cut another belt. ${remedy}`);
  }
  return { parts, problem };
}

/** Whether the ends of a stretch of path can be those of a tunnel. */
function tunnelFits(factory: Factory, stretch: Placement[], before: Placement | undefined): boolean {
  const ends = [stretch[0], stretch[stretch.length - 1]];
  if (ends.some((end) => end.type === 'arm' || factory.at(end.x, end.y))) return false;
  const { rotation } = ends[0];
  const type = tunnelFor(ends[0].type);
  const tunnel = catalogue.structures[type];
  // The entrance would pair with an end like its own that lay on the way.
  const isRival = (old?: Placement): boolean => old?.type === type && old.rotation === rotation;
  return (
    tunnel.kind === 'underground' &&
    stretch.length - 1 <= tunnel.reach &&
    (before?.rotation ?? rotation) === rotation &&
    stretch.every((part) => part.rotation === rotation && !isRival(placementAt(factory, part)))
  );
}

/** Joins a path to what stands at its ends. If it `taps`, it starts with an arm beside the belt that it leaves. */
function connect(factory: Factory, path: Placement[], taps: boolean, tunnels: boolean): Route {
  const isOpen = (tile: Tile): boolean => (kindAt(factory, tile) ?? 'belt') === 'belt';
  const first = taps ? 1 : path.findIndex(isOpen);
  // A path that ends on the side of a line feeds it.
  const merges = path.length > 1 && beltAcross(factory, path[path.length - 1]);
  const last = merges ? path.length - 2 : path.findLastIndex(isOpen);
  if (first < 0 || last < first) return { parts: [] };
  const [giver, taker] = [path[first - 1], path[last + 1]];
  const source = giver && placementAt(factory, giver);
  const outlet = source && outletOf(source);
  const unloads = taps || (outlet ? !sameTile(outlet, path[first]) : giver && needsArm(factory, giver));
  const atStart = unloads ? fitArm(factory, path, first) : undefined;
  const atEnd = taker && needsArm(factory, taker) ? fitArm(factory, path, last) : undefined;
  const { parts, problem } = passUnder(factory, path, first, last, tunnels);
  return { parts, problem: atStart ?? atEnd ?? problem };
}

/** Whether a path leaves the side of a line that goes on, which turning that belt would cut. */
function leavesLine(factory: Factory, path: Placement[]): boolean {
  const line = path.length > 2 && beltAcross(factory, path[0]);
  return !!line && !!placementAt(factory, tileAhead(line)) && !placementAt(factory, path[1]);
}

/** What a drag lays. Of the ways round its corner and into a port, it takes the first that works. */
export function routeBelt(factory: Factory, drag: BeltDrag): Route {
  const { from, to, downFirst, tunnels } = drag;
  const under = factory.at(from.x, from.y);
  if (under && under === factory.at(to.x, to.y) && kindAt(factory, from) !== 'belt') return { parts: [] };
  const [start] = gatesAt(factory, from, 'output') ?? [];
  const ends = gatesAt(factory, to, 'input')?.sort(
    (a, b) => distance(tileAhead(a, -1), from) - distance(tileAhead(b, -1), from),
  ) ?? [undefined];
  const paths = ends.flatMap((end) =>
    [downFirst, !downFirst].map((down) => beltPath({ ...drag, downFirst: down }, start, end)),
  );
  const routes = paths.map((path) => connect(factory, path, leavesLine(factory, path), tunnels));
  const works = ({ parts, problem }: Route): boolean =>
    !problem && parts.every((part) => kindAt(factory, part) === 'belt' || !factory.check(part));
  return routes.find(works) ?? routes[0];
}
