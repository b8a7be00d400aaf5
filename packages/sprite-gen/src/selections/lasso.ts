import { linePoints } from '../drawing/lines.ts';
import { pixelOf } from '../drawing/points.ts';
import { checkSize, type Point } from '../image/image.ts';
import { type Selection, selectWhere } from './selection.ts';

/** The pixels on a path and within it, once its end is joined to its start. A loop within a loop is no hole. */
export function selectPolygon(path: readonly Point[]): Selection | undefined {
  if (path.length === 0) return undefined;
  const corners = path.map(pixelOf);
  const [left, top] = corners.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
  const [right, bottom] = corners.reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);
  const width = right - left + 1;
  const height = bottom - top + 1;
  checkSize(width, height);
  const onPath = new Uint8Array(width * height);
  // Each side notes where it crosses a row, and which way. Their sum from the left is the winding number.
  const windings = new Int16Array(width * height);
  corners.forEach((from, i) => {
    const to = corners[(i + 1) % corners.length];
    for (const [x, y] of linePoints(from, to)) onPath[(y - top) * width + x - left] = 1;
    for (let y = Math.min(from[1], to[1]); y < Math.max(from[1], to[1]); y++) {
      const x = Math.ceil(from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]));
      windings[(y - top) * width + x - left] += Math.sign(to[1] - from[1]);
    }
  });
  // A closed path's crossings cancel out, so each row starts from 0.
  for (let i = 1; i < windings.length; i++) windings[i] += windings[i - 1];
  return selectWhere({ x: left, y: top, width, height }, (x, y) => {
    const at = (y - top) * width + x - left;
    return onPath[at] === 1 || windings[at] !== 0;
  });
}
