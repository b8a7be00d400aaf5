import { expPair } from './exponential.ts';
import { preciseLogPair } from './logarithms.ts';
import { productError, tail } from './pairs.ts';

/** Where the base is 0, negative or endless, or the exponent is enormous. */
function unusualPower(x: number, y: number): number {
  if (y === 0) return 1;
  const size = Math.abs(x);
  const isWhole = Math.floor(y) === y;
  const isExtreme = size === 0 || size === Infinity;
  if (Number.isNaN(x) || Number.isNaN(y) || (x < 0 && !isWhole && !isExtreme)) return Number.NaN;
  const isOdd = isWhole && Math.floor(y / 2) * 2 !== y;
  const sign = isOdd && (x < 0 || 1 / x < 0) ? -1 : 1;
  if (size === 1) return Number.isFinite(y) ? sign : Number.NaN;
  if (isExtreme || Math.abs(y) >= 1e20) return sign * (size > 1 === y > 0 ? Infinity : 0);
  return sign * pow(size, y);
}

/** `base` to the power `exponent`. */
export function pow(base: number, exponent: number): number {
  const x = +base;
  const y = +exponent;
  if (y === 2) return x * x;
  if (!(x > 0 && x < Infinity && Math.abs(y) < 1e20)) return unusualPower(x, y);
  if (y === 0.5) return Math.sqrt(x);
  const logarithm = preciseLogPair(x);
  const product = y * logarithm;
  return expPair(product, productError(y, logarithm, product) + y * tail[0], 0);
}
