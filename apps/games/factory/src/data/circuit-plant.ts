// The demo of nested Modules: rows in a works, and two works in a plant.
import { foldModule, type ModuleDefinition, modularise, type Placement } from '@tickwork/sim';
import { belts } from './layout.ts';
import { portsOfRow, rowAt, rowOf } from './machine-rows.ts';
import { catalogue, TRIAL_TICKS, title } from './structures.ts';

function foldedModule(name: string, blueprint: readonly Placement[]): ModuleDefinition {
  const result = modularise({ blueprint, name, durationTicks: TRIAL_TICKS }, catalogue);
  if (!result.ok) throw new Error(`The demo's "${name}" is no Module: ${result.message}`);
  return foldModule(result.module, catalogue);
}

const at = (x: number, y: number, module: ModuleDefinition): Placement => ({ type: 'module', x, y, module });

function rowOfEight(item: string): ModuleDefinition {
  const row = rowOf(item, 8);
  return foldedModule(`${title(item)} row`, [...rowAt(0, 0, row), ...portsOfRow(row)]);
}

/** 300 circuits a minute, from ore. */
const works = (): ModuleDefinition =>
  foldedModule('Circuit works', [
    { type: 'source', x: 0, y: 0, item: 'iron_ore' },
    { type: 'belt', x: 1, y: 0 },
    at(2, 0, rowOfEight('iron_plate')),
    ...belts('belt', [11, 2], [26, 2]),
    { type: 'source', x: 0, y: 3, item: 'copper_ore' },
    { type: 'belt', x: 1, y: 3 },
    at(2, 3, rowOfEight('copper_plate')),
    ...belts('belt', [11, 5], [11, 3], [12, 3]),
    at(12, 3, rowOfEight('wire')),
    ...belts('fast_belt', [25, 6], [25, 3], [26, 3]),
    at(26, 2, rowOfEight('circuit')),
    { type: 'sink', x: 39, y: 5 },
  ]);

/** Two works side by side, which share a fast belt of each ore. */
function plant(half: ModuleDefinition): ModuleDefinition {
  return foldedModule('Circuit plant', [
    { type: 'source', x: 0, y: 0, item: 'iron_ore' },
    { type: 'fast_belt', x: 1, y: 0 },
    { type: 'splitter', x: 2, y: 0 },
    ...belts('belt', [3, 0], [7, 0]),
    ...belts('belt', [3, 1], [3, 5], [4, 5]),
    { type: 'underground', x: 4, y: 5 },
    { type: 'underground', x: 6, y: 5, exit: true },
    { type: 'source', x: 0, y: 7, item: 'copper_ore' },
    { type: 'fast_belt', x: 1, y: 7 },
    { type: 'splitter', x: 2, y: 6 },
    ...belts('belt', [3, 6], [5, 6], [5, 2], [7, 2]),
    ...belts('belt', [3, 7], [7, 7]),
    at(7, 0, half),
    at(7, 5, half),
    ...belts('belt', [27, 3], [27, 8]),
    { type: 'fast_belt', x: 27, y: 8 },
    { type: 'sink', x: 28, y: 8 },
  ]);
}

/** It stands on the starting patches, which are the same on every planet. */
export const circuitPlant = (): Placement[] => [
  { type: 'drill', x: -17, y: -7 },
  ...belts('fast_belt', [-13, -6], [-12, -6], [-12, -9], [-9, -9]),
  { type: 'drill', x: -17, y: 5 },
  ...belts('fast_belt', [-13, 6], [-11, 6], [-11, -5], [-9, -5]),
  at(-9, -9, plant(works())),
  ...belts('fast_belt', [6, -5], [6, -1], [1, -1]),
  { type: 'drill', x: 12, y: -9, rotation: 1 },
  ...belts('fast_belt', [14, -5], [14, 7], [11, 7]),
  { ...at(-1, 4, rowOfEight('plastic')), rotation: 2 },
  ...belts('belt', [-2, 4], [-2, 1]),
];
