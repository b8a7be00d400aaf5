import { expect, test } from 'vitest';
import { Transform } from '../../src/index.ts';
import { Body, Solid, SolidTiles, Velocity } from '../../src/kit/index.ts';
import { about, arena, block, body, placeOf, polygon } from './arena.ts';

test.each([60, 600, 2400])('a wall of tiles shoves at %d, and passes one that it only grazes', (speed) => {
  const world = arena(0);
  world.spawn(Transform({ y: -24 }), SolidTiles({ columns: 1, cells: [1, 1, 1] }), Velocity({ x: speed }));
  const all = [body(world, 30, 0), body(world, 30, -8, {}, { radius: 8 }), body(world, 30, -32)];
  world.tick(30);
  expect(all.map((it) => placeOf(world, it))).toEqual([
    about(speed / 2 + 24, 0),
    about(speed / 2 + 24, -8),
    about(30, -32),
  ]);
});

test.each([120, 900])('one-way tiles that rise at %d catch all but what drops through', (speed) => {
  const world = arena();
  world.spawn(Transform({ x: -24 }), SolidTiles({ columns: 3, cells: [2, 2, 2] }), Velocity({ y: -speed }));
  const all = Array.from({ length: 30 }, (_, i) => body(world, 0, -20 - i));
  const dropping = body(world, 0, -20, { dropThrough: true });
  world.tick(60);
  expect(all.map((it) => placeOf(world, it))).toEqual(all.map(() => about(0, -speed - 8)));
  expect(placeOf(world, dropping)[1]).toBeGreaterThan(400);
});

test.each([
  [-120, 0],
  [0, -200],
  [-600, -300],
])('a steep one-way slope that moves at %d, %d catches what falls on it', (x, y) => {
  const world = arena();
  polygon(
    world,
    [
      [-300, 351],
      [300, -351],
    ],
    Solid({ oneWay: true }),
    Velocity({ x, y }),
  );
  const all = Array.from({ length: 12 }, (_, i) => body(world, 0, -25 - 2 * i, {}, { radius: (i % 2) * 8 }));
  world.tick(70);
  expect(all.map((it) => world.get(it, Body).grounded)).not.toContain(false);
});

test('a conveyor takes a whole stack along', () => {
  const world = arena();
  const belt = block(world, -200, 0, 400, 10, Velocity({ x: 60 }));
  const all = [0, 1, 2].map((i) => body(world, 0, -8 - 16 * i, { mass: 1 }));
  for (let tick = 0; tick <= 60; tick++) {
    world.set(belt, Transform, { x: 0 });
    world.tick();
  }
  expect(all.map((it) => placeOf(world, it))).toEqual(all.map((_, i) => about(60, -8 - 16 * i)));
});
