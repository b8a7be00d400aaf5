import { expect, test } from 'vitest';
import { defaultCatalogue, modularise, moveBlueprint, readBlueprint, runScenario } from '../../src/index.ts';
import { belts, plan, SMELTER } from '../building.ts';

const verdictOn = (parts, catalogue) =>
  modularise({ blueprint: moveBlueprint(plan(parts), { x: 100, y: 50 }), durationTicks: 4800 }, catalogue);

/** A chest gets ore, which a furnace takes, and coal, which nothing does. */
const clogged = (coal) =>
  `0/0 0 source iron_ore;1/0 0 arm;2/0 0 chest;3/0 0 arm;4/0 0 furnace;6/0 0 arm;7/0 0 sink;2/1 3 arm;${coal}`;

/** Each splitter sends half of the coal to a Hole, and the rest goes on north. */
function thinned(splitters) {
  const end = 2 + 2 * splitters;
  const stage = (y) => `2/${y + 1} 3 splitter;3/${y} 0 hole;2/${y} 3 belt`;
  const stages = Array.from({ length: splitters }, (_, i) => stage(2 + 2 * i));
  return [...stages, `2/${end} 3 arm;2/${end + 1} 3 source coal`].join(';');
}

test.each([
  ['a chest that fills with the wrong item', clogged('2/2 3 source coal'), 'jams', 2, 0],
  ['the same, after days', clogged(thinned(8)), 'jams', 2, 0],
  [
    'a belt whose end nothing clears',
    `0/0 0 source iron_ore;1/0 0 arm;${belts(2, 9)};9/1 1 arm;9/2 0 furnace;11/2 0 arm;12/2 0 sink;2/1 3 arm;2/2 3 belt;2/3 3 arm;2/4 0 assembler plastic;1/4 0 arm;0/4 0 source coal`,
    'jams',
    9,
    0,
  ],
  ['a Source with a limit', SMELTER.replace('iron_ore', 'iron_ore 20'), 'runs_dry', 0, 0],
  ['a limit that takes years to reach', SMELTER.replace('iron_ore', 'iron_ore 900000000'), 'runs_dry', 0, 0],
  [
    'one lane of two that runs dry',
    `${SMELTER};0/3 0 source coal 30;${belts(1, 4, 3)};5/3 0 sink`,
    'runs_dry',
    0,
    3,
  ],
  [
    'a second item that reaches a Sink late',
    `0/0 0 source gear;1/0 0 arm;2/0 0 sink;2/1 3 belt;${Array.from({ length: 80 }, (_, i) => `2/${2 + i} 3 belt`).join(';')};2/82 3 source coal`,
    'mixed_sink',
    2,
    0,
  ],
])('%s is refused, with the tile', (_, parts, reason, x, y) => {
  expect(verdictOn(parts)).toMatchObject({ ok: false, reason, x: 100 + x, y: 50 + y });
});

test('a jam says what is stuck where, and what stops', () => {
  expect(verdictOn(clogged('2/2 3 source coal')).message).toBe(
    'In time this chest is clogged with coal, and no more iron_plate comes out. Give each kind of item a way of its own.',
  );
});

test('a branch that only fills a chest is no fault, and the rates are those once it is full, however large it is', () => {
  const parts = '0/0 0 source coal;1/0 0 arm;2/0 0 splitter;3/0 0 belt;4/0 0 sink;3/1 0 arm;4/1 0 chest';
  const structures = { ...defaultCatalogue.structures, chest: { kind: 'chest', capacity: 1e9 } };
  for (const catalogue of [defaultCatalogue, { ...defaultCatalogue, structures }])
    expect(verdictOn(parts, catalogue).module.outputs).toMatchObject([{ count: 12, perMinute: 75 }]);
});

test('a Sink that takes only what others leave is a port, though it counted nothing', () => {
  const { module } = verdictOn(`0/0 0 source coal;1/0 0 arm;${belts(2, 4)};5/0 0 sink;3/1 1 arm;3/2 0 sink`);
  expect(module.outputs).toMatchObject([{ count: 0, perMinute: 0 }, { perMinute: 75 }]);
});

const RATION = 'duration 1920\n+ 0/0 0 source coal 40\n+ 1/0 0 arm\n+ 2/0 0 sink\n';

test("a scenario's counts stand whatever comes later, and it can expect that too", () => {
  const report = runScenario(`${RATION}e_sink 2/0 10 coal`);
  expect(report).toMatchObject({ passed: true, result: { ok: false, reason: 'runs_dry' } });
  expect(report.checks[0]).toEqual({ subject: 'later', actual: 'runs_dry 0/0', passed: true });
  const passes = (error) => runScenario(`${RATION}e_sink 2/0 10 coal\ne_error ${error}`).passed;
  expect(['runs_dry 0/0', 'runs_dry 1/0', 'jams'].map(passes)).toEqual([true, false, false]);
});

test('a module with a fault is a fault of any blueprint that holds it', () => {
  const request = readBlueprint(
    `module ration\n${RATION}end\n+ 0/0 0 source coal\n+ 1/0 0 belt\n+ 2/0 0 module ration\n+ 5/0 0 sink`,
  );
  expect(modularise(request)).toMatchObject({ reason: 'runs_dry', x: 2, y: 0 });
});
