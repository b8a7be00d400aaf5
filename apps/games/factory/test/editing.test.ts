import { restore, snapshot } from '@tickwork/engine';
import { foldModule, modularise, portsOf } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { layoutOf } from '../src/data/layout.ts';
import { technologies } from '../src/data/research.ts';
import { catalogue, TRIAL_TICKS } from '../src/data/structures.ts';
import { panelModel } from '../src/panels/model.ts';
import { tileAhead } from '../src/play/connections.ts';
import { addItems, costOf } from '../src/play/economy.ts';
import { Draft, Tools } from '../src/play/state.ts';
import { saveGame } from '../src/saves/games.ts';
import { newPlayer } from './player.ts';

const made = (name, blueprint) =>
  modularise({ blueprint, name, durationTicks: TRIAL_TICKS }, catalogue).module;

/** Furnaces between two belts. The first two fit within its size. */
function smelting(furnaces, sinkRow = 5) {
  const belts = (y) => [1, 2, 3, 4].map((x) => `+ ${x}/${y} 0 belt`);
  const cells = [1, 3]
    .slice(0, furnaces)
    .flatMap((x) => [`+ ${x}/1 1 arm`, `+ ${x}/2 0 furnace`, `+ ${x}/4 1 arm`]);
  const end = sinkRow === 5 ? ['+ 5/5 0 sink'] : ['+ 5/5 3 belt', '+ 5/4 0 sink'];
  return ['+ 0/0 0 source iron_ore', ...belts(0), ...belts(5), ...cells, ...end].join('\n');
}

/** A copy with a Source and a belt before each input, and a Sink after each output. */
function withLines(copy) {
  const lines = portsOf(copy).flatMap(({ x, y, facing, role, item }) => {
    const at = (steps) => tileAhead({ x, y, rotation: facing }, steps);
    if (role === 'output') return { type: 'sink', ...at(1), rotation: facing };
    return [
      { type: 'belt', ...at(1), rotation: facing ^ 2 },
      { type: 'source', ...at(2), rotation: facing ^ 2, item },
    ];
  });
  return [copy, ...lines];
}

const SMELTER = made('Smelter', layoutOf(smelting(1)));
const FOLDED = foldModule(SMELTER, catalogue);
const wrap = (name, module, rotation) =>
  made(name, withLines({ type: 'module', x: 0, y: 0, rotation, module }));
const WORKS = foldModule(wrap('Works', FOLDED, 1), catalogue);
const PLANT = wrap('Plant', WORKS, 2);

async function owner(stock = { iron_plate: 500 }) {
  const player = await newPlayer();
  const { run, world, order, factory, progress } = player;
  order('newGame', 0, false);
  Object.assign(progress(), { researched: Object.keys(technologies), goal: 20, stock: { ...stock } });
  for (const module of [SMELTER, WORKS, PLANT]) factory.addModule(module);
  const copies = [SMELTER, SMELTER, FOLDED, WORKS, PLANT].map((module, i) => ({
    type: 'module',
    x: 14 * i - 30,
    y: 20,
    rotation: i % 4,
    module,
  }));
  factory.paste(copies.flatMap(withLines));
  const placements = () => factory.structuresIn().map((entity) => factory.placement(entity));
  return {
    ...player,
    copies,
    placed: () => placements().filter(({ module }) => module),
    /** All that the player owns: stock, structures, and the items in them. */
    wealth: () =>
      factory
        .structuresIn()
        .reduce(
          (sum, it) => addItems(sum, factory.contents(it)),
          addItems(costOf(placements()), progress().stock),
        ),
    update(text) {
      order('openModule', SMELTER.id);
      order('importBlueprint', text);
      order('updateModule');
      run.until(() => !world.resource(Draft).update, 600);
    },
    /** The plates that each copy delivers in a minute. */
    plates() {
      const sinks = factory.structuresIn().filter((entity) => factory.placement(entity).type === 'sink');
      sinks.sort((a, b) => factory.placement(a).x - factory.placement(b).x);
      factory.advance(4800);
      const before = sinks.map((sink) => factory.itemsPassed(sink));
      factory.advance(28_800);
      return sinks.map((sink, i) => (factory.itemsPassed(sink) - before[i]) / 2);
    },
  };
}

test('an update reaches every copy, turned, folded or nested, loses nothing, and undoes', async () => {
  const { world, factory, order, update, plates, wealth, placed, progress } = await owner();
  expect(plates()).toEqual([37.5, 37.5, 37.5, 37.5, 37.5]);
  order('pause');
  order('importBlueprint', '+ 0/0 0 chest');
  order('toggleBlueprint');
  const [before, standing, library] = [wealth(), placed(), factory.modules];
  update(smelting(2));
  expect(wealth()).toEqual(before);
  expect(progress().stock.iron_plate).toBeLessThan(500 - 4 * 7);
  expect(plates()).toEqual([75, 75, 75, 75, 75]);
  expect(panelModel(world).stragglers.count).toBe(0);
  expect(factory.modules.map(({ name, totals }) => `${name} ${totals.furnace}`)).toEqual([
    'Smelter 2',
    'Works 2',
    'Plant 2',
  ]);
  expect(world.resource(Draft)).toMatchObject({ open: false, blueprint: [{ type: 'chest' }] });
  const after = wealth();
  order('undo');
  expect([placed(), factory.modules, wealth()]).toEqual([standing, library, after]);
  order('redo');
  expect(plates()).toEqual([75, 75, 75, 75, 75]);
});

