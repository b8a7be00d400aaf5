import { type Entity, Transform, type World } from '@tickwork/engine';
import { Body, raycast, Velocity } from '@tickwork/engine/kit';
import { GROUND, Slime } from './components.ts';

const SPEED = 28;

/** Walks on, and turns back at a wall or an edge. */
export function patrol(world: World, slime: Entity): void {
  const { x, y } = world.get(slime, Transform);
  let { direction } = world.get(slime, Slime);
  const ahead = x + direction * 7;
  const floor = raycast(world, [ahead, y], [ahead, y + 12], { mask: GROUND });
  if (world.get(slime, Body).wall || !floor) direction = -direction;
  world.set(slime, Slime, { direction });
  world.set(slime, Velocity, { x: direction * SPEED });
}
