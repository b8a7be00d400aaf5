import type { Area, Point } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';

/** A set of pixels. Without a mask it is the whole rectangle. */
export interface Selection extends Area {
  /** A byte for each pixel of the rectangle, row by row: 1 if it is selected, and 0 if not. */
  readonly mask?: Uint8Array;
}

/** Whether a selection holds a pixel. */
export function isSelected({ x, y, width, height, mask }: Selection, point: Point): boolean {
  const column = point[0] - x;
  const row = point[1] - y;
  return column >= 0 && row >= 0 && column < width && row < height && mask?.[row * width + column] !== 0;
}

/** The pixels of an area that pass a test, in the smallest rectangle that holds them. */
export function selectWhere(area: Area, passes: (x: number, y: number) => boolean): Selection | undefined {
  const whole = new Uint8Array(area.width * area.height);
  const bounds = new Bounds();
  for (let row = 0; row < area.height; row++) {
    for (let column = 0; column < area.width; column++) {
      if (!passes(area.x + column, area.y + row)) continue;
      whole[row * area.width + column] = 1;
      bounds.add(column, column, row);
    }
  }
  if (!bounds.rect) return undefined;
  const { x, y, width, height } = bounds.rect;
  const mask = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row) * area.width + x;
    mask.set(whole.subarray(start, start + width), row * width);
  }
  return { x: area.x + x, y: area.y + y, width, height, ...(mask.includes(0) && { mask }) };
}

/** The first selection with the second added or subtracted, or what they share. An empty one is undefined. */
export function combineSelections(
  first: Selection | undefined,
  second: Selection | undefined,
  way: 'add' | 'subtract' | 'intersect',
): Selection | undefined {
  if (!first) return way === 'add' ? second : undefined;
  if (!second) return way === 'intersect' ? undefined : first;
  if (way !== 'add') {
    const wanted = way === 'intersect';
    return selectWhere(first, (x, y) => isSelected(first, [x, y]) && isSelected(second, [x, y]) === wanted);
  }
  const left = Math.min(first.x, second.x);
  const top = Math.min(first.y, second.y);
  const width = Math.max(first.x + first.width, second.x + second.width) - left;
  const height = Math.max(first.y + first.height, second.y + second.height) - top;
  return selectWhere(
    { x: left, y: top, width, height },
    (x, y) => isSelected(first, [x, y]) || isSelected(second, [x, y]),
  );
}

/** The straight lines around a selection and its holes. Each has a width or a height of 0. */
export function selectionEdges(selection: Selection): Area[] {
  const { x, y, width, height, mask } = selection;
  const edges: Area[] = [];
  // A rectangle has no edge between its first and last lines.
  for (let row = y; row <= y + height; row += mask ? 1 : height) {
    for (let column = x, start = x; column <= x + width; column++) {
      if (isSelected(selection, [column, row]) !== isSelected(selection, [column, row - 1])) continue;
      if (column > start) edges.push({ x: start, y: row, width: column - start, height: 0 });
      start = column + 1;
    }
  }
  for (let column = x; column <= x + width; column += mask ? 1 : width) {
    for (let row = y, start = y; row <= y + height; row++) {
      if (isSelected(selection, [column, row]) !== isSelected(selection, [column - 1, row])) continue;
      if (row > start) edges.push({ x: column, y: start, width: 0, height: row - start });
      start = row + 1;
    }
  }
  return edges;
}
