import { type Entity, Transform, type World } from '@tickwork/engine';
import { answer, RADIANS } from '../rapier/rapier.ts';
import type { Mirror, Running } from '../simulation.ts';
import { ASLEEP, ROTATION, SPIN, VELOCITY_X, VELOCITY_Y, X, Y } from './columns.ts';
import { nearestAngle, poseOf, underParent } from './pose.ts';
import { RigidBody } from './rigid-body.ts';

const depthOf = (world: World, entity: Entity | undefined): number =>
  entity === undefined ? 0 : 1 + depthOf(world, world.parent(entity));

/** Writes the poses and velocities of dynamic bodies into their components, and their mirrors. */
export function readBack(world: World, { bodies: mirrors, space: { bodies } }: Running): void {
  const { x, y, rotation } = world.store(Transform);
  const { velocityX, velocityY, spin, asleep } = world.store(RigidBody);
  const children: Mirror[] = [];

  function place({ entity, numbers }: Mirror, toX: number, toY: number, degrees: number): void {
    x[entity] = toX;
    y[entity] = toY;
    // Rapier's angles wrap round, and a wheel's should count its turns.
    rotation[entity] = nearestAngle(degrees, rotation[entity]);
    numbers[X] = x[entity];
    numbers[Y] = y[entity];
    numbers[ROTATION] = rotation[entity];
  }

  for (const mirror of mirrors.values()) {
    if (mirror.type !== 'dynamic' || mirror.paused) continue;
    const { entity, handle, numbers } = mirror;
    if (mirror.pose) children.push(mirror);
    if (numbers[ASLEEP] === 1 && bodies.rbIsSleeping(handle)) continue;
    if (!mirror.pose) {
      bodies.rbTranslation(handle, answer);
      place(mirror, answer[0], answer[1], bodies.rbRotation(handle) / RADIANS);
    }
    bodies.rbLinvel(handle, answer);
    velocityX[entity] = answer[0];
    velocityY[entity] = answer[1];
    spin[entity] = bodies.rbAngvel(handle) / RADIANS;
    asleep[entity] = spin[entity] === 0 && answer[1] === 0 && bodies.rbIsSleeping(handle) ? 1 : 0;
    numbers[VELOCITY_X] = answer[0];
    numbers[VELOCITY_Y] = answer[1];
    numbers[SPIN] = spin[entity];
    numbers[ASLEEP] = asleep[entity];
  }

  for (const mirror of children.sort((a, b) => depthOf(world, a.entity) - depthOf(world, b.entity))) {
    bodies.rbTranslation(mirror.handle, answer);
    const pose = { x: answer[0], y: answer[1], rotation: bodies.rbRotation(mirror.handle) / RADIANS };
    const own = underParent(world, mirror.entity, pose);
    place(mirror, own.x, own.y, own.rotation);
    mirror.pose = poseOf(world, mirror.entity);
  }
}
