import { QUARTER_TURN_REST } from './arcsine.ts';
import { upperHalf } from './pairs.ts';
import { inverseTangent, pairTable } from './tables.ts';

/** The arctangent of step / 128. */
const ANGLES = /* @__PURE__ */ pairTable(129, (step) => inverseTangent(BigInt(step), 128n));
/** 2⁶⁰⁰ */
const SCALE = 4.149515568880993e180;

/** The angle of a point with neither coordinate below 0. With `isLeft`, x stands for −x. */
function angleOf(y: number, x: number, isLeft: boolean): number {
  const isSteep = y > x;
  const top = isSteep ? x : y;
  const bottom = isSteep ? y : x;
  const slope = top / bottom;
  const quarters = isSteep ? 1 : isLeft ? 2 : 0;
  const sign = isSteep === isLeft ? 1 : -1;
  if (slope < 1e-20) return quarters * (Math.PI / 2) + sign * slope;

  const lead = upperHalf(slope);
  const upper = upperHalf(bottom);
  const rest = (top - lead * upper - lead * (bottom - upper)) / bottom;
  // The nearest angle in the table leaves a small one. Near 0, where that would cancel, the series does it all.
  const step = slope < 0.0625 ? 0 : (slope * 128 + 0.5) | 0;
  const near = step / 128;
  const r = (lead - near + rest) / (1 + slope * near);
  const square = r * r;
  const later = 1 / 9 - square * (1 / 11 - square * (1 / 13));
  const series = r * square * (1 / 3 - square * (1 / 5 - square * (1 / 7 - square * later)));
  const large = sign * (step === 0 ? lead : ANGLES[step * 2]);
  const small = sign * (step === 0 ? rest - series : ANGLES[step * 2 + 1] - series + r);
  const start = quarters * (Math.PI / 2);
  const sum = start + large;
  return sum + (start - sum + large + quarters * QUARTER_TURN_REST + small);
}

const isNegative = (x: number): boolean => x < 0 || (x === 0 && 1 / x < 0);

/** The angle from the x axis to the point (x, y), from −π to π. */
export function atan2(y: number, x: number): number {
  let height = Math.abs(y);
  let width = Math.abs(x);
  const size = height + width;
  if (!(size > 1e-100 && size < 1e200)) {
    if (Number.isNaN(size)) return size;
    if (size === 0) width = 1;
    else if (height === Infinity || width === Infinity) {
      height = Number(height === Infinity);
      width = Number(width === Infinity);
    } else {
      height *= size < 1 ? SCALE : 1 / SCALE;
      width *= size < 1 ? SCALE : 1 / SCALE;
    }
  }
  const angle = angleOf(height, width, isNegative(+x));
  return isNegative(+y) ? -angle : angle;
}

/** The angle whose tangent is `x`. */
export const atan = (x: number): number => atan2(x, 1);
