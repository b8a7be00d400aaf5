import type { Area, Point } from '../image/image.ts';
import { tidyPath } from './lines.ts';
import { distinct, pixelOf } from './points.ts';

const MAX_FILLED_PIXELS = 2 ** 24;

function boxOf(corner: Point, opposite: Point, filled: boolean): Area {
  const [x0, y0] = pixelOf(corner);
  const [x1, y1] = pixelOf(opposite);
  const [width, height] = [Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1];
  if (filled && width * height > MAX_FILLED_PIXELS) {
    throw new Error(
      `A filled shape of ${width}×${height} is over the limit, which is the area of 4096×4096.`,
    );
  }
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width, height };
}

/** The pixels of a rectangle between two opposite corners, both included. */
export function rectanglePoints(
  corner: Point,
  opposite: Point,
  {
    /** Whether it has the pixels inside too. */
    filled = false,
  } = {},
): Point[] {
  const { x, y, width, height } = boxOf(corner, opposite, filled);
  const points: Point[] = [];
  for (let row = 0; row < height; row++) {
    const step = filled || row === 0 || row === height - 1 ? 1 : Math.max(1, width - 1);
    for (let column = 0; column < width; column += step) points.push([x + column, y + row]);
  }
  return points;
}

/** The top left quarter of an ellipse's rim, from the middle of its top to the middle of its left side. */
function quarterRim(width: number, height: number): Point[] {
  const [middleX, middleY] = [(width - 1) >> 1, (height - 1) >> 1];
  const path: Point[] = [];
  let x = middleX;
  for (let y = 0; y <= middleY; y++) {
    const up = (height - 2 * y - 1) / height;
    const inset = y === middleY ? 0 : Math.ceil((width * (1 - Math.sqrt(1 - up * up)) - 1) / 2);
    if (y > 0 && x > inset) x--;
    path.push([x, y]);
    while (x > inset) path.push([--x, y]);
  }
  return tidyPath(path);
}

/** The pixels of the ellipse that touches each side of the rectangle between two opposite corners. */
export function ellipsePoints(
  corner: Point,
  opposite: Point,
  {
    /** Whether it has the pixels inside too. */
    filled = false,
  } = {},
): Point[] {
  const { x, y, width, height } = boxOf(corner, opposite, filled);
  const rim = quarterRim(width, height);
  const [right, bottom] = [x + width - 1, y + height - 1];
  if (!filled) {
    return distinct(
      rim.flatMap(([dx, dy]): Point[] => [
        [x + dx, y + dy],
        [right - dx, y + dy],
        [x + dx, bottom - dy],
        [right - dx, bottom - dy],
      ]),
    );
  }
  const insets = new Map(rim.map(([dx, dy]) => [dy, dx]));
  const points: Point[] = [];
  for (let row = y; row <= bottom; row++) {
    const inset = insets.get(Math.min(row - y, bottom - row)) as number;
    for (let column = x + inset; column <= right - inset; column++) points.push([column, row]);
  }
  return points;
}
