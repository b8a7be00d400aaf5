import { expect, test } from 'vitest';
import { modularise, readBlueprint, runScenario, ScenarioError, writeBlueprint } from '../src/index.ts';
import { built, smelter } from './building.ts';
import { brisk, dice } from './random-factories.ts';

const LINE = 'duration 4800\n+ 0/0 0 source iron_ore\n+ 1/0 0 long_arm\n+ 1/1 0 belt\n';
const ARM = 'duration 4800\n+ 0/0 0 source coal\n+ 1/0 0 arm\n+ 2/0 0 sink\n';

test.each([
  ['durration 5', 1, 'Unknown command "durration". Did you mean "duration"?'],
  ['duration', 9, 'Expected a number of ticks, but the line ends.'],
  ['duration 5,000', 10, 'Expected a number of ticks, but found "5,000".'],
  ['+ 1,2 0 belt', 3, 'Expected a tile, such as 3/0, but found "1,2".'],
  ['+ 1 2 0 belt', 5, 'Expected a slash, in a tile, such as 3/0, but found "2".'],
  ['+ 1/2 4 belt', 7, 'Expected a rotation from 0 to 3, but found "4".'],
  ['e_sink 1/2 3', 13, 'Expected an item, but the line ends.'],
  ['+ 1/2 0 source cole', 16, 'Unknown item "cole".'],
  ['+ 1/2 0 arm coal', 13, 'Expected the end of the line, but found "coal".'],
  ['+ 1/2 0 assembler steel', 19, 'steel is made in a furnace.'],
  ['+ 1/2 0 module mill', 16, 'Unknown module "mill". None is declared.'],
  ['e_error boom', 9, 'Unknown error "boom".'],
  ['module mill', 1, 'The module "mill" has no "end".'],
  ['module mill "Mill', 13, 'Expected a title between double quotes'],
  ['end', 1, 'There is no module to end.'],
])('names the place of a mistake: %s', (line, column, problem) => {
  const read = () => runScenario(`# Two lines\n\n${line}`);
  expect(read).toThrow(ScenarioError);
  expect(read).toThrow(`Line 3, column ${column}: ${problem}`);
});

test('a second duration or expectation is a mistake, not an override', () => {
  expect(() => runScenario('duration 1\nduration 2')).toThrow('already a duration');
  expect(() => runScenario('e_sink 1/1 1 coal\ne_sink 1/1 2 coal')).toThrow('already an e_sink');
});

test('case, spacing, line ends and comments make no difference', () => {
  const typed =
    '\ufeff  Duration\t4800 # ticks\r\n\r\n+0/0 0 SOURCE Iron-Ore\r+ 1 / 0  0\u00a0LongArm#\n+ 1/1 0 belt';
  expect(readBlueprint(typed)).toEqual(readBlueprint(LINE));
});

test.each([
  'e_duration 4801',
  'e_size 1/3',
  'e_source 0/0 24 coal',
  'e_source 0/0 25 gear',
  'e_source 0/0 25 coal\ne_source 1/0 0 coal',
  'e_sink 2/0 0 coal',
  'e_sink 2/0 25 coal\ne_sink 1/0 0 coal',
  'e_sink 2/0 25 coal\n+ 0/1 1 arm\n+ 0/2 0 sink',
  'e_count 2 arm',
  'e_error no_sink',
  '+ 1/0 0 belt',
  '+ 1/0 0 belt\ne_error overlap 2/0',
  '+ 1/0 0 belt\ne_error overlap\ne_size 3/1',
])('a wrong expectation fails: %j', (line) => {
  expect(runScenario(ARM + line).passed).toBe(false);
});

test('any blueprint comes back from text unchanged', () => {
  for (let seed = 0; seed < 10; seed++) {
    const factory = built([], { catalogue: brisk });
    for (const placement of dice(seed).blueprint()) factory.add(placement);
    const blueprint = factory.structuresIn().map((entity) => factory.placement(entity));
    const request = { blueprint, durationTicks: 99 };
    expect(readBlueprint(writeBlueprint(request, brisk), brisk)).toEqual(request);
  }
});

test.each(['Smelter', '', 'a "b" # c\n\\', '製錬所'])(
  'a module named %j keeps its name and id, beside a namesake',
  (name) => {
    const inner = modularise({ blueprint: smelter.structures, durationTicks: 1000, name }).module;
    const blueprint = [smelter, inner].map((module, i) => ({
      type: 'module',
      x: 0,
      y: 2 * i,
      rotation: 0,
      module,
    }));
    expect(readBlueprint(writeBlueprint({ blueprint })).blueprint).toEqual(blueprint);
  },
);

test("a module that can't be made stops an import at its line", () => {
  expect(() => readBlueprint('module m\n+ 0/0 0 sink\n+ 0/0 0 belt\nend')).toThrow(
    'Line 3, column 1: In the module "m": The sink on 0/0',
  );
});
