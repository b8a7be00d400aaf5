import type { Placement } from '@tickwork/sim';
import { chanceAt } from '../planet/terrain.ts';
import { belts, layoutOf, shifted } from './layout.ts';

/** On 9×2 tiles: ore goes through a furnace, and an arm puts the plates on 9/0. */
const smelter = (ore: string): string => `
+ 0/0 0 source ${ore}
${belts(1, 0, 4)}
+ 5/0 0 arm
+ 6/0 0 furnace
+ 8/0 0 arm`;

/** 21 structures on 12×2 tiles: a smelting line, and two belts beside it. */
export const SMELTING = `
${smelter('iron_ore')}
${belts(9, 0, 2)}
+ 11/0 0 hole
+ 0/1 0 source coal
${belts(1, 1, 4)}
+ 5/1 0 hole
+ 8/1 0 source copper_ore
${belts(9, 1, 2)}
+ 11/1 0 hole
`;

/** On 24×3 tiles: ore is smelted, and assembled with a second ingredient from a fast belt. */
const works = (ore: string, second: string, recipe: string): string => `
${smelter(ore)}
${belts(9, 0, 4)}
+ 13/0 0 arm
+ 0/2 0 source ${second}
${belts(1, 2, 12, 0, 'fast_belt')}
+ 13/2 0 arm
+ 14/0 0 assembler ${recipe}
+ 17/1 0 arm
${belts(18, 1, 5)}
+ 23/1 0 hole
`;

/** On 16×3 tiles: a lab between two kinds of science. */
const RESEARCH = `
+ 0/1 0 source red_science
${belts(1, 1, 4)}
+ 5/1 0 arm
+ 6/0 0 lab
+ 9/1 2 arm
${belts(13, 1, 4, 2)}
+ 14/1 2 source green_science
`;

/** On 24×4 tiles: express belts that split, go under a crossing line, and merge. */
const FREIGHT = `
+ 0/1 0 source copper_plate
${belts(1, 1, 4, 0, 'express_belt')}
+ 5/1 0 splitter
${[1, 2].map((y) => `${belts(6, y, 4, 0, 'express_belt')}\n+ 10/${y} 0 express_underground in\n+ 13/${y} 0 express_underground out\n${belts(14, y, 4, 0, 'express_belt')}`).join('\n')}
+ 11/0 1 source circuit
${belts(11, 1, 2, 1)}
+ 11/3 0 hole
+ 18/2 3 express_belt
+ 18/1 0 merger
${belts(19, 1, 4, 0, 'express_belt')}
+ 23/1 0 hole
`;

const PATTERNS = [
  { text: SMELTING, width: 12, height: 2 },
  { text: works('iron_ore', 'iron_plate', 'gear'), width: 24, height: 3 },
  { text: works('iron_ore', 'wire', 'circuit'), width: 24, height: 3 },
  { text: works('copper_ore', 'coal', 'battery'), width: 24, height: 3 },
  { text: works('copper_ore', 'gear', 'red_science'), width: 24, height: 3 },
  { text: RESEARCH, width: 16, height: 4 },
  { text: FREIGHT, width: 24, height: 4 },
];

/** Each pattern's sides divide a district's. */
const DISTRICT = { width: 48, height: 12, street: 3 };
const COLUMNS = 11;

/** At least `count` structures, in districts that each repeat one pattern, below the Hub. */
export function city(count: number): Placement[] {
  const districts = PATTERNS.map(({ text, width, height }) => {
    const pattern = layoutOf(text);
    const across = DISTRICT.width / width;
    return Array.from({ length: across * (DISTRICT.height / height) }, (_, i) =>
      shifted(pattern, { x: (i % across) * width, y: Math.floor(i / across) * height }),
    ).flat();
  });
  const parts: Placement[] = [];
  for (let i = 0; parts.length < count; i++) {
    const [column, row] = [i % COLUMNS, Math.floor(i / COLUMNS)];
    const district = districts[Math.floor(chanceAt(1, column, row) * districts.length)];
    const x = column * (DISTRICT.width + DISTRICT.street);
    parts.push(...shifted(district, { x, y: 4 + row * (DISTRICT.height + DISTRICT.street) }));
  }
  return parts;
}
