import { type Entity, Transform, type World } from '@tickwork/engine';
import { answer, INTO_ANSWER, pointerOf, RADIANS, wasm } from '../rapier/rapier.ts';
import type { Mirror, Running } from '../simulation.ts';
import { ASLEEP, ROTATION, X, Y } from './columns.ts';
import { nearestAngle, poseOf, underParent } from './pose.ts';
import { RigidBody } from './rigid-body.ts';

const depthOf = (world: World, entity: Entity | undefined): number =>
  entity === undefined ? 0 : 1 + depthOf(world, world.parent(entity));

/** Parents come first, since a child's Transform is relative to theirs. */
function placeChildren(world: World, { told, space: { bodies } }: Running, children: Mirror[]): void {
  const { x, y, rotation } = world.store(Transform);
  for (const mirror of children.sort((a, b) => depthOf(world, a.entity) - depthOf(world, b.entity))) {
    const { entity, handle } = mirror;
    bodies.rbTranslation(handle, answer);
    const own = underParent(world, entity, {
      x: answer[0],
      y: answer[1],
      rotation: bodies.rbRotation(handle) / RADIANS,
    });
    world.set(entity, Transform, { ...own, rotation: nearestAngle(own.rotation, rotation[entity]) });
    told[X][entity] = x[entity];
    told[Y][entity] = y[entity];
    told[ROTATION][entity] = rotation[entity];
    mirror.pose = poseOf(world, entity);
  }
}

/** Writes the poses and velocities of dynamic bodies into their components, and into `told`. */
export function readBack(world: World, simulation: Running): void {
  const { told, space } = simulation;
  const { x, y, rotation } = world.store(Transform);
  const { velocityX, velocityY, spin, asleep } = world.store(RigidBody);
  const [toldX, toldY, toldRotation, toldVelocityX, toldVelocityY, toldSpin] = told;
  const toldAsleep = told[ASLEEP];
  // The bindings' methods would double the cost of these calls.
  const bodies = pointerOf(space.bodies);
  const { rawrigidbodyset_rbTranslation: readPosition, rawrigidbodyset_rbRotation: angleOf } = wasm;
  const { rawrigidbodyset_rbLinvel: readVelocity, rawrigidbodyset_rbAngvel: spinOf } = wasm;
  const children: Mirror[] = [];
  for (const mirror of simulation.bodies.values()) {
    if (mirror.type !== 'dynamic' || mirror.paused) continue;
    const { entity, handle } = mirror;
    if (mirror.pose) children.push(mirror);
    if (asleep[entity] === 1 && space.bodies.rbIsSleeping(handle)) continue;
    if (!mirror.pose) {
      readPosition(bodies, handle, INTO_ANSWER);
      x[entity] = answer[0];
      y[entity] = answer[1];
      // Rapier's angles wrap round, and a wheel's should count its turns.
      rotation[entity] = nearestAngle(angleOf(bodies, handle) / RADIANS, rotation[entity]);
      toldX[entity] = x[entity];
      toldY[entity] = y[entity];
      toldRotation[entity] = rotation[entity];
    }
    readVelocity(bodies, handle, INTO_ANSWER);
    velocityX[entity] = answer[0];
    velocityY[entity] = answer[1];
    spin[entity] = spinOf(bodies, handle) / RADIANS;
    asleep[entity] = spin[entity] === 0 && answer[1] === 0 && space.bodies.rbIsSleeping(handle) ? 1 : 0;
    toldVelocityX[entity] = velocityX[entity];
    toldVelocityY[entity] = velocityY[entity];
    toldSpin[entity] = spin[entity];
    toldAsleep[entity] = asleep[entity];
  }
  placeChildren(world, simulation, children);
}
