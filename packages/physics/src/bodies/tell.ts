import { ChildOf, type Entity, Transform, type World } from '@tickwork/engine';
import { Paused, SolidTiles } from '@tickwork/engine/kit';
import { forgetColliders } from '../contacts/pairs.ts';
import { RADIANS, vector } from '../rapier/rapier.ts';
import { checkedShape } from '../shapes/shape.ts';
import { copyTiles, tilesDiffer } from '../shapes/tiles.ts';
import type { Mirror, Running } from '../simulation.ts';
import { buildColliders } from './colliders.ts';
import {
  COLLIDERS,
  changedAmong,
  changesOf,
  columnsOf,
  MOTION,
  makeRoom,
  POSE,
  SLEEP,
  VELOCITY,
} from './columns.ts';
import { poseOf, samePose } from './pose.ts';
import { checkedType, RigidBody } from './rigid-body.ts';

export function removeBody(simulation: Running, mirror: Mirror): void {
  wakeNeighbours(simulation, mirror);
  forgetColliders(simulation, mirror);
  simulation.space.doomedBodies.push(mirror.handle);
  simulation.bodies.delete(mirror.entity);
}

function addBody(world: World, { space, bodies }: Running, entity: Entity, paused: boolean): Mirror {
  const { type, canSleep } = world.get(entity, RigidBody);
  const handle = space.addBody(poseOf(world, entity), paused ? 'fixed' : checkedType(type), canSleep);
  const mirror: Mirror = {
    entity,
    ref: world.ref(entity),
    handle,
    colliders: [],
    type,
    shape: undefined,
    tiles: undefined,
    paused,
    canSleep,
    pose: undefined,
  };
  bodies.set(entity, mirror);
  return mirror;
}

/** Rapier leaves a body asleep when what it lies on is moved away or turns into something else. */
function wakeNeighbours({ space }: Running, { colliders }: Mirror): void {
  const neighbours: number[] = [];
  for (const handle of colliders)
    space.narrowPhase.contact_pairs_with(handle, (other: number) => neighbours.push(other));
  for (const other of neighbours) {
    const body = space.colliders.contains(other) ? space.colliders.coParent(other) : undefined;
    if (body !== undefined && space.bodies.rbIsDynamic(body)) space.bodies.rbWakeUp(body);
  }
}

function tell(world: World, simulation: Running, mirror: Mirror, changes: number): void {
  const { entity, handle } = mirror;
  const { bodies } = simulation.space;
  const body = world.store(RigidBody);
  const type = mirror.paused ? 'fixed' : mirror.type;
  if (changes & COLLIDERS || (changes & POSE && type !== 'kinematic')) wakeNeighbours(simulation, mirror);
  if (changes & COLLIDERS) buildColliders(world, simulation, mirror);
  if (changes & POSE) {
    const { x, y, rotation } = poseOf(world, entity);
    const radians = (rotation % 360) * RADIANS;
    if (type === 'kinematic') {
      bodies.rbSetNextKinematicTranslation(handle, x, y);
      bodies.rbSetNextKinematicRotation(handle, radians);
    } else {
      bodies.rbSetTranslation(handle, x, y, true);
      bodies.rbSetRotation(handle, radians, true);
    }
  }
  if (changes & MOTION) {
    bodies.rbSetLinearDamping(handle, body.damping[entity]);
    bodies.rbSetAngularDamping(handle, body.spinDamping[entity]);
    bodies.rbSetGravityScale(handle, body.gravityScale[entity], true);
    bodies.rbLockRotations(handle, body.fixedRotation[entity] === 1, true);
    bodies.rbEnableCcd(handle, body.continuous[entity] === 1);
  }
  if (type !== 'dynamic') return;
  if (changes & COLLIDERS && !(bodies.rbMass(handle) > 0))
    throw new Error(
      `The dynamic body ${entity} has no mass. Give it a density and a shape with an area, or another type.`,
    );
  if (changes & (VELOCITY | MOTION)) {
    bodies.rbSetLinvel(handle, vector(body.velocityX[entity], body.velocityY[entity]), true);
    bodies.rbSetAngvel(handle, body.fixedRotation[entity] ? 0 : body.spin[entity] * RADIANS, true);
  }
  if (changes & SLEEP && body.asleep[entity]) bodies.rbSleep(handle);
  else bodies.rbWakeUp(handle);
}

/** A new shape is told by identity, but a restore makes copies, which must not count. */
function shapeChanged(world: World, mirror: Mirror): boolean {
  const { shape } = world.store(RigidBody);
  const before = JSON.stringify(mirror.shape);
  shape[mirror.entity] = checkedShape(shape[mirror.entity]);
  mirror.shape = shape[mirror.entity];
  return JSON.stringify(mirror.shape) !== before;
}

/** A parent carries a fixed or a kinematic child. A dynamic one moves by itself. */
function parentMoved(world: World, mirror: Mirror): boolean {
  const before = mirror.pose;
  mirror.pose = world.has(mirror.entity, ChildOf) ? poseOf(world, mirror.entity) : undefined;
  return mirror.type === 'dynamic' ? !before !== !mirror.pose : !samePose(before, mirror.pose);
}

/** Tells Rapier of new bodies, and of whatever the game has changed in the others since the last step. */
export function tellBodies(world: World, simulation: Running, entities: readonly Entity[]): void {
  const { type, shape, canSleep } = world.store(RigidBody);
  const columns = columnsOf(world);
  const { told } = simulation;
  makeRoom(told, entities[entities.length - 1]);
  const changed = changedAmong(entities, columns, told);
  const anyPaused = world.query(RigidBody, Paused).length > 0;
  const anyChild = world.query(RigidBody, ChildOf).length > 0;
  const tiled = world.query(SolidTiles, Transform, RigidBody);
  let nextTiled = 0;
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    let mirror = simulation.bodies.get(entity);
    const paused = anyPaused && world.has(entity, Paused);
    // These take a new body, to which joints and contacts carry over. A paused body is a fixed one.
    if (
      mirror &&
      (type[entity] !== mirror.type ||
        paused !== mirror.paused ||
        (canSleep[entity] === 1) !== mirror.canSleep)
    ) {
      removeBody(simulation, mirror);
      mirror = undefined;
    }
    let changes = changed[i] || !mirror ? changesOf(entity, columns, told, !mirror) : 0;
    mirror ??= addBody(world, simulation, entity, paused);
    if (shape[entity] !== mirror.shape && shapeChanged(world, mirror)) changes |= COLLIDERS;
    const hasTiles = nextTiled < tiled.length && tiled[nextTiled] === entity;
    if (hasTiles) nextTiled++;
    if ((mirror.tiles || hasTiles) && tilesDiffer(world, entity, mirror.tiles)) {
      changes |= COLLIDERS;
      mirror.tiles = copyTiles(world, entity);
    }
    if ((anyChild || mirror.pose) && parentMoved(world, mirror)) changes |= POSE;
    if (changes === 0) continue;
    for (let field = 0; field < columns.length; field++) told[field][entity] = columns[field][entity];
    tell(world, simulation, mirror, changes);
  }
  simulation.space.removeDoomed();
}
