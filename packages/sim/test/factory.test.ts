import { createWorld, hash, restore, snapshot } from '@tickwork/ecs-core';
import { describe, expect, test } from 'vitest';
import { createFactory, defaultCatalogue, factoryOf, factoryPlugin } from '../src/index.ts';
import { belts, built, plan, SMELTER } from './building.ts';

describe('actions', () => {
  const add = (placement) => (factory) => factory.add({ x: 9, y: 9, ...placement });
  test.each([
    ['occupied', 'The furnace on 3/1 is in the way.', add({ type: 'lab', x: 3, y: 1 })],
    ['invalid', 'Unknown structure "blet". Did you mean "belt"?', add({ type: 'blet' })],
    ['invalid', '0.5/9 is not a tile.', add({ type: 'belt', x: 0.5 })],
    ['invalid', 'A rotation is 0, 1, 2 or 3, not 4.', add({ type: 'belt', rotation: 4 })],
    ['invalid', 'The arm takes no filter.', add({ type: 'arm', filter: 'coal' })],
    ['invalid', 'steel is made in a furnace.', add({ type: 'assembler', recipe: 'steel' })],
    ['invalid', 'A module needs its definition.', add({ type: 'module' })],
    ['no_ore', 'There is no ore here: name an item to dig.', add({ type: 'miner' })],
    ['off_map', 'The map ends 1,000,000,000 tiles from its centre.', add({ type: 'lab', x: 1e9 - 2 })],
    ['occupied', 'The lab on 10/10 is in the way.', (f) => f.paste(plan('9/9 0 lab;10/10 0 belt'))],
    ['occupied', 'The chest on 1/4 is in the way.', (f) => f.rotate(f.at(0, 4))],
    ['missing', 'There is no structure there.', (f) => f.remove(f.at(50, 50))],
    ['invalid', 'A limit is a whole number from 1, not -1.', (f) => f.configure(f.at(0, 0), { limit: -1 })],
    ['invalid', 'Unknown setting "limt". Did you mean "limit"?', (f) => f.configure(f.at(0, 0), { limt: 1 })],
    ['invalid', 'The furnace is not a chest.', (f) => f.insert(f.at(2, 0), 'coal', 1)],
    ['invalid', '-1 is not a count of items.', (f) => f.insert(f.at(1, 4), 'coal', -1)],
  ])('refuse as %s, and change nothing: %s', (reason, message, action) => {
    const factory = built(`${SMELTER};0/4 0 splitter;1/4 0 chest`);
    factory.advance(700);
    const before = hash(factory.world);
    expect(action(factory)).toMatchObject({ ok: false, reason, message });
    expect(hash(factory.world)).toBe(before);
  });

  test('check gives the refusal that add would, and builds nothing', () => {
    const factory = built(SMELTER);
    expect(factory.check({ type: 'belt', x: 3, y: 1 })).toMatchObject({ reason: 'occupied', x: 3, y: 1 });
    expect(factory.check(plan('9/9 0 belt'))).toBeUndefined();
    expect(factory.count).toBe(5);
  });

  test('removal hands back the batch in progress, and the placement for an undo', () => {
    const factory = built(SMELTER);
    factory.advance(400);
    const furnace = factory.at(3, 1);
    expect(factory.remove(furnace)).toEqual({
      ok: true,
      placement: { type: 'furnace', x: 2, y: 0, rotation: 0 },
      items: { iron_ore: 2 },
    });
    expect(factory.remove(furnace).reason).toBe('missing');
    expect(() => factory.status(furnace)).toThrow('is not a structure');
  });

  test('a chest takes what fits, and gives what it has', () => {
    const factory = built('0/0 0 chest');
    const chest = factory.at(0, 0);
    expect(
      [factory.insert(chest, 'coal', 390), factory.insert(chest, 'gear', 50)].map(({ count }) => count),
    ).toEqual([390, 10]);
    expect(factory.status(chest)).toBe('blocked');
    expect([factory.extract(chest, 'coal', 5).count, factory.extract(chest, 'gear').count]).toEqual([5, 10]);
    expect(factory.contents(chest)).toEqual({ coal: 385 });
  });
});

