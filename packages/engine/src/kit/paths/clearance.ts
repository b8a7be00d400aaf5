import type { Point } from '@tickwork/render';
import { cellOf, type PathGrid, reachInCells } from './grid.ts';
import { createWorkspace, type Search, type Workspace } from './search.ts';

/** How a body moves over a grid. */
export interface MoveOptions {
  /** Whether it steps diagonally, which it never does past a wall's corner. True by default. */
  readonly diagonals?: boolean;
  /** Half of the body's width, in world units. It keeps so far from walls. */
  readonly radius?: number;
  /** Nothing that costs more is looked at. A step over plain ground costs 1. */
  readonly maxCost?: number;
}

/** How many columns and rows beyond its own a body covers, from the middle of a cell. */
const overhang = (grid: PathGrid, radius: number): number[] =>
  reachInCells(grid, radius).map((reach) => Math.max(Math.ceil(reach - 0.5 - 1e-9), 0));

/** The grid in which a cell is a wall unless the body fits there. */
function withClearance(grid: PathGrid, radius: number): PathGrid {
  const [wide, high] = overhang(grid, radius);
  if (wide === 0 && high === 0) return grid;
  const { columns, rows } = grid;
  const costs = grid.costs.slice();
  for (let cell = 0; cell < costs.length; cell++) {
    if (grid.costs[cell] < Infinity) continue;
    const [x, y] = [cell % columns, Math.floor(cell / columns)];
    for (let row = Math.max(y - high, 0); row <= Math.min(y + high, rows - 1); row++)
      costs.fill(
        Infinity,
        row * columns + Math.max(x - wide, 0),
        row * columns + Math.min(x + wide + 1, columns),
      );
  }
  return { ...grid, costs };
}

/** A search of the cells in which a body fits, with nowhere to start from yet. */
export function beginSearch(
  grid: PathGrid,
  { diagonals = true, radius = 0, maxCost = Infinity }: MoveOptions,
  workspace: (cells: number) => Workspace = createWorkspace,
): Search {
  if (!(radius >= 0 && radius < Infinity))
    throw new Error(`A radius must be a number from 0, not ${radius}.`);
  const space = workspace(grid.costs.length);
  return {
    grid: withClearance(grid, radius),
    space,
    diagonals,
    goal: undefined,
    maxCost,
    settled: 0,
    nearest: -1,
    gap: Infinity,
  };
}

/**
 * The cell that stands for a place in a search, or −1: its own, or the nearest in which the body fits. A place in a
 * true wall has one only if that is `forgiven`.
 */
export function standingCell(
  grid: PathGrid,
  search: Search,
  place: Point,
  radius: number,
  forgiven: boolean,
): number {
  const { costs } = search.grid;
  const own = cellOf(grid, place);
  if (costs[own] < Infinity) return own;
  const inWall = !(grid.costs[own] < Infinity);
  if (inWall && !forgiven) return -1;
  const [wide, high] = overhang(grid, radius).map((cells) => cells + Number(inWall));
  let best = { cell: -1, gap: Infinity };
  for (let down = -high; down <= high; down++) {
    for (let across = -wide; across <= wide; across++) {
      const middle = [Math.floor(place[0]) + across + 0.5, Math.floor(place[1]) + down + 0.5];
      const cell = cellOf(grid, middle);
      const gap = (middle[0] - place[0]) ** 2 + (middle[1] - place[1]) ** 2;
      if (costs[cell] < Infinity && gap < best.gap) best = { cell, gap };
    }
  }
  return best.cell;
}
