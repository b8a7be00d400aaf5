// Rigid bodies: a pile, a chain and a paddle wheel. Drag anything, and throw it.
import { defineGame, type Entity, Shape, Transform, type World } from '@tickwork/engine';
import { Draggable, Hinge, RigidBody, rigidBodies } from '@tickwork/physics';

const COLORS = ['#ff7a90', '#ffc857', '#5fd3a6', '#5cb8ff'];

function spawnWall(world: World, x: number, y: number, width: number, height: number): void {
  const shape = { width, height };
  world.spawn(
    Transform({ x, y }),
    Shape({ ...shape, color: '#39415c' }),
    RigidBody({ type: 'fixed', shape }),
  );
}

function spawnChain(world: World): void {
  const shape = { width: 36, height: 12 };
  let previous: Entity | undefined;
  for (let link = 0; link < 8; link++) {
    const hinge = Hinge({ anchor: [-16, 0], to: previous === undefined ? undefined : world.ref(previous) });
    previous = world.spawn(
      Transform({ x: 220 + link * 32, y: 80 }),
      Shape({ ...shape, cornerRadius: 6, color: 'silver' }),
      RigidBody({ shape, damping: 0.3 }),
      Draggable,
      hinge,
    );
  }
}

export default defineGame({
  background: '#1b1f2e',
  plugins: [rigidBodies({ gravity: 900 })],
  init({ world, random }) {
    spawnWall(world, 400, 600, 800, 40);
    spawnWall(world, 0, 0, 40, 1200);
    spawnWall(world, 800, 0, 40, 1200);
    spawnChain(world);

    const paddle = { width: 200, height: 16 };
    world.spawn(
      Transform({ x: 560, y: 415 }),
      Shape({ ...paddle, color: 'white' }),
      RigidBody({ shape: paddle }),
      Hinge({ motorSpeed: 60, motorStrength: 1e9 }),
    );

    for (let i = 0; i < 40; i++) {
      const shape = i % 3 === 0 ? { radius: 18 } : { width: random.int(24, 56), height: 30 };
      world.spawn(
        Transform({ x: 490 + (i % 5) * 60, y: 300 - Math.floor(i / 5) * 60 }),
        Shape({ ...shape, color: random.pick(COLORS) }),
        RigidBody({ shape, bounce: 0.2 }),
        Draggable,
      );
    }
  },
});
