import assert from 'node:assert/strict';
import {
  type Component,
  component,
  createRandom,
  createWorld,
  type Entity,
  f32,
  hash,
  restore,
  Sprite,
  snapshot,
  Transform,
} from '@tickwork/engine';
import { atMost, milliseconds, type Row } from '../report.ts';
import { race } from '../timing.ts';

const COUNT = 100_000;
const IMAGES = ['crab', 'gull', 'shell', 'wave'];
const Velocity = component('Velocity', { x: f32, y: f32 });

interface Scene {
  /** How many sprites are despawned and replaced between snapshots. */
  readonly replaced: number;
  /** The share of sprites that have a velocity. */
  readonly moving: number;
}

const SCENES: Record<string, Scene> = {
  'all moving': { replaced: 0, moving: 1 },
  'half of them moving': { replaced: 0, moving: 0.5 },
  '20 replaced each time': { replaced: 20, moving: 1 },
  '2,000 replaced each time': { replaced: 2000, moving: 0.5 },
};

function raceSnapshots({ replaced, moving }: Scene): { ours: number; plain: number } {
  const world = createWorld();
  const random = createRandom(1);
  function spawn(): Entity {
    const sprite = world.spawn(
      Transform({ x: random.range(0, 800), y: random.range(0, 600) }),
      Sprite({ image: random.pick(IMAGES), frame: random.int(0, 3) }),
    );
    if (random.chance(moving)) world.add(sprite, Velocity({ x: random.next(), y: random.next() }));
    return sprite;
  }
  const sprites = Array.from({ length: COUNT }, spawn);
  function play(): void {
    for (let i = 0; i < replaced; i++) {
      const place = random.int(0, COUNT - 1);
      world.despawn(sprites[place]);
      sprites[place] = spawn();
    }
    world.tick();
    const { x, y } = world.store(Transform);
    const velocity = world.store(Velocity);
    for (const entity of world.query(Transform, Velocity)) {
      x[entity] += velocity.x[entity];
      y[entity] += velocity.y[entity];
    }
  }
  const columns = (): { slice(start: number, end: number): unknown }[] =>
    ([Transform, Sprite, Velocity] as Component[]).flatMap((it) => Object.values(world.store(it)) as never[]);
  // They take turns, so the world has changed before each copy. The last few are kept, as a rollback would.
  const kept: unknown[] = [];
  let copies = 0;
  const keep = (copy: unknown): void => {
    kept[copies++ % 8] = copy;
  };
  const times = race(
    {
      play,
      ours: () => keep(snapshot(world)),
      playAgain: play,
      plain: () => keep(columns().map((column) => column.slice(0, COUNT))),
    },
    { rounds: 31, warmUp: 5 },
  );
  const copy = createWorld();
  restore(copy, snapshot(world));
  assert.equal(hash(copy), hash(world), "the snapshot doesn't restore");
  return times;
}

export function snapshotRows(): Row[] {
  return Object.entries(SCENES).map(([name, scene]) => {
    const { ours, plain } = raceSnapshots(scene);
    return atMost(
      `A snapshot of 100,000 sprites, ${name}: ${milliseconds(ours)} ÷ a plain copy`,
      ours / plain,
      3,
    );
  });
}
