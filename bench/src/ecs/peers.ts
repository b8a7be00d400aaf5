import assert from 'node:assert/strict';
import { component, createWorld, f32, system } from '@tickwork/ecs-core';
import * as bitecs from 'bitecs';
import * as koota from 'koota';
import { World as MiniplexWorld } from 'miniplex';
import { atMost, milliseconds, type Row } from '../report.ts';
import { race } from '../timing.ts';

const COUNT = 100_000;

interface Contender {
  spawn(): void;
  move(): void;
  removeAll(): void;
  /** Every entity's x + y, summed. */
  checksum(): number;
}

const sum = <Item>(items: Iterable<Item>, value: (item: Item) => number): number =>
  [...items].reduce((total, item) => total + value(item), 0);

function tickwork(): Contender {
  const Position = component('Position', { x: f32, y: f32 });
  const Velocity = component('Velocity', { x: f32, y: f32 });
  const move = system('move', (world) => {
    const position = world.store(Position);
    const velocity = world.store(Velocity);
    for (const entity of world.query(Position, Velocity)) {
      position.x[entity] += velocity.x[entity];
      position.y[entity] += velocity.y[entity];
    }
  });
  const world = createWorld({ systems: [move] });
  return {
    spawn() {
      for (let i = 0; i < COUNT; i++)
        world.spawn(Position({ x: i % 800, y: 1 }), Velocity({ x: 1, y: i % 3 }));
    },
    move: () => world.tick(),
    removeAll() {
      for (const entity of world.query(Position, Velocity)) world.despawn(entity);
      // Two ticks blank the values and free the ids: that is part of the cost.
      world.tick(2);
    },
    checksum: () =>
      sum(world.query(Position), (e) => world.store(Position).x[e] + world.store(Position).y[e]),
  };
}

function bareBitecs(): Contender {
  const position = { x: new Float32Array(COUNT + 1), y: new Float32Array(COUNT + 1) };
  const velocity = { x: new Float32Array(COUNT + 1), y: new Float32Array(COUNT + 1) };
  const world = bitecs.createWorld();
  const moving = (): readonly number[] => bitecs.query(world, [position, velocity]) as number[];
  moving();
  return {
    spawn() {
      for (let i = 0; i < COUNT; i++) {
        const entity = bitecs.addEntity(world);
        bitecs.addComponent(world, entity, position);
        bitecs.addComponent(world, entity, velocity);
        position.x[entity] = i % 800;
        position.y[entity] = 1;
        velocity.x[entity] = 1;
        velocity.y[entity] = i % 3;
      }
    },
    move() {
      const entities = moving();
      for (let i = 0; i < entities.length; i++) {
        const entity = entities[i];
        position.x[entity] += velocity.x[entity];
        position.y[entity] += velocity.y[entity];
      }
    },
    removeAll() {
      for (const entity of moving()) bitecs.removeEntity(world, entity);
      bitecs.commitRemovals(world);
    },
    checksum: () => sum(moving(), (entity) => position.x[entity] + position.y[entity]),
  };
}

function withKoota(): Contender {
  const Position = koota.trait({ x: 0, y: 0 });
  const Velocity = koota.trait({ x: 0, y: 0 });
  const world = koota.createWorld();
  return {
    spawn() {
      for (let i = 0; i < COUNT; i++)
        world.spawn(Position({ x: i % 800, y: 1 }), Velocity({ x: 1, y: i % 3 }));
    },
    move() {
      world.query(Position, Velocity).useStores(([position, velocity], entities) => {
        for (const entity of entities) {
          const id = entity.id();
          position.x[id] += velocity.x[id];
          position.y[id] += velocity.y[id];
        }
      });
    },
    removeAll() {
      for (const entity of world.query(Position, Velocity)) entity.destroy();
      // Without this, spawning as many again doesn't finish within minutes.
      world.reset();
    },
    checksum: () => sum(world.query(Position), (e) => (e.get(Position)?.x ?? 0) + (e.get(Position)?.y ?? 0)),
  };
}

function withMiniplex(): Contender {
  const world = new MiniplexWorld<Record<'position' | 'velocity', { x: number; y: number }>>();
  const moving = world.with('position', 'velocity').connect();
  return {
    spawn() {
      for (let i = 0; i < COUNT; i++)
        world.add({ position: { x: i % 800, y: 1 }, velocity: { x: 1, y: i % 3 } });
    },
    move() {
      for (const { position, velocity } of moving) {
        position.x += velocity.x;
        position.y += velocity.y;
      }
    },
    removeAll() {
      for (const entity of moving) world.remove(entity);
    },
    checksum: () => sum(moving, ({ position }) => position.x + position.y),
  };
}

/** Moving, spawning and removing, in four libraries. */
export function peerRows(): Row[] {
  const contenders = {
    Tickwork: tickwork(),
    'bare bitecs': bareBitecs(),
    koota: withKoota(),
    miniplex: withMiniplex(),
  };
  type Name = keyof typeof contenders;
  const each = (work: (contender: Contender) => void): Record<Name, () => void> =>
    Object.fromEntries(Object.entries(contenders).map(([name, it]) => [name, () => work(it)])) as Record<
      Name,
      () => void
    >;
  const checksums = (): Set<number> => new Set(Object.values(contenders).map((it) => it.checksum()));

  const churn = race(
    each((it) => {
      it.spawn();
      it.removeAll();
    }),
  );
  assert.deepEqual(checksums(), new Set([0]), 'some entities were not removed');
  for (const it of Object.values(contenders)) it.spawn();
  const moving = race(
    each((it) => it.move()),
    { rounds: 500, warmUp: 100 },
  );
  assert.equal(checksums().size, 1, 'the contenders computed different positions');

  const rows = (work: string, times: Record<Name, number>, limit: number) => [
    ...Object.entries(times).map(([name, value]) => ({
      work: `${work}: ${name}`,
      result: milliseconds(value),
    })),
    atMost(`${work}: Tickwork ÷ bare bitecs`, times.Tickwork / times['bare bitecs'], limit),
  ];
  return [...rows('Move 100,000', moving, 1.2), ...rows('Spawn and remove 100,000', churn, 1.5)];
}
