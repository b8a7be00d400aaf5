import { type Entity, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused } from '../../scenes.ts';
import { Body, Collider, Velocity } from '../components.ts';
import type { Bodies } from './bodies.ts';
import { accelerate } from './speed.ts';

export const activeBodies = (world: World): readonly Entity[] =>
  world.query(Transform, Collider, Velocity, Body, without(Paused));

/** Moves all that has a Velocity and that nothing stops. */
export function drift(bodies: Bodies): void {
  const { world, body, velocity, gravity, seconds, places } = bodies;
  const { x, y } = world.store(Transform);
  const drifting = world.query(Transform, Velocity, without(Body), without(Paused));
  for (let i = 0; i < drifting.length; i++) {
    const entity = drifting[i];
    x[entity] += velocity.x[entity] * seconds;
    y[entity] += velocity.y[entity] * seconds;
  }
  for (const entity of world.query(Transform, Velocity, Body, without(Collider), without(Paused))) {
    bodies.forgetTouches(entity);
    body.crushed[entity] = 0;
    accelerate(body, velocity, entity, gravity, seconds);
    x[entity] += velocity.x[entity] * seconds;
    y[entity] += velocity.y[entity] * seconds;
  }
  places.readMoved(world.query(Transform, Collider, Velocity, without(Body), without(Paused)));
  places.readChildren();
}
