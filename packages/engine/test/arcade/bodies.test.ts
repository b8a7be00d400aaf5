import { describe, expect, test } from 'vitest';
import {
  ChildOf,
  createWorld,
  defineGame,
  hash,
  restore,
  ScreenSpace,
  snapshot,
  Time,
  Transform,
} from '../../src/index.ts';
import * as kit from '../../src/kit/index.ts';
import { headless } from '../../src/testing/index.ts';
import { about, arena, block, body, eventsOf, film, ground, placeOf, polygon } from './arena.ts';

const { Body, Collider, Solid, SolidHit, SolidTiles, Velocity } = kit;

describe('a platform', () => {
  const kinds = {
    box: (world) => world.spawn(Transform, Collider({ width: 60, offsetY: 8 }), Solid),
    'one-way box': (world) =>
      world.spawn(Transform, Collider({ width: 60, offsetY: 8 }), Solid({ oneWay: true }), Velocity),
    polygon: (world) =>
      polygon(world, [
        [-30, 0],
        [30, 0],
        [0, 20],
      ]),
    'layer of tiles': (world) => world.spawn(Transform, SolidTiles({ columns: 2, cells: [1, 1] })),
    child(world) {
      const parent = world.spawn(Transform);
      world.spawn(ChildOf({ parent }), Transform({ y: 8 }), Collider({ width: 60 }), Solid);
      return parent;
    },
  };
  const ways = {
    tween: (world, it, to) => kit.tween(world, it, Transform, { to, ticks: 60 }) && world.tick(60),
    'quick tween': (world, it, to) => kit.tween(world, it, Transform, { to, ticks: 4 }) && world.tick(4),
    velocity: (world, it, to) => world.add(it, Velocity(to)) ?? world.tick(60),
    hand(world, it, { x, y }) {
      for (let tick = 1; tick <= 60; tick++) {
        world.set(it, Transform, { x: (x * tick) / 60, y: (y * tick) / 60 });
        world.tick();
      }
    },
  };

  test.each(Object.keys(kinds).flatMap((kind) => Object.keys(ways).map((way) => [kind, way])))(
    'that is a %s and moves by %s carries',
    (kind, way) => {
      for (const [x, y] of [
        [300, 0],
        [0, -200],
        [-150, 200],
      ]) {
        const world = arena();
        const lift = kinds[kind](world);
        const rider = body(world, 16, -8);
        world.tick(2);
        ways[way](world, lift, { x, y });
        expect([placeOf(world, rider), world.get(rider, Body).grounded]).toEqual([
          about(x + 16, y - 8),
          true,
        ]);
      }
    },
  );

  test('that jumps leaves its rider, and one that is tweened shoves', () => {
    const world = arena(0);
    const [lift, ram] = [block(world, -500, 0, 1000, 8), block(world, -20, -100, 4, 20)];
    const [rider, shoved] = [body(world, 0, -8), body(world, 100, -90)];
    world.set(rider, Velocity, { y: 10 });
    world.tick();
    world.set(lift, Transform, { x: 200 });
    kit.tween(world, ram, Transform, { to: { x: 400 }, ticks: 3 });
    world.tick(3);
    expect([placeOf(world, rider), placeOf(world, shoved)]).toEqual([about(0, -8), about(410, -90)]);
  });

  test('does not carry again what its parent or the game has carried', () => {
    const world = arena();
    const lift = world.spawn(Transform, Collider({ width: 200, offsetY: 8 }), Solid);
    const [child, moved] = [body(world, 0, -8), body(world, 40, -8)];
    world.add(child, ChildOf({ parent: lift }));
    for (let tick = 0; tick <= 20; tick++) {
      world.set(lift, Transform, { x: tick });
      world.set(moved, Transform, { x: placeOf(world, moved)[0] + Math.sign(tick) });
      world.tick();
    }
    expect([placeOf(world, child), placeOf(world, moved)]).toEqual([about(0, -8), about(60, -8)]);
  });

  test('carries alike in a restored world', () => {
    const [world, other] = [arena(), arena()];
    const lift = kinds.box(world);
    body(world, 0, -8);
    world.tick(5);
    world.set(lift, Transform, { x: 3 });
    restore(other, structuredClone(snapshot(world)));
    for (const it of [world, other]) it.tick();
    expect([hash(other), placeOf(other, lift + 1)]).toEqual([hash(world), about(3, -8)]);
  });
});

