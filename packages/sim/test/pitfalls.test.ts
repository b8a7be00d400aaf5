import { expect, test } from 'vitest';
import { createFactory, loadFactory, moveBlueprint, saveFactory } from '../src/index.ts';
import { built, flow, passed, plan, SMELTER, smelter } from './building.ts';

const WORKS =
  `0/0 0 source iron_ore;1/0 0 fast_belt;2/0 0 splitter;3/0 0 underground in;6/0 0 underground out;
  7/0 0 arm;8/0 0 furnace;10/0 0 filter_arm iron_plate;11/0 0 assembler gear;14/0 0 arm;15/0 0 sink;
  3/1 1 belt;3/2 0 merger;4/2 0 belt;5/2 0 long_arm;7/2 0 chest`.replaceAll('\n', '');

test("throughput doesn't depend on how ticks are grouped into frames, or on what is looked at", () => {
  const [steady, jerky] = [built(WORKS), built(WORKS)];
  steady.advance(6000);
  for (let frame = 0; jerky.ticks < 6000; frame++) {
    jerky.speed = Math.min((frame * 7) % 23, 6000 - jerky.ticks);
    jerky.world.tick();
    for (const entity of jerky.structuresIn({ x: frame % 9, y: 0, width: 4, height: 4 }))
      jerky.beltItems(entity, () => {});
  }
  expect(passed(steady, 15, 0)).toBeGreaterThan(0);
  expect(saveFactory(jerky)).toEqual(saveFactory(steady));
});

test.each([
  ['belt', 100],
  ['fast_belt', 200],
  ['express_belt', 300],
])('joins and chained splitters open no gap in a full %s', (belt, full) => {
  const tunnel = belt.replace('belt', 'underground');
  const factory = built(
    `0/0 0 source coal;1/0 0 ${belt};2/0 0 splitter;3/0 0 splitter;4/0 0 ${belt};4/1 0 ${belt};5/0 0 splitter;` +
      `6/0 0 merger;7/0 0 express_belt;8/0 0 ${tunnel} in;10/0 0 ${tunnel} out;11/0 1 ${belt};11/1 0 ${belt};` +
      `11/2 3 ${belt};12/1 0 ${belt};13/1 0 sink`,
  );
  expect(flow(factory, 4800, [13, 1])).toEqual([full]);
});

test('a splitter favours neither output nor input', () => {
  const sparse = built(
    '0/0 0 source coal;1/0 0 arm;2/0 0 splitter;3/0 0 express_belt;3/1 0 belt;4/0 0 sink;4/1 0 sink',
  );
  expect(flow(sparse, 3840, [4, 0], [4, 1])).toEqual([10, 10]);
  const crowded = built(
    '0/0 0 source coal;0/1 0 source coal;1/0 0 express_belt;1/1 0 belt;2/0 0 splitter;3/1 0 belt;4/1 0 sink',
  );
  expect(flow(crowded, 4800, [0, 0], [0, 1])).toEqual([50, 50]);
});

test('a merger, and a belt loaded from both sides, favour no input, whatever its speed', () => {
  const inputs = '1/-2 1 source coal;1/-1 1 express_belt;1/2 3 source coal;1/1 3 belt;2/0 0 belt;3/0 0 sink';
  expect(flow(built(`${inputs};1/0 0 belt`), 4800, [1, -2], [1, 2])).toEqual([50, 50]);
  expect(flow(built(`${inputs};1/0 0 merger;0/0 0 source coal`), 4320, [1, -2], [1, 2], [0, 0])).toEqual([
    30, 30, 30,
  ]);
});

test('none of several arms is starved, taking or giving', () => {
  const taking = built(
    '0/0 0 miner coal;2/0 0 chest;3/0 0 arm;4/0 0 sink;2/1 1 arm;2/2 0 sink;2/-1 3 arm;2/-2 0 sink',
  );
  expect(flow(taking, 384 * 30, [4, 0], [2, 2], [2, -2])).toEqual([10, 10, 10]);
  const giving = built(
    '-2/0 0 source coal;-1/0 0 arm;0/-2 0 source coal;0/-1 1 arm;0/2 0 source coal;0/1 3 arm;0/0 0 belt;1/0 0 arm;2/0 0 sink',
  );
  expect(flow(giving, 192 * 30, [-2, 0], [0, -2], [0, 2])).toEqual([10, 10, 10]);
});

test("an arm on a mixed chest doesn't get stuck holding what its machine has enough of", () => {
  const factory = built('0/0 0 chest;1/0 0 arm;2/0 0 assembler circuit;5/0 0 arm;6/0 0 sink');
  factory.insert(factory.at(0, 0), 'iron_plate', 100);
  factory.insert(factory.at(0, 0), 'wire', 20);
  factory.advance(9600);
  expect(passed(factory, 6, 0)).toBe(10);
});

