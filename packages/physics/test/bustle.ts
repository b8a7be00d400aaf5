import { defineGame, Transform } from '@tickwork/engine';
import { Paused, SolidTiles } from '@tickwork/engine/kit';
import * as physics from '../src/index.ts';

const { RigidBody } = physics;

const SHAPES = [
  { width: 30, height: 20 },
  { radius: 12 },
  { radius: 6, width: 40 },
  {
    points: [
      [-15, -15],
      [0, 0],
      [15, -15],
      [0, 20],
    ],
  },
  [
    { width: 40, height: 6 },
    { radius: 8, x: 20 },
  ],
];

const JOINTS = [
  (to) => physics.Hinge({ to, limits: [-40, 40], motorSpeed: 90, motorStrength: 1e6 }),
  (to) => physics.Slider({ to, limits: [-10, 10] }),
  (to) => physics.Rope({ to }),
  (to) => physics.Spring({ to }),
  (to) => physics.Weld({ to }),
];

/** A game that does at random everything that can be done to rigid bodies. */
export const bustle = defineGame({
  init({ world }) {
    const cells = [...'1...........1'.repeat(8), ...'1..2222.....1', ...'1'.repeat(13)].map(
      (char) => Number(char) || 0,
    );
    world.spawn(Transform, SolidTiles({ columns: 13, cells, tileWidth: 32, tileHeight: 32 }));
    world.spawn(
      Transform({ x: 300, y: 240 }),
      RigidBody({ type: 'kinematic', shape: { width: 90, height: 8 }, spin: 90 }),
    );
    world.spawn(Transform({ x: 200, y: 200 }), RigidBody({ type: 'fixed', sensor: true }));
    return { total: 0 };
  },
  update(state, { world, random }) {
    const spawn = (x) =>
      world.spawn(
        Transform({ x, y: 40, rotation: random.int(0, 359) }),
        RigidBody({
          shape: random.pick(SHAPES),
          velocityY: random.int(0, 1500),
          bounce: random.pick([0, 0.5]),
          continuous: random.int(0, 3) === 0,
          impactThreshold: 1e5,
        }),
      );
    const first = world.ticks % 4 === 0 && spawn(random.int(80, 300));
    if (first && world.ticks % 12 === 0)
      world.add(spawn(world.get(first, Transform).x + 30), random.pick(JOINTS)(world.ref(first)));
    const bodies = world.query(RigidBody).filter((entity) => entity > 3);
    const body = bodies.length > 0 && random.pick(bodies);
    const deeds = [
      () => world.despawn(body),
      () => physics.applyImpulse(world, body, [0, -2e5], [200, 200]),
      () => physics.applyForce(world, body, [1e6, 0]),
      () => world.set(body, RigidBody, { shape: random.pick(SHAPES), friction: random.next() }),
      () => world.set(body, RigidBody, { type: random.pick(['fixed', 'kinematic', 'dynamic', 'dynamic']) }),
      () => world.set(body, Transform, { y: 60 }),
      () => bodies.map((it) => random.chance(0.3) && world.add(it, Paused)),
      () => world.query(Paused).map((paused) => world.remove(paused, Paused)),
    ];
    if (body) deeds[random.int(0, 11)]?.();
    for (const { impulse } of world.read(physics.Impact)) state.total += impulse;
    state.total += physics.castRay(world, [200, 0], [210, 400])?.fraction ?? 0;
  },
});
