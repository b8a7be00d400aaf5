// Whether a copy of a Module can become its new version where it stands.
import type { World } from '@tickwork/engine';
import {
  type Area,
  createFactory,
  type Factory,
  footprintOf,
  type ModuleDefinition,
  type PlacedPort,
  type Placement,
  portsOf,
  type Tile,
} from '@tickwork/sim';
import { catalogue, title } from '../../data/structures.ts';
import { terrain } from '../../planet/terrain.ts';
import { stepsTo, tilesOf } from '../areas.ts';
import { isTaken, keyOf, sameTile, tileAhead } from '../connections.ts';
import { Site } from '../routing/site.ts';
import type { Edit } from '../state.ts';
import { type Copy, copiesIn } from './census.ts';

/** The new version of each Module that has one, by the old one's id. */
export type Successors = Readonly<Record<string, ModuleDefinition>>;

export interface Following {
  readonly edit: Edit;
  readonly stuck: readonly { readonly copy: Copy; readonly reason: string }[];
}

/** Where copies stand, and the tiles that those before have grown onto. Only the planet has a `world`, for its water. */
interface Ground {
  readonly site: Site;
  readonly world?: World;
  readonly grownOnto: Set<string>;
}

const isLike = (a: PlacedPort, b: PlacedPort): boolean => a.role === b.role && a.item === b.item;

const describe = ({ role, item }: PlacedPort): string => `${role} for ${title(item).toLowerCase()}`;

function usedPorts(site: Site, copy: Copy): PlacedPort[] {
  return portsOf(copy).filter((port) => {
    const outlet = { ...tileAhead({ ...port, rotation: port.facing }), rotation: port.facing };
    if (port.role === 'output' && isTaken(site.factory, copy, outlet)) return true;
    return site.claimsOn(port).some((claim) => !claim.outlet === (port.role === 'output'));
  });
}

/** Where the new version might stand: with a port on each one that is used, or in a corner of the old one. */
function placesFor(copy: Copy, module: ModuleDefinition, used: readonly PlacedPort[]): Copy[] {
  const renewed = { ...copy, module };
  const [before, after] = [copy, renewed].map((part) => footprintOf(part, catalogue));
  const [wider, higher] = [after.width - before.width, after.height - before.height];
  const ports = portsOf(renewed);
  const shifts: Tile[] = [
    { x: 0, y: 0 },
    ...used.flatMap((old) =>
      ports.filter((port) => isLike(port, old)).map((port) => ({ x: old.x - port.x, y: old.y - port.y })),
    ),
    { x: -wider, y: 0 },
    { x: 0, y: -higher },
    { x: -wider, y: -higher },
  ];
  const distinct = new Map(shifts.map((shift) => [keyOf(shift), shift]));
  return [...distinct.values()].map(({ x, y }) => ({ ...renewed, x: copy.x + x, y: copy.y + y }));
}

/** What would come loose from the lines around a copy. */
function portProblem(copy: Copy, renewed: Copy, used: readonly PlacedPort[]): string | undefined {
  if (used.length === 0) return undefined;
  const [before, after] = [portsOf(copy), portsOf(renewed)];
  const stays = (old: PlacedPort): boolean =>
    after.some(
      (it) => isLike(it, old) && sameTile(it, old) && (old.role === 'input' || it.facing === old.facing),
    );
  const lost = used.find((old) => !stays(old));
  if (lost) return `Its ${describe(lost)} has ${after.some((it) => isLike(it, lost)) ? 'moved' : 'gone'}.`;
  const count = (ports: PlacedPort[], like: PlacedPort): number =>
    ports.filter((port) => port.perMinute > 0 && isLike(port, like)).length;
  const added = after.find((port) => count(after, port) > count(before, port));
  return added && `It has a new ${describe(added)}, with no line yet.`;
}

/** The tiles that a new version covers, and the old one didn't. */
function growthOf(copy: Copy, renewed: Copy): Tile[] {
  const [before, after]: Area[] = [copy, renewed].map((part) => footprintOf(part, catalogue));
  const farCorner = { x: after.x + after.width - 1, y: after.y + after.height - 1 };
  if (stepsTo(before, after) + stepsTo(before, farCorner) === 0) return [];
  return tilesOf(after).filter((tile) => stepsTo(before, tile) > 0);
}

function roomProblem({ site, world, grownOnto }: Ground, copy: Copy, renewed: Copy): string | undefined {
  for (const tile of growthOf(copy, renewed)) {
    const other = site.at(tile);
    const isWet = world && terrain.obstacleIn?.({ ...tile, width: 1, height: 1 }, world);
    if (!other && !isWet && !grownOnto.has(keyOf(tile))) continue;
    const structure = other && !other.module ? `the ${title(other.type).toLowerCase()}` : 'another Module';
    return `It has grown, and ${isWet ? 'water' : structure} is in the way.`;
  }
  return undefined;
}

/** A copy as its new version, or the reason why it can't be. With `isForced`, lines may come loose. */
function renew(ground: Ground, copy: Copy, module: ModuleDefinition, isForced: boolean): Copy | string {
  const used = usedPorts(ground.site, copy);
  const places = placesFor(copy, module, used);
  const joined = places.filter((place) => !portProblem(copy, place, used));
  const chosen = [...joined, ...(isForced ? places : [])].find((place) => !roomProblem(ground, copy, place));
  if (chosen) {
    for (const tile of growthOf(copy, chosen)) ground.grownOnto.add(keyOf(tile));
    return chosen;
  }
  const [nearest] = [...joined, ...places];
  return ((!isForced && portProblem(copy, nearest, used)) || roomProblem(ground, copy, nearest)) as string;
}

/** The edit that renews all the copies that can follow, and the others with their reasons. */
export function follow(
  place: { factory: Factory; world?: World },
  copies: readonly Copy[],
  successors: Successors,
  isForced = false,
): Following {
  const ground = { site: new Site(place.factory), world: place.world, grownOnto: new Set<string>() };
  const edit = { removed: [] as Placement[], added: [] as Placement[] };
  const stuck: { copy: Copy; reason: string }[] = [];
  for (const copy of copies.filter(({ module }) => Object.hasOwn(successors, module.id))) {
    const renewed = renew(ground, copy, successors[copy.module.id], isForced);
    if (typeof renewed === 'string') stuck.push({ copy, reason: renewed });
    else {
      edit.removed.push(copy);
      edit.added.push(renewed);
    }
  }
  return { edit, stuck };
}

/** The same for the copies in a blueprint, with what the blueprint then is. */
export function followWithin(
  parts: readonly Placement[],
  successors: Successors,
): Following & { readonly parts: readonly Placement[] } {
  const copies = copiesIn(parts).filter(({ module }) => Object.hasOwn(successors, module.id));
  if (copies.length === 0) return { edit: { removed: [], added: [] }, stuck: [], parts };
  const factory = createFactory({ catalogue });
  factory.paste(parts);
  const following = follow({ factory }, copies, successors);
  const gone = new Set(following.edit.removed);
  return { ...following, parts: [...parts.filter((part) => !gone.has(part)), ...following.edit.added] };
}
