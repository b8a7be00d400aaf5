import { job, shared } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { vec } from '../../math/vec.ts';
import { beginSearch, type MoveOptions, standingCell } from './clearance.ts';
import { cellMiddle, cellOf, inCells, type Lattice, type PathGrid } from './grid.ts';
import {
  addSource,
  advanceSearch,
  cellBefore,
  completeSearch,
  type Search,
  SOURCE,
  STEP_X,
  STEP_Y,
  scratchWorkspace,
} from './search.ts';

/** The cheapest way from every cell to the nearest of some goals. It is plain data, and never changes. */
export interface FlowField extends Lattice {
  /** What that way costs from each cell, row by row; `Infinity` where there is none. */
  readonly costs: Float32Array;
  /** For `flowAt`: the step by which the search reached each cell. */
  readonly ways: Uint8Array;
  /** The goal within each cell that has one, by the cell's index. */
  readonly goals: ReadonlyMap<number, Point>;
}

/** What a `FlowSearch` looks for. */
export interface FlowRequest extends MoveOptions {
  /** The ground. */
  readonly grid: PathGrid;
  /** A point, or a list of them. */
  readonly to: Point | readonly Point[];
}

interface Flooding {
  readonly search: Search;
  readonly goals: Map<number, Point>;
}

const UNREACHED = SOURCE + 1;
const WALL = SOURCE + 2;

function start(request: FlowRequest, workspace?: typeof scratchWorkspace): Flooding {
  const { grid, to, radius = 0 } = request;
  const points = (Array.isArray(to) && typeof to[0] !== 'number' ? to : [to]) as Point[];
  const places = points.map((point) => inCells(grid, point, 'flowField'));
  const search = beginSearch(grid, request, workspace);
  const goals = new Map<number, Point>();
  places.forEach((place, i) => {
    const cell = standingCell(grid, search, place, radius, true);
    if (cell < 0) return;
    addSource(search.space, cell);
    goals.set(cell, [points[i][0], points[i][1]]);
  });
  return { search, goals };
}

function finish({ search: { grid, space }, goals }: Flooding): FlowField {
  const { columns, rows, origin, across, down } = grid;
  const costs = new Float32Array(columns * rows);
  const ways = new Uint8Array(columns * rows);
  for (let cell = 0; cell < costs.length; cell++) {
    const reached = space.marks[cell] === space.stamp + 1;
    costs[cell] = reached ? space.spent[cell] : Infinity;
    ways[cell] = reached ? space.came[cell] : grid.costs[cell] < Infinity ? UNREACHED : WALL;
  }
  return shared({ columns, rows, origin, across, down, costs, ways, goals });
}

/** Finds the way to a point, or to the nearest of several, from everywhere at once: one search serves a whole crowd. */
export function flowField(
  grid: PathGrid,
  to: Point | readonly Point[],
  options: MoveOptions = {},
): FlowField {
  const flooding = start({ ...options, grid, to }, scratchWorkspace);
  completeSearch(flooding.search);
  return finish(flooding);
}

/** `flowField` as a job, for a grid too large for one tick. A step is a cell. */
export const FlowSearch = /* @__PURE__ */ job<FlowRequest, Flooding, FlowField>('FlowSearch', {
  stepsPerTick: 10_000,
  start: (request) => start(request),
  advance: ({ search }, steps) => advanceSearch(search, steps),
  progress: ({ search }) => search.settled / search.grid.costs.length,
  finish,
});

/** The nearest cell with a way, beside a place that is in a wall's cell, or −1. */
function wayOut(field: FlowField, [u, v]: Point): number {
  let best = { cell: -1, gap: Infinity };
  for (let way = 0; way < 8; way++) {
    const middle = [Math.floor(u) + STEP_X[way] + 0.5, Math.floor(v) + STEP_Y[way] + 0.5];
    const cell = cellOf(field, middle);
    const gap = vec.distance(middle, [u, v]);
    if (field.costs[cell] < Infinity && gap < best.gap) best = { cell, gap };
  }
  return best.cell;
}

/** The direction to go in from a point, at a length of 1; `[0, 0]` at a goal, and where there is no way. */
export function flowAt(field: FlowField, point: Point): [x: number, y: number] {
  if (!field?.ways) throw new Error('flowAt takes what flowField returns, and a point.');
  const place = inCells(field, point, 'flowAt');
  const cell = cellOf(field, place);
  const way = field.ways[cell] ?? WALL;
  if (way === SOURCE) return vec.direction(point, field.goals.get(cell) as Point);
  const next =
    way === WALL ? wayOut(field, place) : way === UNREACHED ? -1 : cellBefore(cell, way, field.columns);
  // Heading for the next cell's middle, rather than along the step, keeps a body off the corners.
  return next < 0 ? [0, 0] : vec.direction(point, cellMiddle(field, next));
}
