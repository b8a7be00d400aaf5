/** The number that lies `fraction` of the way from one to another. Beyond 0 and 1, it goes on. */
export const lerp = (from: number, to: number, fraction: number): number =>
  fraction === 1 ? to : from + (to - from) * fraction;

/** A number held between two limits: 0 and 1 by default. */
export const clamp = (value: number, least = 0, most = 1): number => Math.min(Math.max(value, least), most);

/** How far `value` lies from one number to another, as a fraction. It undoes `lerp`. */
export const inverseLerp = (from: number, to: number, value: number): number =>
  from === to ? 0 : (value - from) / (to - from);

/** A number moved towards another by at most `step`, and never past it. */
export const approach = (from: number, to: number, step: number): number =>
  Math.abs(to - from) <= step ? to : from + Math.sign(to - from) * step;

/** A number brought round into a range, which includes `start` but not `end`. */
export function wrap(value: number, start: number, end: number): number {
  const rest = (value - start) % (end - start) || 0;
  const inRange = (rest < 0 ? end : start) + rest;
  return inRange < end ? inRange : start;
}
