// A tick's velocity is really that of the tick's middle. With that allowed for, free flight keeps a body's energy
// exactly, and this file makes contacts do so too.
import type { Entity } from '@tickwork/ecs-core';
import { skinAt } from '../shapes/sweep.ts';
import type { Bodies } from './bodies.ts';

/** Infinity would leave no way to share a push. */
const MAX_MASS = 1e30;

/** A body without a mass meets no other, so any will do for it. */
export const massOf = ({ body }: Bodies, entity: Entity): number =>
  Math.min(body.mass[entity] || 1, MAX_MASS);

/**
 * How fast a body leaves a surface that gravity pulls it to, or from. `pull` is what a tick of gravity adds to its
 * `approach`, and `covered` how far it got in this tick, as a speed.
 * Mirroring its velocity instead would lose some height with every bounce.
 */
export function reboundSpeed(approach: number, pull: number, covered: number, bounce: number): number {
  const before = approach - pull / 2;
  const after = bounce * Math.sqrt(Math.max(before * before + 2 * pull * covered, 0));
  // A hop shorter than a tick or two is rest.
  return after < pull ? 0 : Math.max(after + pull / 2, 0);
}

/** A body's energy after its move, or with a `half` of −1 between this tick's gravity and its move. */
export function energyOf(bodies: Bodies, entity: Entity, half = 1): number {
  const { velocity, places, seconds } = bodies;
  const x = velocity.x[entity] + bodies.pull(entity, half / 2, 0);
  const y = velocity.y[entity] + bodies.pull(entity, 0, half / 2);
  const fallen = bodies.pull(entity, places.x[entity], places.y[entity]) / seconds;
  return ((x * x + y * y) / 2 - fallen) * massOf(bodies, entity);
}

/** Slows bodies alike, if together they have more energy than `most`. */
export function holdEnergy(bodies: Bodies, entities: readonly Entity[], most: number): void {
  const { velocity, places, seconds } = bodies;
  // With a share k of their velocities, what depends on it is squared·k² + linear·k.
  let [excess, rounding, squared, linear] = [-most, 0, 0, 0];
  for (const entity of entities) {
    const x = velocity.x[entity];
    const y = velocity.y[entity];
    const mass = massOf(bodies, entity);
    const weight = (Math.abs(bodies.pull(entity, 1, 0)) + Math.abs(bodies.pull(entity, 0, 1))) / seconds;
    excess += energyOf(bodies, entity);
    rounding += (mass * weight * skinAt(places.x[entity], places.y[entity])) / 16;
    squared += (mass * (x * x + y * y)) / 2;
    linear += (mass * bodies.pull(entity, x, y)) / 2;
  }
  if (!(excess > rounding + squared * 1e-6 && squared > 0)) return;
  const root = Math.sqrt(linear * linear + 4 * squared * (squared + linear - excess));
  const kept = Math.min(Math.max((root - linear) / (2 * squared) || 0, 0), 1);
  for (const entity of entities) {
    velocity.x[entity] *= kept;
    velocity.y[entity] *= kept;
  }
}
