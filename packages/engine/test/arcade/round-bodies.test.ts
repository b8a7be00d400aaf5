import { expect, test } from 'vitest';
import { createRandom, createWorld, Transform } from '../../src/index.ts';
import { Body, Collider, physics, Solid, SolidTiles, Velocity } from '../../src/kit/index.ts';

const arena = (gravity = 0) => createWorld({ plugins: [physics({ gravity })] });
const ball = (world, at, velocity = {}, options = {}) =>
  world.spawn(Transform(at), Collider({ radius: 5 }), Velocity(velocity), Body(options));
const near = (x, y, digits = 0) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });

test.each([
  ['a peg', { radius: 10 }, 15 / Math.SQRT2],
  ["a box's corner", { width: 20, height: 20 }, 10 + 5 / Math.SQRT2],
])('a ball that meets %s at 45° leaves at a right angle', (_, shape, offset) => {
  const world = arena();
  world.spawn(Transform, Collider(shape), Solid);
  const it = ball(world, { x: -40, y: offset }, { x: 60 }, { bounce: 1 });
  world.tick(60);
  expect(world.get(it, Velocity)).toEqual(near(0, 60));
});

test('a ball passes a corner that the box around it would hit', () => {
  const world = arena();
  world.spawn(Transform, Collider({ radius: 10 }), Solid);
  const it = ball(world, { x: -38, y: 60 }, { x: 100, y: -100 });
  world.tick(60);
  expect(world.get(it, Transform)).toMatchObject(near(62, -40, 2));
});

test.each([0.1, 250_000.3])('a ball rolls over seams at %d, grounded all the way', (origin) => {
  const world = arena(900);
  const row = (cell) => SolidTiles({ columns: 99, cells: Array(99).fill(cell), tileWidth: 7.7 });
  for (const cell of [1, 2]) {
    const y = origin + cell * 100;
    world.spawn(Transform({ x: origin, y }), row(cell));
    const it = ball(world, { x: origin + 10, y: y - 5 }, { x: 120 });
    const grounded = Array.from({ length: 200 }, () => {
      world.tick();
      return world.get(it, Body).grounded;
    });
    expect([world.get(it, Velocity), grounded.includes(false)]).toEqual([near(120, 0, 3), false]);
  }
});

test.each([0, 0.5, 1])(
  'among pegs and boxes, nothing enters a solid or gains speed, with bounce %d',
  (bounce) => {
    const random = createRandom(bounce);
    const world = arena();
    const solid = (x, y, shape) => world.spawn(Transform({ x, y }), Collider(shape), Solid);
    const solids = [-200, 200].flatMap((at) => [
      solid(at, 0, { width: 1, height: 500 }),
      solid(0, at, { width: 500, height: 1 }),
    ]);
    while (solids.length < 70) {
      const [x, y, size] = [random.range(-200, 200), random.range(-200, 200), random.range(1, 25)];
      if (Math.hypot(x, y) > 50)
        solids.push(solid(x, y, solids.length % 2 ? { radius: size } : { width: size }));
    }
    const bodies = Array.from({ length: 30 }, (_, i) =>
      world.spawn(Transform, Collider({ radius: i % 3 ? 5 : 0, mask: 0 }), Velocity, Body({ bounce })),
    );
    const shapeOf = (it) => {
      const { width, height, radius } = world.get(it, Collider);
      return { ...world.get(it, Transform), radius, half: radius ? [0, 0] : [width / 2, height / 2] };
    };
    const gap = (a, b) => {
      const [dx, dy] = ['x', 'y'].map((axis, i) => Math.abs(a[axis] - b[axis]) - a.half[i] - b.half[i]);
      return (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy)) - a.radius - b.radius;
    };
    const shapes = solids.map(shapeOf);
    let [least, furthest, gain] = [Infinity, 0, 0];
    for (let tick = 0; tick < 300; tick++) {
      const speed = 10 ** random.range(1, 4.5);
      for (const it of bodies) {
        const angle = (it + Math.floor(tick / 20)) * 2.4;
        world.set(it, Velocity, { x: Math.cos(angle) * speed, y: Math.sin(angle) * speed });
      }
      world.tick();
      for (const it of bodies) {
        const [shape, { x, y }] = [shapeOf(it), world.get(it, Velocity)];
        least = Math.min(least, ...shapes.map((other) => gap(shape, other)));
        furthest = Math.max(furthest, Math.abs(shape.x), Math.abs(shape.y));
        gain = Math.max(gain, Math.hypot(x, y) / speed);
      }
    }
    expect(least).toBeCloseTo(0, 1);
    expect(furthest).toBeLessThan(195);
    expect(gain).toBeLessThan(1.0001);
  },
);

test('a ball comes up through a one-way lift, and rides it', () => {
  const world = arena(900);
  const lift = world.spawn(
    Transform,
    Collider({ width: 200, height: 4 }),
    Solid({ oneWay: true }),
    Velocity({ x: 30, y: -30 }),
  );
  const it = ball(world, { y: 20 }, { y: -350 });
  const offset = (axis) => world.get(it, Transform)[axis] - world.get(lift, Transform)[axis];
  world.tick(90);
  const before = offset('x');
  world.tick(60);
  expect({ x: offset('x'), y: offset('y') }).toEqual(near(before, -7, 2));
});

test('a round solid shoves a ball aside, and a ball pushes a crate off its corner', () => {
  const world = arena();
  world.spawn(Transform({ x: -30 }), Collider({ radius: 10 }), Solid, Velocity({ x: 60 }));
  const shoved = ball(world, { y: 12 });
  const crate = world.spawn(Transform({ y: 500 }), Collider, Velocity, Body({ mass: 1 }));
  ball(world, { x: -20, y: 480 }, { x: 60, y: 60 }, { mass: 1, bounce: 1 });
  world.tick(60);
  expect(world.get(shoved, Transform).y).toBeCloseTo(15, 0);
  expect(world.get(crate, Velocity)).toEqual(near(60, 60));
});
