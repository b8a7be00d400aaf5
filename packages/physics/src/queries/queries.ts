import type { Entity, Point, World } from '@tickwork/engine';
import { toWorld, turned } from '../bodies/pose.ts';
import { requirePoint } from '../bodies/pushes.ts';
import { answer, freeTemporaries, type Raw, temporary, vector } from '../rapier/rapier.ts';
import { piecesOf } from '../shapes/pieces.ts';
import type { RigidShape } from '../shapes/shape.ts';
import { type BodyFilter, candidates, placed } from './candidates.ts';

/** Where a ray or a moving shape first meets a rigid body. */
export interface CastHit {
  readonly entity: Entity;
  /** The point of the body that is met. */
  readonly x: number;
  readonly y: number;
  /** The way that its surface faces there. */
  readonly normalX: number;
  readonly normalY: number;
  /** How much of the way was free, from 0 to 1. */
  readonly fraction: number;
}

const nearer = (best: CastHit | undefined, hit: CastHit): CastHit =>
  best && best.fraction <= hit.fraction ? best : hit;

function way(from: Point, to: Point): Point {
  requirePoint('The start of a cast', from);
  requirePoint('The end of a cast', to);
  return [to[0] - from[0], to[1] - from[1]];
}

/** The first rigid body on the line between two points. One that the line starts in is met at once. */
export function castRay(world: World, from: Point, to: Point, options: BodyFilter = {}): CastHit | undefined {
  const [across, down] = way(from, to);
  const { tree, sets, filter, loose, ownerOf } = candidates(world, options, down > 0);
  const ray = [vector(from[0], from[1]), vector(across, down), 1, true] as const;
  let best: CastHit | undefined;
  const consider = (entity: Entity, hit: Raw.RawRayIntersection): void => {
    const fraction = temporary(hit).time_of_impact();
    hit.normal(answer);
    const x = from[0] + across * fraction;
    const y = from[1] + down * fraction;
    best = nearer(best, { entity, x, y, normalX: answer[0] + 0, normalY: answer[1] + 0, fraction });
  };
  const found = sets && tree?.castRayAndGetNormal(...sets, ...ray, ...filter);
  if (found) consider(ownerOf(found.colliderHandle()), found);
  for (const { entity, piece, pose } of loose) {
    const [shape, position, rotation] = placed(piece, pose);
    const hit = shape.castRayAndGetNormal(position, rotation, ...ray);
    if (hit) consider(entity, hit);
  }
  freeTemporaries();
  return best;
}

/** The first rigid body that a shape meets as it moves between two points. */
export function castShape(
  world: World,
  shape: RigidShape,
  from: Point,
  to: Point,
  options: BodyFilter = {},
): CastHit | undefined {
  const [across, down] = way(from, to);
  const { tree, sets, filter, loose, ownerOf } = candidates(world, options, down > 0);
  const motion = vector(across, down);
  // A shape that starts in touch with a body meets it only if it moves further in.
  const reach = [0, 1, false] as const;
  let best: CastHit | undefined;
  const consider = (entity: Entity, [x, y]: Point, [normalX, normalY]: Point): void => {
    best = nearer(best, { entity, x, y, normalX: normalX + 0, normalY: normalY + 0, fraction: answer[0] });
  };
  for (const part of piecesOf(shape)) {
    const [moving, start, angle] = placed(part, { x: from[0], y: from[1], rotation: 0 });
    const found = temporary(
      sets && tree?.castShape(...sets, start, angle, motion, moving, ...reach, ...filter),
    );
    found?.getComponents(answer);
    if (found) consider(ownerOf(found.colliderHandle()), [answer[1], answer[2]], [answer[5], answer[6]]);
    for (const { entity, piece, pose } of loose) {
      const [still, position, rotation] = placed(piece, pose);
      const hit = temporary(
        still.castShape(position, rotation, vector(0, 0), moving, start, angle, motion, ...reach),
      );
      if (!hit) continue;
      hit.getComponents(answer);
      const point = toWorld(pose, toWorld(piece, [answer[1], answer[2]]));
      consider(entity, point, turned([answer[5], answer[6]], pose.rotation + piece.rotation));
    }
  }
  freeTemporaries();
  return best;
}

const POINT: RigidShape = { radius: 1e-3 };

/** The rigid bodies at a point, or that overlap a shape which is put there, in ascending order. */
export function bodiesAt(
  world: World,
  point: Point,
  {
    shape = POINT,
    ...options
  }: BodyFilter & {
    /** What to put at the point. By default, only the point counts. */
    readonly shape?: RigidShape;
  } = {},
): Entity[] {
  const [x, y] = requirePoint('A point', point);
  const { tree, sets, filter, loose, ownerOf } = candidates(world, options);
  const found = new Set<Entity>();
  const add = (collider: number): boolean => Boolean(found.add(ownerOf(collider)));
  for (const part of piecesOf(shape)) {
    const [probe, at, angle] = placed(part, { x, y, rotation: 0 });
    if (sets) tree?.intersectionsWithShape(...sets, at, angle, probe, add, ...filter);
    for (const { entity, piece, pose } of loose)
      if (probe.intersectsShape(at, angle, ...placed(piece, pose))) found.add(entity);
  }
  freeTemporaries();
  return [...found].sort((a, b) => a - b);
}
