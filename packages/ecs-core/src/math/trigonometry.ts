import { stepsIn, wholeSteps } from './large-angles.ts';
import { dividePairs, pair, productError, tail } from './pairs.ts';
import { exponentialSeries, inverseTangent, pairTable } from './tables.ts';

// An angle is a whole number of steps of π/64, whose sines are in a table, and a small remainder.
const STEPS_PER_RADIAN = 20.371832715762604;
/** π/64 in parts. All but the last are short enough that their multiples are exact, up to LARGE. */
const STEP_1 = 0.049087385181337595;
const STEP_2 = 3.100292418622974e-11;
const STEP_3 = 1.7878714717698672e-19;
const STEP_4 = 5.1394552926013305e-28;
const LARGE = 3e6;
/** Below this, a sine or a tangent rounds to its angle. */
const TINY = 1e-8;

function sineTable(): Float64Array {
  const step = inverseTangent(1n, 1n) / 16n;
  const quarter = Array.from({ length: 33 }, (_, i) =>
    exponentialSeries(step * BigInt(i), (term, n) => (n % 2 === 0 ? 0n : n % 4 === 1 ? term : -term)),
  );
  return pairTable(128, (i) => quarter[32 - Math.abs((i % 64) - 32)] * (i < 64 ? 1n : -1n), Math.fround);
}

/** The first part of each pair has 24 bits. */
const SINES = /* @__PURE__ */ sineTable();
const remainder = /* @__PURE__ */ new Float64Array(2);

function reduceLarge(x: number): number {
  if (!Number.isFinite(x)) {
    remainder[0] = Number.NaN;
    return 0;
  }
  const sign = Math.sign(x);
  const fraction = sign * stepsIn(sign * x);
  const step = Math.PI / 64;
  const stepRest = STEP_1 - step + STEP_2 + STEP_3;
  remainder[0] = fraction * step;
  remainder[1] = productError(fraction, step, remainder[0]) + sign * tail[0] * step + fraction * stepRest;
  return sign * wholeSteps[0];
}

/** The nearest step. What is left over goes into `remainder`. */
function reduce(x: number): number {
  if (!(Math.abs(x) < LARGE)) return reduceLarge(x);
  const steps = Math.floor(x * STEPS_PER_RADIAN + 0.5);
  const first = x - steps * STEP_1;
  const second = first - steps * STEP_2;
  const third = second - steps * STEP_3;
  remainder[0] = third;
  remainder[1] = first - second - steps * STEP_2 + (second - third - steps * STEP_3) - steps * STEP_4;
  return steps | 0;
}

/** The sine of so many steps and the remainder, as a pair. */
function sinePair(steps: number): number {
  const sine = (steps & 127) * 2;
  const cosine = ((steps + 32) & 127) * 2;
  const r = remainder[0];
  const lead = Math.fround(r);
  const square = r * r;
  const sineRest = remainder[1] - r * square * (1 / 6 - square * (1 / 120 - square * (1 / 5040)));
  const cosineRest = square * (-1 / 2 + square * (1 / 24 - square * (1 / 720 - square * (1 / 40320))));
  const rise = SINES[cosine] * lead;
  const sum = SINES[sine] + rise;
  const exactRest = SINES[sine] - sum + rise + SINES[sine + 1];
  const slopeRest = SINES[cosine] * (r - lead + sineRest) + SINES[cosine + 1] * (r + sineRest);
  return pair(sum, exactRest + slopeRest + (SINES[sine] + SINES[sine + 1]) * cosineRest);
}

/** The sine of an angle in radians. */
export function sin(angle: number): number {
  const x = +angle;
  return Math.abs(x) < TINY ? x : sinePair(reduce(x));
}

/** The cosine of an angle in radians. */
export function cos(angle: number): number {
  return sinePair(reduce(+angle) + 32);
}

/** The tangent of an angle in radians. */
export function tan(angle: number): number {
  const x = +angle;
  if (Math.abs(x) < TINY) return x;
  const steps = reduce(x);
  const sine = sinePair(steps);
  const sineTail = tail[0];
  const cosine = sinePair(steps + 32);
  return dividePairs(sine, sineTail, cosine, tail[0]);
}
