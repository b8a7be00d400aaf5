import type { Entity, World } from '@tickwork/engine';
import { overlapping, positionOf, startSequence } from '@tickwork/engine/kit';
import { Hero, Usable } from './components.ts';
import { stories } from './story.ts';

const REACH = 16;

export function usableNearHero(world: World): Entity | undefined {
  const [hero] = world.query(Hero);
  const [x, y] = positionOf(world, hero);
  return overlapping(world, { x, y, radius: REACH }).find((entity) => world.has(entity, Usable));
}

export function use(world: World, usable: Entity): void {
  const [hero] = world.query(Hero);
  const { story } = world.get(usable, Usable);
  startSequence(world, stories[story], usable, hero);
}
