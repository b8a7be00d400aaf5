import type { Factory, Placement, Tile } from '@tickwork/sim';
import { kindOf } from '../../data/structures.ts';
import { tileOf } from '../areas.ts';
import { endsLine, isBelt, keyOf, sameTile, tileAhead } from '../connections.ts';
import { join, type Means, type Route } from './joining.ts';
import { Site } from './site.ts';
import type { Stroke } from './stroke.ts';
import { reversed, type Trace, traceOf, upgraded } from './tracing.ts';

/** A stroke that touches fewer of a line's belts may only be crossing it. */
const TRACED_BELTS = 3;
/** Turning a line round is no small thing, so the stroke must touch this part of it. */
const REVERSED_PART = 0.6;

const isBeside = (a: Tile, b: Tile): boolean => Math.abs(a.x - b.x) <= 1 && Math.abs(a.y - b.y) <= 1;

/** How a stroke's ends lie to a stretch that it was traced along: on the stretch's ends, beside them, or away. */
function fitOf(site: Site, trail: readonly Tile[], { parts }: Trace): ('on' | 'beside' | 'away')[] {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const fit = (point: Tile, part: Placement, onwards: Tile | false): 'on' | 'beside' | 'away' => {
    const tile = tileOf(point);
    if (site.at(tile) === part) return 'on';
    return !site.at(tile) && isBeside(tile, part) && !(onwards && sameTile(onwards, tile))
      ? 'beside'
      : 'away';
  };
  return [
    fit(trail[0], first, tileAhead(first, -1)),
    fit(trail[trail.length - 1], last, endsLine(site.factory, last) && tileAhead(last)),
  ];
}

/** A stroke with the flow upgrades what it runs along, and is joined to the ends of that where it goes further. */
function withFlow(site: Site, means: Means, stroke: Stroke): Route | undefined {
  const { trail } = stroke;
  const trace = traceOf(site, trail);
  if (!trace) return undefined;
  const { parts, touched, isFollowed } = trace;
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const [start, end] = fitOf(site, trail, trace);
  const upgrades = upgraded(site, parts, means.belt);
  const isUpgrade = upgrades.length > 0 && isBelt(first) && isBelt(last) && (start === 'on' || end === 'on');
  if (isUpgrade && start !== 'away' && end !== 'away' && (touched > 2 || start === end))
    return { parts: upgrades };
  if (!isFollowed || touched < (start === 'on' && end === 'on' ? 1 : TRACED_BELTS)) return undefined;
  // A line that only lies between two other things is in their way.
  const startsOnOther = start === 'away' && site.at(tileOf(trail[0])) !== undefined;
  if (startsOnOther && end === 'away') return undefined;
  const goesOn = end === 'away' && (start === 'on' || endsLine(site.factory, last));
  if (end === 'away' && !goesOn && upgrades.length === 0) return undefined;
  const isOn = (part: Placement) => (point: Tile) => site.at(tileOf(point)) === part;
  const routes: Route[] = [{ parts: upgrades }];
  if (start === 'away')
    routes.unshift(join(site, means, { ...stroke, trail: trail.slice(0, trail.findIndex(isOn(first)) + 1) }));
  if (goesOn)
    routes.push(join(site, means, { ...stroke, trail: trail.slice(trail.findLastIndex(isOn(last))) }));
  const byTile = new Map(routes.flatMap((route) => route.parts).map((part) => [keyOf(part), part]));
  return { parts: [...byTile.values()], problem: routes.find(({ problem }) => problem)?.problem };
}

/** A stroke against the flow upgrades a slower line, and turns any other round. */
function againstFlow(site: Site, means: Means, stroke: Stroke): Route | undefined {
  const trail = stroke.trail.toReversed();
  const trace = traceOf(site, trail);
  if (!trace) return undefined;
  const { parts, touched, isFollowed } = trace;
  const isExact = fitOf(site, trail, trace).every((fit) => fit === 'on');
  const isPlain = parts.every(isBelt);
  const upgrades = upgraded(site, parts, means.belt);
  const isTraced = isFollowed && touched >= TRACED_BELTS;
  if (upgrades.length > 0) return isTraced || (isExact && isPlain) ? { parts: upgrades } : undefined;
  const hasWholeTunnels = [parts[0], parts[parts.length - 1]].every(({ type }) => kindOf(type) === 'belt');
  const isAlong = isFollowed && touched >= REVERSED_PART * parts.length;
  return isExact && isPlain && hasWholeTunnels && isAlong ? { parts: reversed(parts) } : undefined;
}

/** What a click or a drag lays with a belt in hand. */
export function routeBelt(factory: Factory, belt: Placement, means: Means, stroke: Stroke): Route {
  const site = new Site(factory);
  const [from, to] = [stroke.trail[0], stroke.trail[stroke.trail.length - 1]].map(tileOf);
  if (!sameTile(from, to))
    return withFlow(site, means, stroke) ?? againstFlow(site, means, stroke) ?? join(site, means, stroke);
  const old = site.at(to);
  const upgrades = old ? upgraded(site, [old], belt.type) : [];
  if (upgrades.length > 0 || (old && kindOf(old.type) !== 'belt')) return { parts: upgrades };
  return { parts: [{ ...belt, ...to }] };
}
