import { ChildOf, createWorld, Time, Transform } from '@tickwork/engine';
import { tween, tweens } from '@tickwork/engine/kit';
import { describe, expect, test } from 'vitest';
import {
  applyForce,
  applyImpulse,
  applyTorque,
  Draggable,
  massOf,
  RigidBody,
  RigidGravity,
} from '../src/index.ts';
import { GRAVITY, near, play } from './play.ts';

describe('motion', () => {
  test.each([1000 / 60, 1000 / 30, 1000 / 144])(
    'a body falls by gt²/2 and turns in degrees, at %d ms a tick',
    async (tickMs) => {
      const { run, body, of } = await play({ tickMs });
      const box = body([0, 0], { velocityX: 100, spin: 400 });
      run.tick(Math.round(1000 / tickMs));
      expect(of(box)).toMatchObject({
        x: near(100, 0.01),
        y: near(450, 4),
        velocityY: near(900, 0.1),
        rotation: near(400, 1),
      });
    },
  );

  test.each([
    [{ width: 40, height: 20 }, 10, 800],
    [{ radius: 15 }, 15, Math.PI * 225],
    [{ radius: 5, width: 60 }, 5, Math.PI * 25 + 500],
    [{ radius: 5, height: 60, rotation: 90 }, 5, Math.PI * 25 + 500],
    [
      {
        points: [
          [-20, 8],
          [20, 8],
          [0, -20],
        ],
      },
      8,
      560,
    ],
    [
      {
        points: [
          [-20, 8],
          [0, -20],
          [20, 8],
          [-20, 8],
        ],
      },
      8,
      560,
    ],
    [
      [
        { width: 60, height: 10 },
        { radius: 5, x: -25, y: 20 },
        { radius: 5, x: 25, y: 20 },
      ],
      25,
      600 + Math.PI * 50,
    ],
  ])('%j comes to rest on a floor, sleeps, and has its mass', async (shape, height, area) => {
    const { run, world, body, floor, of } = await play();
    floor();
    const it = body([400, 400], { shape, density: 2 });
    expect(massOf(world, it)).toBeCloseTo(area * 2);
    run.tick(240);
    expect(of(it)).toMatchObject({ y: near(500 - height, 0.5), rotation: near(0, 0.5), asleep: true });
    applyImpulse(world, it, [0, -area * 2 * 300]);
    run.tick();
    expect(of(it)).toMatchObject({ velocityY: near(-300 + GRAVITY / 60, 1), asleep: false });
  });

  test('a concave polygon is hollow, and a path holds things up', async () => {
    const { run, body, of } = await play();
    const cup = [
      [-50, -50],
      [-40, -50],
      [-40, 40],
      [40, 40],
      [40, -50],
      [50, -50],
      [50, 50],
      [-50, 50],
    ];
    body([100, 300], { type: 'fixed', shape: { points: cup } });
    body([400, 300], {
      type: 'fixed',
      shape: {
        path: [
          [-100, -50],
          [-20, 0],
          [20, 0],
          [100, -50],
        ],
      },
    });
    const balls = [100, 400].map((x) => body([x, 100], { shape: { radius: 10 } }));
    run.tick(120);
    expect(balls.map((ball) => of(ball).y)).toEqual([near(330, 0.5), near(290, 0.5)]);
  });

  test('friction stops a box after v²/2µg, and the lower of two counts', async () => {
    const { run, body, floor, of } = await play();
    floor({ friction: 1 });
    const shape = { width: 40, height: 10 };
    const rough = body([0, 495], { shape, velocityX: 300, friction: 0.25 });
    const ice = body([1000, 495], { shape: { ...shape, friction: 0 }, velocityX: 300 });
    run.tick(120);
    expect([of(rough).x, of(ice).velocityX]).toEqual([near(200, 6), near(300, 0.1)]);
  });

  test.each([0.5, 1])('a ball of bounce %d leaves a wall at that share of its speed', async (bounce) => {
    const { run, body, floor, of } = await play({ gravity: 0 });
    floor();
    const ball = body([0, 400], { shape: { radius: 10 }, velocityY: 310, bounce });
    run.tick(40);
    expect(of(ball).velocityY).toEqual(near(-310 * bounce, 3));
  });

  test('damping, gravityScale, fixedRotation, forces and torques follow their formulas', async () => {
    const { run, world, body, of } = await play();
    const damped = body([0, 0], { gravityScale: 0, velocityX: 100, spin: 100, damping: 1, spinDamping: 2 });
    const [hovering, turned, upright, struck] = [1, 2, 3, 4].map((i) =>
      body([i * 200, 0], { fixedRotation: i === 3 }),
    );
    const inertia = (1024 * 2 * 32 * 32) / 12;
    applyImpulse(world, struck, [0, 1000], [816, 0]);
    for (let i = 0; i < 60; i++) {
      applyForce(world, hovering, [0, -1024 * GRAVITY]);
      for (const it of [turned, upright]) applyTorque(world, it, inertia);
      run.tick();
    }
    expect(of(damped)).toMatchObject({
      y: 0,
      velocityX: near(100 / Math.E, 1),
      spin: near(100 / Math.E ** 2, 1),
    });
    expect([of(hovering).y, of(upright).rotation]).toEqual([near(0, 0.01), 0]);
    expect(of(struck).spin).toBeCloseTo(((16_000 / inertia) * 180) / Math.PI, 2);
    run.tick(60);
    expect([of(hovering).velocityY, of(turned).spin]).toEqual([near(GRAVITY, 1), near(180 / Math.PI, 0.1)]);
  });

  test('a fast body never passes a fixed wall, nor with `continuous` a moving one', async () => {
    const { run, body, of } = await play({ gravity: 0 });
    const shoot = (y, type, continuous) => {
      body([330, y], { type, shape: { width: 2, height: 100 }, density: 1e5 });
      return body([0, y], { shape: { radius: 2 }, velocityX: 9000, continuous });
    };
    const shots = [shoot(0, 'fixed', false), shoot(200, 'dynamic', true), shoot(400, 'dynamic', false)];
    run.tick(10);
    expect(shots.map((shot) => of(shot).x < 331)).toEqual([true, true, false]);
  });

  test('two bodies meet only if the mask of each has a layer of the other', async () => {
    const { run, body, floor, of } = await play();
    floor({ layer: 2, mask: ~4 });
    const boxes = [{}, { layer: 4 }, { mask: 1 }].map((values, i) => body([i * 100, 480], values));
    run.tick(60);
    expect(boxes.map((box) => of(box).y < 500)).toEqual([true, false, false]);
  });

  test.each(['velocity', 'tween', 'parent'])(
    'a kinematic platform that a %s moves carries its load',
    async (how) => {
      const { run, world, body, of } = await play({ plugins: [tweens()] });
      const platform = body([0, 300], { type: 'kinematic', shape: { width: 200, height: 20 }, friction: 1 });
      const load = body([0, 274], { friction: 1 });
      run.tick(200);
      const mover = how === 'parent' ? world.spawn(Transform({ y: 300 })) : platform;
      if (how === 'parent') world.add(platform, ChildOf({ parent: mover }), Transform);
      if (how === 'velocity') world.set(platform, RigidBody, { velocityX: 50, velocityY: -50 });
      else tween(world, mover, Transform, { to: { x: 100, y: 200 }, ticks: 120 });
      run.tick(120);
      expect(of(load)).toMatchObject({ x: near(100, 3), y: near(174, 1) });
    },
  );

  test('a dynamic child moves in the world, whatever its parent does', async () => {
    const { run, world, body, floor, of } = await play();
    floor();
    const parent = world.spawn(Transform({ x: 100, y: 100, rotation: 90, scaleX: 2, scaleY: 2 }));
    const child = body([50, 0], {}, ChildOf({ parent }));
    for (let i = 0; i < 200; i++) run.tick().world.store(Transform).x[parent]++;
    run.tick();
    expect(of(child)).toMatchObject({ x: near(192, 0.3), y: near(100, 0.3), rotation: near(0, 0.1) });
  });
});