test('a miner learns the commonest ore from the terrain, which can also forbid building', () => {
  const terrain = {
    oreAt: (x, y) => (y > 1 ? undefined : x + y === 0 ? 'coal' : 'copper_ore'),
    obstacleIn: ({ x }) => (x < 0 ? 'That is water.' : undefined),
  };
  const factory = built('0/0 0 miner satellite', { terrain });
  expect(factory.item(factory.at(0, 0))).toBe('copper_ore');
  factory.configure(factory.at(0, 0), { item: 'satellite' });
  expect(factory.item(factory.at(0, 0))).toBe('copper_ore');
  expect(factory.add({ type: 'miner', x: 0, y: 2 }).reason).toBe('no_ore');
  expect(factory.add({ type: 'belt', x: -1, y: 0 })).toMatchObject({
    reason: 'terrain',
    message: 'That is water.',
  });
});

test('statistics count what is made, used and studied', () => {
  const factory = built(`${SMELTER};0/3 0 source red_science;1/3 0 arm;2/3 0 lab`);
  factory.advance(4800);
  expect(factory.statistics()).toMatchObject({
    iron_ore: { produced: 15, consumed: 12, studied: 0 },
    iron_plate: { produced: 12, consumed: 11, studied: 0 },
    red_science: { produced: 15, consumed: 12, studied: 12 },
  });
});

describe('views', () => {
  test('a machine and its arms are starved, working, then blocked', () => {
    const factory = built('0/0 0 source iron_ore;1/0 0 arm;2/0 0 furnace');
    const [arm, furnace] = [factory.at(1, 0), factory.at(2, 0)];
    const later = (ticks) => {
      factory.advance(ticks);
      return [
        factory.status(arm),
        factory.progress(arm),
        factory.item(arm),
        factory.status(furnace),
        factory.progress(furnace),
      ];
    };
    expect(later(120)).toEqual(['working', 0.25, 'iron_ore', 'starved', 0]);
    expect(later(168)).toEqual(['working', 0, 'iron_ore', 'working', 0.25]);
    expect(later(9000)).toEqual(['blocked', 0, undefined, 'blocked', 0]);
  });

  test("an idle arm is blocked if it has something to take, and starved if it hasn't", () => {
    const factory = built(
      '0/0 0 source coal;1/0 0 arm;2/0 0 furnace;0/1 0 source coal;1/1 0 filter_arm iron_ore',
    );
    factory.advance(200);
    expect([0, 1].map((y) => factory.status(factory.at(1, y)))).toEqual(['blocked', 'starved']);
  });

  test('an item glides along belts, round corners and in from a side, without a jump', () => {
    const factory = built(
      `0/0 0 source coal 1;1/0 0 belt;2/0 1 belt;2/1 1 belt;${belts(1, 3, 2)};4/2 3 belt`,
    );
    expect(
      [
        [1, 0],
        [2, 0],
        [2, 2],
        [4, 2],
      ].map(([x, y]) => factory.beltShape(factory.at(x, y))),
    ).toEqual(['straight', 'right', 'straight', 'left']);
    const path = [];
    for (let tick = 0; tick < 700; tick++) {
      factory.advance();
      for (const entity of factory.structuresIn()) factory.beltItems(entity, (_, x, y) => path.push([x, y]));
    }
    expect(path).toHaveLength(700);
    expect(
      Math.max(...path.slice(1).map(([x, y], i) => Math.hypot(x - path[i][0], y - path[i][1]))),
    ).toBeLessThan(0.02);
    expect(path.at(-1)).toEqual([4.5, 2.25]);
  });

  test('structuresIn lists each structure that touches the area once', () => {
    const factory = built('-1/-1 0 lab;31/31 0 furnace;40/0 0 belt');
    const types = (area) => factory.structuresIn(area).map((entity) => factory.placement(entity).type);
    expect(types({ x: 1.5, y: 0, width: 30, height: 32 })).toEqual(['lab', 'furnace']);
    expect(types({ x: 2, y: 0, width: 38, height: 31 })).toEqual([]);
    expect(types()).toEqual(['lab', 'furnace', 'belt']);
  });

  test("a chunk's version follows its look, and nothing else", () => {
    const factory = built('32/0 1 belt;100/0 0 belt');
    const versions = () => [factory.chunkVersion(1, 0), factory.chunkVersion(3, 0)];
    const saved = snapshot(factory.world);
    const first = versions();
    factory.advance(100);
    expect(versions()).toEqual(first);
    factory.add({ type: 'belt', x: 31, y: 0 });
    const cornered = versions();
    expect([cornered[0] === first[0], cornered[1] === first[1]]).toEqual([false, true]);
    restore(factory.world, saved);
    expect(versions()[0]).toBeGreaterThan(cornered[0]);
  });
});

