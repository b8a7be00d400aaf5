import { highWord, powerOfTwo } from './bits.ts';
import { pair, sumError, tail } from './pairs.ts';
import { fixedLog, inParts } from './tables.ts';

/** Whole multiples of 2⁻⁴², as LN2 is too, add up exactly. */
const GRID = 4398046511104;
const LN2 = 0.6931471805598903;
const LN2_REST = 5.497923018708371e-14;

/** For each 1 + step / 128: half its inverse, short enough for exact products, and the pair −ln of that. */
function logTable(): Float64Array {
  const entries = Array.from({ length: 128 }, (_, step) => {
    const inverse = Math.round((128 * 65536) / (128 + step));
    const logarithm = inParts(fixedLog(65536n, BigInt(inverse)), 2, (part) => Math.round(part * GRID) / GRID);
    return [inverse / 131072, ...logarithm];
  });
  return new Float64Array(entries.flat());
}

const LOGS = /* @__PURE__ */ logTable();

/** The last logarithm's x was a power of 2, times an entry of the table, times 1 + r. These add up exactly to r. */
const remainder = /* @__PURE__ */ new Float64Array(2);

/**
 * ln(x · 2^shift) for a finite x above 0, as a pair whose tail may be as much as a 200th of it. The tail has
 * −r²/2 in it as many times as `squares` says, and with 1 the pair is good to about 60 bits.
 */
export function logPair(value: number, shift: number, squares = 1): number {
  const isTiny = value < 1e-300;
  const x = isTiny ? value * GRID * GRID : value;
  const word = highWord(x) + 0x1000;
  const exponent = (word - 0x3ff00000) >> 20;
  const twos = exponent + (isTiny ? shift - 84 : shift);
  const entry = ((word >> 13) & 127) * 3;
  const doubled = x * powerOfTwo(1 - exponent);
  const upper = Math.fround(doubled);
  const first = upper * LOGS[entry] - 1;
  const second = (doubled - upper) * LOGS[entry];
  remainder[0] = first;
  remainder[1] = second;
  const r = first + second;
  const square = r * r;
  const series =
    r * (1 / 3) -
    0.5 * squares +
    square * (r * (1 / 5) - 1 / 4 + square * (r * (1 / 7) - 1 / 6 - square * (1 / 8)));
  const exact = twos * LN2 + LOGS[entry + 1] + first;
  const sum = exact + second;
  tail[0] = exact - sum + second + (twos * LN2_REST + LOGS[entry + 2]) + square * series;
  return sum;
}

/** The pair ln x, to about 68 bits, for which r²/2 is worked out exactly. */
export function preciseLogPair(x: number): number {
  const rough = logPair(x, 0, 0);
  const r = remainder[0] + remainder[1];
  const lead = Math.fround(r);
  const halfSquare = 0.5 * lead * lead;
  const sum = rough - halfSquare;
  const squareRest = 0.5 * (remainder[0] - lead + remainder[1]) * (lead + r);
  return pair(sum, rough - sum - halfSquare - squareRest + tail[0]);
}

/** ln(x + rest), where `rest` is less than the last bit of x. */
export function logOfPair(x: number, rest: number): number {
  return logPair(x, 0) + (tail[0] + rest / x);
}

const isUsual = (x: number): boolean => x > 0 && x < Infinity;
const unusualLog = (x: number): number => (x === 0 ? -Infinity : x > 0 ? x : Number.NaN);

/** `factor` is short enough for its product with 24 bits to be exact. */
function logTimes(x: number, factor: number, factorRest: number): number {
  if (!isUsual(x)) return unusualLog(x);
  const natural = logPair(x, 0);
  const lead = Math.fround(natural);
  return lead * factor + (lead * factorRest + (natural - lead + tail[0]) * (factor + factorRest));
}

/** The natural logarithm. */
export function log(value: number): number {
  const x = +value;
  return isUsual(x) ? logPair(x, 0) + tail[0] : unusualLog(x);
}

/** The logarithm to base 2. */
export const log2 = (x: number): number => logTimes(+x, 1.4426950365304947, 4.3584687174185184e-9);

/** The logarithm to base 10. */
export const log10 = (x: number): number => logTimes(+x, 0.4342944771051407, 4.798111141615973e-9);

/** The natural logarithm of 1 + `x`. */
export function log1p(value: number): number {
  const x = +value;
  if (Math.abs(x) < 1e-6) return x - x * x * (1 / 2 - x / 3);
  const sum = 1 + x;
  return isUsual(sum) ? logOfPair(sum, sumError(1, x, sum)) : unusualLog(sum);
}