describe('a change to a sleeping world takes effect', () => {
  const falls = { y: expect.toSatisfy((y) => y > 520) };
  test.each([
    ['a despawned floor', (world, floor) => world.despawn(floor), falls],
    ['a removed RigidBody', (world, floor) => world.remove(floor, RigidBody), falls],
    ['a floor that is moved away', (world, floor) => world.set(floor, Transform, { y: 900 }), falls],
    ['a floor that turns dynamic', (world, floor) => world.set(floor, RigidBody, { type: 'dynamic' }), falls],
    ['a floor that turns sensor', (world, floor) => world.set(floor, RigidBody, { sensor: true }), falls],
    ['a mask', (world, _, box) => world.set(box, RigidBody, { mask: 0 }), falls],
    [
      'a shape',
      (world, _, box) => (world.store(RigidBody).shape[box] = { radius: 5 }),
      { y: near(495, 0.5) },
    ],
    [
      'a position',
      (world, _, box) => world.set(box, Transform, { x: 9, y: 400 }),
      { x: near(9, 0.1), y: near(484, 0.5) },
    ],
    ['a velocity', (world, _, box) => (world.store(RigidBody).velocityY[box] = -900), { y: near(36, 3) }],
    ['gravity', (world) => (world.resource(RigidGravity).y = -100), { y: near(434, 1) }],
    ['gravityScale', (world, _, box) => world.set(box, RigidBody, { gravityScale: -1 }), { y: near(34, 3) }],
  ])('%s', async (_, change, outcome) => {
    const { run, world, body, floor, of } = await play();
    const [ground, box] = [floor(), body([0, 484])];
    run.tick(200);
    expect(of(box).asleep).toBe(true);
    change(world, ground, box);
    run.tick(60);
    expect(of(box)).toMatchObject(outcome);
  });

  test('a fixed body that turns dynamic falls, and stays where it is when it turns back', async () => {
    const { run, world, body, of } = await play();
    const box = body([0, 0], { type: 'fixed' });
    run.tick(5).world.set(box, RigidBody, { type: 'dynamic' });
    run.tick(60).world.set(box, RigidBody, { type: 'fixed' });
    run.tick(30).world.set(box, RigidBody, { type: 'dynamic', velocityY: 0 });
    world.resource(Time).tickMs = 100;
    run.tick();
    expect(of(box)).toMatchObject({ y: near(457, 2), velocityY: near(90, 0.1) });
  });

  test('fixed bodies come and go between two fast shots', async () => {
    const { run, world, body, of } = await play({ gravity: 0 });
    body([0, -500]);
    const stops = [100, 300, 200].map((x) => {
      const wall = body([x, 0], { type: 'fixed', shape: { width: 2, height: 99 } });
      run.tick(5);
      const shot = body([0, 0], { shape: { radius: 2 }, velocityX: 8000 });
      run.tick(5);
      const stop = of(shot).x;
      for (const it of [wall, shot]) world.despawn(it);
      return stop;
    });
    expect(stops).toEqual([near(97, 1), near(297, 1), near(197, 1)]);
  });

  test('a slow body stops, unless it may not sleep', async () => {
    const { run, body, of } = await play({ gravity: 0 });
    const drifters = [true, false].map((canSleep, i) => body([0, i * 99], { velocityX: 2, canSleep }));
    run.tick(300);
    expect(drifters.map((it) => of(it).x)).toEqual([near(1, 0.1), near(10, 0.01)]);
  });

  test('a body that is spawned asleep waits for a touch', async () => {
    const { run, body, of } = await play();
    const box = body([0, 0], { asleep: true });
    run.tick(30);
    expect(of(box).y).toBe(0);
    body([0, -60]);
    run.tick(60);
    expect(of(box).y).toBeGreaterThan(50);
  });
});