test('the plugin runs `speed` ticks in each tick of its world, and two worlds share nothing', () => {
  const plugin = factoryPlugin({ speed: 4 });
  const [one, other] = [0, 1].map(() => factoryOf(createWorld({ plugins: [plugin] })));
  one.paste(plan(SMELTER));
  one.world.tick(10);
  one.speed = 0;
  one.world.tick(10);
  expect([one.ticks, one.count, other.ticks, other.count]).toEqual([40, 5, 0, 0]);
  expect(() => factoryOf(createWorld())).toThrow('factoryPlugin()');
});

describe('catalogues', () => {
  const withRecipe = (change) => ({ recipes: { gear: { ...defaultCatalogue.recipes.gear, ...change } } });
  test.each([
    [{ items: ['coal', 'coal'] }, 'items: "coal" is listed twice.'],
    [{ items: ['Iron Ore'] }, 'lower_snake_case'],
    [
      withRecipe({ ingredients: { iron_plat: 1 } }),
      'recipe "gear": Unknown item "iron_plat". Did you mean "iron_plate"?',
    ],
    [withRecipe({ ticks: 0.5 }), 'recipe "gear", ticks: expected a whole number from 1'],
    [withRecipe({ ingredients: {} }), 'one to four ingredients'],
    [
      { recipes: { steel: defaultCatalogue.recipes.steel, gear: defaultCatalogue.recipes.steel } },
      `couldn't tell it from "steel"`,
    ],
    [
      { structures: { slide: { kind: 'blet' } } },
      'structure "slide": Unknown kind "blet". Did you mean "belt"?',
    ],
    [{ structures: { oven: { kind: 'furnace' } } }, 'structure "oven", size'],
  ])('a fault is named: %#', (change, message) => {
    expect(() => createFactory({ catalogue: { ...defaultCatalogue, ...change } })).toThrow(message);
  });

  test("a game's own kind works with arms, and can't use what it lacks", () => {
    const recycler = (count) => ({
      takes: { gear: 2 },
      update({ input, consume, produce }) {
        if (!input.gear) return;
        consume('gear', count);
        produce('iron_plate', 2);
      },
    });
    const run = (count) => {
      const structures = {
        ...defaultCatalogue.structures,
        recycler: { kind: 'custom', size: [1, 1], behaviour: recycler(count) },
      };
      const parts = [
        ...plan('0/0 0 source gear 3;1/0 0 arm;3/0 0 arm;4/0 0 chest'),
        { type: 'recycler', x: 2, y: 0 },
      ];
      const factory = built(parts, { catalogue: { ...defaultCatalogue, structures } });
      factory.advance(2400);
      return factory.contents(factory.at(4, 0));
    };
    expect(run(1)).toEqual({ iron_plate: 6 });
    expect(() => run(2)).toThrow("The recycler can't consume 2 gear.");
  });
});
