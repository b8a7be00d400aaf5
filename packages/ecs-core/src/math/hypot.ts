import { squareError, sumError } from './pairs.ts';

/** 2⁶⁰⁰, which brings a number back to where its square neither overflows nor vanishes. */
const SCALE = 4.149515568880993e180;

function rootOfSum(sum: number, rest: number): number {
  const root = Math.sqrt(sum);
  const back = root * root;
  return root + (sum - back - squareError(root, back) + rest) / (2 * root);
}

function lengthOfAny(values: number[]): number {
  let largest = 0;
  for (const value of values) if (Math.abs(value) > largest) largest = Math.abs(value);
  if (largest === Infinity) return largest;
  const scale = largest > 1e120 ? 1 / SCALE : largest < 1e-120 ? SCALE : 1;
  let sum = 0;
  let rest = 0;
  for (const value of values) {
    const scaled = value * scale;
    const square = scaled * scaled;
    rest += squareError(scaled, square) + sumError(sum, square, sum + square);
    sum += square;
  }
  return sum === 0 ? 0 : rootOfSum(sum, rest) / scale;
}

/** The square root of the sum of the squares. */
export function hypot(...values: number[]): number {
  if (values.length !== 2) return lengthOfAny(values);
  const x = +values[0];
  const y = +values[1];
  const across = x * x;
  const down = y * y;
  const sum = across + down;
  if (!(sum > 1e-240 && sum < 1e240)) return lengthOfAny([x, y]);
  return rootOfSum(sum, squareError(x, across) + squareError(y, down) + sumError(across, down, sum));
}
