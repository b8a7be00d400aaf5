import type { Placement } from '@tickwork/sim';
import { city, SMELTING } from './districts.ts';
import { belts, layoutOf, shifted } from './layout.ts';
import { TRIAL_TICKS } from './structures.ts';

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
duration ${TRIAL_TICKS}
${EXAMPLE_BLUEPRINT}
end
module gears "Gear works"
duration ${TRIAL_TICKS}
${[0, 2].map((y) => `+ 0/${y} 0 source iron_ore\n+ 1/${y} 0 belt\n+ 2/${y} 0 module smelter\n+ 8/${y} 0 arm`).join('\n')}
+ 9/0 0 assembler gear
+ 12/1 0 arm
+ 13/1 0 sink
end
module plant "Gear plant"
duration ${TRIAL_TICKS}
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

/** The densest of factories, for measuring: at least `count` structures, in a field of 16:9 whose top-left tile is 0/4. */
export function generatedFactory(count: number): Placement[] {
  const line = layoutOf(SMELTING);
  const lines = Math.ceil(count / line.length);
  const columns = Math.ceil(Math.sqrt((lines * 16 * 2) / (9 * 12)));
  return Array.from({ length: lines }, (_, i) =>
    shifted(line, { x: (i % columns) * 12, y: 4 + Math.floor(i / columns) * 2 }),
  ).flat();
}

interface Demo {
  readonly title: string;
  /** A planet's seed. */
  readonly planet: number;
  readonly camera: { x: number; y: number; zoom?: number };
  /** How long it runs before it opens, so that its belts are full. */
  readonly warmUpSeconds: number;
  build(): readonly Placement[];
}

export const demos = {
  small: {
    title: 'A small factory',
    planet: 7,
    camera: { x: -2, y: 0 },
    warmUpSeconds: 60,
    build: () => layoutOf(SMALL),
  },
  nested: {
    title: 'Nested Modules',
    planet: 7,
    camera: { x: -1, y: 0.5, zoom: 22 },
    warmUpSeconds: 60,
    build: () => layoutOf(NESTED),
  },
  huge: {
    title: '100,000 structures',
    planet: 0,
    camera: { x: 38, y: 19, zoom: 16 },
    warmUpSeconds: 8,
    build: () => city(100_000),
  },
} satisfies Record<string, Demo>;
