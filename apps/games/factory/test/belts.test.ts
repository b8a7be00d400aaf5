import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { panelModel } from '../src/panels/model.ts';
import { tileAhead } from '../src/play/connections.ts';
import { Tools } from '../src/play/state.ts';
import { newPlayer } from './player.ts';

async function builder(sandbox = true) {
  const player = await newPlayer();
  const { run, order, drag, onScreen } = player;
  order('newGame', 5, sandbox);
  return {
    ...player,
    /** Drags a belt from one tile to another. */
    lay([x, y], [toX, toY]) {
      order('mode', 'hand');
      order('hold', 'belt');
      drag([x + 0.5, y + 0.5], [toX + 0.5, toY + 0.5]);
    },
    stroke([first, ...rest], belt = 'belt') {
      order('hold', belt);
      run.moveMouse(onScreen(first[0] + 0.5, first[1] + 0.5)).mouseDown();
      for (const [x, y] of rest) run.moveMouse(onScreen(x + 0.5, y + 0.5));
      run.mouseUp().tick();
    },
    tooltipAt: (x, y) =>
      panelModel(
        run
          .feed({ type: 'mouseEntered' })
          .moveMouse(onScreen(x + 0.5, y + 0.5))
          .tick().world,
      ).tooltip,
  };
}

const LINE = ['belt -7/2 0', 'belt -8/2 0', 'belt -9/2 0'];

test.each([
  ['onto a line feeds it', [-8, 0], [-8, 2], ['belt -8/0 1', 'belt -8/1 1']],
  ['off the side of a line takes from it', [-8, 2], [-8, 4], ['arm -8/3 1', 'belt -8/4 1']],
  ['over a line goes under it', [-8, 1], [-8, 3], ['underground -8/1 1', 'underground -8/3 1']],
])('a belt dragged %s, and leaves it whole', async (_, from, to, added) => {
  const { lay, layout } = await builder();
  lay([-9, 2], [-7, 2]);
  lay(from, to);
  expect(layout()).toEqual([...LINE, ...added].sort());
});

test('items go through a dragged tunnel', async () => {
  const { run, lay, place, progress, layout } = await builder();
  place('source', -8, 0);
  place('chest', -5, 0);
  lay([-8, 0], [-1, 0]);
  expect(layout().slice(-2)).toEqual(['underground -4/0 0', 'underground -6/0 0']);
  run.tick(600);
  expect(progress().stock.iron_ore).toBeGreaterThan(5);
});

test('without tunnels a drag goes round a line, and says so if it is shut in', async () => {
  const { lay, place, layout, notice } = await builder(false);
  lay([-9, 2], [-7, 2]);
  lay([-8, 1], [-8, 3]);
  expect(layout()).toEqual(expect.arrayContaining([...LINE, 'belt -10/2 1', 'belt -8/3 0']));
  for (const [x, y] of [
    [-6, -3],
    [-4, -3],
    [-5, -4],
    [-5, -2],
    [-5, -3],
  ])
    place('chest', x, y);
  lay([-9, -3], [-5, -3]);
  expect(notice()).toContain('research logistics');
});

test.each([
  [0, ['arm -8/-1 3', 'belt -8/-2 0', 'belt -7/-2 1', 'arm -7/-1 1']],
  [1, ['arm -7/0 0']],
  [2, ['long_arm -6/0 0']],
  [3, ['arm -7/0 0', 'belt -6/0 0', 'arm -5/0 0']],
])('two furnaces %i tiles apart are joined as one would by hand', async (gap, parts) => {
  const { lay, place, layout } = await builder();
  place('furnace', -9, 0);
  place('furnace', -7 + gap, 0);
  lay([-9, 0], [-7 + gap, 0]);
  const laid = layout().filter((line) => !line.startsWith('furnace'));
  const typesOf = (lines) => lines.map((line) => line.split(' ')[0]).sort();
  expect(gap ? laid : typesOf(laid)).toEqual(gap ? parts.sort() : typesOf(parts));
});

