import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ChildOf,
  component,
  createWorld,
  derived,
  event,
  f32,
  f64,
  hash,
  hashParts,
  obj,
  ref,
  resource,
  restore,
  shared,
  snapshot,
  str,
  system,
  tag,
  without,
} from '../src/index.ts';

const Body = component('Body', { x: f32, name: str, bag: obj(() => []), friend: ref });
const Marked = tag('Marked');
const Diary = resource('Diary', () => ({ sum: 0, byId: new Map() }));
const Died = event('Died');

/** Folds all that a system can observe into the state, so that any difference shows in the hash. */
const observe = system('observe', (world) => {
  const diary = world.resource(Diary);
  const bodies = world.query(Body, without(Marked));
  const friends = bodies.map((entity) => world.deref(world.get(entity, Body).friend) ?? 0);
  const seen = [
    bodies,
    friends,
    world.entered(Marked),
    world.exited(Body),
    world.read(Died),
    ...bodies.map((e) => world.children(e)),
  ];
  for (const value of seen.flat())
    diary.sum = (diary.sum * 31 + value + (world.store(Body).x[value] | 0)) % 1_000_003;
});

const churn = system('churn', (world) => {
  const { random } = world;
  for (let step = random.int(0, 12); step > 0; step--) {
    const born =
      random.chance(0.4) || world.entityCount === 0 ? world.spawn(Body({ x: random.range(0, 99) })) : 0;
    const entity = random.pick(world.entities());
    random.pick([
      () => born > entity && !world.children(born).length && world.add(born, ChildOf({ parent: entity })),
      () => [world.despawn(entity), world.emit(Died, entity)],
      () => world.add(entity, Marked),
      () => world.remove(entity, random.pick([Marked, Body, ChildOf])),
      () => world.add(entity, Body({ name: `n${step}`, friend: world.ref(random.pick(world.entities())) })),
      () => world.has(entity, Body) && world.get(entity, Body).bag.push(step),
      () => world.resource(Diary).byId.set(entity, step),
    ])();
  }
});

const create = (seed) => createWorld({ seed, systems: [observe, churn] });

