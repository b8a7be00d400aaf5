import { describe, expect, test } from 'vitest';
import { createRandom, Transform } from '../../src/index.ts';
import * as kit from '../../src/kit/index.ts';
import { about, arena, block, body, eventsOf, film, ground, placeOf, shuffled } from './arena.ts';

const { Body, Velocity } = kit;
const orders = {
  'in order': (items) => items,
  'in reverse': (items) => items.reverse(),
  'at random': (items) => shuffled(items, createRandom(5)),
};

describe.each(Object.keys(orders))('spawned %s', (order) => {
  function spawn(count, make) {
    const all = [];
    for (const i of orders[order]([...Array(count).keys()])) all[i] = make(i);
    return all;
  }
  const tower = (world, count, x = 0) => spawn(count, (i) => body(world, x, -8 - 16 * i, { mass: 1 }));
  const row = (world, count, way, gap) =>
    spawn(count, (i) => body(world, way * (16 + gap) * i, -8, { mass: 1 }));

  test.each([
    [3, {}, {}],
    [120, {}, {}],
    [12, { radius: 8 }, {}],
    [8, {}, { bounce: 0.5 }],
  ])('%d bodies of %j, %j fall into a tower and stay', (count, shape, options) => {
    const world = arena();
    const floor = ground(world);
    const all = spawn(count, (i) =>
      body(world, 0, -20 - 23 * i, { mass: i % 2 ? 100 : 0.1, ...options }, shape),
    );
    world.tick(options.bounce ? 600 : 120);
    const places = all.map((it) => placeOf(world, it));
    expect(places).toEqual(all.map((_, i) => about(0, -8 - 16 * i)));
    expect(all.map((it) => world.deref(world.get(it, Body).floor))).toEqual([floor, ...all.slice(0, -1)]);
    expect(
      all.every((it) => world.get(it, Body).grounded && Math.abs(world.get(it, Velocity).y) < 1e-3),
    ).toBe(true);
    expect(eventsOf(world, 30, kit.CollisionExit)).toEqual([]);
    expect(all.map((it) => placeOf(world, it))).toEqual(places);
  });

  test('thin planks that land fast keep their order', () => {
    const world = arena();
    ground(world);
    const planks = spawn(10, (i) => body(world, 0, -2000 - 3 * i, { mass: 1 }, { width: 50, height: 2 }));
    world.tick(140);
    expect(planks.map((it) => placeOf(world, it))).toEqual(planks.map((_, i) => about(0, -1 - 2 * i)));
  });

  test.each([
    [1, 0],
    [-1, 0],
    [1, 0.3],
    [-1, 3],
  ])('a row is pushed %d, over gaps of %d, up to a wall', (way, gap) => {
    const world = arena();
    ground(world);
    block(world, way > 0 ? 500 : -510, -50, 10, 50);
    const all = row(world, 20, way, gap);
    let least = Infinity;
    for (let tick = 0; tick < 400; tick++) {
      world.set(all[0], Velocity, { x: way * 150 });
      world.tick();
      const xs = all.map((it) => placeOf(world, it)[0] * way);
      least = Math.min(least, ...xs.slice(1).map((x, i) => x - xs[i]));
    }
    expect(least).toBeGreaterThan(15.98);
    expect(all.map((it) => placeOf(world, it))).toEqual(
      all.map((_, i) => about(way * (492 - 16 * (19 - i)), -8)),
    );
    expect(all.map((it) => world.get(it, Velocity).x)).toEqual(about(...Array(20).fill(0)));
  });

  test('a blow to a row is shared by mass, and a springy row passes it on', () => {
    const speeds = (bounce) => {
      const world = arena(0);
      const all = spawn(5, (i) => body(world, i ? 16 * i : -10.5, 0, { mass: 1, bounce }));
      world.set(all[0], Velocity, { x: 100 });
      world.tick(30);
      return all.map((it) => world.get(it, Velocity).x);
    };
    expect([speeds(0), speeds(1)]).toEqual([about(20, 20, 20, 20, 20), about(0, 0, 0, 0, 100)]);
  });

  test('a moving wall shoves a whole row', () => {
    const world = arena();
    ground(world);
    block(world, -18, -50, 10, 50, Velocity({ x: 600 }));
    const all = row(world, 30, 1, 1);
    world.tick(20);
    expect(all.map((it) => placeOf(world, it))).toEqual(all.map((_, i) => about(200 + 16 * i, -8)));
  });

  test.each([
    [90, 0],
    [0, -300],
    [0, 300],
    [-1200, 1200],
  ])('a platform at %d, %d carries a tower', (x, y) => {
    const world = arena();
    const lift = block(world, -20, 0, 40, 10, Velocity);
    const all = tower(world, 7);
    world.tick(2);
    world.set(lift, Velocity, { x, y });
    const grounded = film(world, 60, () => all.every((it) => world.get(it, Body).grounded));
    expect(grounded).not.toContain(false);
    expect(all.map((it) => placeOf(world, it))).toEqual(all.map((_, i) => about(x, y - 8 - 16 * i)));
  });

  test.each([16, 40])('a tower goes as one when a body %d high pushes its foot', (height) => {
    const world = arena();
    ground(world);
    const all = tower(world, 6);
    const hero = body(world, -16, -height / 2, { mass: 3 }, { height });
    for (let tick = 0; tick < 90; tick++) {
      world.set(hero, Velocity, { x: 60 });
      world.tick();
    }
    const [x] = placeOf(world, hero);
    expect(x).toBeGreaterThan(50);
    expect(all.map((it) => placeOf(world, it))).toEqual(all.map((_, i) => about(x + 16, -8 - 16 * i)));
  });

  test('a body runs over a wall of crates without catching, and jumps off it', () => {
    const world = arena();
    ground(world);
    const crates = spawn(30, (i) => body(world, (i % 10) * 16, -8 - 16 * Math.floor(i / 10), { mass: 1 }));
    const places = crates.map((it) => placeOf(world, it));
    const hero = body(world, 0, -56, { mass: 1 });
    world.set(hero, Velocity, { x: 47 });
    expect(film(world, 180, () => world.get(hero, Body).grounded)).not.toContain(false);
    expect([placeOf(world, hero), crates.map((it) => placeOf(world, it))]).toEqual([about(141, -56), places]);
    world.set(hero, Velocity, { y: -300 });
    world.tick();
    expect([world.get(hero, Body).grounded, world.get(hero, Velocity).y]).toEqual([false, -285]);
  });
});