describe('a bounce', () => {
  const peaks = (world, it, ticks) => {
    const heights = film(world, ticks, () => -8 - placeOf(world, it)[1]);
    return heights.filter((height, i) => height > heights[i - 1] && height >= heights[i + 1]);
  };

  test.each([
    [{}, 60, 292],
    [{ radius: 8 }, 60, 292],
    [{}, 30, 50],
    [{}, 144, 10],
  ])('of 1 keeps the height of %j at %d Hz', (shape, rate, height) => {
    const world = arena();
    world.resource(Time).tickMs = 1000 / rate;
    ground(world);
    const heights = peaks(world, body(world, 0, -8 - height, { bounce: 1 }, shape), 3000);
    expect(heights.length).toBeGreaterThan(20);
    expect(Math.max(...heights.map((it) => Math.abs(it - height)))).toBeLessThan(0.3);
  });

  test('of 1 lasts on a crate too', () => {
    const world = arena();
    ground(world);
    body(world, 0, -8, { mass: 1 });
    expect(peaks(world, body(world, 0, -124, { mass: 1, bounce: 1 }), 2000).at(-1)).toBeCloseTo(116, 0);
  });

  test('of a half gives a quarter of the height, and ends in rest', () => {
    const world = arena();
    ground(world);
    const it = body(world, 0, -408, { bounce: 0.5 });
    expect(peaks(world, it, 300).slice(0, 2).map(Math.round)).toEqual([100, 25]);
    expect(
      new Set(film(world, 9, () => `${world.get(it, Body).grounded} ${world.get(it, Velocity).y}`)),
    ).toEqual(new Set(['true 0']));
  });
});

describe('speed', () => {
  const after = (gravity, y, options, velocity, ticks) => {
    const world = arena(gravity);
    ground(world);
    const it = body(world, 0, y, options);
    world.tick();
    world.set(it, Velocity, velocity);
    world.tick(ticks);
    return Object.values(world.get(it, Velocity));
  };

  test('is lost to friction on the ground, down to a stop', () => {
    expect(after(900, -8, { friction: 100 }, { x: -80 }, 30)).toEqual(about(-30, 0));
    expect(after(900, -8, { friction: 100 }, { x: -80 }, 90)).toEqual([0, 0]);
    expect(after(900, -900, { friction: 100 }, { x: -80 }, 30)[0]).toBe(-80);
    expect(after(0, -900, { friction: 100 }, { x: 60, y: -80 }, 30)).toEqual(about(30, -40));
  });

  test('dies away under drag', () => {
    expect(after(0, -900, { drag: 1 }, { x: 100 }, 60)[0] / 100).toBeCloseTo(1 / Math.E, 2);
  });

  test('keeps to its limits', () => {
    expect(after(0, -900, { maxSpeed: 50 }, { x: 300, y: -400 }, 1)).toEqual(about(30, -40));
    expect(after(900, -8, { maxSpeed: 50 }, { x: 300 }, 60)).toEqual([50, 0]);
    expect(after(900, -900, { maxFallSpeed: 200 }, { x: 300 }, 60)).toEqual([300, 200]);
  });
});

describe('SolidHit', () => {
  test('comes once for a landing, a wall and a ceiling', () => {
    const world = arena();
    const [floor, wall] = [ground(world), block(world, 50, -99, 10, 99)];
    const roof = world.spawn(Transform({ x: 14, y: -60 }), SolidTiles({ columns: 3, cells: [1, 1, 1] }));
    const hero = body(world, 0, -20);
    const hits = [];
    for (let tick = 0; tick < 90; tick++) {
      world.set(hero, Velocity, tick === 50 ? { y: -400 } : { x: 100 });
      hits.push(...eventsOf(world, 1, SolidHit));
    }
    expect(
      hits.map(({ body, solid, cell, normalX, normalY }) => [body, solid, cell, normalX, normalY]),
    ).toEqual([
      [hero, floor, -1, 0, -1],
      [hero, wall, -1, -1, 0],
      [hero, wall, -1, -1, 0],
      [hero, roof, 1, 0, 1],
      [hero, floor, -1, 0, -1],
    ]);
    expect(hits.slice(0, 2).map(({ speed }) => speed)).toEqual([150, 100]);
  });

  test("has a slope's own normal, and comes at each bounce", () => {
    const world = arena();
    polygon(world, [
      [-400, 300],
      [400, -300],
      [400, 300],
    ]);
    body(world, 0, -50);
    expect(eventsOf(world, 60, SolidHit).map(({ normalX, normalY }) => [normalX, normalY])).toEqual([
      about(-0.6, -0.8),
    ]);
    const court = arena(0);
    for (const x of [-20, 10]) block(court, x, -50, 10, 100);
    court.set(body(court, 0, 0, { bounce: 1 }), Velocity, { x: 600 });
    expect(eventsOf(court, 4, SolidHit).map(({ normalX }) => normalX)).toEqual([-1, 1, -1, 1]);
  });
});