test.each([0, 1, 2, 3])('a paste turned %i times, across chunk borders, behaves as its original', (turns) => {
  const factory = built([...plan(WORKS), { type: 'module', x: 0, y: 5, rotation: 2, module: smelter }]);
  const originals = factory.structuresIn();
  const blueprint = originals.map((entity) => factory.placement(entity));
  const copies = factory
    .paste(moveBlueprint(blueprint, { x: -36, y: 29 }, turns).reverse())
    .entities.reverse();
  factory.advance(7001);
  const state = (entity) => {
    const { x, y, rotation, ...settings } = factory.placement(entity);
    return [settings, factory.contents(entity), factory.itemsPassed(entity), factory.progress(entity)];
  };
  expect(copies.map(state)).toEqual(originals.map(state));
});

test('identical builds that were made at different times work at the same rate', () => {
  const factory = built(WORKS);
  factory.advance(1237);
  factory.paste(moveBlueprint(plan(WORKS), { x: 0, y: 10 }));
  expect(flow(factory, 7680, [15, 0], [15, 10])).toEqual([10, 10]);
});

test('no edit of a busy line makes or loses an item', () => {
  for (const { x, y } of plan(WORKS)) {
    const factory = built(WORKS);
    factory.advance(3001);
    const entity = factory.at(x, y);
    const outcomes = [factory.rotate(entity), factory.configure(entity, { recipe: 'pipe' })];
    factory.advance(500);
    for (const other of factory.structuresIn()) outcomes.push(factory.remove(other));
    for (const [item, { produced, consumed }] of Object.entries(factory.statistics())) {
      expect(outcomes.reduce((sum, { items }) => sum + (items?.[item] ?? 0), 0)).toBe(produced - consumed);
    }
  }
});

const SLEEPERS = [
  [
    'a gap in a belt is closed',
    '0/0 0 source coal;1/0 0 belt;3/0 0 belt',
    (f) => f.add({ type: 'belt', x: 2, y: 0 }),
  ],
  ['a belt is turned', '0/0 0 source coal;1/0 0 belt;2/0 2 belt;3/0 0 belt', (f) => f.rotate(f.at(2, 0), 0)],
  [
    'a long arm gets something to take from',
    '2/0 0 long_arm',
    (f) => f.add({ type: 'source', x: 0, y: 0, item: 'coal' }),
  ],
  ['a chest is filled by hand', '2/0 0 chest;3/0 0 arm', (f) => f.insert(f.at(2, 0), 'coal', 1)],
  [
    'a filter is changed',
    '2/0 0 source coal;3/0 0 filter_arm gear',
    (f) => f.configure(f.at(3, 0), { filter: 'coal' }),
  ],
  [
    'a Source changes its item',
    '2/0 0 source coal;3/0 0 filter_arm gear',
    (f) => f.configure(f.at(2, 0), { item: 'gear' }),
  ],
  [
    'a recipe is chosen',
    '-2/0 0 source coal;-1/0 0 arm;0/0 0 assembler;3/0 0 arm',
    (f) => f.configure(f.at(0, 0), { recipe: 'plastic' }),
  ],
  [
    'an exit that took the items is removed',
    '-3/0 0 source coal;-2/0 0 underground in;0/0 0 underground out;3/0 0 underground out',
    (f) => f.remove(f.at(0, 0)),
  ],
];

test.each(SLEEPERS)('a sleeper wakes when %s', (_, parts, edit) => {
  const factory = built(`${parts};4/0 0 sink`);
  factory.advance(9600);
  expect(passed(factory, 4, 0)).toBe(0);
  edit(factory);
  factory.advance(1200);
  expect(passed(factory, 4, 0)).toBeGreaterThan(0);
});

test.each(['belt', 'express_belt'])('a full loop keeps turning, with a %s in it', (belt) => {
  const factory = built(
    `0/0 0 belt;1/0 0 ${belt};2/0 1 belt;2/1 2 belt;1/1 2 belt;0/1 3 belt;1/-1 1 source gear 1`,
  );
  factory.advance(100);
  factory.configure(factory.at(1, -1), { item: 'coal', limit: undefined });
  factory.advance(4700);
  expect(factory.statistics().coal.produced).toBe(11);
  const visited = new Set();
  for (let beat = 0; beat < 12; beat++) {
    factory.advance(48);
    visited.add(factory.structuresIn().find((entity) => factory.contents(entity).gear));
  }
  expect(visited.size).toBe(6);
});

test('a reload in the middle of a swing, a beat and a batch changes nothing', () => {
  const original = built(`${WORKS};${SMELTER.replaceAll('/0', '/9')}`);
  original.advance(2501);
  const reloaded = createFactory();
  loadFactory(reloaded, saveFactory(original));
  for (const factory of [original, reloaded]) factory.advance(5000);
  expect(saveFactory(reloaded)).toEqual(saveFactory(original));
});
