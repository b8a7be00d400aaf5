import { component, f32, type System, system } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { wrap } from '../render/stage.ts';

export const Velocity = component('Velocity', { x: f32, y: f32 });

/** Moves entities by their Velocity, and wraps them around a field of this size. */
export function movement(width: number, height: number): System {
  return system('move', (world) => {
    const { x, y } = world.store(Transform);
    const velocity = world.store(Velocity);
    const entities = world.query(Transform, Velocity);
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i];
      x[entity] = wrap(x[entity] + velocity.x[entity], width);
      y[entity] = wrap(y[entity] + velocity.y[entity], height);
    }
  });
}