test.each([
  [
    'keeps its bends',
    [
      [0, 0],
      [6, 0],
      [6, 4],
      [1, 4],
      [1, 7],
    ],
    '6→ 4↓ 5← 4↓',
  ],
  [
    'takes back what it retreats over',
    [
      [0, 0],
      [6, 0],
      [6, 4],
      [6, 0.2],
      [3, 0],
    ],
    '4→',
  ],
  [
    'irons out a wobble',
    [
      [0, 0],
      [2, 0.8],
      [4, -0.7],
      [6, 0.9],
      [8, -0.6],
      [10, 0],
    ],
    '11→',
  ],
  [
    'squares a rounded corner',
    [
      [0, 0],
      [5, 0.2],
      [7, 1],
      [7.8, 3],
      [8, 7],
    ],
    '8→ 8↓',
  ],
  [
    'turns once on a slant',
    [
      [0, 0],
      [3, 2.4],
      [5, 3],
      [9, 6],
    ],
    '9→ 7↓',
  ],
  [
    'comes back along the next row',
    [
      [0, 0],
      [5, 0],
      [5, 1],
      [0, 1],
    ],
    '5→ 1↓ 6←',
  ],
])('a stroke %s', async (_, points, legs) => {
  const { world, stroke } = await builder();
  stroke(points.map(([x, y]) => [x - 18, y - 2]));
  const arrows = world.resource(Tools).history.planet.undo[0].added.map(({ rotation }) => '→↓←↑'[rotation]);
  const runs = arrows.join('').match(/(.)\1*/g);
  expect(runs.map((same) => same.length + same[0]).join(' ')).toBe(legs);
});

test.each([
  [
    'from end to end',
    [
      [-14, -2],
      [-6, 3],
    ],
  ],
  [
    'against its flow',
    [
      [-6, 3],
      [-14, -2],
    ],
  ],
  [
    'roughly, from its Source to its Sink',
    [
      [-15, -2],
      [-10, -1.7],
      [-6.3, -1.6],
      [-5.8, 1],
      [-6, 4],
    ],
  ],
])('a faster belt dragged over a line %s upgrades it in place', async (_, points) => {
  const { run, factory, order, place, stroke, layout } = await builder();
  place('source', -15, -2);
  place('sink', -6, 4);
  place('chest', -10, -2);
  stroke([
    [-15, -2],
    [-6, -2],
    [-6, 4],
  ]);
  run.tick(400);
  order('pause');
  const carried = () => factory.structuresIn().map((entity) => factory.contents(entity));
  const [before, items] = [layout(), carried()];
  expect(before).toContain('underground -9/-2 0');
  stroke(points, 'express_belt');
  expect(layout()).toEqual(before.map((line) => line.replace(/^belt|^underground/, 'express_$&')).sort());
  expect(carried()).toEqual(items);
  order('undo');
  expect([layout(), carried()]).toEqual([before, items]);
});

test('a drag extends a line from anywhere on it, and one against its flow turns it round', async () => {
  const { lay, layout } = await builder();
  lay([-12, 2], [-9, 2]);
  lay([-11, 2], [-7, 2]);
  lay([-14, 2], [-10, 2]);
  const line = (rotation) => Array.from({ length: 8 }, (_, i) => `belt ${i - 14}/2 ${rotation}`).sort();
  expect(layout()).toEqual(line(0));
  lay([-7, 2], [-14, 2]);
  expect(layout()).toEqual(line(2));
});

test.each([
  ['from the Hub', [0, 0], [-9, 0]],
  ['from just beside the furnace', [-7, 0], [0, 0]],
])('a drag %s brings its plates there', async (_, from, to) => {
  const { lay, place, layout } = await builder();
  place('furnace', -9, 0);
  lay(from, to);
  expect(layout()).toEqual(['arm -7/0 0', ...[3, 4, 5, 6].map((x) => `belt -${x}/0 0`), 'furnace -9/0 0']);
});

