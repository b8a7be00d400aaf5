import { hash, restore, snapshot } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slotsOf } from '../src/belts/laying.ts';
import { createFactory, loadFactory, moveBlueprint, saveFactory } from '../src/index.ts';
import { ITEM } from '../src/structures/slots.ts';
import { brisk, dice, randomEdit } from './random-factories.ts';
import { longLine, paced, tangle } from './random-transport.ts';
import { add, contents, isBelt } from './reference/parts.ts';
import { Reference } from './reference/reference.ts';

/** Set SIM_RUNS to 20 or so for a long search. */
const SCALE = Number(process.env.SIM_RUNS ?? 1);

const forSeeds = (runs, check) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 6, numRuns: runs * SCALE, endOnFailure: true });

function build(blueprint, catalogue = brisk) {
  const factory = createFactory({ catalogue });
  for (const placement of blueprint) factory.add(placement);
  return factory;
}

const anyBlueprint = (random) => random.pick([random.blueprint, tangle, longLine])(random);

const counts = (items) => brisk.items.map((item) => items[item] ?? 0).join();

const totals = (factory, which) => brisk.items.map((item) => factory.statistics()[item][which]).join();

function itemsOnBelt(factory, belt) {
  const slots = slotsOf(factory.sim, belt);
  return [slots >>> 16, slots].map((slot) => brisk.items[(slot & ITEM) - 1]).join();
}

/** Plays both simulators with random edits, and returns how much ore was used up. */
function compare(random, blueprint, catalogue, ticks, calm) {
  const factory = build(blueprint, catalogue);
  const reference = new Reference(catalogue);
  const twins = new Map(
    factory.structuresIn().map((entity) => [entity, reference.add(factory.placement(entity))]),
  );
  for (let tick = 1; tick <= ticks; tick++) {
    while (random.below(calm) === 0) {
      const { ok, action, entity, items } = randomEdit(factory, random);
      if (!ok) continue;
      if (action === 'add') twins.set(entity, reference.add(factory.placement(entity)));
      else if (action === 'change')
        expect(items).toEqual(reference.change(twins.get(entity), factory.placement(entity)));
      else {
        expect(items).toEqual(reference.remove(twins.get(entity)));
        twins.delete(entity);
      }
    }
    factory.world.tick();
    reference.tick();
    for (const [entity, part] of twins) {
      const actual = isBelt(part) ? itemsOnBelt(factory, entity) : counts(factory.contents(entity));
      const expected = isBelt(part) ? part.slots.join() : counts(contents(part));
      if (actual !== expected)
        expect(actual, `tick ${tick}, ${JSON.stringify(part.placement)}`).toBe(expected);
    }
  }
  expect(totals(factory, 'produced')).toBe(counts(reference.produced));
  expect(totals(factory, 'consumed')).toBe(counts(reference.consumed));
  return reference.consumed.ore ?? 0;
}

test('matches the reference simulator tick for tick, through random edits', () => {
  let consumed = 0;
  forSeeds(60, (seed) => {
    const random = dice(seed);
    consumed += compare(
      random,
      random.blueprint(),
      random.pick([brisk, paced]),
      180,
      random.pick([3, 10, 60]),
    );
  });
  expect(consumed).toBeGreaterThan(1000);
});

test('matches it on tangles of belts and junctions, which side-load and loop', () => {
  forSeeds(40, (seed) => {
    const random = dice(seed);
    compare(random, tangle(random), random.pick([brisk, paced]), 200, random.pick([20, 200]));
  });
});

test('matches it on long lines with arms along them, which back up and drain', () => {
  forSeeds(8, (seed) => {
    const random = dice(seed);
    compare(random, longLine(random), brisk, 500, 80);
  });
});

test('accounts for every item, through edits', () => {
  forSeeds(25, (seed) => {
    const random = dice(seed);
    const factory = build(random.blueprint());
    const ledger = {};
    const enter = (items = {}) => Object.entries(items).map(([item, count]) => add(ledger, item, count));
    for (let edit = 0; edit < 80; edit++) {
      factory.world.tick(random.below(8));
      enter(randomEdit(factory, random).items);
      const { x, y } = random.tile();
      enter({ gear: -(factory.insert(factory.at(x, y), 'gear', 3).count ?? 0) });
      enter({ ore: factory.extract(factory.at(y, x), 'ore', 2).count ?? 0 });
    }
    for (const entity of factory.structuresIn()) enter(factory.remove(entity).items);
    for (const [item, { produced, consumed }] of Object.entries(factory.statistics())) {
      expect(ledger[item] ?? 0, item).toBe(produced - consumed);
    }
  });
});

test("results don't depend on the order of building, entity ids, position or rotation", () => {
  forSeeds(25, (seed) => {
    const random = dice(seed);
    const catalogue = random.pick([brisk, paced]);
    const original = build(anyBlueprint(random), catalogue);
    const entities = original.structuresIn();
    const corner = { x: random.below(2e9 - 100) - 1e9, y: random.below(64) - 40 };
    const moved = moveBlueprint(
      entities.map((entity) => original.placement(entity)),
      corner,
      random.below(4),
      brisk,
    );
    const copy = createFactory({ catalogue });
    for (const [placement] of moved
      .map((placement) => [placement, random.below(1000)])
      .sort((a, b) => a[1] - b[1])) {
      if (random.below(3) === 0) copy.world.spawn();
      copy.add(placement);
    }
    const state = (factory, entity) => [
      factory.contents(entity),
      factory.status(entity),
      factory.progress(entity),
    ];
    for (let round = 0; round < 4; round++) {
      original.advance(67);
      copy.advance(67);
      expect(moved.map(({ x, y }) => state(copy, copy.at(x, y)))).toEqual(
        entities.map((entity) => state(original, entity)),
      );
    }
    expect(copy.statistics()).toEqual(original.statistics());
  });
});

function play(factory, seed, ticks) {
  const random = dice(seed);
  for (let tick = 0; tick < ticks; tick++) {
    factory.world.tick();
    if (random.below(8) === 0) randomEdit(factory, random);
  }
}

test('saving and loading at any tick changes nothing', () => {
  forSeeds(15, (seed) => {
    const random = dice(seed);
    const blueprint = anyBlueprint(random);
    const [steady, reloaded] = [build(blueprint, paced), build(blueprint, paced)];
    for (let round = 0; round < 6; round++) {
      const ticks = random.below(50);
      for (const factory of [steady, reloaded]) play(factory, seed + round, ticks);
      loadFactory(reloaded, saveFactory(reloaded));
    }
    expect(saveFactory(reloaded).join()).toBe(saveFactory(steady).join());
  });
});

test('a restored world continues with the same hashes, however much the original is looked at', () => {
  forSeeds(15, (seed) => {
    const random = dice(seed);
    const original = build(anyBlueprint(random), paced);
    const restored = build(random.blueprint(), paced);
    for (let round = 0; round < 5; round++) {
      restore(restored.world, snapshot(original.world));
      for (const entity of original.structuresIn()) {
        original.status(entity);
        original.progress(entity, 0.5);
        original.beltItems(entity, () => {});
        original.check(random.placement());
      }
      saveFactory(original);
      const ticks = random.below(50);
      for (const factory of [original, restored]) play(factory, seed + round, ticks);
      expect(hash(restored.world)).toBe(hash(original.world));
    }
  });
});
