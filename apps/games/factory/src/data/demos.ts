import { type Placement, readBlueprint } from '@tickwork/sim';
import { catalogue } from './structures.ts';

const belts = (x: number, y: number, length: number, rotation = 0): string =>
  Array.from(
    { length },
    (_, i) => `+ ${x + i * [1, 0, -1, 0][rotation]}/${y + i * [0, 1, 0, -1][rotation]} ${rotation} belt`,
  ).join('\n');

/** It stands on the starting patches, which are the same on every planet. */
const SMALL = `
${[-7, -5].map((y) => `+ -15/${y} 0 miner iron_ore\n+ -13/${y} 0 furnace\n+ -11/${y} 0 arm\n${belts(-10, y, 1)}`).join('\n')}
${belts(-9, -7, 3, 1)}
${belts(-9, -4, 1)}
+ -8/-5 0 splitter
${belts(-7, -5, 6)}
+ -1/-5 1 belt
+ -1/-4 1 belt
+ -1/-3 1 arm
+ -7/-4 1 belt
${belts(-7, -3, 3, 1)}
+ -7/0 1 arm
+ -8/1 0 assembler gear
+ -7/4 1 arm
+ -8/5 0 assembler red_science
+ -15/6 0 miner copper_ore
+ -13/6 0 furnace
+ -11/6 0 arm
+ -10/6 0 belt
+ -9/6 0 arm
+ -5/6 0 arm
${belts(-4, 6, 4)}
+ 0/6 0 arm
+ 1/5 0 lab
+ 12/-7 2 miner coal
${belts(11, -6, 3, 2)}
${belts(8, -6, 2, 1)}
+ 8/-4 1 underground in
+ 8/-2 1 underground out
+ 8/-1 1 belt
+ 8/0 1 belt
${belts(8, 1, 2, 2)}
+ 6/1 2 arm
+ 3/0 0 assembler plastic
+ 2/1 2 arm
`;

/** The least that makes a Module. */
export const EXAMPLE_BLUEPRINT = `
+ 0/0 0 source iron_ore
+ 1/0 0 arm
+ 2/0 0 furnace
+ 4/0 0 arm
+ 5/0 0 sink
`;

const NESTED = `
module smelter "Smelter"
${EXAMPLE_BLUEPRINT}
end
module gears "Gear works"
${[0, 2].map((y) => `+ 0/${y} 0 source iron_ore\n+ 1/${y} 0 belt\n+ 2/${y} 0 module smelter\n+ 8/${y} 0 arm`).join('\n')}
+ 9/0 0 assembler gear
+ 12/1 0 arm
+ 13/1 0 sink
end
module plant "Gear plant"
${[0, 4].map((y) => `${[0, 2].map((row) => `+ 0/${y + row} 0 source iron_ore\n+ 1/${y + row} 0 belt`).join('\n')}\n+ 2/${y} 0 module gears`).join('\n')}
${belts(16, 1, 5, 1)}
+ 16/6 1 belt
+ 16/7 0 belt
+ 17/7 0 sink
end
${[-13, 5].map((y) => `${[0, 2, 4, 6].map((row) => `+ -12/${y + row} 0 source iron_ore\n${belts(-11, y + row, 2)}`).join('\n')}\n+ -9/${y} 0 module plant`).join('\n')}
${belts(9, -6, 5, 1)}
${belts(9, -1, 7, 2)}
+ 2/-1 2 arm
${belts(9, 12, 12, 3)}
${belts(9, 0, 7, 2)}
+ 2/0 2 arm
`;

/** 21 structures on 12×2 tiles: a smelting line, and two belts beside it. */
const LINE = `
+ 0/0 0 source iron_ore
${belts(1, 0, 4)}
+ 5/0 0 arm
+ 6/0 0 furnace
+ 8/0 0 arm
${belts(9, 0, 2)}
+ 11/0 0 hole
+ 0/1 0 source coal
${belts(1, 1, 4)}
+ 5/1 0 hole
+ 8/1 0 source copper_ore
${belts(9, 1, 2)}
+ 11/1 0 hole
`;

/** At least `count` structures, in a field of 16:9 whose top-left tile is 0/4. */
export function generatedFactory(count: number): Placement[] {
  const line = readBlueprint(LINE, catalogue).blueprint;
  const lines = Math.ceil(count / line.length);
  const columns = Math.ceil(Math.sqrt((lines * 16 * 2) / (9 * 12)));
  return Array.from({ length: lines }, (_, i) =>
    line.map((part) => ({
      ...part,
      x: part.x + (i % columns) * 12,
      y: part.y + 4 + Math.floor(i / columns) * 2,
    })),
  ).flat();
}

export const demos = {
  small: { title: 'A small factory', build: () => readBlueprint(SMALL, catalogue).blueprint },
  nested: { title: 'Nested Modules', build: () => readBlueprint(NESTED, catalogue).blueprint },
  huge: { title: '100,000 structures', build: () => generatedFactory(100_000) },
};
