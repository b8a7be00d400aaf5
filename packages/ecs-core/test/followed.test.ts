import fc from 'fast-check';
import { expect, test } from 'vitest';
import { component, createRandom, createWorld, f32, hash, str } from '../src/index.ts';
import { Follower, followed, queryIds, readStore } from '../src/inspect/index.ts';

const Pose = component('Pose', { x: f32, turn: followed(f32(1)), name: followed(str) });

test('a store with followed fields has the same keys, columns and hash as a plain one', () => {
  const Plain = component('Pose', { x: f32, turn: f32(1), name: str });
  const [ours, plain] = [Pose, Plain].map((type) => {
    const world = createWorld();
    const store = world.store(type);
    for (let i = 0; i < 1500; i++) {
      const entity = world.spawn(type({ x: i, name: `${i}` }));
      store.turn[entity] += i;
    }
    expect(world.store(type)).toBe(store);
    return { keys: Object.keys(store), copy: { ...store }, hash: hash(world) };
  });
  expect(ours).toEqual(plain);
});

test('a column is lent once it is taken from the store, and not by reading it in other ways', () => {
  const world = createWorld();
  const entity = world.spawn(Pose);
  const follower = new Follower(world, Pose);
  expect(readStore(world, Pose).turn[entity]).toBe(world.get(entity, Pose).turn);
  hash(world);
  expect(world.store(Pose).name[entity]).toBe('');
  expect([follower.isLent('turn'), follower.isLent('name'), follower.isLent('x')]).toEqual([
    false,
    true,
    true,
  ]);
  expect(new Follower(createWorld(), Pose).isLent('name')).toBe(false);
  expect(() => new Follower(world, component('Plain', { x: f32 }))).toThrow('followed()');
});

test('followers that catch up at their own times each keep a true copy', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = createRandom(seed);
    const world = createWorld();
    const copies = [0.1, 0.6].map((rate) => ({ rate, follower: new Follower(world, Pose), turns: [] }));
    const some = () => random.pick(world.query(Pose));
    const changes = [
      () => world.spawn(Pose({ turn: random.next() })),
      () => world.set(some(), Pose, { turn: random.next() }),
      () => world.set(some(), Pose, { x: random.next() }),
      () => world.add(some(), Pose),
      () => world.query(Pose).length > 1 && world.despawn(some()),
      () => world.tick(),
    ];
    world.spawn(Pose);
    for (let step = 0; step < 200; step++) {
      random.pick(changes)();
      if (random.chance(0.003)) for (let i = 0; i < 17_000; i++) world.add(world.query(Pose)[0], Pose);
      for (const { rate, follower, turns } of copies) {
        if (!random.chance(rate)) continue;
        const copy = (entity) => {
          turns[entity] = readStore(world, Pose).turn[entity];
        };
        if (!follower.catchUp(copy)) queryIds(world, Pose).forEach(copy);
        expect(world.query(Pose).filter((entity) => turns[entity] !== world.get(entity, Pose).turn)).toEqual(
          [],
        );
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});
