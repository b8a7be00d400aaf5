// What a drag is meant to join, however roughly it starts and stops.
import { type PlacedPort, type Placement, portsOf, type Rotation, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../../data/structures.ts';
import { cargoAt } from '../cargo.ts';
import {
  type Heading,
  isBelt,
  isTransport,
  needsArm,
  pickupOf,
  sameTile,
  stepsBetween,
  tileAhead,
} from '../connections.ts';
import type { Site } from './site.ts';

/** A tile of open ground, or of a structure. That of a Module is a port. */
export interface End extends Tile {
  readonly part?: Placement;
  /** On open ground, the way that the last belt should face. */
  readonly facing?: Rotation;
}

const isArm = (part?: Placement): boolean => !!part && kindOf(part.type) === 'arm';

export const canGive = (part?: Placement): boolean =>
  !part || (part.type !== 'hub' && !['lab', 'sink', 'hole'].includes(kindOf(part.type)));

export const canTake = (part?: Placement): boolean =>
  !part || (part.module ? part.module.inputs.length > 0 : !['miner', 'source'].includes(kindOf(part.type)));

const endAt = (site: Site, { x, y }: Tile): End => ({ x, y, part: site.at({ x, y }) });

/** The first structure along some tiles, other than the one that they start on. */
const nextStructure = (site: Site, tiles: readonly Tile[]): Placement | undefined =>
  site.at(tiles.find((tile) => site.at(tile) && site.at(tile) !== site.at(tiles[0])) ?? tiles[0]);

/** A drag from an arm, or through one that unloads its first machine, goes on from where that puts things down. */
function roughStart(site: Site, path: readonly Heading[]): End {
  const start = endAt(site, path[0]);
  const { part } = start;
  if (part && isArm(part)) return endAt(site, site.outletsOf(part)[0]);
  const next = part && nextStructure(site, path);
  if (next && isArm(next) && site.at(pickupOf(next)) === part && !site.at(site.outletsOf(next)[0]))
    return endAt(site, site.outletsOf(next)[0]);
  const behind = endAt(site, tileAhead(path[0], -1));
  const justMissed = !part && path.length > 2 && behind.part && !isTransport(behind.part);
  return justMissed && canGive(behind.part) && site.claimsOn(start).length === 0 ? behind : start;
}

/** A drag onto an arm ends where that picks things up, and one that would run into a wall goes in. */
function roughEnd(site: Site, path: readonly Heading[]): End {
  const last = path[path.length - 1];
  const end = endAt(site, last);
  const { part } = end;
  if (part && isArm(part)) return { ...endAt(site, pickupOf(part)), facing: part.rotation };
  const next = part && nextStructure(site, path.toReversed());
  if (next && isArm(next) && site.at(site.outletsOf(next)[0]) === part && !site.at(pickupOf(next)))
    return { ...endAt(site, pickupOf(next)), facing: next.rotation };
  const ahead = endAt(site, tileAhead(last));
  const fellShort = !part && ahead.part && (ahead.part.module || needsArm(ahead.part));
  return fellShort && canTake(ahead.part) && site.claimsOn(end).length === 0 ? ahead : end;
}

function wantsOf({ module, recipe }: Placement): string[] {
  if (module) return module.inputs.map(({ item }) => item);
  return recipe ? Object.keys(catalogue.recipes[recipe].ingredients) : [];
}

/** The belt that already serves a port from the tile that it faces. */
function beltAt(site: Site, { x, y, facing, role }: PlacedPort): Placement | undefined {
  const belt = site.at(tileAhead({ x, y, rotation: facing }));
  if (!belt || !isBelt(belt)) return undefined;
  const runsIn = site.outletsOf(belt).some((outlet) => sameTile(outlet, { x, y }));
  return runsIn === (role === 'input') ? belt : undefined;
}

/** Of a Module's ports: one for the right item, then one that is pointed at or unused, then the nearest. */
function atPort(site: Site, end: End, role: PlacedPort['role'], items: readonly (string | undefined)[]): End {
  const ports = portsOf(end.part as Placement).filter((port) => port.role === role);
  const preferences = [
    (port: PlacedPort) => role === 'output' && sameTile(port, end),
    (port: PlacedPort) => items.includes(port.item),
    (port: PlacedPort) => sameTile(port, end),
    (port: PlacedPort) => !beltAt(site, port),
  ];
  const [port] = preferences
    .reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), ports)
    .sort((a, b) => stepsBetween(a, end) - stepsBetween(b, end));
  return port ? endAt(site, beltAt(site, port) ?? port) : end;
}

/** What gives and what takes, at the ends of a path. */
export function endsOf(site: Site, path: readonly Heading[]): { giver: End; taker: End } {
  let [giver, taker] = [roughStart(site, path), roughEnd(site, path)];
  if (giver.part && giver.part === taker.part) return { giver, taker };
  if (giver.part?.module) giver = atPort(site, giver, 'output', taker.part ? wantsOf(taker.part) : []);
  if (taker.part?.module) taker = atPort(site, taker, 'input', [cargoAt(site.factory, giver)]);
  return { giver, taker };
}
