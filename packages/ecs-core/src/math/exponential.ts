import { powerOfTwo, timesPowerOfTwo } from './bits.ts';
import { pair, sumError, tail } from './pairs.ts';
import { exponentialSeries, fixedLog, pairTable } from './tables.ts';

function powerTable(): Float64Array {
  const ln2 = fixedLog(2n, 1n);
  return pairTable(64, (step) => exponentialSeries((ln2 * BigInt(step)) / 64n, (term) => term));
}

/** 2^(step / 64) */
const POWERS = /* @__PURE__ */ powerTable();
const STEPS_PER_UNIT = 92.33248261689366;
/** ln 2 / 64 in two parts. The first has 32 bits, so its multiples are exact. */
const STEP = 0.01083042469326756;
const STEP_REST = 2.9815858269852933e-12;

/** The pair e^(x + rest) · 2^shift. Near the ends of the range of numbers, its tail means nothing. */
export function expPair(x: number, rest: number, shift: number): number {
  if (!(x < 720 && x > -750)) {
    tail[0] = 0;
    return x < 0 ? 0 : x * Infinity;
  }
  const steps = Math.floor(x * STEPS_PER_UNIT + 0.5);
  const r = x - steps * STEP + (rest - steps * STEP_REST);
  const square = r * r;
  const growth = r + square * (1 / 2 + r * (1 / 6) + square * (1 / 24 + r * (1 / 120) + square * (1 / 720)));
  const entry = (steps & 63) * 2;
  const value = pair(POWERS[entry], POWERS[entry + 1] + POWERS[entry] * growth);
  const twos = (steps >> 6) + shift;
  if (twos < -1000 || twos > 1000) return timesPowerOfTwo(value, twos);
  tail[0] *= powerOfTwo(twos);
  return value * powerOfTwo(twos);
}

/** The pair e^x − 1, for an x that doesn't overflow. */
export function expm1Pair(x: number): number {
  if (Math.abs(x) < 0.09) {
    const later = 1 / 720 + x * (1 / 5040 + x * (1 / 40320 + x * (1 / 362880 + x * (1 / 3628800))));
    return pair(x, x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * later)))));
  }
  const power = expPair(x, 0, 0);
  const less = power - 1;
  return pair(less, sumError(power, -1, less) + tail[0]);
}

/** e to the power `x`. */
export function exp(x: number): number {
  return expPair(+x, 0, 0);
}

/** e to the power `x`, less 1. */
export function expm1(value: number): number {
  const x = +value;
  return x === 0 ? x : x > 50 ? expPair(x, 0, 0) : expm1Pair(x);
}
