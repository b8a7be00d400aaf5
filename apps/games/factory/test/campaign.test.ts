import { expect, test } from 'vitest';
import { goals } from '../src/data/goals.ts';
import { technologies } from '../src/data/research.ts';
import { CLEAN_ROOM, catalogue } from '../src/data/structures.ts';
import { researchStatus, scienceOf } from '../src/play/economy.ts';
import { Tools } from '../src/play/state.ts';
import { newPlayer } from './player.ts';

const MINUTE = 60 * 240;

test('a scripted player wins the campaign with what a person has', async () => {
  const { run, world, order, place, placeHeld, factory, progress } = await newPlayer();
  const stock = (item) => progress().stock[item] ?? 0;
  const inside = ({ x, y }) => factory.contents(factory.at(x, y));
  /** The minute of game time at which each goal was done. */
  const finished = [];
  const wait = (done) => {
    for (const end = factory.ticks + 60 * MINUTE; ; run.tick(15)) {
      while (finished.length < progress().goal) finished.push(factory.ticks / MINUTE);
      if (done()) return;
      if (factory.ticks > end) throw new Error(`Stuck at goal ${progress().goal + 1}: ${done}`);
    }
  };
  order('speed', 4);

  const mines = [];
  for (const y of [-8, -6, -4, 5, 7]) {
    place('miner', -16, y);
    place('furnace', -14, y);
    place('arm', -12, y);
    place('chest', -11, y);
    mines.push({ x: -11, y });
  }
  wait(() => progress().goal === 2);
  expect(factory.ticks).toBeLessThan(MINUTE);
  const gather = (item, count) =>
    wait(() => {
      for (const chest of mines) if (inside(chest)[item]) order('transfer', chest);
      return stock(item) >= count;
    });

  /** A chest, an arm, a machine, an arm and a chest, in a row. */
  function bench(type, y) {
    gather('iron_plate', 30);
    const width = type === 'furnace' ? 2 : 3;
    for (const [part, x] of [
      ['chest', 4],
      ['arm', 5],
      [type, 6],
      ['arm', 6 + width],
      ['chest', 7 + width],
    ])
      place(part, x, y);
    return { inputs: () => ({ x: 4, y }), machine: { x: 6, y }, output: { x: 7 + width, y } };
  }

  /** Draws a Module that makes an item in a row for each ingredient, or that wraps another, and puts it down with its chests. */
  let nextRow = 12;
  function moduleFor(item, wrapped) {
    const parts = Object.keys(catalogue.recipes[item].ingredients);
    order('toggleBlueprint');
    order('clearBlueprint');
    const feeds = [
      [0, 2, 1, 2, 0],
      [0, 4, 1, 4, 0],
      [2, 0, 2, 1, 1],
      [3, 6, 3, 5, 3],
    ];
    if (wrapped) {
      order(
        'importBlueprint',
        `module inner\n${wrapped}\nend\n+ 0/0 0 source iron_plate\n+ 1/0 0 belt\n+ 2/0 0 module inner\n+ 9/0 0 sink`,
      );
    } else {
      for (const [i, part] of parts.entries()) {
        const [x, y, armX, armY, turns] = feeds[i];
        place('source', x, y);
        order('alter', { x, y }, { item: part });
        place('arm', armX, armY, turns);
      }
      place('assembler', 2, 2);
      order('alter', { x: 2, y: 2 }, { recipe: item });
      place('arm', 5, 3);
      place('sink', 6, 3);
    }
    order('makeModule', item);
    wait(() => world.resource(Tools).held.length > 0);
    const [{ module }] = world.resource(Tools).held;
    gather('iron_plate', 70);
    gather('copper_plate', 10);
    const [left, top] = [nextRow % 2 ? 4 : -12, 12 + Math.floor((nextRow - 12) / 2) * 11];
    nextRow++;
    order('holdModule', module.id);
    placeHeld(left, top);
    const chestAt = ({ x, y }, outwards, inwards) => {
      const [dx, dy] = [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ][outwards];
      place('arm', left + x + dx, top + y + dy, inwards ? (outwards + 2) % 4 : outwards);
      place('chest', left + x + 2 * dx, top + y + 2 * dy);
      return { x: left + x + 2 * dx, y: top + y + 2 * dy };
    };
    const side = ({ x, y }) => (x === 0 ? 2 : y === 0 ? 3 : 1);
    const chests = Object.fromEntries(
      module.inputs.map((port) => [port.item, chestAt(port, side(port), true)]),
    );
    return { inputs: (part) => chests[part], output: chestAt(module.outputs[0], 0, false), module };
  }

  const stations = {};
  function make(item, count) {
    const recipe = catalogue.recipes[item];
    if (item.endsWith('_plate') || !recipe) return gather(item, count);
    while (stock(item) < count) {
      if (CLEAN_ROOM.includes(item)) stations[item] ??= moduleFor(item);
      const station = stations[item] ?? (item === 'steel' ? stations.furnace : stations.assembler);
      const batches = Math.min(Math.ceil((count - stock(item)) / (recipe.count ?? 1)), 60);
      const needs = Object.entries(recipe.ingredients).map(([part, each]) => [part, each * batches]);
      while (needs.some(([part, amount]) => stock(part) < amount))
        for (const [part, amount] of needs) make(part, amount);
      if (station === stations.assembler) order('alter', station.machine, { recipe: item });
      for (const [part, amount] of needs) order('transfer', station.inputs(part), part, amount);
      wait(() => inside(station.output)[item] >= batches * (recipe.count ?? 1));
      order('transfer', station.output);
    }
  }

  function research(id) {
    if (researchStatus(world, id) === 'done') return;
    technologies[id].needs.forEach(research);
    for (const [item, count] of Object.entries(technologies[id].cost)) {
      make(item, count - scienceOf(world)[item]);
      order('transfer', { x: 4, y: -12 }, item, stock(item));
    }
    wait(() => researchStatus(world, id) === 'ready');
    order('research', id);
  }

  gather('iron_plate', 40);
  for (const [part, x, y] of [
    ['chest', -4, 0],
    ['arm', -3, 0],
    ['miner', 13, -8],
    ['chest', 15, -8],
  ])
    place(part, x, y);
  mines.push({ x: 15, y: -8 });
  stations.assembler = bench('assembler', 0);
  stations.furnace = bench('furnace', 5);
  make('gear', 8);
  gather('iron_plate', 20);
  for (const [part, x] of [
    ['chest', 4],
    ['arm', 5],
    ['lab', 6],
  ])
    place(part, x, -12);

  const GEARS = '+ 0/0 0 source iron_plate\n+ 1/0 0 arm\n+ 2/0 0 assembler gear\n+ 5/0 0 arm\n+ 6/0 0 sink';
  for (let goal = progress().goal; goal < goals.length; goal++) {
    const { demand } = goals[goal];
    if (demand.kind === 'research') research(demand.technology);
    if (demand.kind === 'module') {
      const station = moduleFor('gear', demand.depth > 1 && GEARS);
      gather('iron_plate', 20);
      order('transfer', station.inputs('iron_plate'), 'iron_plate', 20);
    }
    if (demand.kind === 'deliver') {
      Object.keys(technologies)
        .filter((id) => technologies[id].unlocks.includes(demand.item))
        .forEach(research);
      make(demand.item, demand.count);
      order('transfer', { x: -4, y: 0 }, demand.item, demand.count);
    }
    wait(() => progress().goal > goal);
  }
  expect([world.resource(Tools).dialog, progress().sandbox]).toEqual(['won', false]);
  expect(Object.values(progress().stock).every((count) => count >= 0)).toBe(true);
  const ticks = factory.ticks;
  expect(order('dialog').tick(5) && factory.ticks).toBeGreaterThan(ticks);
  console.log(goals.map(({ title }, i) => `${finished[i].toFixed(1)} min: ${title}`).join('\n'));
  expect(finished.at(-1)).toBeGreaterThan(60);
  expect(finished.at(-1)).toBeLessThan(120);
  expect(goals.filter((_, i) => finished[i] - finished[i - 1] > 40)).toEqual([]);
});
