// Straight lines over a grid. Their ends are in columns and rows, and within the grid.
import type { Point } from '@tickwork/render';
import type { PathGrid } from './grid.ts';

/**
 * Visits each cell that a line crosses, with its share of the line, until that returns false. Where the line goes
 * exactly through a corner, `passes` gets the two cells beside it. Returns whether it got to the end.
 */
export function trace(
  columns: number,
  [fromX, fromY]: Point,
  [toX, toY]: Point,
  visit: (cell: number, share: number) => boolean,
  passes?: (beside: number, other: number) => boolean,
): boolean {
  const width = Math.abs(toX - fromX);
  const height = Math.abs(toY - fromY);
  const stepX = toX > fromX ? 1 : -1;
  const stepY = toY > fromY ? columns : -columns;
  let cell = Math.floor(fromY) * columns + Math.floor(fromX);
  let columnsLeft = Math.abs(Math.floor(toX) - Math.floor(fromX));
  let rowsLeft = Math.abs(Math.floor(toY) - Math.floor(fromY));
  let toColumn = toX > fromX ? 1 - (fromX % 1) : fromX % 1;
  let toRow = toY > fromY ? 1 - (fromY % 1) : fromY % 1;
  let done = 0;
  while (columnsLeft + rowsLeft > 0) {
    // Products rather than quotients, which are exact between the middles of cells: a line is the same both ways.
    const order = columnsLeft === 0 ? 1 : rowsLeft === 0 ? -1 : toColumn * height - toRow * width;
    const reached = order <= 0 ? toColumn / width : toRow / height;
    if (!visit(cell, reached - done)) return false;
    if (order === 0 && passes && !passes(cell + stepX, cell + stepY)) return false;
    done = reached;
    if (order <= 0) {
      cell += stepX;
      toColumn++;
      columnsLeft--;
    }
    if (order >= 0) {
      cell += stepY;
      toRow++;
      rowsLeft--;
    }
  }
  return visit(cell, 1 - done);
}

export function costOfLine({ columns, costs }: PathGrid, from: Point, to: Point): number {
  let mean = 0;
  trace(columns, from, to, (cell, share) => {
    if (share > 0) mean += costs[cell] * share;
    return true;
  });
  return mean * Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
}

/** Whether a box that reaches so far from its middle can slide along a line. Even a point may not touch a corner. */
export function fitsAlong({ columns, rows, costs }: PathGrid, from: Point, to: Point, reach: Point): boolean {
  const [wide, high] = reach.map((cells) => Math.max(cells - 1e-4, 1e-9));
  const [[topX, top], [bottomX, bottom]] = from[1] <= to[1] ? [from, to] : [to, from];
  const slope = bottom > top ? (bottomX - topX) / (bottom - top) : 0;
  for (let row = Math.max(Math.floor(top - high), 0); row <= Math.min(bottom + high, rows - 1); row++) {
    const enters = row - high <= top ? topX : topX + (row - high - top) * slope;
    const leaves = row + 1 + high >= bottom ? bottomX : topX + (row + 1 + high - top) * slope;
    const last = Math.min(Math.max(enters, leaves) + wide, columns - 1);
    for (let column = Math.max(Math.floor(Math.min(enters, leaves) - wide), 0); column <= last; column++)
      if (costs[row * columns + column] === Infinity) return false;
  }
  return true;
}
