import type { Placement, Tile } from '@tickwork/sim';
import { title } from '../../data/structures.ts';
import { stepsTo, tileOf } from '../areas.ts';
import { cargoAt } from '../cargo.ts';
import { endsLine, needsArm, sameTile } from '../connections.ts';
import type { Problem } from '../state.ts';
import { areaOf, armsFrom, byWayOf, destinationOf, startsFrom } from './couplings.ts';
import { canGive, canTake, type End, endsOf } from './ends.ts';
import { type Course, type Destination, partsOf, type Step, search } from './search.ts';
import { type Claim, numberOf, type Site } from './site.ts';
import { type Guide, guideOf, type Stroke } from './stroke.ts';

/** The types that a drag may lay. */
export interface Means {
  readonly belt: string;
  readonly tunnel?: string;
  readonly longArm?: string;
}

/** What a drag lays, and why that wouldn't work. */
export interface Route {
  readonly parts: Placement[];
  readonly problem?: Problem;
}

interface Ends {
  readonly giver: End;
  readonly taker: End;
}

const MAX_TILES = 2000;
/** A bend this near to a machine is only how the pointer left or reached it. */
const APPROACH_TILES = 2;

/** A route keeps off the tiles with which other structures trade, unless it was drawn there and wouldn't mix items. */
function courseOf(site: Site, means: Means, { path }: Guide, { giver, taker }: Ends): Course {
  const { factory } = site;
  const drawn = new Map(path.map((tile) => [numberOf(tile), tile.rotation]));
  const cargo = cargoAt(factory, giver);
  const allows = (tile: Tile, { part, outlet }: Claim): boolean => {
    if (part === taker.part) return false;
    if (part === giver.part) return !part.module || outlet?.item === cargo;
    if (!drawn.has(numberOf(tile))) return false;
    return !outlet || !giver.part || (outlet.item ?? cargoAt(factory, part)) === cargo;
  };
  const known = new Map<number, boolean>();
  if (!giver.part || endsLine(factory, giver.part)) known.set(numberOf(giver), true);
  if (!taker.part) known.set(numberOf(taker), true);
  const isOpen = (tile: Tile): boolean => {
    const number = numberOf(tile);
    const open =
      known.get(number) ?? (site.isFree(tile) && site.claimsOn(tile).every((it) => allows(tile, it)));
    known.set(number, open);
    return open;
  };
  return { ...means, site, drawn, isOpen };
}

/** Searches from bend to bend. What is laid on the way is in the way of the rest. */
function follow(
  open: Course,
  first: Step[],
  bends: readonly Tile[],
  destination: Destination,
): Step | undefined {
  const laid = new Set<number>();
  const course = { ...open, isOpen: (tile: Tile) => !laid.has(numberOf(tile)) && open.isOpen(tile) };
  let starts = first;
  for (const bend of bends) {
    const step = search(course, starts, byWayOf(bend));
    if (!step) return undefined;
    for (const part of partsOf(step)) laid.add(numberOf(part));
    starts = [step];
  }
  return search(course, starts, destination);
}

/** The last step of a route: by the bends if it can be, and from an outlet where an arm would slow it. */
function bestRoute(course: Course, means: Means, bends: readonly Tile[], ends: Ends): Step | undefined {
  const { giver, taker } = ends;
  const destination = destinationOf(course, taker);
  const outrunsArms = giver.part && giver.part.type !== 'miner' && !(taker.part && needsArm(taker.part));
  const canReachOver = means.longArm && giver.part && taker.part && bends.length === 0;
  const longArms = canReachOver ? armsFrom(course, giver, means.longArm) : [];
  const choices = [
    outrunsArms && !endsLine(course.site.factory, giver.part) ? startsFrom(course, giver, true) : [],
    [...startsFrom(course, giver, false), ...longArms.filter((step) => destination.finish(step))],
  ];
  for (const starts of choices) {
    const last =
      (bends.length > 0 && follow(course, starts, bends, destination)) || search(course, starts, destination);
    if (last) return last;
  }
  return undefined;
}

/** The stroke from where it last leaves the structure that it starts on, to where it first reaches the one that it ends on. */
function between(site: Site, stroke: Stroke): Stroke {
  const { trail } = stroke;
  const isOn = (end: Tile): ((point: Tile) => boolean) => {
    const part = site.at(tileOf(end));
    if (!part || part.module) return (point) => point === end;
    const area = areaOf({ ...tileOf(end), part });
    return (point) => stepsTo(area, tileOf(point)) === 0;
  };
  const last = trail.findIndex(isOn(trail[trail.length - 1]));
  const first = trail.slice(0, last + 1).findLastIndex(isOn(trail[0]));
  return { ...stroke, trail: trail.slice(first, last + 1) };
}

/** Why two ends can't be joined by any route. */
function obstacleOf({ factory }: Site, { giver, taker }: Ends): Problem | undefined {
  const refused = (end: End, what: string): Problem => ({
    x: end.x,
    y: end.y,
    message: `The ${end.part?.module ? 'Module' : title(end.part?.type ?? '')} ${what}.`,
  });
  if (!canGive(giver.part)) return refused(giver, 'gives no items');
  if (!canTake(taker.part)) return refused(taker, 'takes no items');
  const open = [giver, taker].filter(({ part }) => !part);
  return open.map(({ x, y }) => factory.check({ type: 'belt', x, y })).find(Boolean);
}

/** The belts, tunnels and arms that bring items from one end of a stroke to the other, and touch no other line. */
export function join(site: Site, means: Means, drawn: Stroke): Route {
  const [from, to] = [drawn.trail[0], drawn.trail[drawn.trail.length - 1]].map((it) => site.at(tileOf(it)));
  // Nothing comes out of the Hub, so a drag from there is meant the other way round.
  const isBackwards = !(canGive(from) && canTake(to)) && canGive(to) && canTake(from);
  const guide = guideOf(between(site, isBackwards ? { ...drawn, trail: drawn.trail.toReversed() } : drawn));
  const refused = (problem: Problem): Route => ({
    parts: guide.path.filter((tile) => !site.at(tile)).map((tile) => ({ ...tile, type: means.belt })),
    problem,
  });
  if (guide.path.length > MAX_TILES)
    return refused({ message: `A drag lays at most ${MAX_TILES.toLocaleString('en')} tiles.` });
  const ends = endsOf(site, guide.path);
  const { giver, taker } = ends;
  if (guide.path.length === 1 || (giver.part && giver.part === taker.part)) return { parts: [] };
  const obstacle = obstacleOf(site, ends);
  if (obstacle) return refused(obstacle);
  const course = courseOf(site, means, guide, ends);
  const isApart = (bend: Tile, end: End): boolean =>
    end.part ? stepsTo(areaOf(end), bend) > APPROACH_TILES : !sameTile(bend, end);
  const bends = guide.bends.filter((it) => course.isOpen(it) && isApart(it, giver) && isApart(it, taker));
  const last = bestRoute(course, means, bends, ends);
  if (last) return { parts: partsOf(last) };
  const remedy = means.tunnel
    ? 'Draw a way round, or clear some room.'
    : 'Clear some room, or research logistics for tunnels.';
  return refused({ x: taker.x, y: taker.y, message: `There is no way through. ${remedy}` });
}
