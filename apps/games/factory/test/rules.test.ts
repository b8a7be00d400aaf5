import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { restore, snapshot } from '@tickwork/engine';
import { modularise, readSave, saveFactory } from '@tickwork/sim';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { goalAt, goals } from '../src/data/goals.ts';
import { belts, layoutOf } from '../src/data/layout.ts';
import { rowAt, rowOf } from '../src/data/machine-rows.ts';
import { catalogue } from '../src/data/structures.ts';
import { groundAt } from '../src/planet/terrain.ts';
import { tilesOf } from '../src/play/areas.ts';
import { shortfall } from '../src/play/building.ts';
import { goalProgress, rocketOf } from '../src/play/campaign.ts';
import { addItems, costOf, prohibition, scienceOf } from '../src/play/economy.ts';
import { GoalDone, Launched, Tools } from '../src/play/state.ts';
import { checkGame, saveGame } from '../src/saves/games.ts';
import { newPlayer } from './player.ts';

const IRON_GOAL = goals.findIndex(({ demand }) => demand.perMinute?.iron_plate);

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** A game that has been given some progress and structures, in which a tick is a quarter of a second. */
async function gameWith(changes, parts = []) {
  const player = await newPlayer();
  Object.assign(player.progress(), changes);
  expect(player.factory.paste(parts).ok).toBe(true);
  player.order('speed', 15);
  return { ...player, wait: (seconds) => player.run.tick(seconds * 4) };
}

/** Eight furnaces, which give the Hub 300 plates a minute. */
const IRON_LINE = [
  { type: 'source', x: -19, y: -7, item: 'iron_ore' },
  ...rowAt(-18, -7, rowOf('iron_plate', 8)),
];

