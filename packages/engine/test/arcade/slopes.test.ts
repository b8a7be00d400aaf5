import { describe, expect, test } from 'vitest';
import { Transform } from '../../src/index.ts';
import { Body, Collider, Solid, SolidTiles, Velocity } from '../../src/kit/index.ts';
import { about, arena, body, film, ground, placeOf, polygon } from './arena.ts';

const shapeOf = (...points) => [{ points }];
/** Each rises from y = 0 at x = 0 to y = −32 and comes down again, within 200 units. */
const hills = {
  polygons(world, at) {
    world.spawn(Transform(at), Collider({ width: 900, offsetY: 8 }), Solid);
    world.spawn(
      Transform(at),
      Collider({
        points: [
          [0, 0],
          [32, -32],
          [60, -32],
          [190, 0],
        ],
      }),
      Solid,
    );
  },
  'a peak of lines'(world, at) {
    for (const points of [
      [
        [-400, 0],
        [0, 0],
      ],
      [
        [0, 0],
        [40, -32],
      ],
      [
        [40, -32],
        [72, 0],
      ],
      [
        [72, 0],
        [400, 0],
      ],
    ])
      world.spawn(Transform(at), Collider({ points }), Solid({ oneWay: true }));
  },
  tiles(world, { x, y }, sloppy = 0) {
    const rows = ['......31145.........', '.....31111145.......', '11111111111111111111'];
    const shapes = {
      3: shapeOf([0, 16 - sloppy], [16, sloppy], [16, 16], [0, 16]),
      4: shapeOf([0, sloppy], [16, 8], [16, 16], [0, 16]),
      5: shapeOf([0, 8 - sloppy], [16, 16 - sloppy], [16, 16], [0, 16]),
    };
    const cells = [...rows.join('')].map((cell) => Number(cell) || 0);
    world.spawn(Transform({ x: x - 80, y: y - 32 }), SolidTiles({ columns: 20, cells, shapes }));
  },
  'tiles drawn by hand': (world, at) => hills.tiles(world, at, 0.4),
};
const walkers = {
  box: { width: 10, height: 16 },
  circle: { radius: 8 },
  polygon: {
    points: [
      [-5, -8],
      [5, -8],
      [5, 4],
      [0, 8],
      [-5, 4],
    ],
  },
};

describe.each(Object.keys(hills))('on %s', (hill) => {
  test.each(Object.keys(walkers))('a %s keeps its speed and its footing, up and down', (walker) => {
    for (const [speed, origin] of [
      [40, 0],
      [-125, 0],
      [125, 100_000.3],
      [900, 0],
      [-900, 0],
    ]) {
      const world = arena();
      hills[hill](world, { x: origin, y: origin });
      const start = origin + (speed > 0 ? -20 : 210);
      const hero = body(world, start, origin - 8, {}, walkers[walker]);
      world.tick(2);
      world.set(hero, Velocity, { x: speed });
      const ticks = Math.floor((230 * 60) / Math.abs(speed));
      const steps = film(world, ticks, () => [
        world.get(hero, Body).grounded,
        placeOf(world, hero)[1] - origin,
      ]);
      expect([speed, steps.findIndex(([grounded]) => !grounded), world.get(hero, Velocity)]).toEqual([
        speed,
        -1,
        { x: speed, y: 0 },
      ]);
      expect(Math.min(...steps.map(([, y]) => y))).toBeLessThan(-32);
      expect(Math.abs(placeOf(world, hero)[0] - start - (speed * ticks) / 60)).toBeLessThan(1);
      expect(steps.at(-1)[1]).toBeCloseTo(-8, 0);
    }
  });

  test.each(Object.keys(walkers))('a %s stands where it lands, and can jump', (walker) => {
    const world = arena();
    hills[hill](world, { x: 0, y: 0 });
    const hero = body(world, 13, -90, {}, walkers[walker]);
    world.tick(40);
    const place = placeOf(world, hero);
    expect(place[0]).toBe(13);
    expect(
      new Set(film(world, 60, () => `${placeOf(world, hero)} ${world.get(hero, Body).grounded}`)),
    ).toEqual(new Set([`${place} true`]));
    world.set(hero, Velocity, { y: -300 });
    world.tick(20);
    expect(placeOf(world, hero)).toEqual(about(13, place[1] - 47.5));
  });
});

test('a slope that is too steep is a wall, and is slid down', () => {
  const world = arena();
  ground(world);
  polygon(world, [
    [0, 0],
    [100, -173],
    [100, 0],
  ]);
  const [climber, dropped] = [body(world, -30, -8, {}, { mask: 0 }), body(world, 60, -150, {}, { mask: 0 })];
  const heights = film(
    world,
    90,
    () => world.set(climber, Velocity, { x: 200 }) ?? placeOf(world, climber)[1],
  );
  expect([Math.min(...heights), placeOf(world, climber)[0]]).toEqual(about(-8, -8));
  expect([world.get(climber, Body).wall, placeOf(world, dropped)[1]]).toEqual([1, ...about(-8)]);
});

