import { type Point, Transform, type World } from '@tickwork/engine';
import { piecesOfBody } from './bodies/colliders.ts';
import { poseOf, toWorld } from './bodies/pose.ts';
import { RigidBody } from './bodies/rigid-body.ts';
import { framesOf, jointsOf } from './joints/joints.ts';
import { outlineOf } from './shapes/pieces.ts';
import { Simulation } from './simulation.ts';

const MARK = 3;

const diamond = ([x, y]: Point): Point[] => [
  [x - MARK, y],
  [x, y - MARK],
  [x + MARK, y],
  [x, y + MARK],
  [x - MARK, y],
];

/** Lines around each body, and from the middle of each joined body through the anchors to the other's. */
export function outlines(world: World): Point[][] {
  const bodies = world
    .query(Transform, RigidBody)
    .flatMap((entity) =>
      piecesOfBody(world, entity).flatMap((piece) => outlineOf(piece, poseOf(world, entity))),
    );
  const made = world.resource(Simulation).joints;
  const joints = jointsOf(world).flatMap((joint) => {
    const { frames } = made.get(joint.key) ?? framesOf(world, joint);
    const holder = poseOf(world, joint.to);
    const held = poseOf(world, joint.body);
    const from = toWorld(holder, [frames[0].x, frames[0].y]);
    const to = toWorld(held, [frames[1].x, frames[1].y]);
    return [[joint.to ? [holder.x, holder.y] : from, from, to, [held.x, held.y]], diamond(from), diamond(to)];
  });
  return [...bodies, ...joints];
}
