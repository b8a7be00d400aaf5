import type { Point } from '../../math/matrix.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Bounds } from '../../queue/queue.ts';
import { addEdge, addPolygon, type Caster } from './edges.ts';

export interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  isFull(index: number): boolean;
  /** The outlines in a cell that isn't full, from its corner. */
  outlines?(index: number): readonly (readonly Point[])[];
}

/** The outline of a grid's full cells within an area, with each straight run as one edge. */
export function addGrid(casters: Caster[], grid: Grid, at: Placement, area: Bounds): void {
  const { columns, rows, tileWidth, tileHeight } = grid;
  const cells = new Placement().copy(at).prepend(tileWidth, 0, 0, tileHeight, 0, 0);
  const back = new Placement().copy(cells).invert();
  const corners = [0, 1, 2, 3].map((i) => [area[(i & 1) * 2], area[1 + (i & 2)]]);
  const xs = corners.map(([x, y]) => back.x(x, y));
  const ys = corners.map(([x, y]) => back.y(x, y));
  const left = Math.max(Math.floor(Math.min(...xs)) - 1, 0);
  const top = Math.max(Math.floor(Math.min(...ys)) - 1, 0);
  const right = Math.min(Math.ceil(Math.max(...xs)) + 1, columns);
  const bottom = Math.min(Math.ceil(Math.max(...ys)) + 1, rows);
  const full = (column: number, row: number): number =>
    column >= 0 && row >= 0 && column < columns && row < rows && grid.isFull(row * columns + column) ? 1 : 0;

  // Along each grid line, `side` tells which neighbour is full, and an edge ends where that changes.
  const follow = (
    start: number,
    end: number,
    side: (i: number) => number,
    point: (i: number) => Point,
  ): void => {
    for (let i = start, from = start, last = 0; i <= end; i++) {
      const now = i < end ? side(i) : 0;
      if (now === last) continue;
      if (last > 0) addEdge(casters, point(from), point(i), cells);
      if (last < 0) addEdge(casters, point(i), point(from), cells);
      from = i;
      last = now;
    }
  };
  for (let row = top; row <= bottom; row++)
    follow(
      left,
      right,
      (i) => full(i, row) - full(i, row - 1),
      (i) => [i, row],
    );
  for (let column = left; column <= right; column++)
    follow(
      top,
      bottom,
      (i) => full(column - 1, i) - full(column, i),
      (i) => [column, i],
    );

  if (!grid.outlines) return;
  const corner = new Placement();
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      for (const points of grid.outlines(row * columns + column))
        addPolygon(
          casters,
          points,
          corner.copy(at).prepend(1, 0, 0, 1, column * tileWidth, row * tileHeight),
        );
    }
  }
}
