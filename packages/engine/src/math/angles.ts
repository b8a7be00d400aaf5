import { wrap } from './numbers.ts';

/** An angle in radians, for `Math.sin` and the like. Tickwork's own are in degrees. */
export const toRadians = (degrees: number): number => (degrees / 180) * Math.PI;

/** An angle in degrees, from one in radians. */
export const toDegrees = (radians: number): number => (radians / Math.PI) * 180;

/** The shortest turn from one angle to another, from −180 up to 180 degrees. Clockwise is positive. */
export const angleDifference = (from: number, to: number): number => wrap(to - from, -180, 180);

/** The angle that lies `fraction` of the way from one to another, the short way round. */
export const lerpAngle = (from: number, to: number, fraction: number): number =>
  from + angleDifference(from, to) * fraction;

/** An angle turned towards another by at most `step` degrees, the short way round. */
export function approachAngle(from: number, to: number, step: number): number {
  const turn = angleDifference(from, to);
  return Math.abs(turn) <= step ? to : from + Math.sign(turn) * step;
}
