import { expect } from 'vitest';
import { createWorld, Transform } from '../../src/index.ts';
import { Body, Collider, physics, Solid, tweens, Velocity } from '../../src/kit/index.ts';

export const arena = (gravity = 900) => createWorld({ plugins: [physics({ gravity }), tweens()] });

/** A solid box, by its top left corner. */
export const block = (world, x, y, width, height, ...parts) =>
  world.spawn(
    Transform({ x: x + width / 2, y: y + height / 2 }),
    Collider({ width, height }),
    Solid,
    ...parts,
  );

/** A floor whose top is at y = 0. */
export const ground = (world, ...parts) => block(world, -5000, 0, 10_000, 32, ...parts);

export const polygon = (world, points, ...parts) =>
  world.spawn(Transform, Collider({ points }), Solid, ...parts);

export const body = (world, x, y, options = {}, shape = {}) =>
  world.spawn(Transform({ x, y }), Collider(shape), Velocity, Body(options));

export function placeOf(world, entity) {
  const { x, y } = world.get(entity, Transform);
  return [x, y];
}

export const about = (...values) => values.map((value) => expect.closeTo(value, 1));

/** Ticks, and returns what `look` gives after each. */
export const film = (world, ticks, look) =>
  Array.from({ length: ticks }, () => {
    world.tick();
    return look();
  });

export const eventsOf = (world, ticks, type) => film(world, ticks, () => world.read(type)).flat();

export function shuffled(items, random) {
  return items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}
