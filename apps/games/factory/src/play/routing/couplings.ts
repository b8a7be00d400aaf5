// The ways in which a route can leave one structure and enter another.
import { type Area, footprintOf, type Placement } from '@tickwork/sim';
import { catalogue, HUB, kindOf } from '../../data/structures.ts';
import { areaBetween, stepsTo, tilesOf } from '../areas.ts';
import {
  endsLine,
  type Heading,
  isBelt,
  isTaken,
  needsArm,
  opposite,
  ROTATIONS,
  reachOf,
  sameTile,
  stepsBetween,
  takesFromArm,
  takesFromBelt,
  tileAhead,
} from '../connections.ts';
import type { End } from './ends.ts';
import { COSTS, type Course, type Destination, type Step } from './search.ts';
import { numberOf } from './site.ts';

/** The tiles at which an end trades items. */
export function areaOf(end: End): Area {
  if (!end.part || end.part.module) return areaBetween(end, end);
  return end.part.type === 'hub' ? HUB : footprintOf(end.part, catalogue);
}

function startAt({ x, y, rotation }: Heading, dropped: boolean, parts: Placement[] = [], cost = 0): Step {
  return { x, y, rotation, dropped, parts, cost };
}

/** Every arm of a type that could take from an end. */
export function armsFrom({ site, drawn }: Course, giver: End, type: string): Step[] {
  const reach = reachOf(type);
  const arms = tilesOf(areaOf(giver)).flatMap((tile) =>
    ROTATIONS.map((rotation) => ({ type, ...tileAhead({ ...tile, rotation }, reach), rotation })),
  );
  return arms
    .filter((arm) => site.isFree(arm))
    .map((arm) => {
      const cost = (reach > 1 ? COSTS.longArm : COSTS.arm) + Number(!drawn.has(numberOf(arm)));
      return startAt({ ...arm, ...tileAhead(arm, reach) }, true, [arm], cost);
    });
}

/** The last belt of a line is laid again: as an arm or a tunnel if one belt feeds it, and else just turned. */
function startsFromLine({ site, belt: type }: Course, last: Placement): Step[] {
  const claims = site.claimsOn(last);
  const feeds = claims.flatMap(({ part, outlet }) =>
    outlet && isTaken(site.factory, part, outlet) ? outlet : [],
  );
  if (claims.length === 1 && feeds.length === 1 && isBelt(claims[0].part)) return [startAt(feeds[0], false)];
  return ROTATIONS.filter((way) => feeds.every(({ rotation }) => rotation !== opposite(way))).map(
    (rotation) => {
      const belt = { type, x: last.x, y: last.y, rotation };
      return startAt({ ...tileAhead(belt), rotation }, false, [belt], COSTS.guided);
    },
  );
}

/** The ways to set off. With `byOutlet`, an arm is none of them. */
export function startsFrom(course: Course, giver: End, byOutlet: boolean): Step[] {
  const { site } = course;
  const { part } = giver;
  if (!part) return ROTATIONS.map((rotation) => startAt({ ...giver, rotation }, true));
  if (endsLine(site.factory, part)) return startsFromLine(course, part);
  const outlets = site
    .outletsOf(part)
    .filter((outlet) => !part.module || sameTile(tileAhead(outlet, -1), giver))
    .filter((outlet) => !site.at(outlet) || isTaken(site.factory, part, outlet));
  const drops = kindOf(part.type) === 'miner';
  const arms = byOutlet ? [] : armsFrom(course, giver, 'arm');
  return [...outlets.map((outlet) => startAt(outlet, drops)), ...arms];
}

/** Whether a step's last part, such as a tunnel's exit, stands on a tile. */
const endsOn = ({ parts }: Step, tile: End): boolean =>
  parts.length > 0 && sameTile(parts[parts.length - 1], tile);

/** A bend, from which the route goes on. */
export const byWayOf = (bend: End): Destination => ({
  stepsFrom: (tile) => stepsBetween(tile, bend),
  finish: (step) => (sameTile(step, bend) || endsOn(step, bend) ? [] : undefined),
});

function openGround({ belt: type }: Course, end: End): Destination {
  const { x, y, facing } = end;
  return {
    stepsFrom: (tile) => stepsBetween(tile, end),
    finish(step) {
      if (sameTile(step, end)) return [{ type, x, y, rotation: facing ?? step.rotation }];
      return facing === undefined && endsOn(step, end) && step.parts.at(-1)?.type !== type ? [] : undefined;
    },
  };
}

export function destinationOf(course: Course, taker: End): Destination {
  const { part } = taker;
  if (!part) return openGround(course, taker);
  const area = areaOf(taker);
  const backs = tilesOf(area).map((tile) => tileAhead({ ...tile, rotation: part.rotation }, -1));
  const isWalledIn = kindOf(part.type) === 'splitter' && !backs.some(course.isOpen);
  return {
    stepsFrom: (tile) => stepsTo(area, tile),
    finish(step) {
      const steps = stepsTo(area, step);
      if (steps === 0) return (step.dropped ? takesFromArm : takesFromBelt)(part, step) ? [] : undefined;
      const { x, y, rotation } = step;
      const ahead = tileAhead(step);
      const loads = steps === 1 && stepsTo(area, ahead) === 0;
      const fits = loads && !step.dropped && (needsArm(part) || isWalledIn) && course.isOpen(step);
      return fits ? [{ type: 'arm', x, y, rotation }] : undefined;
    },
  };
}
