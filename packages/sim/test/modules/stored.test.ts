import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { restore } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import {
  createFactory,
  defaultCatalogue,
  loadFactory,
  readBlueprint,
  readSave,
  saveFactory,
} from '../../src/index.ts';
import { built, flow, passed, plan } from '../building.ts';

// The samples of version 1 hold one factory: a bus that had deadlocked, a nested smelter, a module whose Source has a
// limit, and one whose chest clogs.

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const save = readSave(fixture('version-1-modules.factory'));
const SINKS = [
  [8, 0],
  [9, 5],
  [3, 8],
  [8, 10],
];

function loaded(bytes, catalogue) {
  const factory = createFactory({ catalogue });
  expect(loadFactory(factory, bytes)).toEqual({});
  return factory;
}

function restored() {
  const factory = createFactory();
  restore(factory.world, deserialize(fixture('version-1-modules.snapshot')));
  return factory;
}

const pasted = () => built(readBlueprint(fixture('version-1-modules.scenario').toString()).blueprint);

test.each([
  ['save', () => loaded(save)],
  ['snapshot', restored],
])('the modules of a version 1 %s keep their ids and their items', (_, open) => {
  const factory = open();
  const placed = factory.structuresIn().filter((entity) => factory.placement(entity).module);
  const contents = placed.map((entity) => [factory.placement(entity).module.name, factory.contents(entity)]);
  expect({ ids: factory.modules.map(({ id }) => id), contents: Object.fromEntries(contents) }).toEqual(
    save.data,
  );
  expect(factory.modules.map(({ fault }) => fault?.reason)).toEqual([
    undefined,
    undefined,
    'runs_dry',
    'jams',
  ]);
});

test.each([
  ['a version 1 save', () => loaded(save)],
  ['that save, saved again', () => loaded(saveFactory(loaded(save)))],
  ['a version 1 snapshot', restored],
  ['version 1 text', pasted],
  ['a version 2 save', () => loaded(fixture('version-2-modules.factory'))],
])('the modules of %s run as their parts would', (_, open) => {
  const factory = open();
  expect(flow(factory, 38_400, ...SINKS.slice(0, 2))).toEqual([100, 100]);
  expect(passed(factory, 8, 10)).toBeGreaterThan(90);
  factory.advance(300_000);
  expect(flow(factory, 3840, ...SINKS)).toEqual([10, 10, 0, 0]);
  expect(factory.itemsPassed(factory.at(0, 8))).toBe(40);
});

test('a version 1 definition can be placed', () => {
  const module = JSON.parse(fixture('version-1-definition.json'));
  const factory = built([
    ...plan('-2/0 0 source iron_ore;-1/0 0 belt;9/0 0 sink'),
    { type: 'module', x: 0, y: 0, module },
  ]);
  expect(flow(factory, 38_400, [-2, 0], [9, 0])).toEqual([100, 100]);
  expect(factory.placement(factory.at(0, 0)).module.id).toBe(module.id);
});

test('a module follows a recipe that has changed since it was saved, and keeps its items', () => {
  const before = loaded(fixture('version-2-modules.factory'));
  const iron_plate = { madeIn: 'furnace', ingredients: { iron_ore: 2 }, ticks: 768 };
  const after = loaded(saveFactory(before), {
    ...defaultCatalogue,
    recipes: { ...defaultCatalogue.recipes, iron_plate },
  });
  expect(after.contents(after.at(0, 5))).toEqual(before.contents(before.at(0, 5)));
  expect(flow(after, 38_400, [-2, 5], [9, 5])).toEqual([100, 50]);
});