test('a drag lays a row, as far as the stock goes and round what is there, and one choice sets it all', async () => {
  const { run, world, factory, order, place, drag, layout, progress } = await builder(false);
  place('chest', -14, 14);
  order('hold', 'assembler');
  drag([-19.5, 14.5], [1.5, 15.2]);
  const row = [-21, -18, -12, -9, -6].map((x) => `assembler ${x}/13 0`);
  expect([layout(), progress().stock.copper_plate]).toEqual([[...row, 'chest -14/14 0'].sort(), 0]);
  order('alter', world.resource(Tools).inspected, { recipe: 'gear' });
  expect(factory.placement(factory.at(-21, 13)).recipe).toBe('gear');
  order('undo');
  order('undo');
  expect(layout()).toEqual(['chest -14/14 0']);

  // A finger aims, unless it has rested first.
  order('hold', 'furnace');
  run.touch('start', [400, 200], 1).moveMouse([400, 200]).mouseDown().tick(30);
  run.touch('end', [400, 70], 1).moveMouse([400, 70]).mouseUp().tick();
  expect(layout().filter((line) => line.startsWith('furnace'))).toHaveLength(3);
});

test('a dragged tunnel gets both its ends, as far apart as they reach', async () => {
  const { order, drag, factory, layout } = await builder();
  order('hold', 'underground');
  drag([-4.5, -3.5], [-4.2, 5.5]);
  expect(layout()).toEqual(['underground -5/-4 1', 'underground -5/1 1']);
  expect(factory.otherEnd(factory.at(-5, -4))).toBe(factory.at(-5, 1));
});

test('a belt laid again is no edit, and over a machine a held belt is no fault', async () => {
  const { world, lay, tooltipAt, order } = await builder();
  lay([-9, 2], [-7, 2]);
  lay([-9, 2], [-7, 2]);
  expect(world.resource(Tools).history.planet.undo).toHaveLength(1);
  expect(tooltipAt(0, 0)).toMatchObject({ text: 'Hub', bad: false });
  order('hold', 'chest');
  expect(tooltipAt(0, 0).text).toBe('The Hub is in the way.');
});

test.each([
  [0, [-14, -10]],
  [1, [-14, -11]],
  [2, [0, -10]],
  [3, [-14, 1]],
])('belts dragged onto and off a Module turned %i times find its ports', async (turns, source) => {
  const { run, world, order, lay, place, placeHeld, progress } = await builder();
  order('importBlueprint', EXAMPLE_BLUEPRINT);
  order('makeModule', 'Smelter').until(() => world.resource(Tools).held.length > 0, 600);
  order('rotate', turns);
  placeHeld(-10, -8);
  place('source', ...source);
  order('look', { x: -7, y: -4 });
  lay(source, [-10, -8]);
  lay([-10, -8], [0, 0]);
  run.tick(1500);
  expect(progress().stock.iron_plate).toBeGreaterThan(150);
});

test("a belt that runs into a Module's wall says so", async () => {
  const { order, place, tooltipAt } = await builder();
  order('demo', 'nested');
  place('belt', 3, 3, 1);
  expect(tooltipAt(3, 3).advice).toBe('A Module takes items only at its green ports.');
});

test('every tile of every side of the Hub takes a full express belt', async () => {
  const { run, factory, progress } = await builder();
  for (let along = -2; along < 2; along++) {
    const sides = [
      [-3, along, 0],
      [along, -3, 1],
      [2, along, 2],
      [along, 2, 3],
    ];
    for (const [x, y, rotation] of sides) {
      const belt = { type: 'express_belt', x, y, rotation };
      factory.paste([belt, { type: 'source', ...tileAhead(belt, -1), rotation, item: 'coal' }]);
    }
  }
  run.tick(60);
  const before = progress().stock.coal;
  run.tick(360);
  expect((progress().stock.coal - before) * 10).toBe(16 * 900);
});

test("a drag's last direction passes to an arm, but not to a miner", async () => {
  const { lay, order, world } = await builder();
  const facings = ['arm', 'miner'].map((type, index) => {
    lay([-7 + index * 2, 2], [-7 + index * 2, 6]);
    order('hold', type);
    return world.resource(Tools).held[0].rotation;
  });
  expect(facings).toEqual([1, 0]);
});
