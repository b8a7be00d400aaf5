import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hashParts, restore } from '@tickwork/ecs-core';
import { releasedCopy } from '@tickwork/harness';
import { describe, expect, test } from 'vitest';
import { createFactory, defaultCatalogue, loadFactory } from '../src/index.ts';
import { plan } from './building.ts';
import { brisk, dice } from './random-factories.ts';
import { longLine } from './random-transport.ts';

// Where none of the mended rules applies, a world has the release's hashes, so the release's replays still match.

const copy = releasedCopy();
const released = (name) =>
  import(/* @vite-ignore */ pathToFileURL(join(copy, 'packages', name, 'dist/index.js')).href);

const WORKS = plan(
  `0/0 0 source iron_ore;1/0 0 fast_belt;2/0 0 splitter;3/0 0 underground in;6/0 0 underground out;
  7/0 0 arm;8/0 0 furnace;10/0 0 filter_arm iron_plate;11/0 0 assembler gear;14/0 0 arm;15/0 0 sink;
  3/1 1 belt;3/2 0 merger;4/2 0 belt;5/2 0 long_arm;7/2 0 chest;
  0/5 0 miner coal;2/5 0 belt;3/5 0 belt;4/5 0 express_belt;5/5 0 hole;3/7 3 source gear 20;3/6 3 belt;
  0/10 0 belt;1/10 0 belt;2/10 1 belt;2/11 2 belt;1/11 2 belt;0/11 3 belt;1/9 1 source red_science;
  3/11 0 arm;4/11 0 lab`.replaceAll('\n', ''),
);

describe.skipIf(!copy)('beside the release', async () => {
  const [core, sim] = copy ? await Promise.all(['ecs-core', 'sim'].map(released)) : [];

  /** Runs both, takes parts out and puts them back, and now and then goes on from the release's own snapshot. */
  function expectSameHashes(catalogue, blueprint, random, longestRun, firstTick = 0) {
    const [before, now] = [sim.createFactory({ catalogue }), createFactory({ catalogue })];
    const each = (act) => [before, now].map(act);
    each((factory) => Object.assign(factory.sim.state, { ticks: firstTick }));
    each((factory) => factory.paste(blueprint));
    expect(now.count).toBe(blueprint.length);
    let missing: unknown;
    for (let round = 0; round < 30; round++) {
      const ticks = 1 + random.below(longestRun);
      each((factory) => factory.world.tick(ticks));
      // Not the side-loads, where an edit would bring a mended rule into play.
      const { x, y } = random.pick(blueprint.filter(({ y }) => y < 5));
      if (missing) each((factory) => factory.add(missing));
      const removals =
        missing || random.below(3) > 0 ? [] : each((factory) => factory.remove(factory.at(x, y)));
      expect(removals[1]).toEqual(removals[0]);
      missing = removals[0]?.placement;
      expect(hashParts(now.world), `round ${round}`).toEqual(core.hashParts(before.world));
      if (round % 10 === 5) restore(now.world, core.snapshot(before.world));
    }
    return { before, now };
  }

  test('every kind of structure has the same hashes, and the same after loading a save', () => {
    for (const [seed, firstTick] of [0, 0, 2 ** 32 - 3000].entries()) {
      const { before, now } = expectSameHashes(defaultCatalogue, WORKS, dice(seed), 400, firstTick);
      const bytes = sim.saveFactory(before);
      sim.loadFactory(before, bytes);
      loadFactory(now, bytes);
      for (const factory of [before, now]) factory.world.tick(500);
      expect(hashParts(now.world)).toEqual(core.hashParts(before.world));
    }
  });

  test('so have long lines with arms along them', () => {
    for (let seed = 0; seed < 12; seed++) expectSameHashes(brisk, longLine(dice(seed)), dice(seed), 50);
  });

  test('and a line of over a thousand belts, which backs up behind an arm', () => {
    const belts = Array.from({ length: 1100 }, (_, x) => ({ type: 'express_belt', x, y: 0 }));
    const ends = plan('-1/0 0 source coal;0/-2 0 source gear;0/-1 1 arm;1100/0 0 arm;1101/0 0 hole');
    expectSameHashes(brisk, [...belts, ...ends], dice(1), 300);
  });
});
