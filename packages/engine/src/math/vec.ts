import { requirePoint } from '@tickwork/ecs-core/text';
import type { Point } from '@tickwork/render';
import { toDegrees, toRadians } from './angles.ts';
import { lerp } from './numbers.ts';

/** A new point. */
type Vector = [x: number, y: number];

function checked(point: Point): Point {
  requirePoint('vec', point);
  return point;
}

/** Adding 0 turns −0 into 0, which tests and hashes tell apart. */
const vector = (x: number, y: number): Vector => [x + 0, y + 0];

function unit(degrees: number): Vector {
  const radians = toRadians(degrees % 360);
  const [x, y] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? vector(Math.round(x), Math.round(y)) : [x, y];
}

/** Arithmetic on `[x, y]` points. Each function returns a new one, and angles are degrees clockwise from the right. */
export const vec = {
  /** The sum. */
  add: (a: Point, b: Point): Vector => vector(checked(a)[0] + checked(b)[0], a[1] + b[1]),
  /** `a` less `b`. */
  subtract: (a: Point, b: Point): Vector => vector(checked(a)[0] - checked(b)[0], a[1] - b[1]),
  /** Each part multiplied by `factor`. */
  scale: (a: Point, factor: number): Vector => vector(checked(a)[0] * factor, a[1] * factor),
  /** The dot product. */
  dot: (a: Point, b: Point): number => checked(a)[0] * checked(b)[0] + a[1] * b[1],
  /** Positive if `b` lies clockwise of `a`. */
  cross: (a: Point, b: Point): number => checked(a)[0] * checked(b)[1] - a[1] * b[0],
  /** The distance from `[0, 0]`. */
  length: (a: Point): number => Math.sqrt(vec.dot(a, a)),
  /** How far apart they are. */
  distance: (a: Point, b: Point): number => vec.length(vec.subtract(a, b)),
  /** Whether both parts are the same. */
  equals: (a: Point, b: Point): boolean => checked(a)[0] === checked(b)[0] && a[1] === b[1],
  /** The same direction at a length of 1, or another. `[0, 0]` stays so. */
  normalize(a: Point, length = 1): Vector {
    const own = vec.length(a);
    return own === 0 ? [0, 0] : vector((a[0] / own) * length, (a[1] / own) * length);
  },
  /** The way from one point to another, at a length of 1. */
  direction: (from: Point, to: Point): Vector => vec.normalize(vec.subtract(to, from)),
  /** Shortened to `most`, if it is longer. */
  limit: (a: Point, most: number): Vector => (vec.length(a) > most ? vec.normalize(a, most) : [a[0], a[1]]),
  /** The point that lies `fraction` of the way from one to another. */
  lerp: (from: Point, to: Point, fraction: number): Vector =>
    vector(lerp(checked(from)[0], checked(to)[0], fraction), lerp(from[1], to[1], fraction)),
  /** Moved towards `to` by at most `step`, and never past it. */
  approach: (from: Point, to: Point, step: number): Vector =>
    vec.distance(from, to) <= step
      ? [to[0], to[1]]
      : vec.add(from, vec.normalize(vec.subtract(to, from), step)),
  /** From −180 to 180. */
  angle: (a: Point): number => toDegrees(Math.atan2(checked(a)[1], a[0])),
  /** The point at this angle and length. */
  fromAngle: (degrees: number, length = 1): Vector => vec.scale(unit(degrees), length),
  /** Turned clockwise about `[0, 0]`. */
  rotate(a: Point, degrees: number): Vector {
    const [cos, sin] = unit(degrees);
    return vector(checked(a)[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos);
  },
  /** Bounced off a surface that faces along `normal`. */
  reflect(a: Point, normal: Point): Vector {
    const facing = vec.normalize(normal);
    return vec.subtract(a, vec.scale(facing, 2 * vec.dot(a, facing)));
  },
};
