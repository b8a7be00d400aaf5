import type { Shape } from './shape.ts';

/** Where one frame of one sprite lies in its sheet. */
export interface Cut {
  readonly words: Int32Array;
  readonly start: number;
  readonly pitch: number;
  readonly scale: number;
  readonly emptyWord: number;
}

/** The first and last rows of cells, from 1, that hold anything. */
function occupiedRows({ cells, stride }: Shape): [top: number, bottom: number] {
  const rowOf = (cell: number): number => Math.max(1, Math.floor(cell / stride));
  return [rowOf(cells.findIndex(Boolean)), rowOf(cells.findLastIndex(Boolean))];
}

/** The row near `wanted` that is most like the one above it, and so will be missed least. */
function plainestRow({ cells, accents, stride }: Shape, wanted: number, top: number, bottom: number): number {
  let best = wanted;
  let least = Number.POSITIVE_INFINITY;
  for (let y = Math.max(top + 1, wanted - 1); y <= Math.min(bottom, wanted + 1); y++) {
    let differences = Math.abs(y - wanted);
    for (let i = y * stride; i < (y + 1) * stride; i++) {
      if (cells[i] !== cells[i - stride] || accents[i] !== accents[i - stride]) differences += 2;
    }
    if (differences < least) {
      least = differences;
      best = y;
    }
  }
  return best;
}

/** The top of the sprite sinks by one cell, the more of it the nearer `phase` is to a half. Feet stay put. */
export function breathe(shape: Shape, { words, start, pitch, scale, emptyWord }: Cut, phase: number): void {
  const [top, bottom] = occupiedRows(shape);
  const depth = 1 - Math.abs(1 - 2 * phase);
  const lost = plainestRow(shape, top + Math.round((bottom - top) * (0.3 + 0.45 * depth)), top, bottom);
  const width = shape.width * scale;
  for (let y = lost * scale - 1; y >= 0; y--) {
    const row = start + y * pitch;
    if (y < scale) words.fill(emptyWord, row, row + width);
    else words.copyWithin(row, row - scale * pitch, row - scale * pitch + width);
  }
}

/** The top of the sprite leans one cell to the right, and then to the left. */
export function sway(shape: Shape, { words, start, pitch, scale, emptyWord }: Cut, phase: number): void {
  const [top, bottom] = occupiedRows(shape);
  const lean = 1 - Math.abs(1 - 4 * (phase % 0.5));
  const rows = top - 1 + Math.ceil((bottom - top) * (0.25 + 0.25 * lean));
  const width = shape.width * scale;
  for (let y = 0; y < rows * scale; y++) {
    const row = start + y * pitch;
    if (phase <= 0.5)
      words.copyWithin(row + scale, row, row + width - scale).fill(emptyWord, row, row + scale);
    else words.copyWithin(row, row + scale, row + width).fill(emptyWord, row + width - scale, row + width);
  }
}
