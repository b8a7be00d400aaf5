import { createRandom, createWorld, Transform } from '@tickwork/engine';
import { Body, Collider, CollisionEnter, physics, Solid, Velocity } from '@tickwork/engine/kit';
import Phaser from 'phaser';
import { race } from '../timing.ts';

const SIZE = 8;
const SPACING = 24;

interface Arena {
  step(): void;
  /** How many bodies no longer move as they began, and how many are outside the walls. */
  outcome(): { deflected: number; escaped: number };
}

function crowd(count: number) {
  const random = createRandom(1);
  const side = Math.sqrt(count) * SPACING;
  const bodies = Array.from({ length: count }, () => ({
    x: random.range(SIZE, side - SIZE),
    y: random.range(SIZE, side - SIZE),
    vx: random.int(-60, 60),
    vy: random.int(-60, 60),
  }));
  const outcome = (now: number[][]) => ({
    deflected: now.filter(([, , vx, vy], i) => vx !== bodies[i].vx || vy !== bodies[i].vy).length,
    escaped: now.filter(([x, y]) => !(Math.min(x, y) > -SIZE && Math.max(x, y) < side + SIZE)).length,
  });
  return { side, bodies, outcome };
}

function tickwork(count: number): Arena {
  const { side, bodies, outcome } = crowd(count);
  const world = createWorld({ plugins: [physics()] });
  const wall = { layer: 2, mask: 0 };
  for (const edge of [-10, side + 10]) {
    world.spawn(Transform({ x: edge, y: side / 2 }), Collider({ width: 20, height: side, ...wall }), Solid);
    world.spawn(Transform({ x: side / 2, y: edge }), Collider({ width: side, height: 20, ...wall }), Solid);
  }
  const entities = bodies.map(({ x, y, vx, vy }) =>
    world.spawn(
      Transform({ x, y }),
      Velocity({ x: vx, y: vy }),
      Collider({ width: SIZE, height: SIZE, mask: 1 }),
      Body({ mass: 1, bounce: 1 }),
    ),
  );
  const [at, velocity] = [world.store(Transform), world.store(Velocity)];
  return {
    step() {
      world.tick();
      world.read(CollisionEnter);
    },
    outcome: () => outcome(entities.map((it) => [at.x[it], at.y[it], velocity.x[it], velocity.y[it]])),
  };
}

async function phaser(count: number): Promise<Arena> {
  const { side, bodies, outcome } = crowd(count);
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: Phaser.HEADLESS,
      banner: false,
      audio: { noAudio: true },
      physics: { default: 'arcade', arcade: { width: side, height: side, fixedStep: false } },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  scene.game.loop.stop();
  const group = scene.physics.add.group({ bounceX: 1, bounceY: 1, collideWorldBounds: true });
  const all = bodies.map(({ x, y, vx, vy }) => {
    const zone = scene.add.zone(x, y, SIZE, SIZE);
    group.add(zone);
    return (zone.body as Phaser.Physics.Arcade.Body).setVelocity(vx, vy);
  });
  scene.physics.add.collider(group, group);
  return {
    step() {
      scene.physics.world.update(0, 1000 / 60);
      scene.physics.world.postUpdate();
    },
    outcome: () => outcome(all.map(({ center, velocity }) => [center.x, center.y, velocity.x, velocity.y])),
  };
}

export async function measure() {
  const [ours, theirs, large] = [tickwork(5000), await phaser(5000), tickwork(50_000)];
  const times = race({ ours: ours.step, theirs: theirs.step, large: large.step }, { rounds: 25, warmUp: 15 });
  return { times, outcomes: [ours.outcome(), theirs.outcome(), large.outcome()] };
}
