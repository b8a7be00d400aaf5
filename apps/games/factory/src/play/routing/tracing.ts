// A drag along a line that is already there.
import { footprintOf, type Placement, type Tile } from '@tickwork/sim';
import { catalogue, kindOf, tunnelFor } from '../../data/structures.ts';
import { tileOf, tilesOf } from '../areas.ts';
import { isBelt, isTaken, isTransport, opposite, reachOf, tileAhead } from '../connections.ts';
import { numberOf, type Site } from './site.ts';

/** How many structures are looked at on the way down a line. */
const MAX_FOLLOWED = 4000;
/** The part of a line's belts that a stroke must pass near, to have gone along it. */
const NEAR_PART = 0.6;

/** A stretch of a line, in the order of its flow, between two structures that a stroke touched. */
export interface Trace {
  readonly parts: readonly Placement[];
  /** How many of its belts the stroke touched. */
  readonly touched: number;
  /** Whether the stroke went along it, rather than cutting across. */
  readonly isFollowed: boolean;
}

function otherEndOf(site: Site, { x, y }: Tile): Placement | undefined {
  const { factory } = site;
  const other = factory.otherEnd(factory.at(x, y) as number);
  return other ? site.at(factory.placement(other)) : undefined;
}

/** The structures that get items straight from this one. */
function takersOf(site: Site, part: Placement): (Placement | undefined)[] {
  const outlets = site.outletsOf(part).filter((outlet) => isTaken(site.factory, part, outlet));
  const tiles = part.module || kindOf(part.type) === 'arm' ? [] : tilesOf(footprintOf(part, catalogue));
  const arms = tiles.flatMap((tile) => site.claimsOn(tile)).filter(({ outlet }) => !outlet);
  const exit = isBelt(part) && !part.exit ? otherEndOf(site, part) : undefined;
  return [exit, ...outlets.map((outlet) => site.at(outlet)), ...arms.map((claim) => claim.part)];
}

/** All that a structure's items are carried to, each with the structure before it. */
function downstreamOf(site: Site, origin: Placement): Map<Placement, Placement | undefined> {
  const reached = new Map<Placement, Placement | undefined>([[origin, undefined]]);
  for (const part of reached.keys()) {
    if (reached.size > MAX_FOLLOWED) break;
    if (part !== origin && !isTransport(part)) continue;
    for (const taker of takersOf(site, part)) if (taker && !reached.has(taker)) reached.set(taker, part);
  }
  return reached;
}

/** The longest stretch of a line that flows the way of a trail, from one of the first structures on it. */
export function traceOf(site: Site, trail: readonly Tile[]): Trace | undefined {
  const tiles = trail.map(tileOf);
  const stops = [...new Set(tiles.flatMap((tile) => site.at(tile) ?? []))];
  const stretches = stops.slice(0, Math.min(stops.length - 1, 3)).map((origin) => {
    const reached = downstreamOf(site, origin);
    const parts: Placement[] = [];
    for (let part = stops.findLast((stop) => reached.has(stop)); part; part = reached.get(part))
      parts.push(part);
    return parts.reverse();
  });
  const [parts = []] = stretches.sort((a, b) => b.length - a.length);
  const belts = parts.filter(isBelt);
  if (parts.length < 2 || belts.length === 0) return undefined;
  const around = tiles.flatMap(({ x, y }) => tilesOf({ x: x - 1, y: y - 1, width: 3, height: 3 }));
  const near = new Set(around.map(numberOf));
  const isStop = new Set(stops);
  return {
    parts,
    touched: belts.filter((belt) => isStop.has(belt)).length,
    isFollowed: belts.filter((belt) => near.has(numberOf(belt))).length >= NEAR_PART * belts.length,
  };
}

function beatOf(type: string): number {
  const structure = catalogue.structures[type];
  return 'ticksPerSlot' in structure ? structure.ticksPerSlot : 0;
}

const isSlower = (part: Placement, belt: string): boolean => beatOf(part.type) > beatOf(belt);

/** Whether a tunnel of another type would pair with a stranger, as it can where two are woven together. */
function wouldStray(
  site: Site,
  entrance: Placement,
  exit: Placement,
  type: string,
  own: Set<Placement>,
): boolean {
  const length = Math.abs(exit.x - entrance.x) + Math.abs(exit.y - entrance.y);
  const rivalAt = (distance: number): Placement | undefined => {
    const other = site.at(tileAhead(entrance, distance));
    return other?.type === type && other.rotation === entrance.rotation && !own.has(other)
      ? other
      : undefined;
  };
  const behind = Array.from({ length: reachOf(type) }, (_, i) => rivalAt(-1 - i)).find(Boolean);
  return (!!behind && !behind.exit) || Array.from({ length }, (_, i) => rivalAt(i)).some(Boolean);
}

/** The slower parts of a stretch, as fast as a belt. A tunnel changes at both ends or at neither. */
export function upgraded(site: Site, parts: readonly Placement[], belt: string): Placement[] {
  const own = new Set(parts);
  const changed = new Map<Placement, string>();
  for (const part of parts.filter((it) => isSlower(it, belt))) {
    const other = otherEndOf(site, part);
    const type = kindOf(part.type) === 'belt' ? belt : tunnelFor(belt);
    const [entrance, exit] = part.exit ? [other, part] : [part, other];
    if (entrance && exit && wouldStray(site, entrance, exit, type, own)) continue;
    changed.set(part, type);
    if (other) changed.set(other, type);
  }
  return [...changed].map(([part, type]) => ({ ...part, type }));
}

/** A stretch of belts, turned to flow the other way. */
export function reversed(parts: readonly Placement[]): Placement[] {
  const turned = parts.map((part, i) => {
    const isTunnel = kindOf(part.type) === 'underground';
    const { rotation = 0 } = isTunnel || i === 0 ? part : parts[i - 1];
    return { ...part, rotation: opposite(rotation), ...(isTunnel && { exit: !part.exit }) };
  });
  return turned.reverse();
}
