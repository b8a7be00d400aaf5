import { describe, expect, test } from 'vitest';
import { createRandom, Transform } from '../../src/index.ts';
import { Body, Collider, Crushed, Solid, SolidTiles, Velocity } from '../../src/kit/index.ts';
import { about, arena, block, body, eventsOf, ground, placeOf, polygon } from './arena.ts';

const tiles = (cell) => (world) =>
  world.spawn(
    Transform({ x: -64 }),
    SolidTiles({
      columns: 8,
      cells: Array(16)
        .fill(cell)
        .fill(cell % 2, 8),
    }),
  );
const floors = {
  'a box': ground,
  'a thin box': (world) => block(world, -99, 0, 198, 1),
  'a one-way box': (world) => ground(world, Solid({ oneWay: true })),
  tiles: tiles(1),
  'one-way tiles': tiles(2),
  'a polygon': (world) =>
    polygon(world, [
      [-99, 0],
      [99, 0],
      [0, 50],
    ]),
};

describe.each(Object.keys(floors))('on %s', (name) => {
  test.each([
    ['grows by 0.1', 0, {}, { height: 16.1 }, 8.05],
    ['stands up', 0, {}, { height: 32 }, 16],
    ['grows fourfold', 0, {}, { width: 64, height: 64 }, 32],
    ['swells', 0, { radius: 8 }, { radius: 20 }, 20],
    ['starts too low', 0.5, {}, {}, 8],
    ['starts too low, and is round', 2, { radius: 8 }, {}, 8],
  ])('a body that %s stays on top', (_, sunk, shape, change, half) => {
    const world = arena();
    floors[name](world);
    const hero = body(world, 0, sunk - 8, {}, shape);
    world.tick(3);
    world.set(hero, Collider, change);
    world.tick();
    expect(placeOf(world, hero)).toEqual(about(0, -half));
    expect(eventsOf(world, 20, Crushed)).toEqual([]);
    expect([placeOf(world, hero), world.get(hero, Body).grounded]).toEqual([about(0, -half), true]);
  });
});

test('a body that the game puts just under a one-way top falls on', () => {
  const world = arena();
  floors['a one-way box'](world);
  const hero = body(world, 0, -8);
  world.tick(3);
  world.set(hero, Transform, { y: -6 });
  world.tick(30);
  expect(placeOf(world, hero)[1]).toBeGreaterThan(50);
});

test('among tiles, the way out is as short as any that a plain search finds', () => {
  const random = createRandom(4);
  let buried = 0;
  for (let round = 0; round < 60; round++) {
    const world = arena(0);
    const cells = Array.from({ length: 64 }, () => Number(random.next() < 0.6));
    world.spawn(Transform, SolidTiles({ columns: 8, cells }));
    const isFree = (x, y, half = 6) =>
      cells.every(
        (cell, i) =>
          !cell || Math.max(Math.abs((i % 8) * 16 + 8 - x), Math.abs((i >> 3) * 16 + 8 - y)) >= 8 + half,
      );
    const [x, y] = [random.int(20, 108), random.int(20, 108)];
    const it = body(world, x, y, {}, { width: 12, height: 12 });
    let shortest = Infinity;
    for (let dx = -40; dx <= 40; dx++)
      for (let dy = -40; dy <= 40; dy++)
        if (Math.hypot(dx, dy) < shortest && isFree(x + dx, y + dy)) shortest = Math.hypot(dx, dy);
    world.tick();
    const [toX, toY] = placeOf(world, it);
    expect([isFree(toX, toY, 5.98), Math.hypot(toX - x, toY - y)]).toEqual([true, ...about(shortest)]);
    buried += Number(shortest > 12);
  }
  expect(buried).toBeGreaterThan(5);
});

test('a block that appears over a body does not send it through the floor', () => {
  const world = arena();
  block(world, -500, 0, 1000, 1);
  const hero = body(world, 10, -8);
  block(world, -100, -200, 200, 200);
  world.tick();
  expect(placeOf(world, hero)).toEqual(about(108, -8));
});

test.each([30, 600, 1800])('a press that comes down at %d crushes once, and lets go', (speed) => {
  const world = arena();
  block(world, -500, 0, 1000, 2);
  const press = block(world, -50, -130, 100, 100, Velocity({ y: speed }));
  const hero = body(world, 0, -8);
  const ticks = (30 * 60) / speed;
  expect(eventsOf(world, ticks, Crushed)).toEqual([hero]);
  world.set(press, Velocity, { y: 0 });
  expect(eventsOf(world, 30, Crushed)).toEqual([]);
  expect([placeOf(world, hero), world.get(hero, Body).crushed]).toEqual([about(0, -8), true]);
  world.set(press, Velocity, { y: -speed });
  world.tick(ticks + 1);
  expect([placeOf(world, hero), world.get(hero, Body).crushed]).toEqual([about(0, -8), false]);
});

test('a lift crushes against a ceiling, a wall against a wall, and a tunnel one who stands up in it', () => {
  const world = arena();
  block(world, -50, 0, 100, 10, Velocity({ y: -60 }));
  block(world, -50, -40, 100, 10);
  block(world, 150, 0, 500, 10);
  block(world, 160, -50, 20, 50, Velocity({ x: 60 }));
  block(world, 210, -50, 2, 50);
  block(world, 400, -30, 200, 10);
  const all = [0, 200, 500].map((x) => body(world, x, -8));
  world.tick();
  world.set(all[2], Collider, { height: 32 });
  expect(eventsOf(world, 20, Crushed).sort()).toEqual(all);
  world.set(all[2], Collider, { height: 16 });
  world.tick(5);
  expect([placeOf(world, all[2]), world.get(all[2], Body).crushed]).toEqual([about(500, -8), false]);
});

test('a press on a stack crushes through it', () => {
  const world = arena();
  ground(world);
  block(world, -50, -70, 100, 20, Velocity({ y: 30 }));
  const crates = [-8, -24, -40].map((y) => body(world, 0, y, { mass: 1 }, { width: 40 }));
  expect(eventsOf(world, 3, Crushed)).toEqual([]);
  expect(eventsOf(world, 12, Crushed).sort()).toEqual(crates);
});
