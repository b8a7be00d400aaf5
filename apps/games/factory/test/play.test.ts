import { readFileSync } from 'node:fs';
import { Camera, restore, snapshot } from '@tickwork/engine';
import { createFactory, readSave, saveFactory } from '@tickwork/sim';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { catalogue } from '../src/data/structures.ts';
import { ratesFrom } from '../src/panels/charts.tsx';
import { panelModel } from '../src/panels/model.ts';
import { groundAt } from '../src/planet/terrain.ts';
import { addItems, costOf } from '../src/play/economy.ts';
import { Draft, Tools } from '../src/play/state.ts';
import { checkGame, saveGame } from '../src/saves/games.ts';
import { newPlayer } from './player.ts';

test('a dragged belt goes round a corner, and can be copied, turned, pasted and undone', async () => {
  const { run, drag, layout, progress, onScreen } = await newPlayer();
  run.tap('Key1').tick();
  drag([-8.5, 0.5], [-6.5, 1.5]);
  const line = ['belt -7/0 1', 'belt -7/1 1', 'belt -8/0 0', 'belt -9/0 0'];
  expect([layout(), progress().stock.iron_plate]).toEqual([line, 146]);
  run.tap('C').tick();
  drag([-9.5, -0.5], [-5.5, 2.5]);
  run
    .press('LControl')
    .tap('X', 'V')
    .tick()
    .release('LControl')
    .tick(2)
    .tap('R')
    .tick()
    .click(onScreen(-8, 4.5))
    .tick();
  expect(layout()).toEqual(['belt -8/3 1', 'belt -8/4 1', 'belt -8/5 2', 'belt -9/5 2']);
  run.press('LControl').tap('Z').tick().tap('Z').tick();
  expect([layout(), progress().stock.iron_plate]).toEqual([line, 146]);
});

test.each([
  ['a furnace to the Hub', [-9.5, -3.5], [0.5, 1.5], 'iron_plate'],
  ['a furnace to the Hub, with no room for an arm on the corner', [-9.5, -2.5], [-1.5, 0.5], 'iron_plate'],
  ["a miner's side to the Hub", [-12.5, -2.5], [-12.5, 0.5], 'iron_ore'],
])('a belt dragged from %s gets its arms', async (_, from, to, item) => {
  const { run, order, place, drag, progress } = await newPlayer();
  order('newGame', 5, true);
  place('miner', -13, -4);
  if (item === 'iron_plate') place('furnace', -11, -4);
  order('hold', 'belt');
  drag(from, to);
  if (item === 'iron_ore') drag(to, [0.5, 0.5]);
  const before = progress().stock[item] ?? 0;
  run.until(() => progress().stock[item] > before, 1200);
  expect(progress().stock[item]).toBeGreaterThan(before);
});

test('a belt that runs into a chest says so, and an arm takes its place; a machine says what it lacks', async () => {
  const { run, world, order, place, drag, layout, onScreen } = await newPlayer();
  const advice = (x, y) =>
    panelModel(run.feed({ type: 'mouseEntered' }).moveMouse(onScreen(x, y)).tick().world).tooltip?.advice;
  order('hold', 'belt');
  drag([-5.5, 0.5], [-4.5, 0.5]);
  place('chest', -4, 0);
  expect(advice(-4.5, 0.5)).toContain('Build an arm');
  place('arm', -5, 0);
  expect(layout()).toEqual(['arm -5/0 0', 'belt -6/0 0', 'chest -4/0 0']);
  order('undo');
  expect(layout()).toEqual(['belt -5/0 0', 'belt -6/0 0', 'chest -4/0 0']);
  order('hold', 'arm');
  run.click(onScreen(-5.5, 0.5)).tick();
  expect(world.resource(Tools).notice.text).toBe('The belt is in the way.');
  place('assembler', 4, 4);
  order('alter', { x: 4, y: 4 }, { recipe: 'red_science' });
  expect(advice(5, 5)).toBe('It needs: copper plate, gear.');
});

test('a new assembler asks for its recipe, until the player takes something else to build', async () => {
  const { run, world, order, onScreen } = await newPlayer();
  order('hold', 'assembler');
  run.click(onScreen(-6.5, 0.5)).tick();
  const { choices } = panelModel(world).inspected;
  expect(choices.map(({ name }) => name)).toEqual(['gear', 'red_science']);
  order('hold', 'belt');
  expect(panelModel(world).inspected).toBeUndefined();
});

