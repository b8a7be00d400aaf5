import { type Entity, type Point, rotate, Transform, type World } from '@tickwork/engine';

/** A position, and a rotation in degrees. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
}

export interface Frame extends Pose {
  readonly scaleX: number;
  readonly scaleY: number;
}

export const ORIGIN: Frame = { x: 0, y: 0, rotation: 0, scaleX: 1, scaleY: 1 };

export function turned([x, y]: Point, degrees: number): Point {
  if (degrees === 0) return [x, y];
  const [[cosine], [sine]] = rotate(degrees);
  return [x * cosine - y * sine, x * sine + y * cosine];
}

export function toWorld(pose: Pose, point: Point): Point {
  const [x, y] = turned(point, pose.rotation);
  return [pose.x + x, pose.y + y];
}

export const toLocal = (pose: Pose, [x, y]: Point): Point => turned([x - pose.x, y - pose.y], -pose.rotation);

/** What is mirrored turns the other way. */
const handedness = ({ scaleX, scaleY }: Frame): number => (scaleX * scaleY < 0 ? -1 : 1);

/** Where an entity is in the world, through all its parents. */
export function poseOf(world: World, entity: Entity | undefined): Frame {
  if (entity === undefined) return ORIGIN;
  const above = poseOf(world, world.parent(entity));
  if (!world.has(entity, Transform)) return above;
  const own = world.store(Transform);
  const [x, y] = toWorld(above, [own.x[entity] * above.scaleX, own.y[entity] * above.scaleY]);
  return {
    x,
    y,
    rotation: above.rotation + own.rotation[entity] * handedness(above),
    scaleX: above.scaleX * own.scaleX[entity],
    scaleY: above.scaleY * own.scaleY[entity],
  };
}

/** The values of a Transform that put a child at a pose in the world. */
export function underParent(world: World, child: Entity, pose: Pose): Pose {
  const above = poseOf(world, world.parent(child));
  const [x, y] = toLocal(above, [pose.x, pose.y]);
  const rotation = (pose.rotation - above.rotation) * handedness(above);
  return { x: x / (above.scaleX || 1), y: y / (above.scaleY || 1), rotation };
}

/** The angle, give or take whole turns, that is nearest to another. */
export const nearestAngle = (degrees: number, to: number): number =>
  Math.abs(to - degrees) < 180 ? degrees : degrees + 360 * Math.round((to - degrees) / 360);

export const samePose = (a: Pose | undefined, b: Pose | undefined): boolean =>
  a?.x === b?.x && a?.y === b?.y && a?.rotation === b?.rotation;
