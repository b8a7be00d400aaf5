import assert from 'node:assert/strict';
import { type ModuleDefinition, modularise, type Placement, portsOf, readBlueprint } from '@tickwork/sim';

export function measured(blueprint: readonly Placement[]): ModuleDefinition {
  const result = modularise({ blueprint, durationTicks: 144_000 });
  assert(result.ok, result.ok ? '' : result.message);
  return result.module;
}

const planOf = (parts: string): readonly Placement[] =>
  readBlueprint(parts.replace(/^|;/g, '\n+ ')).blueprint;

export const ASSEMBLER = planOf(
  '0/0 0 source iron_plate;1/0 0 arm;2/0 0 assembler gear;5/0 0 arm;6/0 0 sink',
);

/** Two inputs that are merged, one assembler, and a splitter to two outputs: any input serves any output. */
export const CROSSING = planOf(
  '0/0 0 source iron_plate;1/0 0 merger;0/1 0 source iron_plate;1/1 3 belt;2/0 0 belt;3/0 0 arm;4/0 0 assembler gear;' +
    '7/0 0 arm;8/0 0 splitter;9/0 0 sink;9/1 0 sink',
);

/** Ore through two furnaces, two chests and an assembler: as many gears as the bare assembler makes. */
export const CHAIN = planOf(
  [0, 2].map((y) => `0/${y} 0 source iron_ore;1/${y} 0 arm;2/${y} 0 furnace;4/${y} 0 arm`).join(';') +
    ';5/0 0 chest;5/2 0 chest;6/0 0 arm;6/2 0 arm;7/0 0 assembler gear;10/0 0 arm;11/0 0 belt;12/0 0 sink',
);

/** A module whose ports are on its west and east sides, with an arm and a Source or Sink at each. */
export function served(module: ModuleDefinition): Placement[] {
  const placement = { type: 'module', x: 0, y: 0, module };
  const ends = portsOf(placement).flatMap(({ role, x, y, item }): Placement[] =>
    role === 'input'
      ? [
          { type: 'source', x: x - 2, y, item },
          { type: 'arm', x: x - 1, y },
        ]
      : [
          { type: 'arm', x: x + 1, y },
          { type: 'sink', x: x + 2, y },
        ],
  );
  return [placement, ...ends];
}

/** Copies of a module in a column, whose outputs all run south on one express belt to a Sink. */
function collected(module: ModuleDefinition, copies: number): ModuleDefinition {
  const { width, height, outputs } = module;
  const rows = (copies - 1) * height + outputs[0].y + 1;
  return measured([
    ...Array.from({ length: copies }, (_, i): Placement => ({ type: 'module', x: 0, y: i * height, module })),
    ...Array.from(
      { length: rows - 1 },
      (_, y): Placement => ({ type: 'express_belt', x: width, y, rotation: 1 }),
    ),
    { type: 'express_belt', x: width, y: rows - 1 },
    { type: 'sink', x: width + 1, y: rows - 1 },
  ]);
}

/** Steel from three levels of modules, four to a level, above a mine and two furnaces: 800 a minute, none of it lost. */
export function steelworks(): { module: ModuleDefinition; mines: number } {
  let module = measured(
    planOf('0/0 0 miner iron_ore;2/0 0 furnace;4/0 0 arm;5/0 0 furnace;7/0 0 arm;8/0 0 sink'),
  );
  for (let level = 0; level < 3; level++) module = collected(module, 4);
  return { module, mines: 4 ** 3 };
}