test('copies whose port has moved stay as they were, are shown, and can be updated one by one', async () => {
  const { world, order, update, plates, placed, copies } = await owner();
  update(smelting(2, 4));
  // Folded, the two rows are one.
  expect(plates()).toEqual([37.5, 37.5, 75, 75, 75]);
  const { count, first } = panelModel(world).stragglers;
  expect([count, first[0].reason]).toEqual([2, 'Its output for iron plate has moved.']);
  order('showStraggler', 1);
  const { tile, module } = panelModel(world).inspected;
  expect([tile.x, module.isOlder]).toEqual([copies[1].x, true]);
  order('renewCopy', tile);
  expect([panelModel(world).stragglers.count, placed()[1].module.totals.furnace]).toEqual([1, 2]);
});

test('a Module that grows follows where there is room, and says what is in the way elsewhere', async () => {
  const { world, factory, update, plates, copies } = await owner();
  factory.add({ type: 'chest', x: copies[0].x + 2, y: 19 });
  update(`${smelting(2)}\n+ 2/-2 0 chest`);
  const { first } = panelModel(world).stragglers;
  expect(first[0].reason).toBe('It has grown, and the chest is in the way.');
  expect(plates().slice(0, 2)).toEqual([37.5, 75]);
});

test('a copy that is stuck inside another Module opens that one', async () => {
  const { world, order, update } = await owner();
  update(smelting(1).replace('iron_ore', 'copper_ore'));
  const index = panelModel(world).stragglers.first.findIndex(({ holderName }) => holderName === 'Works');
  order('showStraggler', index);
  const { draft, inspected } = panelModel(world);
  expect([draft.opened.name, inspected.name]).toEqual(['Works', 'Smelter']);
});

test.each([
  ['costs too much', smelting(2), 'Iron plate: you need'],
  ['makes nothing', smelting(0), 'Nothing reached a Sink'],
])('an update that %s changes nothing, and stays open', async (_, text, reason) => {
  const { world, update, placed } = await owner({ iron_plate: 3 });
  const before = placed();
  update(text);
  const { draft } = panelModel(world);
  expect([placed(), draft.opened.name, draft.error]).toEqual([
    before,
    'Smelter',
    expect.stringContaining(reason),
  ]);
});

test('double clicks go into nested Modules, whose changes outlast a save and a restore', async () => {
  const one = await owner();
  const { run, world, order, onScreen, copies } = one;
  order('importBlueprint', '+ 0/0 0 chest');
  order('toggleBlueprint');
  const open = ({ x, y }) => {
    order('look', { x, y });
    run.click(onScreen(x + 0.5, y + 0.5)).tick(5);
    run.click(onScreen(x + 0.5, y + 0.5)).tick();
  };
  open(copies[3]);
  one.place('chest', 1, 0);
  open(WORKS.structures.find(({ module }) => module));
  order('importBlueprint', smelting(2));
  expect(world.resource(Draft).opened.map(({ name }) => name)).toEqual(['Works', 'Smelter']);

  const [loaded, restored] = [await owner(), await owner()];
  loaded.order('load', saveGame(world));
  loaded.order('updateModule').tick(3);
  restore(restored.world, snapshot(loaded.world));
  for (const it of [loaded, restored]) it.run.tick(120);
  expect(restored.run.hash()).toBe(loaded.run.hash());
  expect(loaded.plates()).toEqual([75, 75, 75, 75, 75]);
  const draft = () => loaded.world.resource(Draft).blueprint;
  expect(draft().find(({ module }) => module).module.totals.furnace).toBe(2);
  expect(draft().map(({ type }) => type)).toContain('chest');
  loaded.order('closeModule');
  expect(draft()).toMatchObject([{ type: 'chest' }]);
});

test('a Module keeps a new name through a save, a fold and an update, and its removal undoes', async () => {
  const { world, factory, order, update, copies } = await owner();
  const names = () => (order('dialog', 'library') && panelModel(world)).library.map(({ name }) => name);
  order('renameModule', SMELTER.id, ' Works ');
  order('load', saveGame(world));
  expect(names()).toEqual(['Plant', 'Works', 'Works 2']);
  order('fold', SMELTER.id);
  update(smelting(2));
  order('mode', 'hand');
  world.resource(Tools).inspected = copies[0];
  expect([names(), panelModel(world).inspected.name]).toEqual([['Plant', 'Works', 'Works 2'], 'Works 2']);
  order('forgetModule', factory.modules[0].id);
  expect(names()).toHaveLength(2);
  order('undo');
  expect(names()).toHaveLength(3);
});