test('two fingers pan and zoom, and build nothing; one builds where it lifts', async () => {
  const { run, order, layout, onScreen } = await newPlayer();
  order('hold', 'chest');
  const [one, two] = [onScreen(-9, 1), onScreen(-5, 1)];
  // A browser reports the first finger as the mouse too.
  run.touch('start', one, 1).moveMouse(one).mouseDown().tick().touch('start', two, 2).tick();
  const [newOne, newTwo] = [
    [one[0] - 40, one[1] + 50],
    [two[0] + 88, two[1] + 50],
  ];
  run.touch('move', newOne, 1).moveMouse(newOne).touch('move', newTwo, 2).tick();
  run.touch('end', newTwo, 2).touch('end', newOne, 1).mouseUp().tick();
  expect([...onScreen(-9, 1), ...onScreen(-5, 1)].map(Math.round)).toEqual([...newOne, ...newTwo]);
  expect(layout()).toEqual([]);
  const lift = onScreen(-7.5, 2.5);
  run.touch('start', one, 3).moveMouse(one).mouseDown().tick();
  run.touch('end', lift, 3).moveMouse(lift).mouseUp().tick();
  expect(layout()).toEqual(['chest -8/2 0']);
});

test('a chart averages each rate over the minute before it', () => {
  expect(ratesFrom([5, 11, 11, 11, 11, 11, 11, 11])).toEqual([36, 18, 12, 9, 7.2, 6, 0]);
});

test('the ghost says why it can’t be placed', async () => {
  const { run, world, order, onScreen, progress } = await newPlayer();
  const reason = (type, x, y) => {
    order('hold', type);
    order('look', { x, y });
    return panelModel(run.feed({ type: 'mouseEntered' }).moveMouse(onScreen(x, y)).tick().world).tooltip
      ?.text;
  };
  const lake = Array.from({ length: 2000 }, (_, x) => x).find(
    (x) => groundAt(progress().seed, x, 0) === 'water',
  );
  expect([
    reason('miner', 5, 5),
    reason('belt', lake + 0.5, 0.5),
    reason('lab', 9, 9),
    reason('miner', -15, -5),
  ]).toEqual([
    'A miner must stand on ore.',
    "You can't build on water.",
    'Gear: you need 8 more. Deliver some to the Hub.',
    undefined,
  ]);
  order('hold', 'splitter');
  expect(world.resource(Tools).notice.text).toBe('Research logistics first.');
});

