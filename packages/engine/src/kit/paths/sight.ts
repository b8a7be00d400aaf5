import type { Point } from '@tickwork/render';
import { vec } from '../../math/vec.ts';
import { cellMiddle, cellOf, inCells, type PathGrid, reachInCells } from './grid.ts';
import { trace } from './lines.ts';

/** How far someone sees, and which way. */
export interface SightOptions {
  /** In world units. */
  readonly range: number;
  /** The direction of a cone, in degrees clockwise from the right. Without it, they see all round. */
  readonly facing?: number;
  /** The whole width of the cone; 90 degrees by default. */
  readonly spread?: number;
}

/** Returns a test of whether a place is in sight of `from`. Both are in columns and rows, and within the grid. */
function sightFrom(grid: PathGrid, from: Point): (to: Point) => boolean {
  const { columns, opaque } = grid;
  const first = cellOf(grid, from);
  let last = first;
  const visit = (cell: number): boolean => !opaque[cell] || cell === first || cell === last;
  const passes = (beside: number, other: number): boolean => !(opaque[beside] && opaque[other]);
  return (to) => {
    last = cellOf(grid, to);
    return trace(columns, from, to, visit, passes);
  };
}

/** Whether no opaque cell lies between two points. Their own cells don't count, and nothing outside the grid is seen. */
export function lineOfSight(grid: PathGrid, from: Point, to: Point): boolean {
  const [start, end] = [inCells(grid, from, 'lineOfSight'), inCells(grid, to, 'lineOfSight')];
  return cellOf(grid, start) >= 0 && cellOf(grid, end) >= 0 && sightFrom(grid, start)(end);
}

/** The cells that can be seen from a point: those whose middles are in `lineOfSight`, and the walls that bound them. */
export function fieldOfView(grid: PathGrid, from: Point, options: SightOptions): Set<number> {
  const eye = inCells(grid, from, 'fieldOfView');
  const { range, facing, spread = 90 } = options ?? {};
  if (!(range >= 0)) throw new Error('fieldOfView takes { range }, a number from 0, after the point.');
  const own = cellOf(grid, eye);
  if (own < 0) return new Set();
  const { columns, rows, opaque } = grid;
  const sees = sightFrom(grid, eye);
  const ahead = vec.fromAngle(facing ?? 0);
  const [narrowest] = vec.fromAngle(facing === undefined ? 180 : Math.min(spread / 2, 180));
  const isWithin = (cell: number): boolean => {
    const offset = vec.subtract(cellMiddle(grid, cell), from);
    const distance = vec.length(offset);
    return distance <= range && vec.dot(offset, ahead) >= (narrowest - 1e-9) * distance;
  };

  const [wide, high] = reachInCells(grid, range);
  const seen = new Set([own]);
  const hiddenWalls: number[] = [];
  for (let row = Math.max(Math.floor(eye[1] - high), 0); row <= Math.min(eye[1] + high, rows - 1); row++) {
    for (
      let column = Math.max(Math.floor(eye[0] - wide), 0);
      column <= Math.min(eye[0] + wide, columns - 1);
      column++
    ) {
      const cell = row * columns + column;
      if (!isWithin(cell)) continue;
      if (sees([column + 0.5, row + 0.5])) seen.add(cell);
      else if (opaque[cell]) hiddenWalls.push(cell);
    }
  }
  // Along a wall, each cell's middle is hidden by the one before, though its face is in plain view.
  const isSeenFloor = (cell: number): boolean => !opaque[cell] && seen.has(cell);
  for (const cell of hiddenWalls) {
    const across = Math.sign((own % columns) - (cell % columns));
    const down = Math.sign(Math.floor(own / columns) - Math.floor(cell / columns)) * columns;
    if ([across, down, across + down].some((step) => isSeenFloor(cell + step))) seen.add(cell);
  }
  return seen;
}
