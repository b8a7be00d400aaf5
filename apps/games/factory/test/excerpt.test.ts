import { createFactory } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue } from '../src/data/structures.ts';
import { excerpt } from '../src/play/excerpt.ts';
import { Tools } from '../src/play/state.ts';
import { newPlayer } from './player.ts';

test.each([
  ['a mine', [-14.5, -6.5], [-10.5, -5.5], ['iron_ore'], ['iron_plate']],
  ['a mine, as far as the Hub', [2.5, -6.5], [13.5, 2.5], ['coal'], ['plastic']],
  [
    'assemblers, as far as the lab',
    [-8.5, -1.5],
    [-4.5, 7.5],
    ['iron_plate', 'copper_plate'],
    ['red_science'],
  ],
])('%s becomes a Module from a selection', async (_, from, to, inputs, outputs) => {
  const { run, world, order, drag, factory } = await newPlayer();
  order('demo', 'small');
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
