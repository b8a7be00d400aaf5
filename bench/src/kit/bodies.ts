import { createRandom, createWorld, system, Transform } from '@tickwork/engine';
import { Body, Collider, CollisionEnter, physics, raycast, Solid, Velocity } from '@tickwork/engine/kit';
import Phaser from 'phaser';
import { race } from '../timing.ts';

const SIZE = 8;
const SPACING = 24;

interface Arena {
  step(): void;
  /** How many bodies no longer move as they began, and how many are outside the walls. */
  outcome(): { deflected: number; escaped: number };
}

interface Scene {
  width: number;
  height: number;
  gravity: number;
  bounce: number;
  bodies: { x: number; y: number; vx: number; vy: number; size: number }[];
}

function crowd(count: number): Scene {
  const random = createRandom(1);
  const side = Math.sqrt(count) * SPACING;
  const bodies = Array.from({ length: count }, () => ({
    x: random.range(SIZE, side - SIZE),
    y: random.range(SIZE, side - SIZE),
    vx: random.int(-60, 60),
    vy: random.int(-60, 60),
    size: SIZE,
  }));
  return { width: side, height: side, gravity: 0, bounce: 1, bodies };
}

/** Crates of many sizes that fall into stacks of five, in which every one presses on another. */
function stacks(count: number): Scene {
  const random = createRandom(2);
  const [columns, height] = [count / 5, 200];
  const bodies = Array.from({ length: count }, (_, i) => ({
    x: ((i % columns) + 0.5) * SPACING + random.range(-2, 2),
    y: height - 10 - Math.floor(i / columns) * 17,
    vx: 0,
    vy: 0,
    size: random.range(8, 16),
  }));
  return { width: columns * SPACING, height, gravity: 900, bounce: 0, bodies };
}

function outcomeOf({ width, height, bodies }: Scene, now: number[][]): ReturnType<Arena['outcome']> {
  return {
    deflected: now.filter(([, , vx, vy], i) => vx !== bodies[i].vx || vy !== bodies[i].vy).length,
    escaped: now.filter(([x, y]) => !(Math.min(x, y, width - x, height - y) > -SIZE)).length,
  };
}

function tickwork(setting: Scene): Arena {
  const { width, height, gravity, bounce, bodies } = setting;
  const world = createWorld({ plugins: [physics({ gravity })] });
  const wall = { layer: 2, mask: 0 };
  for (const x of [-10, width + 10])
    world.spawn(Transform({ x, y: height / 2 }), Collider({ width: 20, height, ...wall }), Solid);
  for (const y of [-10, height + 10])
    world.spawn(Transform({ x: width / 2, y }), Collider({ width, height: 20, ...wall }), Solid);
  const entities = bodies.map(({ x, y, vx, vy, size }) =>
    world.spawn(
      Transform({ x, y }),
      Velocity({ x: vx, y: vy }),
      Collider({ width: size, height: size, mask: 1 }),
      Body({ mass: 1, bounce }),
    ),
  );
  const [at, velocity] = [world.store(Transform), world.store(Velocity)];
  return {
    step() {
      world.tick();
      world.read(CollisionEnter);
    },
    outcome: () =>
      outcomeOf(
        setting,
        entities.map((it) => [at.x[it], at.y[it], velocity.x[it], velocity.y[it]]),
      ),
  };
}

async function phaser(setting: Scene): Promise<Arena> {
  const { width, height, gravity, bounce, bodies } = setting;
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: Phaser.HEADLESS,
      banner: false,
      audio: { noAudio: true },
      physics: {
        default: 'arcade',
        arcade: { width, height, gravity: { x: 0, y: gravity }, fixedStep: false },
      },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  scene.game.loop.stop();
  const group = scene.physics.add.group({ bounceX: bounce, bounceY: bounce, collideWorldBounds: true });
  const all = bodies.map(({ x, y, vx, vy, size }) => {
    const zone = scene.add.zone(x, y, size, size);
    group.add(zone);
    return (zone.body as Phaser.Physics.Arcade.Body).setVelocity(vx, vy);
  });
  scene.physics.add.collider(group, group);
  return {
    step() {
      scene.physics.world.update(0, 1000 / 60);
      scene.physics.world.postUpdate();
    },
    outcome: () =>
      outcomeOf(
        setting,
        all.map(({ center, velocity }) => [center.x, center.y, velocity.x, velocity.y]),
      ),
  };
}

export async function measureCrowd() {
  const [ours, theirs, large] = [tickwork(crowd(5000)), await phaser(crowd(5000)), tickwork(crowd(50_000))];
  const times = race({ ours: ours.step, theirs: theirs.step, large: large.step }, { rounds: 25, warmUp: 15 });
  return { times, outcomes: [ours.outcome(), theirs.outcome(), large.outcome()] };
}

export async function measureStacks() {
  const [ours, theirs] = [tickwork(stacks(5000)), await phaser(stacks(5000))];
  const times = race({ ours: ours.step, theirs: theirs.step }, { rounds: 25, warmUp: 60 });
  return { times, outcome: ours.outcome() };
}

/** A tick in which one collider in five casts a ray, and is then moved. */
function lookouts(count: number): { step(): void; hits(): number } {
  const random = createRandom(3);
  let hits = 0;
  const look = system('look', (world) => {
    const at = world.store(Transform);
    const all = world.query(Collider);
    for (let i = 0; i < all.length; i += 5) {
      const from = [at.x[all[i]], at.y[all[i]]];
      const to = from.map((value) => value + random.range(-200, 200));
      if (raycast(world, from, to, { ignore: all[i] })) hits++;
    }
    for (let i = 0; i < all.length; i += 5) at.x[all[i]] += random.range(-2, 2);
  });
  const world = createWorld({ systems: [look] });
  for (const { x, y } of crowd(count).bodies) {
    const size = random.range(2, 12);
    world.spawn(
      Transform({ x, y }),
      Collider(random.next() < 0.5 ? { radius: size / 2 } : { width: size, height: size }),
    );
  }
  return { step: () => world.tick(), hits: () => hits };
}

export function measureRays() {
  const [small, large] = [lookouts(5000), lookouts(50_000)];
  return { times: race({ small: small.step, large: large.step }), hits: [small.hits(), large.hits()] };
}
