import { squareError } from './pairs.ts';

/** What `Math.PI / 2` lacks. */
export const QUARTER_TURN_REST = 6.123233995736766e-17;

function coefficients(): Float64Array {
  let ratio = 1;
  return Float64Array.from({ length: 24 }, (_, i) => {
    ratio = (ratio * (2 * i + 1)) / (2 * i + 2);
    return ratio / (2 * i + 3);
  });
}

const TERMS = /* @__PURE__ */ coefficients();

/** asin(x) / x − 1, from an x² of at most 1/4. */
function excess(square: number): number {
  const fourth = square * square;
  const eighth = fourth * fourth;
  let sum = 0;
  for (let i = 20; i >= 0; i -= 4)
    sum = sum * eighth + (TERMS[i] + square * TERMS[i + 1] + fourth * (TERMS[i + 2] + square * TERMS[i + 3]));
  return square * sum;
}

/** So many quarter turns, plus `sign` times the arccosine of a size from 1/2 to 1, by way of the half angle. */
function turnsAndArccosine(quarters: number, sign: number, size: number): number {
  const square = (1 - size) / 2;
  const sine = Math.sqrt(square);
  const back = sine * sine;
  const rest = square === 0 ? 0 : (square - back - squareError(sine, back)) / sine;
  const start = quarters * (Math.PI / 2);
  const sum = start + sign * 2 * sine;
  const small = quarters * QUARTER_TURN_REST + sign * (rest + 2 * sine * excess(square));
  return sum + (start - sum + sign * 2 * sine + small);
}

/** The angle whose sine is `x`. */
export function asin(value: number): number {
  const x = +value;
  const size = Math.abs(x);
  return size <= 0.5 ? x + x * excess(x * x) : (x < 0 ? -1 : 1) * turnsAndArccosine(1, -1, size);
}

/** The angle whose cosine is `x`. */
export function acos(value: number): number {
  const x = +value;
  if (!(Math.abs(x) <= 0.5)) return turnsAndArccosine(x < 0 ? 2 : 0, x < 0 ? -1 : 1, Math.abs(x));
  const sum = Math.PI / 2 - x;
  return sum + (Math.PI / 2 - sum - x + QUARTER_TURN_REST - x * excess(x * x));
}
