import { readFileSync } from 'node:fs';
import { hash } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import {
  createFactory,
  defaultCatalogue,
  loadFactory,
  modularise,
  readSave,
  SaveError,
  saveFactory,
} from '../src/index.ts';
import { pack, unpack } from '../src/saves/container.ts';
import { built, plan, SMELTER, smelter } from './building.ts';

function sample() {
  const inner = [
    ...plan('0/0 0 source iron_ore;1/0 0 belt;8/0 0 sink'),
    { type: 'module', x: 2, y: 0, module: smelter },
  ];
  const { module } = modularise({ blueprint: inner, durationTicks: 9600, name: 'Outer' });
  const factory = built([
    ...plan(
      '0/0 0 miner iron_ore;2/0 0 belt;12/0 0 splitter;13/0 0 filter_arm iron_plate;14/0 0 assembler circuit',
    ),
    ...plan('13/1 1 underground in;13/4 1 underground out;13/5 1 arm;13/6 0 chest'),
    ...plan('0/-5 0 source green_science 9;1/-5 0 merger;2/-5 0 arm;3/-5 0 lab'),
    { type: 'module', x: 3, y: 0, module },
  ]);
  factory.addModule(smelter);
  factory.advance(9001);
  return factory;
}

const everything = (factory) => ({
  ticks: factory.ticks,
  modules: factory.modules,
  statistics: factory.statistics(),
  structures: factory
    .structuresIn()
    .map((entity) => [factory.placement(entity), factory.contents(entity), factory.progress(entity)]),
});

function expectSameFuture(bytes, catalogue) {
  const [original, loaded] = [sample(), built(SMELTER, { catalogue })];
  expect(loadFactory(loaded, bytes)).toEqual({});
  for (const factory of [original, loaded]) factory.advance(2000);
  expect(everything(loaded)).toEqual(everything(original));
}

function failure(bytes, catalogue) {
  const factory = built('0/0 0 chest', { catalogue });
  const before = hash(factory.world);
  try {
    loadFactory(factory, bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(SaveError);
    expect(hash(factory.world)).toBe(before);
    return `${error.reason}: ${error.message}`;
  }
  factory.advance(100);
  return 'loaded';
}

const bytes = saveFactory(sample(), { seed: 'Ünï', gold: 3 });

test("the sample of version 1 opens, with its modules and the game's data, and goes on", () => {
  const save = readSave(readFileSync(new URL('./fixtures/version-1.factory', import.meta.url)));
  expect(save).toMatchObject({ ticks: 9001, data: { seed: 'Ünï', gold: 3 } });
  const factory = createFactory();
  expect(loadFactory(factory, save)).toEqual({});
  const placements = (each) =>
    each.structuresIn().map((entity) => ({ ...each.placement(entity), module: undefined }));
  expect(placements(factory)).toEqual(placements(sample()));
  expect(factory.modules).toMatchObject([{ name: 'Smelter', outputs: [{ count: 11, perMinute: 37.5 }] }]);
  factory.advance(2000);
  expect(factory.itemsPassed(factory.at(3, 0))).toBeGreaterThan(2);
});

test('a save is keyed by name, so it survives a reordered catalogue', () => {
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());
  const { items, recipes, structures } = defaultCatalogue;
  const circuit = { ...recipes.circuit, ingredients: reversed(recipes.circuit.ingredients) };
  const lab = { ...structures.lab, studies: ['green_science', 'blue_science', 'red_science'] };
  expectSameFuture(bytes, {
    items: items.toReversed(),
    recipes: reversed({ ...recipes, circuit }),
    structures: reversed({ ...structures, lab }),
  });
});

test('loading hands back the items that a changed recipe no longer uses', () => {
  const circuit = { ...defaultCatalogue.recipes.circuit, ingredients: { wire: 2 } };
  const catalogue = { ...defaultCatalogue, recipes: { ...defaultCatalogue.recipes, circuit } };
  expect(loadFactory(createFactory({ catalogue }), bytes)).toEqual({ iron_plate: 3 });
});

test('a foreign, newer or unfitting save gets a clear error, and changes nothing', () => {
  expect(failure(new Uint8Array())).toBe('not_a_save: This is not a saved factory.');
  expect(failure(bytes.with(4, 3))).toBe(
    'newer: The save has version 3, and this game reads 2. Update the game.',
  );
  const { lab, ...structures } = defaultCatalogue.structures;
  expect(failure(bytes, { ...defaultCatalogue, structures })).toMatch(/^mismatch: .*Unknown structure "lab"/);
  const grown = { ...defaultCatalogue.structures, miner: { ...structures.miner, size: [3, 3] } };
  expect(failure(bytes, { ...defaultCatalogue, structures: grown })).toMatch(/^mismatch: .*on 0\/0 overlaps/);
});

test('a changed byte or a cut is noticed anywhere', () => {
  for (let i = 8; i < bytes.length; i += 7) {
    expect(() => readSave(bytes.with(i, bytes[i] ^ 16))).toThrow('The save is damaged');
    expect(() => readSave(bytes.subarray(0, i))).toThrow('The save is damaged');
  }
});

test('nonsense behind a good checksum is refused or harmless', () => {
  const { description, numbers } = unpack(bytes);
  const outcomes = [];
  for (let i = 0; i < numbers.length; i++) outcomes.push(failure(pack(description, [numbers.with(i, 99)])));
  const spoil = (value) => {
    for (const key of Object.keys(value).slice(0, Array.isArray(value) && value.length > 15 ? 1 : 15)) {
      const kept = value[key];
      if (typeof kept === 'object') spoil(kept);
      value[key] = typeof kept === 'number' ? 99 : null;
      outcomes.push(failure(pack(description, [numbers])));
      value[key] = kept;
    }
  };
  spoil(description);
  expect(outcomes.filter((outcome) => outcome !== 'loaded').length).toBeGreaterThan(100);
});

test('what a save could not hold is refused before it is lost', () => {
  const behaviour = { takes: {}, update: ({ memory }) => void memory.count++ };
  const factory = createFactory({
    catalogue: { ...defaultCatalogue, structures: { counter: { kind: 'custom', size: [1, 1], behaviour } } },
  });
  expect(readSave(saveFactory(factory, { gears: 2 }).buffer).data).toEqual({ gears: 2 });
  expect(() => saveFactory(factory, { bag: new Map() })).toThrow('its "bag" is [object Map]');
  factory.add({ type: 'counter', x: 0, y: 0 });
  expect(() => factory.advance()).toThrow('The counter set memory.count to NaN');
});

test('a module that the catalogue could not load again is refused at once', () => {
  const blueprint = [...smelter.structures, { type: 'assembler', x: 1, y: 2, recipe: 'gear' }];
  const { module } = modularise({ blueprint, durationTicks: 1000, name: 'Mill' });
  const { gear, ...recipes } = defaultCatalogue.recipes;
  const factory = createFactory({ catalogue: { ...defaultCatalogue, recipes } });
  const message = 'In the module "Mill": Unknown recipe "gear"';
  expect(factory.add({ type: 'module', x: 0, y: 0, module }).message).toContain(message);
  expect(() => factory.addModule(module)).toThrow(message);
});

test('a structure that asks for a tick beyond counting can be saved and loaded', () => {
  const behaviour = { takes: {}, update: () => Number.MAX_VALUE };
  const factory = createFactory({
    catalogue: { ...defaultCatalogue, structures: { sleeper: { kind: 'custom', size: [1, 1], behaviour } } },
  });
  factory.add({ type: 'sleeper', x: 0, y: 0 });
  factory.advance();
  expect(loadFactory(factory, saveFactory(factory))).toEqual({});
});
