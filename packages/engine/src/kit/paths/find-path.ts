import { job } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { beginSearch, type MoveOptions, standingCell } from './clearance.ts';
import { cellMiddle, cellOf, inCells, type PathGrid } from './grid.ts';
import {
  addSource,
  advanceSearch,
  cellBefore,
  completeSearch,
  type Search,
  SOURCE,
  scratchWorkspace,
} from './search.ts';
import { smoothed } from './smooth.ts';

/** What kind of path to find. */
export interface PathOptions extends MoveOptions {
  /** Goes straight, at any angle, wherever that costs no more. */
  readonly smooth?: boolean;
  /** Goes as near as it can to a goal that is out of reach, and steps out of a wall that it starts in. */
  readonly nearest?: boolean;
}

/** What a `PathSearch` looks for. */
export interface PathRequest extends PathOptions {
  /** The ground. */
  readonly grid: PathGrid;
  /** Where the path starts. */
  readonly from: Point;
  /** Where it should end. */
  readonly to: Point;
}

interface Finding {
  readonly request: PathRequest;
  readonly search: Search;
}

function start(request: PathRequest, workspace?: typeof scratchWorkspace): Finding {
  const { grid, radius = 0, nearest = false } = request;
  const [from, to] = [request.from, request.to].map((point) => inCells(grid, point, 'findPath'));
  const search = beginSearch(grid, request, workspace);
  const [first, last] = [from, to].map((place) => standingCell(grid, search, place, radius, nearest));
  const goal = last < 0 ? to.map(Math.floor) : [last % grid.columns, Math.floor(last / grid.columns)];
  if (first >= 0 && (last >= 0 || (nearest && goal.every(Number.isFinite)))) addSource(search.space, first);
  search.goal = goal;
  return { request, search };
}

function finish({ request, search }: Finding): Point[] | undefined {
  const { grid, from, to, radius = 0, nearest, smooth } = request;
  if (search.nearest < 0 || (search.gap > 0 && !nearest)) return undefined;
  const { came } = search.space;
  const [first, last] = [from, to].map((point) => cellOf(grid, inCells(grid, point, 'findPath')));
  // From the goal back. The two ends take the places of their own cells' middles.
  const path: Point[] = search.nearest === last ? [[to[0], to[1]]] : [];
  for (let cell = search.nearest; ; cell = cellBefore(cell, came[cell], grid.columns)) {
    const isEnd = (cell === last && cell === search.nearest) || (cell === first && came[cell] === SOURCE);
    if (!isEnd) path.push(cellMiddle(grid, cell));
    if (came[cell] === SOURCE) break;
  }
  path.push([from[0], from[1]]);
  path.reverse();
  return smooth && path.length > 2 ? smoothed(grid, path, radius) : path;
}

/** The cheapest way between two points, through the middles of cells and with both ends, or undefined if there is none. */
export function findPath(
  grid: PathGrid,
  from: Point,
  to: Point,
  options: PathOptions = {},
): Point[] | undefined {
  const finding = start({ ...options, grid, from, to }, scratchWorkspace);
  completeSearch(finding.search);
  return finish(finding);
}

/** `findPath` as a job, for a search too long for one tick. A step is a cell. */
export const PathSearch = /* @__PURE__ */ job<PathRequest, Finding, Point[] | undefined>('PathSearch', {
  stepsPerTick: 10_000,
  start: (request) => start(request),
  advance: ({ search }, steps) => advanceSearch(search, steps),
  progress: ({ search }) => search.settled / search.grid.costs.length,
  finish,
});