describe('dragging', () => {
  test('the mouse lifts a body under a turned and zoomed camera, and a wall stops it', async () => {
    const { run, body, floor, of } = await play({
      init: ({ camera }) => void Object.assign(camera, { y: 484, zoom: 2, rotation: 180 }),
    });
    floor();
    const box = body([400, 484], { density: 50 }, Draggable);
    run.moveMouse([400, 300]).mouseDown().tick().moveMouse([200, 500]).tick(60);
    expect(of(box)).toMatchObject({ x: near(500, 1), y: near(384, 1) });
    run.moveMouse([200, 0]).tick(60);
    expect(of(box).y).toEqual(near(484, 2));
    run.moveMouse([200, 500]).tick(30).mouseUp().tick(90);
    expect(of(box).y).toEqual(near(484, 0.5));
  });

  test('two fingers hold two bodies, by the points that they touched', async () => {
    const { run, world, body, of } = await play();
    const [plank, box] = [
      body([100, 100], { shape: { width: 100, height: 10 } }, Draggable),
      body([400, 100], {}, Draggable),
    ];
    run.touch('start', [60, 100], 7).moveMouse([60, 100]).mouseDown().touch('start', [400, 100], 8).tick();
    run.touch('move', [500, 200], 8).tick(240);
    expect(of(plank)).toMatchObject({ x: near(60, 1), y: near(140, 1), rotation: near(90, 1) });
    expect(of(box)).toMatchObject({ x: near(500, 1), y: near(200, 1) });
    run.touch('end', [500, 200], 8).tick();
    expect([plank, box].map((it) => world.get(it, Draggable).held)).toEqual([true, false]);
  });
});

