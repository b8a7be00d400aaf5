import { derived, type Entity, Time, Transform, type World, without } from '@tickwork/engine';
import { Paused, SolidTiles } from '@tickwork/engine/kit';
import { pairFilter } from './bodies/filter.ts';
import { tellPushes } from './bodies/pushes.ts';
import { readBack } from './bodies/read-back.ts';
import { RigidBody, RigidGravity } from './bodies/rigid-body.ts';
import { removeBody, tellBodies } from './bodies/tell.ts';
import { ContactEnded } from './contacts/events.ts';
import { bareContact, reportContacts } from './contacts/report.ts';
import { pull } from './dragging.ts';
import { tellJoints } from './joints/tell.ts';
import { Space } from './rapier/space.ts';
import { isNumber } from './shapes/shape.ts';
import { type Mirror, type Running, simulationOf, startAfresh } from './simulation.ts';

function adoptTiles(world: World): void {
  for (const entity of world.query(SolidTiles, Transform, without(RigidBody))) {
    const { layer } = world.get(entity, SolidTiles);
    world.add(entity, RigidBody({ type: 'fixed', shape: [], friction: 1, layer }));
  }
}

/** A kinematic body goes wherever its Transform does, and its velocity moves that. */
function moveKinematic(world: World, entities: readonly Entity[], seconds: number): void {
  const { x, y, rotation } = world.store(Transform);
  const { type, velocityX, velocityY, spin } = world.store(RigidBody);
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    if (type[entity] !== 'kinematic') continue;
    x[entity] += velocityX[entity] * seconds;
    y[entity] += velocityY[entity] * seconds;
    rotation[entity] += spin[entity] * seconds;
  }
}

function tellGravity(world: World, { gravity, bodies, space }: Running): void {
  const { x, y } = world.resource(RigidGravity);
  if (x === gravity.x && y === gravity.y) return;
  if (!isNumber(x) || !isNumber(y))
    throw new Error(`RigidGravity needs numbers as x and y, not ${x} and ${y}.`);
  Object.assign(gravity, { x, y });
  for (const { handle, type } of bodies.values()) if (type === 'dynamic') space.bodies.rbWakeUp(handle);
}

/** A query gives the same list for as long as no entity joins or leaves it. */
const lastStep = derived((): { entities?: readonly Entity[] } => ({}));

function goneFrom(world: World, mirrors: Map<Entity, Mirror>, entities: readonly Entity[]): Mirror[] {
  if (world.derived(lastStep).entities === entities) return [];
  let kept = 0;
  for (let i = 0; i < entities.length; i++)
    if (mirrors.get(entities[i])?.ref === world.ref(entities[i])) kept++;
  if (kept === mirrors.size) return [];
  return [...mirrors.values()].filter(
    ({ entity, ref }) => !(world.deref(ref) && world.has(entity, RigidBody) && world.has(entity, Transform)),
  );
}

/**
 * One tick of physics. Rapier is only ever changed here, and then stepped: between ticks it has nothing pending
 * that a snapshot could miss.
 */
export function step(world: World, unitsPerMetre: number): void {
  adoptTiles(world);
  const [placeless] = world.query(RigidBody, without(Transform));
  if (placeless) throw new Error(`Entity ${placeless} has a RigidBody but no Transform. Give it one.`);
  const simulation = simulationOf(world);
  const entities = world.query(Transform, RigidBody);
  const active = world.query(RigidBody, without(Paused));
  const gone = goneFrom(world, simulation.bodies, entities);

  // With nothing left of it, the history goes too: a level that is played again behaves as it did the first time.
  if (simulation.space && gone.length === simulation.bodies.size) {
    for (const pair of simulation.touching) world.emit(ContactEnded, bareContact(pair));
    startAfresh(simulation);
    gone.length = 0;
  }
  // Time stands still under a pause, so that a tower goes on exactly as it would have without one.
  const { type } = world.store(RigidBody);
  const stands =
    active.length < entities.length && gone.length === 0 && active.every((it) => type[it] === 'fixed');
  if (entities.length === 0) simulation.pushes.length = 0;
  if (stands || entities.length === 0) return;

  simulation.space ??= new Space();
  const running = simulation as Running;
  const seconds = world.resource(Time).tickMs / 1000;
  running.space.parameters.dt = seconds;
  running.space.parameters.lengthUnit = unitsPerMetre;
  for (const mirror of gone) removeBody(running, mirror);
  world.derived(lastStep).entities = entities;
  tellGravity(world, running);
  moveKinematic(world, active, seconds);
  tellBodies(world, running, entities);
  tellJoints(world, running);
  tellPushes(world, running);
  pull(world, running, seconds);
  running.space.step(running.gravity, pairFilter(world, running, seconds));
  reportContacts(world, running);
  readBack(world, running);
}