describe('a collider', () => {
  test('with an offset, or a turned and scaled parent, lands where it is drawn', () => {
    const world = arena();
    ground(world);
    const offset = body(world, 0, -90, {}, { offsetY: -20.3 });
    const parent = world.spawn(Transform({ x: 100, y: -100, rotation: 90, scaleX: 2, scaleY: 2 }));
    const child = body(world, 0, 0);
    world.add(child, ChildOf({ parent }));
    world.tick(60);
    expect([placeOf(world, offset), placeOf(world, child)]).toEqual([about(0, 12.3), about(46, 0)]);
    const places = film(world, 20, () => String([placeOf(world, offset), placeOf(world, child)]));
    expect(new Set(places).size).toBe(1);
  });

  test('on a child goes with its body, is swept, and mirrors with it', () => {
    const world = arena(0);
    const hero = body(world, 0, 0, {}, { layer: 0, mask: 0 });
    const sword = world.spawn(
      ChildOf({ parent: hero }),
      Transform({ x: 50 }),
      Collider({ width: 4, height: 4 }),
      Solid,
    );
    const [behind, below] = [
      [-50, 0],
      [-50, 500],
    ].map(([x, y]) => world.spawn(Transform({ x, y }), Collider));
    expect(eventsOf(world, 1, kit.CollisionEnter)).toEqual([]);
    world.set(hero, Transform, { scaleX: -1 });
    expect(eventsOf(world, 1, kit.CollisionEnter)).toEqual([[sword, behind]]);
    world.set(hero, Velocity, { y: 60_000 });
    expect(eventsOf(world, 1, kit.CollisionEnter)).toEqual([[sword, below]]);
    world.set(hero, Velocity, { x: -6000, y: 0 });
    world.tick();
    expect(placeOf(world, hero)).toEqual(about(-100, 1000));
  });

  test('in ScreenSpace is nothing to the world', () => {
    const world = arena();
    const panel = world.spawn(ScreenSpace, Transform);
    const button = block(world, -50, 0, 100, 10, ChildOf({ parent: panel }));
    const hero = body(world, 0, -8);
    expect(eventsOf(world, 30, kit.CollisionEnter)).toEqual([]);
    expect(placeOf(world, hero)[1]).toBeGreaterThan(50);
    expect([false, true].map((screen) => kit.raycast(world, [40, -9], [40, 9], { screen })?.entity)).toEqual([
      undefined,
      button,
    ]);
  });

  test.each([
    [
      [
        [0, 0],
        [9, 0],
        [3, 3],
        [0, 9],
      ],
    ],
    [[[0, 0]]],
    [
      [
        { x: 0, y: 0 },
        { x: 1, y: 1 },
      ],
    ],
    [
      [
        [0, -9],
        [6, 8],
        [-9, -3],
        [9, -3],
        [-6, 8],
      ],
    ],
  ])('with the points %j is refused', (points) => {
    const world = createWorld({ plugins: [kit.physics()] });
    polygon(world, points);
    expect(() => world.tick()).toThrow(
      'Collider of entity 1 should be two or more [x, y] around a convex polygon',
    );
  });
});

describe('under a pause', () => {
  const stage = async () =>
    (
      await headless(
        defineGame({
          plugins: [kit.physics({ gravity: 900 }), kit.tweens(), kit.scenes({ play: {}, menu: {} })],
        }),
      )
    ).tick().world;

  test('solids still bear what is persistent, but not what the pause spawns', async () => {
    const world = await stage();
    ground(world);
    body(world, 100, -8, { mass: 1 });
    const kept = [body(world, 0, -8), body(world, 100, -24, { mass: 1 })];
    for (const it of kept) world.add(it, kit.Persistent);
    kit.pushScene(world, 'menu');
    world.tick();
    const confetti = body(world, 50, -8);
    world.tick(30);
    expect(kept.map((it) => placeOf(world, it))).toEqual([about(0, -8), about(100, -24)]);
    expect(placeOf(world, confetti)[1]).toBeGreaterThan(50);
  });

  test.each([60, 6])('a platform that a tween moves in %d ticks keeps its rider', async (ticks) => {
    const world = await stage();
    const lift = block(world, -10, 0, 20, 8);
    const rider = body(world, 0, -8);
    world.tick();
    kit.tween(world, lift, Transform, { to: { x: 300, y: -196 }, ticks });
    world.tick(ticks / 2);
    kit.pushScene(world, 'menu');
    world.tick(9);
    kit.popScene(world);
    world.tick(ticks);
    expect(placeOf(world, rider)).toEqual(about(300, -208));
  });
});
