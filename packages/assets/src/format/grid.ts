// Positions here are from the top left corner of the box around cell 0, 0.
import type { Point } from '@tickwork/render';
import type { MapGrid } from './map.ts';

/** The steps across and down by which the boxes of cells can lie apart. Only orthogonal cells take every place. */
export function cellSteps({
  orientation,
  staggerAxis,
  tileWidth,
  tileHeight,
  sideLength = 0,
}: MapGrid): Point {
  if (!orientation) return [tileWidth, tileHeight];
  const pitch = (length: number): number => Math.floor((length + sideLength) / 2);
  return [
    staggerAxis === 'x' ? pitch(tileWidth) : tileWidth / 2,
    staggerAxis === 'y' ? pitch(tileHeight) : tileHeight / 2,
  ];
}

/** The top left corner of the box around a cell. */
export function cellCorner(grid: MapGrid, [column, row]: Point): Point {
  const [across, down] = cellSteps(grid);
  if (!grid.orientation) return [column * across, row * down];
  if (grid.orientation === 'isometric') return [(column - row) * across, (column + row) * down];
  const shift = (index: number): number => (index & 1) ^ Number(grid.staggerIndex === 'even');
  if (grid.staggerAxis === 'x') return [column * across, (row * 2 + shift(column)) * down];
  return [(column * 2 + shift(row)) * across, row * down];
}

/** The corners of any cell, clockwise, from the top left corner of its box. Together they leave no gap. */
export function cellOutline(grid: MapGrid): Point[] {
  const { orientation, staggerAxis, tileWidth, tileHeight, sideLength = 0 } = grid;
  const [across, down] = cellSteps(grid);
  const side = sideLength / 2;
  const half = (): Point[] => {
    if (!orientation)
      return [
        [-across / 2, -down / 2],
        [across / 2, -down / 2],
      ];
    if (side === 0)
      return [
        [0, -down],
        [across, 0],
      ];
    if (staggerAxis === 'x')
      return [
        [-side, -down],
        [side, -down],
        [across - side, 0],
      ];
    return [
      [0, side - down],
      [across, -side],
      [across, side],
    ];
  };
  return [1, -1].flatMap((sign) =>
    half().map(([x, y]) => [tileWidth / 2 + sign * x, tileHeight / 2 + sign * y]),
  );
}

function holds(outline: readonly Point[], x: number, y: number): boolean {
  return outline.every(([fromX, fromY], index) => {
    const [toX, toY] = outline[(index + 1) % outline.length];
    return (toX - fromX) * (y - fromY) >= (toY - fromY) * (x - fromX);
  });
}

/** The column and row of the cell that holds a point. */
export function cellAt(grid: MapGrid, [x, y]: Point): [column: number, row: number] {
  const { orientation, staggerAxis, tileWidth, tileHeight } = grid;
  if (!orientation) return [Math.floor(x / tileWidth), Math.floor(y / tileHeight)];
  if (orientation === 'isometric') {
    const across = x / tileWidth - 0.5;
    return [Math.floor(y / tileHeight + across), Math.floor(y / tileHeight - across)];
  }
  const [across, down] = cellSteps(grid);
  const column = Math.floor(x / (staggerAxis === 'x' ? across : tileWidth));
  const row = Math.floor(y / (staggerAxis === 'x' ? tileHeight : down));
  const outline = cellOutline(grid);
  for (const back of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const cell: [number, number] = [column - back[0], row - back[1]];
    const [left, top] = cellCorner(grid, cell);
    if (holds(outline, x - left, y - top)) return cell;
  }
  return [column, row];
}
