import { describe, expect, test } from 'vitest';
import {
  bool,
  ChildOf,
  component,
  createWorld,
  event,
  f32,
  obj,
  ref,
  resource,
  str,
  system,
  tag,
  u32,
  without,
} from '../src/index.ts';

const Position = component('Position', { x: f32, y: f32(5) });
const Marked = tag('Marked');
const spawnMany = (world, count) => Array.from({ length: count }, (_, x) => world.spawn(Position({ x })));
const inSystem = (world, run) => {
  world.use({ name: 'test', systems: [system('test', run)] });
  world.tick();
};

describe('components', () => {
  test('hold defaults, booleans, strings and objects of their own', () => {
    const Hero = component('Hero', { name: str('?'), armed: bool, bag: obj(() => []) });
    const world = createWorld();
    const [ada, bob] = [world.spawn(Hero({ name: 'Ada', armed: true })), world.spawn(Hero)];
    world.get(ada, Hero).bag.push('key');
    expect(world.get(ada, Hero)).toEqual({ name: 'Ada', armed: true, bag: ['key'] });
    expect(world.get(bob, Hero)).toEqual({ name: '?', armed: false, bag: [] });
  });

  test('may have fields named "component" and "data"', () => {
    const Awkward = component('Awkward', { component: f32, data: f32, without: f32 });
    const world = createWorld();
    const entity = world.spawn(Awkward({ component: 1, data: 2 }));
    expect(world.query(Awkward)).toEqual([entity]);
    expect(world.get(entity, Awkward)).toEqual({ component: 1, data: 2, without: 0 });
  });

  test('belong to their world', () => {
    const [a, b] = [createWorld(), createWorld()];
    expect(a.spawn(Position({ x: 1 }))).toBe(b.spawn(Position({ x: 2 })));
    expect([a.get(1, Position).x, b.get(1, Position).x]).toEqual([1, 2]);
  });

  test('can outnumber the bits of one mask', () => {
    const tags = Array.from({ length: 70 }, (_, i) => tag(`Tag${i}`));
    const world = createWorld();
    const [all, some] = [world.spawn(...tags), world.spawn(tags[0], tags[69])];
    expect(world.query(tags[0], tags[69])).toEqual([all, some]);
    expect(world.query(tags[69], without(tags[35]))).toEqual([some]);
  });

  test('refuse mistakes by name, and leave no half-made entity', () => {
    const world = createWorld();
    expect(() => world.spawn(Marked, Position({ X: 1 }))).toThrow(
      'Unknown Position field "X". Did you mean "x"?',
    );
    expect(() => world.spawn(Position({ x: '1' }))).toThrow('Position.x takes a number, not the string 1.');
    expect(() => world.spawn(undefined)).toThrow('Expected a component');
    expect(() => world.spawn(component('Position', {}))).toThrow('Two components are named "Position"');
    expect(world.entityCount).toBe(0);
    expect(() => world.get(world.spawn(), Position)).toThrow('has no Position');
    expect(() => world.add(99, Marked)).toThrow("Entity 99 doesn't exist");
  });
});

describe('loops', () => {
  test('visit each entity once while despawning, spawning and querying', () => {
    const world = createWorld();
    const entities = spawnMany(world, 100);
    const visited = [];
    inSystem(world, () => {
      for (const entity of world.query(Position)) {
        visited.push(entity);
        world.despawn(entity);
        world.spawn(Position);
        world.query(Position);
      }
    });
    expect(visited).toEqual(entities);
    expect(world.query(Position).filter((entity) => entities.includes(entity))).toEqual([]);
  });

  test('may change an entity that they despawned on the way', () => {
    const world = createWorld();
    const [entity] = spawnMany(world, 1);
    world.despawn(entity);
    world.add(entity, Marked);
    world.set(entity, Position, { x: 9 });
    expect(world.get(entity, Position)).toEqual({ x: 0, y: 5 });
    expect(world.query(Marked)).toEqual([]);
  });

  test('lose no write when columns grow under them', () => {
    const Link = component('Link', { next: u32, early: u32 });
    const world = createWorld();
    const first = world.spawn(Link);
    inSystem(world, () => {
      const link = world.store(Link);
      const { early } = link;
      // "link.next" is read before the spawn replaces it.
      for (let entity = first; entity < 20_000; entity++) link.next[entity] = world.spawn(Link);
      early[first] = 7;
    });
    expect(world.query(Link).filter((entity) => world.get(entity, Link).next !== entity + 1)).toEqual([
      20_000,
    ]);
    expect(world.get(first, Link).early).toBe(7);
  });
});