test.each([
  [{ shape: { width: 5 } }, 'A shape has width and height, radius'],
  [{ shape: null }, 'A shape has width and height, radius'],
  [{ shape: { radus: 5 } }, 'Did you mean "radius"?'],
  [{ shape: { radius: -1 } }, "A shape's radius must be a number above 0, not -1."],
  [{ shape: { width: '4', height: 4 } }, "A shape's width must be a number above 0"],
  [{ shape: { radius: 9, height: 10 } }, "can't be as short as 10"],
  [
    {
      shape: {
        points: [
          [0, 0],
          [1, 1],
          [2, 2],
        ],
      },
    },
    'must enclose an area',
  ],
  [
    {
      shape: {
        points: [
          [0, 0],
          [9, 9],
          [9, 0],
          [0, 9],
        ],
      },
    },
    'edges must not cross',
  ],
  [
    {
      shape: {
        points: [
          [0, -10],
          [6, 8],
          [-9, -3],
          [9, -3],
          [-6, 8],
        ],
      },
    },
    'edges must not cross',
  ],
  [{ shape: { path: [{ x: 0, y: 0 }] } }, 'a list of [x, y]'],
  [
    {
      shape: {
        path: [
          [0, 0],
          [9, 0],
        ],
      },
    },
    'The dynamic body 1 has no mass',
  ],
  [{ density: 0 }, 'The dynamic body 1 has no mass'],
  [{ type: 'static' }, 'Unknown RigidBody type "static"'],
  [{ velocityX: Number.NaN }, 'RigidBody.velocityX of the rigid body 1 must be a number'],
  [{ friction: -1 }, 'RigidBody.friction of the rigid body 1 must be 0 or more'],
  [{ layer: 1 << 16 }, 'within the lowest 16 bits'],
])('%j is refused', async (values, message) => {
  const { run, body } = await play();
  expect(() => body([0, 0], values) && run.tick()).toThrow(message);
});

test('other mistakes are named', async () => {
  const { run, world, body } = await play();
  const box = body([0, 0]);
  expect(() => applyForce(world, box, [Number.NaN, 0])).toThrow('A force must be [x, y]');
  expect(() => applyImpulse(world, world.spawn(), [1, 0])).toThrow('has no RigidBody');
  expect(() => applyTorque(createWorld(), 1, 1)).toThrow('needs rigidBodies()');
  expect(() => Object.assign(world.get(box, RigidBody).shape, { width: 1 })).toThrow('read only');
  world.spawn(RigidBody);
  expect(() => run.tick()).toThrow('has a RigidBody but no Transform');
});
