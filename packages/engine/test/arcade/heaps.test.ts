import { expect, test } from 'vitest';
import { createRandom } from '../../src/index.ts';
import { Body, Velocity } from '../../src/kit/index.ts';
import { about, arena, block, body, film, ground, placeOf } from './arena.ts';

const ball = (world, x, y, options = {}) => body(world, x, y, { mass: 1, ...options }, { radius: 8 });

/** Rows of balls, each in the hollows of the last, from the ground up. */
const pyramid = (world, base) =>
  Array.from({ length: base }, (_, row) =>
    Array.from({ length: base - row }, (_, i) => ball(world, i * 16 + row * 8, -8 - row * 13.86)),
  ).flat();

test.each([{}, { friction: 300 }, { bounce: 0.3 }])(
  'poured balls of %j come to rest, and none on a slant of a single other',
  (options) => {
    const random = createRandom(2);
    const world = arena();
    ground(world);
    for (const x of [-110, 100]) block(world, x, -400, 10, 400);
    const all = film(world, 40, () => world.tick(13) ?? ball(world, random.range(-3, 3), -200, options));
    world.tick(500);
    const places = all.map((it) => placeOf(world, it));
    const perched = places.filter(([x, y]) => {
      const touched = places.filter(([u, v]) => (u !== x || v !== y) && Math.hypot(u - x, v - y) < 16.4);
      return y < -8.4 && Math.abs(x) < 91.6 && touched.length === 1 && Math.abs(touched[0][0] - x) > 0.5;
    });
    expect(perched).toEqual([]);
    expect(Math.min(...places.map(([, y]) => y))).toBeGreaterThan(-110);
    expect(all.map((it) => world.get(it, Velocity))).toEqual(all.map(() => ({ x: 0, y: 0 })));
  },
);

test('a ball that has settled rolls down once a support is gone, and a heap falls with its floor', () => {
  const world = arena();
  const floor = ground(world);
  const all = pyramid(world, 3);
  world.tick(90);
  world.despawn(all.splice(4, 1)[0]);
  world.tick(60);
  expect(placeOf(world, all[4])[1]).toBeGreaterThan(-23);
  world.tick(60);
  world.despawn(floor);
  world.tick(30);
  expect(Math.min(...all.map((it) => placeOf(world, it)[1]))).toBeGreaterThan(80);
});

test('a walker pushes a heap that has settled', () => {
  const world = arena();
  ground(world);
  pyramid(world, 5);
  const hero = body(world, -16, -8, { mass: 1 });
  world.tick(90);
  film(world, 120, () => world.set(hero, Velocity, { x: 40 }));
  expect(placeOf(world, hero)[0]).toBeGreaterThan(0);
});

test('a walker on a heap can gather speed slowly', () => {
  const world = arena();
  ground(world);
  pyramid(world, 2);
  const hero = body(world, 8, -37.86, { mass: 1 });
  world.tick(90);
  film(world, 10, () => world.set(hero, Velocity, { x: world.get(hero, Velocity).x + 3 }));
  expect([world.get(hero, Velocity).x, world.get(hero, Body).grounded]).toEqual([...about(30), true]);
});