test.each([
  [0, -900],
  [900, 0],
])('a tower stands under a gravity of %d, %d', (x, y) => {
  const world = arena();
  world.setResource(kit.Gravity, { x, y });
  const [wayX, wayY] = [Math.sign(x), Math.sign(y)];
  block(world, wayX * 50 - 50, wayY * 50 - 50, 100, 100);
  const all = [0, 1, 2, 3, 4, 5].map((i) =>
    body(world, -wayX * (20 + 20 * i), -wayY * (20 + 20 * i), { mass: 1 }),
  );
  world.tick(100);
  expect(all.map((it) => placeOf(world, it))).toEqual(
    all.map((_, i) => about(-wayX * (8 + 16 * i), -wayY * (8 + 16 * i))),
  );
});

test('bodies that are spawned in one place sort themselves out', () => {
  const world = arena();
  ground(world);
  const all = Array.from({ length: 20 }, () => body(world, 0, -8, { mass: 1 }));
  world.tick(60);
  const places = all.map((it) => world.get(it, Transform));
  for (const [i, a] of places.entries())
    for (const b of places.slice(i + 1))
      expect(Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y))).toBeGreaterThan(15.9);
});

test('a stack is borne in every tick under a weak gravity', () => {
  const world = arena(10);
  ground(world);
  const all = [0, 1, 2, 3].map((i) => body(world, 0, -8 - 16 * i, { mass: 1 }));
  world.tick(5);
  expect(film(world, 20, () => all.every((it) => world.get(it, Body).grounded))).not.toContain(false);
});
