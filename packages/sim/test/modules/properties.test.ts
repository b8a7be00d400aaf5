import { hash, restore, snapshot } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import { createFactory, loadFactory, modularise, saveFactory } from '../../src/index.ts';
import { trial } from './properties.ts';
import { catalogue, randomTangle, randomWorks } from './random-works.ts';
import { MINUTE, twins } from './twins.ts';

/** Set SIM_RUNS to 20 or so for a long search. */
const SCALE = Number(process.env.SIM_RUNS ?? 1);

/** Blueprints whose inputs overlap, whose spare routes compete with steady ones, or whose nested modules settle slowly. */
const HARD_SEEDS = [183, 232, 359, 462, 573, 685, 953];

const seeds = (count) => Array.from({ length: count * SCALE }, (_, seed) => seed);

test.each([
  [
    'lanes of machines, nested up to four deep',
    [...seeds(4), ...HARD_SEEDS],
    (seed) => randomWorks(seed, 1 + (seed % 4)),
  ],
  ['tangles', seeds(24), randomTangle],
])(
  'a module keeps to the recipes, goes on where its parts do, and with free ports is within 1%% of them: %s',
  (_, list, blueprintOf) => {
    const trials = list.flatMap((seed) => {
      const works = blueprintOf(seed);
      return (works && trial(works, seed, 3)) ?? [];
    });
    expect(trials.flatMap(({ complaints }) => complaints)).toEqual([]);
    expect(trials.reduce((sum, { minutes }) => sum + minutes, 0)).toBeGreaterThan(5 * 60);
  },
  120_000 * SCALE,
);

test('a module whose routes compete goes on alike after a save or a snapshot', () => {
  const results = seeds(10).map((seed) =>
    modularise({ ...randomWorks(seed, 1), durationTicks: MINUTE }, catalogue),
  );
  const shared = results.filter(({ module }) =>
    module?.plan.sections.some(({ routes }) => routes.length > 1),
  );
  expect(shared.length).toBeGreaterThan(2);
  for (const result of shared) {
    const { whole, ports } = twins(result, [], catalogue);
    const [loaded, restored] = [0, 1].map(() => createFactory({ catalogue }));
    for (const port of ports.keys()) {
      whole.allow(port, 0);
      whole.factory.advance(1777);
      whole.allow(port, Infinity);
      loadFactory(loaded, saveFactory(whole.factory));
      restore(restored.world, snapshot(whole.factory.world));
      for (const factory of [whole.factory, loaded, restored]) factory.advance(1500);
      expect(saveFactory(loaded).join()).toBe(saveFactory(whole.factory).join());
      expect(hash(restored.world)).toBe(hash(whole.factory.world));
    }
  }
});