test('whatever the player does, stock and structures are worth the same, and a restored world goes the same way', async () => {
  const point = fc.tuple(fc.integer({ min: 350, max: 700 }), fc.integer({ min: 220, max: 380 }));
  const keys = fc.constantFrom('Key1', 'Key2', 'Key4', 'Key5', 'R', 'Q', 'C', 'X', 'Delete', 'Escape');
  const step = fc.oneof(
    keys.map((key) => (run) => run.tap(key).tick(2)),
    fc
      .constantFrom('Z', 'Y', 'C', 'X', 'V')
      .map((key) => (run) => run.press('LControl').tap(key).tick().release('LControl').tick()),
    fc.tuple(point, point, fc.constantFrom('Left', 'Left', 'Right')).map(
      ([from, to, button]) =>
        (run) =>
          run.moveMouse(from).mouseDown(button).moveMouse(to).mouseUp(button).tick(),
    ),
  );
  const property = fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 80 }), async (steps) => {
    const [one, two] = [await newPlayer(), await newPlayer(2)];
    for (const act of steps.slice(0, 20)) act(one.run);
    one.run.draws();
    restore(two.world, snapshot(one.world));
    for (const act of steps.slice(20)) for (const { run } of [one, two]) act(run);
    const built = costOf(one.factory.structuresIn().map((entity) => one.factory.placement(entity)));
    expect(addItems(built, one.progress().stock)).toEqual({ iron_plate: 150, copper_plate: 30 });
    expect(two.run.hash()).toBe(one.run.hash());
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test('a blueprint runs with counts, and its error points at a tile', async () => {
  const { run, world, order, notice } = await newPlayer();
  order('newGame', 5, true);
  order('importBlueprint', '+ 0/0 0 source coal\n+ 1/0 0 arm\n+ 2/0 0 sink');
  order('runBlueprint', true).tick(100);
  expect(run.texts()).toEqual(['2', '2']);
  order('importBlueprint', '+ 0/0 0 source coal\n+ 1/0 0 armm');
  expect(notice()).toMatch(/2.*Did you mean "arm"/);
  order('importBlueprint', '+ 0/0 0 source coal\n+ 1/1 0 sink\n+ 2/2 0 arm');
  order('makeModule', 'Broken').tick(2);
  expect(world.resource(Draft).error).toMatchObject({ x: 1, y: 1, reason: 'port_not_on_edge' });
  expect(world.resource(Draft).error.message).toBe("This Sink must be on the blueprint's edge.");
});

test('a save brings back the factory, the progress and the blueprint; a bad one changes nothing', async () => {
  const [one, two] = [await newPlayer(), await newPlayer(2)];
  one.order('demo', 'nested').tick(500);
  one.order('importBlueprint', '+ 0/0 0 source coal');
  one.order('toggleBlueprint');
  const bytes = saveGame(one.world);
  two.order('load', bytes);
  expect([
    two.layout(),
    two.progress().seed,
    two.factory.modules.length,
    two.world.resource(Draft).blueprint,
  ]).toEqual([one.layout(), 7, 7, one.world.resource(Draft).blueprint]);
  for (const [bad, reason] of [
    [bytes.slice(0, 99), 'damaged'],
    [saveFactory(one.factory, { factoryGame: 3 }), 'newer version'],
    [saveFactory(one.factory, { factoryGame: 1 }), 'progress is damaged'],
  ]) {
    two.order('load', bad);
    expect([two.notice(), two.layout()]).toEqual([expect.stringContaining(reason), one.layout()]);
  }
});

test('a save of version 1 opens', async () => {
  const { order, factory, progress } = await newPlayer();
  order('load', readFileSync(new URL('fixtures/version-1.save', import.meta.url)));
  expect([progress().seed, factory.modules.map(({ name }) => name)]).toEqual([
    7,
    ['Smelter', 'Gear works', 'Gear plant'],
  ]);
});

test('a save is checked in full before it is resumed, and its camera is kept within bounds', async () => {
  const { world, order, factory, progress } = await newPlayer();
  const saveWith = (changes) =>
    saveFactory(factory, {
      factoryGame: 1,
      progress: progress(),
      camera: { x: 0, y: 0, zoom: 32 },
      ...changes,
    });
  expect(() => checkGame(saveWith({ blueprint: '+ 0/0 0 armm' }))).toThrow('armm');
  expect(() => checkGame(saveWith({ opened: [null] }))).toThrow('open Module is damaged');
  expect(() => checkGame(saveWith({ camera: { x: 1e300, y: 0, zoom: 32 } }))).toThrow('damaged');
  const foreign = createFactory({
    catalogue: {
      ...catalogue,
      structures: { ...catalogue.structures, crate: { kind: 'chest', capacity: 9 } },
    },
  });
  foreign.add({ type: 'crate', x: 0, y: 0 });
  expect(() => checkGame(saveFactory(foreign, readSave(saveWith({})).data))).toThrow('crate');
  order('load', saveWith({ camera: { x: 0, y: 0, zoom: 1e-9 } }));
  expect(world.resource(Camera).zoom).toBe(1);
});

test('a save opened as a copy has autosaves of its own, and its blueprint in view', async () => {
  const { run, world, order, progress } = await newPlayer();
  order('newGame', 5, true);
  order('importBlueprint', '+ 200/100 0 furnace');
  const [{ id }, bytes] = [progress(), saveGame(world)];
  order('load', bytes);
  expect(progress().id).toBe(id);
  order('load', bytes, true);
  expect(progress().id).not.toBe(id);
  order('toggleBlueprint');
  expect(world.resource(Camera)).toMatchObject({ x: 201, y: 101 });
  order('look', { x: 9, y: 9 });
  run.tap('Home').tick();
  expect(world.resource(Camera)).toMatchObject({ x: 201, y: 101 });
});

test('a Module that is measured while the player is on the planet comes to hand, or says why not', async () => {
  const { run, world, order, notice } = await newPlayer();
  order('newGame', 5, true);
  order('makeModule', '').tick(2);
  expect(notice()).toContain("can't be a Module");
  order('importBlueprint', EXAMPLE_BLUEPRINT);
  order('makeModule', '');
  order('toggleBlueprint');
  order('mode', 'delete');
  run.until(() => world.resource(Tools).held.length > 0, 600);
  expect(world.resource(Tools)).toMatchObject({ mode: 'hand', held: [{ module: { name: 'Module 1' } }] });
});
