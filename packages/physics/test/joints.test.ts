import { Transform } from '@tickwork/engine';
import { expect, test } from 'vitest';
import { Hinge, RigidBody, Rope, rigidBodies, Slider, Spring, Weld } from '../src/index.ts';
import { GRAVITY, near, play } from './play.ts';

const PLANK = { width: 100, height: 10 };

test('a pendulum has its period', async () => {
  const { run, body, of } = await play();
  const bob = body([0, 200], { shape: { radius: 2 }, velocityX: 40 }, Hinge({ anchor: [0, -200] }));
  run.tick(100).until(() => of(bob).x > 0);
  expect(run.world.ticks / 60).toEqual(near(2 * Math.PI * Math.sqrt(200 / GRAVITY), 0.04));
});

test.each([
  [0, [-10, 30]],
  [170, [-200, 100]],
  [-45, [0, 270]],
])('a motor turns a hinge that was joined at %d° to both of the limits %j', async (rotation, limits) => {
  const { run, world, body, of } = await play({ gravity: 0 });
  const base = world.ref(body([0, 0, 77], { type: 'fixed' }));
  const arm = body(
    [0, 0, rotation],
    { shape: PLANK },
    Hinge({ to: base, limits, motorSpeed: 120, motorStrength: 1e8 }),
  );
  run.tick(14);
  expect(of(arm).spin).toEqual(near(120, 1));
  run.tick(200);
  expect(of(arm).rotation).toEqual(near(rotation + limits[1], 1));
  world.set(arm, Hinge, { motorSpeed: -120 });
  run.tick(220);
  expect(of(arm).rotation).toEqual(near(rotation + limits[0], 1));
});

test('a motor holds only what its strength can, and lets go at 0', async () => {
  const { run, world, body, of } = await play();
  const needed = 1000 * GRAVITY * 50;
  const [strong, weak] = [1.1, 0.5].map((share, i) =>
    body([i * 400, 0], { shape: PLANK }, Hinge({ anchor: [-50, 0], motorStrength: needed * share })),
  );
  run.tick(30);
  expect([of(strong).rotation, of(weak).rotation > 30]).toEqual([near(0, 0.6), true]);
  run.tick(200);
  expect(of(strong).rotation).toEqual(near(0, 0.6));
  world.set(strong, Hinge, { motorStrength: 0 });
  run.tick(20);
  expect(of(strong).rotation).toBeGreaterThan(30);
});

test('a slow motor never falls asleep', async () => {
  const { run, body, of } = await play();
  const wheel = body([0, 0], { shape: { radius: 10 } }, Hinge({ motorSpeed: 2, motorStrength: 1e9 }));
  run.tick(600);
  expect(of(wheel).rotation).toEqual(near(20, 0.5));
});

test('a cart drives on motor wheels', async () => {
  const { run, world, body, floor, of } = await play();
  floor({ friction: 1 });
  const cart = body([0, 480], { shape: PLANK });
  for (const x of [-40, 40])
    body(
      [x, 485],
      { shape: { radius: 15 }, friction: 1 },
      Hinge({ to: world.ref(cart), motorSpeed: 360, motorStrength: 1e7 }),
    );
  run.tick(120);
  expect(of(cart).velocityX).toEqual(near(2 * Math.PI * 15, 1));
});

test('a slider keeps to its axis and limits, and its motor lifts', async () => {
  const { run, world, body, of } = await play();
  const box = body([10, 20, 30], {}, Slider({ axis: [3, 4], limits: [-50, 100] }));
  run.tick(120);
  expect(of(box)).toMatchObject({ x: near(70, 0.5), y: near(100, 0.5), rotation: near(30, 0.1) });
  world.set(box, Slider, { motorSpeed: -60, motorStrength: 1e7 });
  run.tick(60);
  expect(of(box)).toMatchObject({ x: near(34, 1), y: near(52, 1) });
});

test('a rope is slack until it is taut, and can be wound in and cut', async () => {
  const { run, world, body, of } = await play();
  const box = body([0, 10], {}, Rope({ toAnchor: [0, 0], length: 100 }));
  run.tick(10);
  expect(of(box).velocityY).toEqual(near(150, 0.1));
  run.tick(200);
  expect(of(box).y).toEqual(near(100, 0.5));
  world.set(box, Rope, { length: 60 });
  run.tick(200);
  expect(of(box).y).toEqual(near(60, 0.5));
  world.remove(box, Rope);
  run.tick(30);
  expect(of(box).y).toBeGreaterThan(150);
});

test.each([0.1, 100])('a spring sags by g/ω² at a density of %d', async (density) => {
  const { run, body, of } = await play();
  const box = body([0, 50], { density }, Spring({ toAnchor: [0, 0], frequency: 1, damping: 1 }));
  run.tick(200);
  expect(of(box).y).toEqual(near(50 + GRAVITY / (2 * Math.PI) ** 2, 0.5));
});

test('a weld holds bodies as they were, through a change of shape, until one is gone', async () => {
  const { run, world, body, of } = await play();
  const wall = body([0, 0, 20], { type: 'fixed' });
  const shelf = body([20, 5, -40], { shape: { width: 30, height: 10 } });
  world.spawn(Weld({ body: world.ref(shelf), to: world.ref(wall) }));
  run.tick(60).world.set(shelf, RigidBody, { shape: { radius: 12 } });
  run.tick(60);
  expect(of(shelf)).toMatchObject({ x: near(20, 0.2), y: near(5, 0.2), rotation: near(-40, 0.5) });
  // Its middle, a line to the anchor and a mark on each anchor, beside the two bodies.
  expect(rigidBodies().outlines(world)).toHaveLength(5);
  world.despawn(wall);
  run.tick(3).world.spawn(Transform, RigidBody({ type: 'fixed', mask: 0 }));
  run.tick(60);
  expect(of(shelf).y).toBeGreaterThan(400);
});

test('joined bodies collide only when asked to', async () => {
  const { run, world, body, floor, of } = await play();
  const to = world.ref(floor());
  const boxes = [true, false].map((collide, i) =>
    body([i * 100, 480], {}, Rope({ to, length: 2000, collide })),
  );
  run.tick(60);
  expect(boxes.map((box) => of(box).y < 500)).toEqual([true, false]);
});

test.each([
  [() => Hinge({ to: 1 }), 'Hinge.to takes world.ref(entity), not the entity 1 itself.'],
  [(self) => Weld({ to: self }), 'The Weld of entity 1 joins a body to itself.'],
  [() => Rope(), 'needs a body as "to", or a point of the world'],
  [() => Hinge({ limits: [10, -10] }), 'needs limits of [min, max]'],
  [() => Hinge({ limits: [0, 400] }), 'less than 360 degrees apart'],
  [() => Slider({ axis: [0, 0] }), 'needs an axis'],
  [() => Hinge({ anchor: { x: 1, y: 1 } }), 'must be [x, y]'],
  [() => Spring({ toAnchor: [0, 0], frequency: 0 }), 'a frequency above 0'],
])('a bad joint is refused: %#', async (joint, message) => {
  const { run, world, body } = await play();
  const box = body([0, 0]);
  world.add(box, joint(world.ref(box)));
  expect(() => run.tick()).toThrow(message);
});
