import { expm1Pair, expPair } from './exponential.ts';
import { logOfPair, logPair } from './logarithms.ts';
import { dividePairs, rootOfSquare, sumError, tail } from './pairs.ts';

/** Beyond this, e^−x is lost beside e^x. */
const ONE_SIDED = 22;
/** Beyond this, 1 is lost beside x². */
const HUGE = 1e10;

function halfSum(a: number, aTail: number, b: number, bTail: number): number {
  const sum = a + b;
  return (sum + (sumError(a, b, sum) + aTail + bTail)) / 2;
}

/** t / (t + offset), for a pair t. */
function share(t: number, tTail: number, offset: number): number {
  const sum = t + offset;
  return dividePairs(t, tTail, sum, sumError(t, offset, sum) + tTail);
}

/** The hyperbolic sine. */
export function sinh(x: number): number {
  const size = Math.abs(x);
  if (size < 1e-8) return +x;
  if (!(size < ONE_SIDED)) return Math.sign(x) * expPair(size, 0, -1);
  const growth = expm1Pair(size);
  const growthTail = tail[0];
  const decay = share(growth, growthTail, 1);
  return Math.sign(x) * halfSum(growth, growthTail, decay, tail[0]);
}

/** The hyperbolic cosine. */
export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size < ONE_SIDED)) return expPair(size, 0, -1);
  const power = expPair(size, 0, 0);
  const powerTail = tail[0];
  const inverse = dividePairs(1, 0, power, powerTail);
  return halfSum(power, powerTail, inverse, tail[0]);
}

/** The hyperbolic tangent. */
export function tanh(x: number): number {
  const size = Math.abs(x);
  if (size < 1e-8) return +x;
  if (!(size < ONE_SIDED)) return Math.sign(x);
  const growth = expm1Pair(2 * size);
  return Math.sign(x) * share(growth, tail[0], 2);
}

/** ln(x + √(x² + offset)) */
function logOfSumWithRoot(x: number, offset: number): number {
  if (!(x < HUGE)) return x < Infinity ? logPair(x, 1) + tail[0] : x;
  if (x > 2) {
    const excess = offset / (x + Math.sqrt(x * x + offset));
    return logOfPair(2 * x + excess, 2 * x - (2 * x + excess) + excess);
  }
  const root = rootOfSquare(x, offset);
  const sum = x + root;
  return logOfPair(sum, sumError(x, root, sum) + tail[0]);
}

/** The inverse of `sinh`. */
export function asinh(value: number): number {
  const x = +value;
  const size = Math.abs(x);
  if (size === 0) return x;
  return size < 1e-5 ? x - (x * x * x) / 6 : Math.sign(x) * logOfSumWithRoot(size, 1);
}

/** The inverse of `cosh`. */
export function acosh(value: number): number {
  const x = +value;
  return x > 1 ? logOfSumWithRoot(x, -1) : x === 1 ? 0 : Number.NaN;
}

/** The inverse of `tanh`. */
export function atanh(value: number): number {
  const x = +value;
  const size = Math.abs(x);
  if (size < 1e-5) return x + (x * x * x) / 3;
  if (!(size < 1)) return size === 1 ? x * Infinity : Number.NaN;
  const ratio = dividePairs(1 + x, sumError(1, x, 1 + x), 1 - x, sumError(1, -x, 1 - x));
  return logOfPair(ratio, tail[0]) / 2;
}
