import { unknownName } from '@tickwork/ecs-core/text';
import { checkWhole, type Point } from '../image/image.ts';
import { linePoints } from './lines.ts';
import { distinct, keyOf, pixelOf } from './points.ts';

/**
 * One entry of a symmetry stack. `horizontal` mirrors left and right, `vertical` top and bottom, `quad` both,
 * `diagonal` about the line ╲ and `antidiagonal` about ╱. The pivot is measured from the image's corner, so
 * the centre is `[width / 2, height / 2]` and the middle of the first pixel `[0.5, 0.5]`.
 */
export type Symmetry =
  | { readonly kind: 'horizontal' | 'vertical' | 'quad' | 'diagonal' | 'antidiagonal'; readonly pivot: Point }
  | { readonly kind: 'rotational'; readonly pivot: Point; readonly count: number };

/** Takes x, y to (a x + b y, c x + d y). */
type Matrix = readonly [a: number, b: number, c: number, d: number];

const MIRRORS: Record<string, readonly Matrix[]> = {
  horizontal: [[-1, 0, 0, 1]],
  vertical: [[1, 0, 0, -1]],
  quad: [
    [-1, 0, 0, 1],
    [1, 0, 0, -1],
    [-1, 0, 0, -1],
  ],
  diagonal: [[0, 1, 1, 0]],
  antidiagonal: [[0, -1, -1, 0]],
};

function matricesOf(symmetry: Symmetry): readonly Matrix[] {
  if (symmetry.kind !== 'rotational') {
    if (Object.hasOwn(MIRRORS, symmetry.kind)) return MIRRORS[symmetry.kind];
    throw new Error(unknownName('symmetry', symmetry.kind, [...Object.keys(MIRRORS), 'rotational']));
  }
  checkWhole('count', symmetry.count, 1, 360);
  return Array.from({ length: symmetry.count - 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i + 1)) / symmetry.count;
    // Rounding makes quarter turns exact, and hides the last bit, on which engines differ.
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map(
      (value) => Math.round(value * 2 ** 24) / 2 ** 24,
    );
    return [cos, -sin, sin, cos];
  });
}

function transform([x, y]: Point, [a, b, c, d]: Matrix, [pivotX, pivotY]: Point): Point {
  const [dx, dy] = [x + 0.5 - pivotX, y + 0.5 - pivotY];
  return pixelOf([pivotX + a * dx + b * dy, pivotY + c * dx + d * dy]);
}

/** A turn that isn't a quarter's multiple pulls pixels apart: this closes gaps in lines and holes in areas. */
function copyOf(points: readonly Point[], matrix: Matrix, pivot: Point): Point[] {
  const moved = points.map((point) => transform(point, matrix, pivot));
  if (matrix.every(Number.isInteger)) return moved;
  const touches = (a: Point, b?: Point): boolean =>
    !!b && Math.abs(a[0] - b[0]) <= 1 && Math.abs(a[1] - b[1]) <= 1;
  const copy = moved.flatMap((point, i) =>
    touches(points[i], points[i - 1]) ? linePoints(moved[i - 1], point) : [point],
  );
  const [original, drawn] = [points, copy].map((list) => new Set(list.map(([x, y]) => keyOf(x, y))));
  const inverse: Matrix = [matrix[0], matrix[2], matrix[1], matrix[3]];
  const holes = moved
    .map(([x, y]): Point => [x + 1, y])
    .filter(
      ([x, y]) =>
        !drawn.has(keyOf(x, y)) &&
        [keyOf(x + 1, y), keyOf(x, y - 1), keyOf(x, y + 1)].every((key) => drawn.has(key)),
    )
    .filter((hole) => original.has(keyOf(...transform(hole, inverse, pivot))));
  return copy.concat(holes);
}

/** The points and all their copies, each once. Each symmetry also copies what those before it made. */
export function applySymmetry(points: readonly Point[], stack: readonly Symmetry[]): Point[] {
  let all = points.map(pixelOf);
  for (const symmetry of stack) {
    const before = all;
    all = distinct(
      before.concat(...matricesOf(symmetry).map((matrix) => copyOf(before, matrix, symmetry.pivot))),
    );
  }
  return stack.length > 0 ? all : distinct(all);
}
