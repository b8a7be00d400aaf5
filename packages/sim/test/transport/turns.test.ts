import { expect, test } from 'vitest';
import { defaultCatalogue } from '../../src/index.ts';
import { built, passed, plan, smelter } from '../building.ts';
import { BELTS, countAll, mixes } from './mixes.ts';

// Each gives its scarce items on 0/0, and has an outlet to the east.
const GIVERS = {
  miner: plan('-1/0 0 miner coal'),
  merger: plan('-2/0 0 miner coal;0/0 0 merger'),
  splitter: plan('-2/0 0 miner coal;0/0 0 splitter'),
  module: [...plan('-7/0 0 source iron_ore;-6/0 0 arm'), { type: 'module', x: -5, y: 0, module: smelter }],
};

const OUTLETS = [
  '1/0 0 sink',
  '1/0 0 merger;2/0 0 sink',
  ...BELTS.map((belt) => `1/0 0 ${belt};2/0 0 sink`),
  '1/0 3 underground in;1/-2 3 underground out;1/-3 0 sink',
];

const ARMS = [
  '0/-1 3 arm;0/-2 0 sink',
  '0/-1 3 filter_arm;0/-2 0 sink',
  '0/-1 3 arm;0/-2 0 sink;0/2 1 long_arm;0/4 0 sink',
];

const ITEMS = 30;

test.each(Object.entries(GIVERS))('the outlet and the arms of a %s take turns', (_, giver) => {
  const layouts = mixes(OUTLETS, ARMS).map(([outlet, arms]) => `${outlet};${arms}`);
  const blueprints = layouts.map((parts) => [...giver, ...plan(parts)]);
  const counts = countAll(defaultCatalogue, blueprints, ({ type }) => type === 'sink', ITEMS * 384);
  for (const [i, shares] of counts.entries()) {
    expect(Math.max(...shares) - Math.min(...shares), layouts[i]).toBeLessThanOrEqual(1);
    expect(
      shares.reduce((sum, share) => sum + share),
      layouts[i],
    ).toBeGreaterThan(0.8 * ITEMS);
  }
});

test.each(Object.entries(GIVERS))(
  'an arm on a %s gets all that a blocked outlet leaves, and the reverse',
  (_, giver) => {
    const layouts = [
      '0/-1 3 arm;0/-2 0 sink',
      '1/0 0 belt;0/-1 3 arm;0/-2 0 sink',
      '1/0 0 merger;0/-1 3 arm;0/-2 0 sink',
      '1/-1 1 source gear;1/0 1 underground in;1/3 1 underground out;1/4 0 hole;0/-1 3 arm;0/-2 0 sink',
      '1/0 0 sink;0/-1 3 arm;0/-4 0 lab',
      '1/0 0 sink;0/-1 3 filter_arm gear;0/-2 0 hole',
    ];
    const blueprints = layouts.map((parts) => [...giver, ...plan(parts)]);
    const counts = countAll(defaultCatalogue, blueprints, ({ type }) => type === 'sink', ITEMS * 384);
    const [alone, ...others] = counts.flat();
    expect(alone).toBeGreaterThan(0.8 * ITEMS);
    for (const [i, count] of others.entries())
      expect(Math.abs(count - alone), layouts[i + 1]).toBeLessThanOrEqual(1);
  },
);

test('an arm on a saturated lane gets its full rate, and the outlet the rest', () => {
  const factory = built('-1/0 0 source coal;0/0 0 merger;1/0 0 express_belt;2/0 0 sink;0/1 1 arm;0/2 0 sink');
  factory.advance(14_400);
  expect(passed(factory, 0, 2)).toBeGreaterThanOrEqual(74);
  expect(passed(factory, 2, 0)).toBeGreaterThanOrEqual(822);
});