test("a goal's marked place is all one ore, on every planet", () => {
  const marked = goals.filter(({ place }) => place);
  const property = fc.property(fc.integer({ min: 0, max: 999_999 }), (seed) => {
    const grounds = marked.map(({ place }) => [
      ...new Set(tilesOf(place).map(({ x, y }) => groundAt(seed, x, y))),
    ]);
    expect(grounds).toEqual([['iron_ore'], ['copper_ore']]);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('every planet keeps the ground that it was released with', () => {
  const area = tilesOf({ x: -50, y: -50, width: 100, height: 100 }).sort((a, b) => a.y - b.y || a.x - b.x);
  const grounds = [0, 1, 7, 999_999].flatMap((seed) => area.map(({ x, y }) => groundAt(seed, 3 * x, 3 * y)));
  expect(createHash('sha1').update(grounds.join()).digest('hex')).toBe(
    '710fc0ac446f2d94e626a339382cdc52adc5be67',
  );
});

test('no hint names a key', () => {
  const hints = Array.from({ length: goals.length + 1 }, (_, index) => goalAt(index).hint);
  expect(hints.filter((hint) => /\(\w\)|\b(press|key|ctrl|shift)\b/i.test(hint))).toEqual([]);
});

test('a rate must be kept up, and the time runs back while it is not', async () => {
  const { world, wait, factory, progress } = await gameWith({ goal: IRON_GOAL }, IRON_LINE);
  wait(45);
  const { meters, heldSeconds, holdSeconds } = goalProgress(world);
  expect([Math.round(meters[0].now / 10), heldSeconds > 5, holdSeconds]).toEqual([30, true, 30]);
  const { placement } = factory.remove(factory.at(-3, -2));
  wait(60);
  expect([progress().goal, progress().heldSeconds]).toEqual([IRON_GOAL, 0]);
  factory.add(placement);
  wait(70);
  expect(progress().goal).toBe(IRON_GOAL + 1);
});

test.each([
  ['straight', belts('belt', [-8, 0], [-2, 0])],
  [
    'through a Module',
    [
      ...layoutOf(
        'module pipe\n+ 0/0 0 source iron_plate\n+ 1/0 0 belt\n+ 2/0 0 sink\nend\n+ -7/0 0 module pipe',
      ),
      ...belts('belt', [-8, 0], [-7, 0]),
      ...belts('belt', [-4, 0], [-2, 0]),
    ],
  ],
])('chests that are emptied %s into the Hub count for nothing', async (_, line) => {
  const chests = layoutOf(
    '+ -10/0 0 chest\n+ -9/0 0 arm\n+ -8/-2 0 chest\n+ -8/-1 1 arm\n+ -8/2 0 chest\n+ -8/1 3 arm',
  );
  const stock = { iron_plate: 1200 };
  const { world, order, wait, progress } = await gameWith({ goal: IRON_GOAL, stock }, [...chests, ...line]);
  for (const chest of chests) order('transfer', chest, 'iron_plate', 400);
  wait(120);
  expect(progress().stock.iron_plate).toBe(250);
  expect(goalProgress(world)).toMatchObject({ heldSeconds: 0, meters: [{ isFromStore: true }] });
  expect(goalProgress(world).meters[0].now).toBeLessThan(5);
});

test('a restored world measures as the original does', async () => {
  const [one, two] = [await gameWith({ goal: IRON_GOAL }, IRON_LINE), await gameWith({})];
  one.wait(45);
  restore(two.world, snapshot(one.world));
  for (const { wait } of [one, two]) wait(45);
  expect([two.run.hash(), two.progress().goal]).toEqual([one.run.hash(), IRON_GOAL + 1]);
});

test('the last goal launches the rocket, and an endless goal needs all its items at once', async () => {
  const feed = (item, y) => [{ type: 'source', x: -4, y, item }, ...belts('express_belt', [-3, y], [-2, y])];
  const { run, world, factory, progress } = await gameWith({ goal: goals.length - 1 }, feed('satellite', 0));
  const events = [];
  const watch = (seconds) => {
    for (let tick = 0; tick < seconds * 4; tick++) {
      run.tick();
      events.push(...world.read(GoalDone).map((index) => `goal ${index}`));
      events.push(...world.read(Launched).map((number) => `rocket ${number}`));
    }
  };
  expect(rocketOf(world)).toEqual({ stages: 6, launches: 0 });
  watch(400);
  expect([events, progress().goal]).toEqual([['goal 22', 'rocket 1'], goals.length]);
  factory.paste([...feed('circuit', 1), ...feed('circuit', -1)]);
  watch(200);
  expect(events.slice(2)).toEqual(['goal 23', 'rocket 2']);
  const satellites = [0, 1, 10, 40].map((round) => goalAt(goals.length + round).demand.perMinute.satellite);
  expect(satellites).toEqual([115, 130, 465, 30_805]);
});

test('each upgrade does what it says, and costs more each time', async () => {
  const labs = layoutOf(
    '+ 5/5 0 source red_science\n+ 6/5 0 arm\n+ 7/5 0 lab\n+ -17/5 1 drill\n+ -15/9 0 hole',
  );
  const spent = { red_science: -9000, green_science: -9000, blue_science: -9000 };
  const researched = ['plumbing', 'drilling'];
  const game = await gameWith({ goal: goals.length, spent, researched }, [...IRON_LINE, ...labs]);
  const { world, order, wait, factory, progress } = game;
  factory.paste([
    { type: 'source', x: 3, y: 0, rotation: 2, item: 'satellite' },
    ...belts('belt', [2, 0], [1, 0]),
  ]);
  const measure = () => {
    wait(16);
    const before = factory.statistics();
    wait(240);
    const after = factory.statistics();
    return {
      storage: progress().stock.iron_plate,
      study: after.red_science.studied - before.red_science.studied,
      mining: after.copper_ore.produced - before.copper_ore.produced,
      packing: goalProgress(world).meters[0].now,
    };
  };
  expect(measure()).toEqual({ storage: 250, study: 150, mining: 2400, packing: 300 });
  const science = scienceOf(world).blue_science;
  for (const id of ['storage', 'study', 'study', 'mining', 'mining', 'packing', 'packing'])
    order('upgrade', id);
  expect(measure()).toEqual({ storage: 500, study: 225, mining: 2880, packing: 360 });
  expect(science - scienceOf(world).blue_science).toBe(600 + 900);
});

test('a drill stands wholly on ore, and folding waits for its research', async () => {
  const { run, world, order, factory, progress, notice } = await gameWith({
    researched: ['drilling', 'modules'],
  });
  const drillAt = (x, y) => prohibition(world, { type: 'drill', x, y }, false);
  expect([drillAt(-17, -7), drillAt(-12, -7)]).toEqual([undefined, 'All of a drill must stand on ore.']);
  order('importBlueprint', EXAMPLE_BLUEPRINT);
  order('makeModule', 'Smelter');
  run.until(() => factory.modules.length > 0, 600);
  order('fold', factory.modules[0].id);
  expect([notice(), factory.modules[0].width]).toEqual(['Research folding first.', 6]);
  order('importBlueprint', `module small\nfold\n${EXAMPLE_BLUEPRINT}\nend\n+ 0/0 0 module small`);
  expect(notice()).toBe('Research folding first.');
  progress().researched.push('folding');
  order('fold', factory.modules[0].id);
  expect([factory.modules.map(({ width }) => width), world.resource(Tools).held[0].module.width]).toEqual([
    [3],
    3,
  ]);
});

test('wrapping a Module never lowers its price', () => {
  let { module } = modularise({ blueprint: layoutOf(EXAMPLE_BLUEPRINT), durationTicks: 4800 }, catalogue);
  const prices = [];
  for (let depth = 1; depth <= 4; depth++) {
    const placed = { type: 'module', x: 2, y: 0, module };
    prices.push(costOf([placed]).iron_plate);
    const ends = layoutOf(`+ 0/0 0 source iron_ore\n+ 1/0 0 belt\n+ ${module.width + 2}/0 0 sink`);
    ({ module } = modularise({ blueprint: [...ends, placed], durationTicks: 4800 }, catalogue));
  }
  expect(prices).toEqual([7, 8, 9, 10]);
});

test('a released campaign opens at the matching goal, with its research, stock and deliveries', async () => {
  const { order, factory, progress } = await newPlayer();
  const bytes = fixture('version-1-robots.save');
  const { data, description } = readSave(bytes);
  order('pause');
  order('load', bytes);
  expect([goalAt(progress().goal).title, progress().researched, factory.count]).toEqual([
    'Build the crew',
    data.progress.researched,
    description.groups.reduce((sum, { count }) => sum + count, 0),
  ]);
  expect(progress().stock).toEqual(addItems({ robot: data.progress.delivered }, data.progress.stock));
  const titles = Array.from({ length: 17 }, (_, goal) => {
    order('load', saveFactory(factory, { ...data, progress: { ...data.progress, goal, delivered: 0 } }));
    return goalAt(progress().goal).title;
  });
  expect(titles.slice(8)).toEqual([
    'Run a Module',
    'Steel by the minute',
    'Build the engines',
    'Build the hull',
    'Build the guidance',
    'Run a Module of Modules',
    'Build the crew',
    'Launch the satellites',
    'Launch rocket 2',
  ]);
});

test('a Module that was bought cheaply in a released game refunds what it cost, however often it is rebuilt', async () => {
  const { world, order, factory, progress } = await newPlayer();
  order('load', fixture('version-1-robots.save'));
  order('load', saveGame(world));
  order('pause');
  const nested = factory.structuresIn().find((entity) => factory.placement(entity).module?.depth === 2);
  const { x, y } = factory.placement(nested);
  const copper = [];
  for (const command of [['remove', { x, y }], ['undo'], ['redo'], ['undo'], ['redo']]) {
    const before = progress().stock.copper_plate;
    copper.push(order(...command) && progress().stock.copper_plate - before);
  }
  // Its assembler takes 6 copper plates: 3 in a Module, and 2 when the release halved that again.
  expect(copper).toEqual([2, -3, 3, -3, 3]);
});

test('a save of version 2 opens with its upgrades and folded Modules, and its factory finishes the goal', async () => {
  const { run, world, order, factory, progress } = await newPlayer();
  order('load', fixture('version-2-engines.save'));
  expect([goalAt(progress().goal).title, progress().upgrades]).toEqual(['Build the engines', { storage: 2 }]);
  expect(factory.modules.filter(({ unfolded }) => !unfolded)).toEqual([]);
  order('speed', 16);
  run.until(() => rocketOf(world).stages === 2, 900);
  expect(goalAt(progress().goal).title).toBe('Build the hull');
});

test('a price that the Hub could never hold points to storage', async () => {
  const { world } = await newPlayer();
  expect([250, 251].map((iron_plate) => shortfall(world, { iron_plate }).message)).toEqual([
    'Iron plate: you need 100 more. Deliver some to the Hub.',
    'Iron plate: you need 101 more. The Hub keeps only 250: research storage.',
  ]);
});

test.each([
  { upgrades: { mining: -1 } },
  { upgrades: { constructor: 1 } },
  { upgrades: null },
  { heldSeconds: 'long' },
  { bargains: { id: 0.5 } },
  { goal: 1e9 },
])('a save whose progress has %j is refused', async (changes) => {
  const { world, factory } = await newPlayer();
  const { data } = readSave(saveGame(world));
  expect(() =>
    checkGame(saveFactory(factory, { ...data, progress: { ...data.progress, ...changes } })),
  ).toThrow("The save's progress is damaged.");
});
