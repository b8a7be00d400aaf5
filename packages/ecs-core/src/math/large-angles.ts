import { highWord, powerOfTwo, timesPowerOfTwo } from './bits.ts';
import { pair, sumError } from './pairs.ts';
import { inverseTangent } from './tables.ts';

// Long multiplication by 64/π, in digits of 24 bits, of only the columns around the point.
const BASE = 16777216;
const COLUMNS = 8;
const PADDING = 4;
const DIGITS = 52;

let factor: Float64Array | undefined;

/** The digits of 64/π, after zeros that stand for the places above its whole part. */
function factorDigits(): Float64Array {
  const one = 1n << BigInt(24 * (DIGITS + 2));
  const whole = (16n * one * one) / inverseTangent(1n, 1n, 1n, one);
  return Float64Array.from({ length: PADDING + DIGITS }, (_, i) =>
    Number((whole >> BigInt(24 * (PADDING + DIGITS + 2 - i))) & 0xffffffn),
  );
}

/** The nearest whole number of the last `stepsIn`, modulo 2²⁴. */
export const wholeSteps = /* @__PURE__ */ new Int32Array(1);

/** The pair by which x·64/π differs from a whole number, for a finite x of at least 1. */
export function stepsIn(x: number): number {
  factor ??= factorDigits();
  const place = (((highWord(x) >> 20) - 1023) / 24) | 0;
  const scaled = timesPowerOfTwo(x, -24 * place);
  const first = Math.floor(scaled);
  const afterFirst = (scaled - first) * BASE;
  const second = Math.floor(afterFirst);
  const afterSecond = (afterFirst - second) * BASE;
  const third = Math.floor(afterSecond);
  const fourth = (afterSecond - third) * BASE;

  let [sum, rest, carry] = [0, 0, 0];
  for (let column = COLUMNS - 1; ; column--) {
    const at = PADDING + place + column;
    const total =
      first * factor[at] + second * factor[at - 1] + third * factor[at - 2] + fourth * factor[at - 3] + carry;
    // Rounding the carry keeps digits on both sides of 0, so a small result has no leading digits to cancel.
    carry = Math.floor(total / BASE + 0.5);
    const digit = total - carry * BASE;
    if (column === 0) {
      wholeSteps[0] = digit;
      return pair(sum, rest);
    }
    const part = digit * powerOfTwo(-24 * column);
    rest += sumError(part, sum, part + sum);
    sum += part;
  }
}