test('a body that slides, or a ball, gathers the speed that its fall gives', () => {
  for (const [options, shape] of [
    [{ maxSlope: 0 }, {}],
    [{ bounce: 0.2 }, { radius: 8 }],
  ]) {
    const world = arena();
    polygon(world, [
      [-100, -50],
      [1000, 500],
      [-100, 500],
    ]);
    const it = body(world, 0, -12, options, shape);
    world.tick(60);
    const { x, y } = world.get(it, Velocity);
    expect(Math.hypot(x, y) / Math.sqrt(2 * 900 * (placeOf(world, it)[1] + 12))).toBeCloseTo(1, 1);
  }
});

test('a crack between steep sides bears a body', () => {
  const world = arena();
  for (const side of [-1, 1])
    polygon(world, [
      [0, 0],
      [side * 50, -150],
      [side * 50, 0],
    ]);
  const it = body(world, 9, -140);
  world.tick(90);
  expect([placeOf(world, it), world.get(it, Body).grounded]).toEqual([about(0, -32), true]);
});

test('a body runs off the end of a ramp, and jumps up through a one-way one', () => {
  const world = arena();
  ground(world);
  polygon(
    world,
    [
      [0, 0],
      [100, -50],
    ],
    Solid({ oneWay: true }),
  );
  const [runner, jumper] = [body(world, -20, -8), body(world, 70, -8)];
  world.set(runner, Velocity, { x: 120 });
  world.set(jumper, Velocity, { y: -350 });
  const grounded = film(world, 100, () => Number(world.get(runner, Body).grounded)).join('');
  expect([grounded.replace(/(.)\1+/g, '$1'), placeOf(world, jumper)]).toEqual(['101', about(70, -47)]);
});

test('crates are pushed up a slope, and stack on it', () => {
  const world = arena();
  ground(world);
  polygon(world, [
    [0, 0],
    [900, -300],
    [900, 0],
  ]);
  const [hero, ...crates] = [-60, -40, -20].map((x) => body(world, x, -8, { mass: 1, friction: 200 }));
  const stack = [0, 1, 2].map((i) => body(world, 802, -280 - 17 * i, { mass: 1 }));
  film(world, 200, () => world.set(hero, Velocity, { x: 90 }));
  const [x] = placeOf(world, hero);
  expect(x).toBeGreaterThan(100);
  expect(crates.map((it) => placeOf(world, it))).toEqual(
    [16, 32].map((ahead) => about(x + ahead, -8 - (x + ahead + 8) / 3)),
  );
  expect(stack.map((it) => placeOf(world, it))).toEqual([0, 1, 2].map((i) => about(802, -278 - 16 * i)));
});

test('seen from above, a body slides along a slanted wall of many parts', () => {
  const world = arena(0);
  for (let i = 0; i < 40; i++)
    polygon(world, [
      [i * 10, -i * 10],
      [i * 10 + 10, -i * 10 - 10],
      [i * 10 + 10, -i * 10],
    ]);
  const hero = body(world, 12, -28);
  film(world, 300, () => world.set(hero, Velocity, { x: 120, y: 0 }));
  expect(placeOf(world, hero).map(Math.round)).toEqual([311, -327]);
});

test('a polygon turns and scales with its Transform', () => {
  const world = arena();
  const plank = polygon(world, [
    [-50, 0],
    [50, 0],
    [50, 5],
    [-50, 5],
  ]);
  world.set(plank, Transform, { scaleX: -2 });
  const rider = body(world, 70, -8, {}, { radius: 8 });
  for (let rotation = 0; rotation >= -30; rotation--) {
    world.set(plank, Transform, { rotation });
    world.tick();
  }
  const [x, y] = placeOf(world, rider);
  expect(x * Math.sin(Math.PI / 6) + y * Math.cos(Math.PI / 6)).toBeCloseTo(-8, 1);
});

test('a small body does not take a step of its own height for a lip', () => {
  const world = arena(30);
  ground(world);
  polygon(world, [
    [5, 0],
    [5, -0.9],
    [9, -0.9],
    [10, 0],
  ]);
  const it = body(world, 0, -0.45, {}, { width: 0.8, height: 0.9 });
  film(world, 90, () => world.set(it, Velocity, { x: 5 }));
  expect(placeOf(world, it)).toEqual(about(4.6, -0.45));
});

test.each([
  [300, true],
  [30, false],
])('with a friction of %d, what slides stays on a gentle slope: %s', (friction, stays) => {
  const world = arena();
  polygon(world, [
    [-100, -10],
    [1000, 100],
    [-100, 100],
  ]);
  const it = body(world, 0, -10, { maxSlope: 0, friction });
  world.tick(30);
  const [x] = placeOf(world, it);
  world.tick(60);
  expect(placeOf(world, it)[0] === x).toBe(stays);
});
