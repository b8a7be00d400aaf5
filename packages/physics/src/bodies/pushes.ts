import type { Entity, Point, World } from '@tickwork/engine';
import { Paused } from '@tickwork/engine/kit';
import { vector } from '../rapier/rapier.ts';
import { areaOf } from '../shapes/pieces.ts';
import { type Push, type Running, Simulation } from '../simulation.ts';
import { piecesOfBody } from './colliders.ts';
import { NEEDS, RigidBody } from './rigid-body.ts';

const isPoint = (point: Point): boolean => Number.isFinite(Math.fround(point?.[0] + point?.[1]));

export function requirePoint(what: string, point: Point): Point {
  if (!isPoint(point))
    throw new Error(`${what} must be [x, y], not ${JSON.stringify(point)?.replaceAll('null', 'NaN')}.`);
  return [point[0], point[1]];
}

export function requirePlugin(world: World): void {
  if (!world.systems.some(({ name }) => name === NEEDS.system))
    throw new Error(`This needs ${NEEDS.plugin} among the game's plugins.`);
}

function queue(world: World, entity: Entity, push: Push): void {
  requirePlugin(world);
  // Throws for an entity that is no body, unless it was despawned just now.
  if (!world.has(entity, RigidBody)) world.get(entity, RigidBody);
  if (!world.has(entity, Paused)) world.resource(Simulation).pushes.push(push);
}

/** Adds to a body's momentum in the next step, at its centre of mass or at a point of the world. */
export function applyImpulse(world: World, entity: Entity, impulse: Point, at?: Point): void {
  const amount = requirePoint('An impulse', impulse);
  queue(world, entity, {
    kind: 'impulse',
    ref: world.ref(entity),
    amount,
    at: at && requirePoint('Its place', at),
  });
}

/** Pushes a body throughout the next step, at its centre of mass or at a point of the world. */
export function applyForce(world: World, entity: Entity, force: Point, at?: Point): void {
  const amount = requirePoint('A force', force);
  queue(world, entity, {
    kind: 'force',
    ref: world.ref(entity),
    amount,
    at: at && requirePoint('Its place', at),
  });
}

/** Turns a body clockwise throughout the next step. A torque is a force times the length of its lever. */
export function applyTorque(world: World, entity: Entity, torque: number): void {
  if (!Number.isFinite(Math.fround(torque))) throw new Error(`A torque must be a number, not ${torque}.`);
  queue(world, entity, { kind: 'torque', ref: world.ref(entity), amount: torque });
}

/** A body's area times its density. */
export function massOf(world: World, entity: Entity): number {
  const { density } = world.get(entity, RigidBody);
  return piecesOfBody(world, entity).reduce(
    (sum, piece) => sum + areaOf(piece) * (piece.density ?? density),
    0,
  );
}

export function tellPushes(
  world: World,
  { bodies: mirrors, space: { bodies }, pushes, forced }: Running,
): void {
  for (const entity of forced.splice(0)) {
    const mirror = mirrors.get(entity);
    if (!mirror) continue;
    bodies.rbResetForces(mirror.handle, false);
    bodies.rbResetTorques(mirror.handle, false);
  }
  for (const push of pushes.splice(0)) {
    const mirror = mirrors.get(world.deref(push.ref) ?? 0);
    if (mirror?.paused) pushes.push(push);
    if (!mirror || mirror.paused) continue;
    const { handle } = mirror;
    if (push.kind !== 'impulse') forced.push(mirror.entity);
    if (push.kind === 'torque') {
      bodies.rbAddTorque(handle, push.amount, true);
      continue;
    }
    const amount = vector(push.amount[0], push.amount[1]);
    const at = push.at && vector(push.at[0], push.at[1]);
    if (push.kind === 'force' && at) bodies.rbAddForceAtPoint(handle, amount, at, true);
    else if (push.kind === 'force') bodies.rbAddForce(handle, amount, true);
    else if (at) bodies.rbApplyImpulseAtPoint(handle, amount, at, true);
    else bodies.rbApplyImpulse(handle, amount, true);
  }
}
