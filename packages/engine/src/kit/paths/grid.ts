import { requirePoint, shown } from '@tickwork/ecs-core/text';
import type { Point, Rect } from '@tickwork/render';

/** Where a grid's cells lie in the world. */
export interface Lattice {
  /** How many cells lie across. */
  readonly columns: number;
  /** How many lie down. */
  readonly rows: number;
  /** The outer corner of the first cell. */
  readonly origin: Point;
  /** The way from a cell to the next in its row. */
  readonly across: Point;
  /** The way to the next in its column. */
  readonly down: Point;
}

/** Ground to find paths over and to see across. It is plain data; change it with `setCells`. */
export interface PathGrid extends Lattice {
  /** What it costs to cross each cell, row by row. A wall is `Infinity`. */
  readonly costs: Float32Array;
  /** 1 for each cell that blocks sight. */
  readonly opaque: Uint8Array;
  /** No cell costs less, which is what keeps A* exact. */
  cheapest: number;
}

/** The size of a grid, and its ground. */
export interface PathGridOptions {
  /** How many cells lie across. */
  readonly columns: number;
  /** How many lie down. */
  readonly rows: number;
  /** In world units, as one number or `[width, height]`. Without it, points are `[column, row]`. */
  readonly cellSize?: number | Point;
  /** Its top-left corner; `[0, 0]` by default. */
  readonly origin?: Point;
  /** 1, the default, is plain ground and `Infinity` a wall, which blocks sight too. */
  readonly cost?: (column: number, row: number) => number;
}

/** What a cell is like. */
export interface Ground {
  /** 1 is plain ground, and `Infinity` a wall. By default it stays as it is. */
  readonly cost?: number;
  /** By default, a new cost makes it opaque only if it is now a wall. */
  readonly opaque?: boolean;
}

const MAX_CELLS = 4096 * 4096;

export function emptyGrid(lattice: Lattice): PathGrid {
  const { columns, rows } = lattice;
  if (!(Number.isInteger(columns) && Number.isInteger(rows) && columns > 0 && rows > 0))
    throw new Error(
      `A grid needs whole numbers of columns and rows, not ${shown(columns)} and ${shown(rows)}.`,
    );
  if (columns * rows > MAX_CELLS)
    throw new Error(`A grid of ${columns}×${rows} is over the limit, which is the area of 4,096×4,096.`);
  const cells = columns * rows;
  return { ...lattice, costs: new Float32Array(cells).fill(1), opaque: new Uint8Array(cells), cheapest: 1 };
}

export function setGround(grid: PathGrid, cell: number, { cost, opaque }: Ground): void {
  if (cost !== undefined) {
    if (!(typeof cost === 'number' && Math.fround(cost) > 0)) {
      const place = `column ${cell % grid.columns}, row ${Math.floor(cell / grid.columns)}`;
      throw new Error(`The cost at ${place} must be above 0, or Infinity for a wall, not ${shown(cost)}.`);
    }
    grid.costs[cell] = cost;
    grid.cheapest = Math.min(grid.cheapest, grid.costs[cell]);
  }
  if (opaque !== undefined || cost !== undefined) grid.opaque[cell] = Number(opaque ?? cost === Infinity);
}

/** Makes a grid of rectangular cells. */
export function pathGrid({ columns, rows, cellSize, origin, cost }: PathGridOptions): PathGrid {
  const [width, height] = typeof cellSize === 'number' ? [cellSize, cellSize] : (cellSize ?? [1, 1]);
  if (!(width > 0 && height > 0)) throw new Error(`A cell needs a size above 0, not ${shown(cellSize)}.`);
  const corner = origin ?? (cellSize === undefined ? [-0.5, -0.5] : [0, 0]);
  requirePoint(`A grid's origin`, corner);
  const grid = emptyGrid({ columns, rows, origin: [...corner], across: [width, 0], down: [0, height] });
  for (let cell = 0; cost && cell < columns * rows; cell++)
    setGround(grid, cell, { cost: cost(cell % columns, Math.floor(cell / columns)) });
  return grid;
}

/** A point of the world in columns and rows, with their fractions. */
export function inCells(lattice: Lattice, point: Point, taker: string): Point {
  if (!lattice?.across)
    throw new Error(`${taker} takes a grid from pathGrid or mapGrid, not ${shown(lattice)}.`);
  requirePoint(taker, point);
  const { origin, across, down } = lattice;
  const [x, y] = [point[0] - origin[0], point[1] - origin[1]];
  const area = across[0] * down[1] - across[1] * down[0];
  return [(x * down[1] - y * down[0]) / area, (y * across[0] - x * across[1]) / area];
}

/** How many columns and rows a square body of this radius reaches from its middle. */
export function reachInCells({ across, down }: Lattice, radius: number): Point {
  const scale = radius / Math.abs(across[0] * down[1] - across[1] * down[0]);
  return [
    (Math.abs(down[0]) + Math.abs(down[1])) * scale,
    (Math.abs(across[0]) + Math.abs(across[1])) * scale,
  ];
}

/** The cell at so many columns and rows, or −1 outside the grid. */
export const cellOf = ({ columns, rows }: Lattice, [u, v]: Point): number =>
  u >= 0 && v >= 0 && u < columns && v < rows ? Math.floor(v) * columns + Math.floor(u) : -1;

/** The index of the cell at a point, counted row by row, or undefined outside the grid. */
export function cellAt(grid: PathGrid, point: Point): number | undefined {
  const cell = cellOf(grid, inCells(grid, point, 'cellAt'));
  return cell < 0 ? undefined : cell;
}

/** The point of the world in the middle of a cell. */
export function cellMiddle({ columns, origin, across, down }: Lattice, cell: number): [x: number, y: number] {
  const row = Math.floor(cell / columns);
  const u = cell - row * columns + 0.5;
  const v = row + 0.5;
  return [origin[0] + u * across[0] + v * down[0], origin[1] + u * across[1] + v * down[1]];
}

/** The cell at a point, or those that a rectangle overlaps. */
export function cellsIn(grid: PathGrid, [x, y, width = 0, height = 0]: readonly number[]): number[] {
  const corners = [x, x + width].flatMap((u) => [y, y + height].map((v) => inCells(grid, [u, v], 'An area')));
  const span = (axis: number, count: number): number[] => {
    const values = corners.map((corner) => corner[axis]);
    const first = Math.floor(Math.min(...values) + 1e-9);
    const last = Math.max(Math.ceil(Math.max(...values) - 1e-9) - 1, first);
    return [Math.max(first, 0), Math.min(last, count - 1)];
  };
  const [left, right] = span(0, grid.columns);
  const [top, bottom] = span(1, grid.rows);
  const cells: number[] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) cells.push(row * grid.columns + column);
  return cells;
}

/** Changes the cell at a point, or every cell that a rectangle overlaps: a door that opens, say. */
export function setCells(grid: PathGrid, area: Point | Rect, ground: Ground): void {
  inCells(grid, area, 'setCells');
  if (typeof ground !== 'object') throw new Error(`setCells takes { cost, opaque }, not ${shown(ground)}.`);
  for (const cell of cellsIn(grid, area)) setGround(grid, cell, ground);
}
