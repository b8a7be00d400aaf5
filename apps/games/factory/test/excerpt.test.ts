import { createFactory, modularise } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue } from '../src/data/structures.ts';
import { excerpt } from '../src/play/excerpt.ts';
import { Tools } from '../src/play/state.ts';
import { newPlayer } from './player.ts';

test.each([
  ['a mine', [-13.5, -6.5], [-9.5, -5.5], ['iron_ore'], ['iron_plate']],
  ['two mines on one belt', [-13.5, 5.5], [-7.5, 8.5], ['copper_ore', 'copper_ore'], ['copper_plate']],
  [
    'assemblers, with the belts that pass them',
    [-2.5, 4.5],
    [2.5, 11.5],
    ['gear', 'copper_plate'],
    ['gear', 'copper_plate', 'red_science'],
  ],
])('%s becomes a Module from a selection', async (_, from, to, inputs, outputs) => {
  const { run, world, order, drag, factory } = await newPlayer();
  order('demo', 'small');
  order('look', { x: -4, y: 3 });
  const { count } = factory;
  order('mode', 'select');
  drag(from, to);
  run.tap('B').tick();
  order('makeModule', '').until(() => world.resource(Tools).held.length > 0, 600);
  const [{ module }] = world.resource(Tools).held;
  const items = (ports) => ports.map(({ item }) => item);
  expect([items(module.inputs), items(module.outputs), factory.count]).toEqual([inputs, outputs, count]);
});

test('a line that is empty gets the Source that its machine needs', () => {
  const factory = createFactory({ catalogue });
  const line = layoutOf('+ 0/0 0 splitter\n+ 1/0 0 belt\n+ 2/0 0 belt\n+ 3/0 0 arm\n+ 4/0 0 assembler wire');
  factory.paste(line);
  for (const first of [1, 2]) {
    const sources = excerpt(factory, line.slice(first)).filter(({ type }) => type === 'source');
    expect(sources).toEqual([{ type: 'source', x: 0, y: 0, rotation: 0, item: 'copper_plate' }]);
  }
});

test('a drill becomes a Source that keeps its rate', () => {
  const factory = createFactory({ catalogue });
  const mine = layoutOf('+ 0/0 1 drill coal\n+ 2/4 1 fast_belt');
  factory.paste(mine);
  const { module } = modularise({ blueprint: excerpt(factory, mine), durationTicks: 2400 }, catalogue);
  expect(module.outputs).toMatchObject([{ item: 'coal', perMinute: 600 }]);
});
