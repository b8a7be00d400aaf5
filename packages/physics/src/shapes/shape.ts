import { unknownName } from '@tickwork/ecs-core/text';
import { type Point, shared } from '@tickwork/engine';
import { deviation } from 'earcut';
import { triangulate } from './polygons.ts';

/**
 * A box (`width`, `height`), a circle (`radius`), a capsule (`radius`, and its whole `width` or `height`), a polygon
 * (`points`) or a line without an inside (`path`).
 */
export interface ShapePart {
  /** Of a box, or of a lying capsule with its ends. Without it, the part is neither. */
  readonly width?: number;
  /** Of a box, or of an upright capsule with its ends. Without it, the part is neither. */
  readonly height?: number;
  /** Of a circle or a capsule. */
  readonly radius?: number;
  /** The corners of a polygon, convex or concave. */
  readonly points?: readonly Point[];
  /** The points of a line, for terrain. It has no mass. */
  readonly path?: readonly Point[];
  /** Its place on the body. */
  readonly x?: number;
  /** The y of that place. */
  readonly y?: number;
  /** Its turn on the body, in degrees. */
  readonly rotation?: number;
  /** The body's by default. */
  readonly density?: number;
  /** The body's by default. */
  readonly friction?: number;
  /** The body's by default. */
  readonly bounce?: number;
}

/** The shape of a rigid body: one part, or a list of them for a compound. */
export type RigidShape = ShapePart | readonly ShapePart[];

const SIZES = ['width', 'height', 'radius'] as const;
const PLACE = ['x', 'y', 'rotation'] as const;
const MATERIAL = ['density', 'friction', 'bounce'] as const;
const GEOMETRY = [...SIZES, 'points', 'path'] as const;
const FIELDS: readonly string[] = [...GEOMETRY, ...PLACE, ...MATERIAL];
const FORMS = ['width height', 'radius', 'width radius', 'height radius', 'points', 'path'];

/** Far beyond any level, and far below where the squares of sizes overflow 32 bits. */
export const LARGEST = 1e9;
export const isNumber = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= LARGEST;

function checkedPoints(name: string, points: readonly Point[], least: number): readonly Point[] {
  if (!Array.isArray(points) || !points.every((point) => isNumber(point?.[0]) && isNumber(point[1])))
    throw new Error(`A shape's ${name} must be a list of [x, y].`);
  if (new Set(points.map(String)).size < least)
    throw new Error(`A shape's ${name} must have at least ${least} different points.`);
  return Object.freeze(points.map(([x, y]) => Object.freeze([x, y])));
}

function checkedPolygon(points: readonly Point[]): readonly Point[] {
  const checked = checkedPoints('points', points, 3);
  const corners = triangulate(checked);
  if (corners.length === 0 || !(deviation(checked.flat(), [], 2, corners) < 1e-6))
    throw new Error(
      "A shape's points must enclose an area, and its edges must not cross. For a line, use path.",
    );
  return checked;
}

function checkedPart(part: ShapePart): ShapePart {
  for (const name in part)
    if (!FIELDS.includes(name)) throw new Error(unknownName('shape field', name, FIELDS));
  const form = GEOMETRY.filter((name) => part?.[name] !== undefined).join(' ');
  if (!FORMS.includes(form)) {
    throw new Error(
      `A shape has width and height, radius, radius and width or height, points, or path; not ${JSON.stringify(part)}.`,
    );
  }
  const require = (
    names: readonly (keyof ShapePart)[],
    wanted: string,
    holds: (value: number) => boolean,
  ): void => {
    for (const name of names) {
      const value = part[name] as number | undefined;
      if (value !== undefined && !(isNumber(value) && holds(value)))
        throw new Error(`A shape's ${name} must be ${wanted}, not ${value}.`);
    }
  };
  require(SIZES, 'a number above 0', (value) => value > 0);
  require(MATERIAL, 'a number from 0 up', (value) => value >= 0);
  require(PLACE, 'a number', () => true);
  const length = part.width ?? part.height ?? Infinity;
  if (length < (part.radius ?? 0) * 2)
    throw new Error(
      `A capsule of radius ${part.radius} can't be as short as ${length}, which includes its ends.`,
    );
  return Object.freeze({
    ...part,
    ...(part.points && { points: checkedPolygon(part.points) }),
    ...(part.path && { path: checkedPoints('path', part.path, 2) }),
  });
}

const checkedShapes = /* @__PURE__ */ new WeakSet<RigidShape>();

/** A valid copy that can't change, so that a step tells by identity alone that a body's shape is the same. */
export function checkedShape(shape: RigidShape): RigidShape {
  if (checkedShapes.has(shape)) return shape;
  const copy = Array.isArray(shape) ? Object.freeze(shape.map(checkedPart)) : checkedPart(shape as ShapePart);
  checkedShapes.add(shared(copy));
  return copy;
}