describe('entities', () => {
  test('a reused id has no old values, and old references stay dead', () => {
    const Aim = component('Aim', { at: ref });
    const world = createWorld();
    const prey = world.spawn(Position({ x: 9 }), Marked);
    const hunter = world.spawn(Aim({ at: world.ref(prey) }));
    expect(world.deref(world.get(hunter, Aim).at)).toBe(prey);
    world.despawn(prey);
    world.tick(2);
    expect(world.spawn(Aim)).toBe(prey);
    expect([world.store(Position).x[prey], world.has(prey, Marked)]).toEqual([0, false]);
    expect(world.deref(world.get(hunter, Aim).at)).toBeUndefined();
    expect(world.deref(world.get(prey, Aim).at)).toBeUndefined();
  });

  test('descendants go with their parent, at any depth', () => {
    const world = createWorld();
    const [root, other] = spawnMany(world, 2);
    let last = root;
    for (let i = 0; i < 20_000; i++) last = world.spawn(ChildOf({ parent: last }));
    expect(() => world.add(root, ChildOf({ parent: last }))).toThrow('its own ancestor');
    world.set(last, ChildOf, { parent: other });
    world.despawn(root);
    expect(world.entities()).toEqual([other, last]);
    expect([world.children(other), world.parent(last), world.children(root)]).toEqual([[last], other, []]);
    world.remove(last, ChildOf);
    expect(world.children(other)).toEqual([]);
  });

  test('entered and exited report each change once', () => {
    const log = [];
    const world = createWorld({
      systems: [system('watch', (w) => log.push([w.entered(Position), w.exited(Position)]))],
    });
    const [a, b] = spawnMany(world, 2);
    world.tick(2);
    world.despawn(a);
    world.remove(b, Position);
    const c = world.spawn(Position);
    world.tick();
    expect(log).toEqual([
      [[a, b], []],
      [[], []],
      [[c], [a, b]],
    ]);
  });
});

describe('the schedule', () => {
  const idle = (name, options) => system(name, () => {}, options);

  test('orders by stage, then by before and after, then as added', () => {
    const systems = [
      idle('z', { stage: 'last' }),
      idle('b', { after: ['a'] }),
      idle('c'),
      idle('a'),
      idle('y', { stage: 'first' }),
      idle('x', { before: ['a', idle('absent')] }),
    ];
    expect(
      createWorld({ systems })
        .systems.map(({ name }) => name)
        .join(''),
    ).toBe('yxabcz');
  });

  test.each([
    [
      [idle('a', { before: ['b'] }), idle('b', { before: ['c'] }), idle('c', { before: ['a'] })],
      'a → b → c → a',
    ],
    [[idle('move'), idle('b', { after: ['mvoe'] })], 'Unknown system "mvoe". Did you mean "move"?'],
    [[idle('a', { stage: 'last', before: ['b'] }), idle('b')], 'it is in a later stage'],
    [[idle('a'), idle('a')], 'Two systems are named "a"'],
    [[idle('a', { stage: 'Update' })], 'Did you mean "update"?'],
  ])('names a mistake: %#', (systems, message) => {
    expect(() => createWorld({ systems })).toThrow(message);
  });

  test('adds a plugin once, and obeys run conditions', () => {
    const Runs = resource('Runs', () => []);
    const plugin = () => ({
      name: 'log',
      systems: [system('log', (w) => w.resource(Runs).push(w.ticks), { when: (w) => w.ticks % 2 === 1 })],
    });
    const world = createWorld({ plugins: [plugin(), { name: 'other', plugins: [plugin()] }] });
    world.tick(5);
    expect(world.resource(Runs)).toEqual([1, 3]);
  });

  test('shows each event to each system exactly once', () => {
    const Ping = event('Ping');
    const seen = { early: [], sender: [], late: [] };
    const systems = Object.keys(seen).map((name) =>
      system(name, (w) => {
        if (name === 'sender' && w.ticks === 0) w.emit(Ping, 'inside');
        seen[name].push(...w.read(Ping).map((value) => `${value} ${w.ticks}`));
      }),
    );
    const world = createWorld({ systems });
    world.emit(Ping, 'outside');
    world.tick(4);
    expect(seen).toEqual({
      early: ['outside 0', 'inside 1'],
      sender: ['outside 0', 'inside 1'],
      late: ['outside 0', 'inside 0'],
    });
    expect(world.read(Ping)).toEqual([]);
  });
});
