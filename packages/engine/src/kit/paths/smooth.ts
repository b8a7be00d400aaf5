import type { Point } from '@tickwork/render';
import { cellOf, inCells, type PathGrid, reachInCells } from './grid.ts';
import { costOfLine, fitsAlong } from './lines.ts';

/** Leaves out each point that a straight line can pass by, at no greater cost and clear of the walls. */
export function smoothed(grid: PathGrid, path: readonly Point[], radius: number): Point[] {
  const places = path.map((point) => inCells(grid, point, 'findPath'));
  const reach = reachInCells(grid, radius);
  const isStraight = (i: number): boolean =>
    [0, 1].every(
      (axis) => Math.abs(places[i - 1]?.[axis] + places[i + 1]?.[axis] - 2 * places[i]?.[axis]) < 1e-9,
    );
  // Trying every cell of a long straight stretch would take its length squared.
  const tried = [...places.keys()].filter((i) => !(isStraight(i - 1) && isStraight(i) && isStraight(i + 1)));
  const kept = [path[0]];
  let anchor = places[0];
  let spent = 0;
  for (let n = 1; n < tried.length; n++) {
    const [last, next] = [places[tried[n - 1]], places[tried[n]]];
    const step = cellOf(grid, last) < 0 ? Infinity : costOfLine(grid, last, next);
    const clear = n > 1 && cellOf(grid, anchor) >= 0 && fitsAlong(grid, anchor, next, reach);
    const direct = clear ? costOfLine(grid, anchor, next) : Infinity;
    if (clear && direct <= (spent + step) * (1 + 1e-9)) spent = direct;
    else {
      if (n > 1) kept.push(path[tried[n - 1]]);
      anchor = last;
      spent = step;
    }
  }
  return [...kept, path[path.length - 1]];
}
