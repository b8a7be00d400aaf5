import { cosine, sine } from './angles.ts';

/** `[x, y]`. x runs right and y down. */
export type Point = readonly [x: number, y: number] | readonly number[];

/** `[x, y, width, height]`, from the top-left corner. */
export type Rect = readonly [x: number, y: number, width: number, height: number] | readonly number[];

/** Three rows of three. The last row is taken to be `[0, 0, 1]`. */
export type Matrix = readonly (readonly number[])[];

export const affine = (a: number, b: number, c: number, d: number, x: number, y: number): Matrix => [
  [a, c, x],
  [b, d, y],
  [0, 0, 1],
];

/** A clockwise turn, in degrees like every angle in Tickwork. */
export const rotate = (degrees: number): Matrix =>
  affine(cosine(degrees), sine(degrees), 0 - sine(degrees), cosine(degrees), 0, 0);

/** A stretch along each axis; one factor serves for both. */
export const scale = (x: number, y: number = x): Matrix => affine(x, 0, 0, y, 0, 0);

/** A shift. */
export const translate = (x: number, y: number): Matrix => affine(1, 0, 0, 1, x, y);

/** The matrix product. The last matrix is applied first. */
export function multiply(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    (left, right) =>
      left.map((row) =>
        row.map((_, j) => row[0] * right[0][j] + row[1] * right[1][j] + row[2] * right[2][j]),
      ),
    scale(1),
  );
}
