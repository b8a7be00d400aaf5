import { createFactory, modularise } from '@tickwork/sim';
import { expect, test } from 'vitest';
import { EXAMPLE_BLUEPRINT } from '../src/data/demos.ts';
import { layoutOf } from '../src/data/layout.ts';
import { catalogue } from '../src/data/structures.ts';
import { conditionOf, flowOf } from '../src/play/condition.ts';
import { diagnose } from '../src/play/diagnosis.ts';

const { module } = modularise({ blueprint: layoutOf(EXAMPLE_BLUEPRINT), durationTicks: 4800 }, catalogue);

/** All the conditions that a structure is seen in, frame by frame, from a second minute on. */
function conditionsOf(factory, x, y) {
  const seen = Array.from({ length: 600 }, () => {
    factory.advance(48);
    return conditionOf(factory, factory.at(x, y));
  });
  return [...new Set(seen.slice(300))];
}

test.each([
  ['a lab that is fed slowly', 'working', '+ 5/0 0 arm'],
  ['a lab with no arm', 'waiting', ''],
])('%s is steadily %s', (_, condition, arm) => {
  const factory = createFactory({ catalogue });
  const supply = '+ 0/-2 1 source gear\n+ 0/-1 1 arm\n+ 1/-2 1 source copper_plate\n+ 1/-1 1 arm';
  factory.paste(
    layoutOf(`${supply}\n+ 0/0 0 assembler red_science\n+ 3/0 0 arm\n+ 4/0 0 belt\n+ 6/0 0 lab\n${arm}`),
  );
  expect(conditionsOf(factory, 6, 0)).toEqual([condition]);
  expect(conditionsOf(factory, 0, 0)).toEqual([condition === 'working' ? 'working' : 'full']);
});

test.each([
  ['iron_ore', ['sink'], 'working', 37.5],
  ['iron_ore', [], 'full', 0],
  ['coal', ['sink'], 'faulty', 0],
])('a Module that is brought %s, before %j, is %s at %f a minute', (item, ends, condition, real) => {
  const factory = createFactory({ catalogue });
  factory.paste([
    { type: 'source', x: -2, y: 0, item },
    { type: 'belt', x: -1, y: 0 },
    { type: 'module', x: 0, y: 0, module },
    ...ends.map((type) => ({ type, x: 6, y: 0 })),
  ]);
  expect(conditionsOf(factory, 0, 0)).toEqual([condition]);
  const flows = Array.from({ length: 60 }, () => {
    factory.advance(100);
    return flowOf(factory, factory.at(0, 0));
  });
  expect(flows[0].real).toBeUndefined();
  expect(flows.slice(10)).toEqual(Array(50).fill({ real, rated: 37.5 }));
});

test('a full miner says so if its arrow points at nothing', () => {
  const factory = createFactory({ catalogue });
  factory.paste(layoutOf('+ 0/0 0 miner iron_ore\n+ 0/4 0 miner iron_ore\n+ 2/4 0 belt'));
  factory.advance(60 * 240);
  expect(diagnose(factory, factory.at(0, 0)).advice).toMatch(/points at nothing/);
  expect(diagnose(factory, factory.at(0, 4)).advice).toMatch(/once its ore is taken/);
});