test('a world restored at any tick keeps the hash of the uninterrupted one', () => {
  const property = fc.property(
    fc.nat(),
    fc.nat(30),
    fc.nat(40),
    fc.boolean(),
    (seed, at, detour, transferred) => {
      const [uninterrupted, source, restored] = [create(seed), create(seed), create(seed + 1)];
      uninterrupted.tick(at);
      source.tick(at);
      const saved = snapshot(source);
      source.tick(5);
      restored.tick(detour);
      restore(restored, transferred ? structuredClone(saved) : saved);
      restore(source, saved);
      for (let i = 0; i < 12; i++) {
        const expected = hash(uninterrupted);
        expect([hash(restored), hash(source)]).toEqual([expected, expected]);
        for (const world of [uninterrupted, restored, source]) world.tick();
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 120 });
});

test('queries agree with checking every entity', () => {
  const world = create(3);
  for (let i = 0; i < 200; i++) {
    world.tick();
    const expected = world
      .entities()
      .filter((entity) => world.has(entity, Body) && !world.has(entity, Marked));
    expect(world.query(without(Marked), Body)).toEqual(expected);
  }
});

test('a restore works across a change of capacity', () => {
  const world = create(1);
  const small = snapshot(world);
  for (let x = 0; x < 9000; x++) world.spawn(Body({ x }));
  const [large, largeHash] = [snapshot(world), hash(world)];
  restore(world, small);
  expect([world.entityCount, world.spawn()]).toEqual([0, 1]);
  restore(world, large);
  expect([world.entityCount, world.get(9000, Body).x, hash(world)]).toEqual([9000, 8999, largeHash]);
});

test('reading never changes the hash, and each change shows in its own part', () => {
  const world = createWorld();
  const entity = world.spawn(Body);
  const before = hashParts(world);
  world.resource(Diary);
  world.query(Marked);
  expect(hashParts(world)).toEqual(before);
  world.get(entity, Body).bag.push(0);
  world.resource(Diary).byId.set(1, 1);
  const after = hashParts(world);
  expect(Object.keys(after).filter((key) => after[key] !== before[key])).toEqual([
    'component Body',
    'resource Diary',
  ]);
});

test('values that look alike hash differently', () => {
  const Any = resource('Any', () => 'initial');
  const values = [
    0,
    -0,
    '0',
    null,
    undefined,
    false,
    [],
    {},
    [[]],
    [0],
    { 0: 0 },
    new Set([0]),
    new Map([[0, 0]]),
    [1, 2],
    [2, 1],
    ['ab', ''],
    ['a', 'b'],
    Float32Array.of(0.5),
    Float32Array.of(0.25),
    new Date(0),
    new Date(1),
  ];
  const world = createWorld();
  const hashes = values.map((value) => {
    world.setResource(Any, value);
    return hash(world);
  });
  expect(new Set(hashes).size).toBe(values.length);
});

test('keeps aliases, cycles, classes, shared values and any depth; drops derived data', () => {
  class Counter {
    count = 1;
  }
  const Anything = resource('Anything', () => ({}));
  const Size = derived((world) => world.entityCount);
  const world = createWorld();
  const bag = [new Counter()];
  const level = shared({ tiles: [1] });
  let deep = [];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  bag.push(bag);
  world.spawn(Body({ bag }));
  world.setResource(Anything, { bag, level, deep });
  const [saved, expected] = [snapshot(world), hash(world)];
  bag[0].count++;
  world.spawn();
  expect(world.derived(Size)).toBe(2);
  restore(world, saved);
  const copy = world.resource(Anything);
  expect([copy.bag === world.get(1, Body).bag, copy.bag[1] === copy.bag, copy.level === level]).toEqual([
    true,
    true,
    true,
  ]);
  expect(copy.bag[0]).toStrictEqual(new Counter());
  expect([hash(world), world.derived(Size)]).toEqual([expected, 1]);
});

test.each([true, false])('fields are matched by name (component known beforehand: %s)', (known) => {
  const old = createWorld();
  old.spawn(Body({ x: 3, name: 'Ada' }));
  const Newer = component('Body', { health: f32(10), name: str, x: f64 });
  const world = createWorld({ plugins: [{ name: 'game', components: known ? [Newer] : [] }] });
  restore(world, snapshot(old));
  expect(world.get(1, Newer)).toEqual({ health: 10, name: 'Ada', x: 3 });
});

test('a damaged or newer snapshot is refused, and changes nothing', () => {
  const world = create(1);
  world.tick(20);
  const [saved, before] = [snapshot(world), hash(world)];
  expect(() => restore(world, {})).toThrow('not a Tickwork snapshot');
  expect(() => restore(world, { ...saved, version: 2 })).toThrow('has version 2');
  expect(() => restore(world, { ...saved, life: saved.life.map(() => 0) })).toThrow(
    'damaged, in its component',
  );
  expect(hash(world)).toBe(before);
});

test('a snapshot of version 1 opens, and goes on as it would have', () => {
  const [restored, uninterrupted] = [create(0), create('sample')];
  restore(restored, deserialize(readFileSync(new URL('fixtures/snapshot-1.bin', import.meta.url))));
  restored.tick(10);
  uninterrupted.tick(30);
  expect(hash(restored)).toBe(hash(uninterrupted));
});

test('large snapshots share what has not changed, and nothing else', () => {
  const Wide = component('Wide', { still: f32, edited: f64, name: str });
  const world = createWorld();
  for (let i = 0; i < 2000; i++) world.spawn(Wide({ still: i }));
  const [first, firstHash] = [snapshot(world), hash(world)];
  world.set(2000, Wide, { edited: -0, name: 'last' });
  const [before, after] = [first, snapshot(world)].map(({ components }) => components.Wide.fields);
  expect(['still', 'edited', 'name'].map((name) => before[name].values === after[name].values)).toEqual([
    true,
    false,
    false,
  ]);
  restore(world, first);
  expect(hash(world)).toBe(firstHash);
});
