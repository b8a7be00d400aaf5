import type { Entity, Store } from '@tickwork/ecs-core';
import type { Body, Velocity } from '../components.ts';

type Velocities = Store<typeof Velocity.schema>;

/** Takes `loss` off the speed, and holds it to `most`. */
function limit({ x, y }: Velocities, entity: Entity, most: number, loss = 0): void {
  const speed = Math.sqrt(x[entity] * x[entity] + y[entity] * y[entity]);
  const allowed = Math.max(Math.min(speed - loss, most), 0);
  if (speed <= allowed) return;
  x[entity] *= allowed / speed;
  y[entity] *= allowed / speed;
}

function resist(
  body: Store<typeof Body.schema>,
  velocity: Velocities,
  entity: Entity,
  weightless: boolean,
  rubs: boolean,
  seconds: number,
): void {
  const { x, y } = velocity;
  const loss = body.friction[entity] * seconds;
  if (weightless) limit(velocity, entity, Infinity, loss);
  else if (rubs) x[entity] -= Math.sign(x[entity]) * Math.min(loss, Math.abs(x[entity]));
  const kept = 1 / (1 + body.drag[entity] * seconds);
  x[entity] *= kept;
  y[entity] *= kept;
}

/** Applies a tick of friction, drag and gravity to a body's velocity, and holds it to its limits. It `rubs` on a floor. */
export function accelerate(
  body: Store<typeof Body.schema>,
  velocity: Velocities,
  entity: Entity,
  gravity: { x: number; y: number },
  seconds: number,
  rubs = false,
): void {
  const { x, y } = velocity;
  if (body.friction[entity] > 0 || body.drag[entity] > 0)
    resist(body, velocity, entity, !gravity.x && !gravity.y, rubs, seconds);
  const maxSpeed = body.maxSpeed[entity];
  // The floor takes this tick's fall away again, so that must not cost the body any of its run.
  const fallsUp = gravity.y * body.gravityScale[entity] < 0;
  const standing = (fallsUp ? body.ceiling : body.grounded)[entity] && y[entity] === 0;
  if (maxSpeed > 0 && standing) limit(velocity, entity, maxSpeed);
  x[entity] += gravity.x * body.gravityScale[entity] * seconds;
  y[entity] += gravity.y * body.gravityScale[entity] * seconds;
  if (maxSpeed > 0 && !standing) limit(velocity, entity, maxSpeed);
  const fastest = body.maxFallSpeed[entity];
  if (fastest > 0) y[entity] = fallsUp ? Math.max(y[entity], -fastest) : Math.min(y[entity], fastest);
}
