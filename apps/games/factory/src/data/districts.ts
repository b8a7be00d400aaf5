// The largest demo: districts that each turn two patches of ore into research.
import type { Placement } from '@tickwork/sim';
import { chanceAt, GRID } from '../planet/terrain.ts';
import { belts, shifted } from './layout.ts';
import { rowAt, rowOf } from './machine-rows.ts';

const COLUMNS = 14;

const labsUnder = (x: number, y: number): Placement[] =>
  [0, 3, 6, 9].flatMap((step): Placement[] => [
    { type: 'arm', x: x + step + 2, y: y + 1, rotation: 1 },
    { type: 'lab', x: x + step, y: y + 2 },
  ]);

/** Iron plates leave it towards 22/1, and copper plates towards 14/13. */
const smelting = (): Placement[] => [
  { type: 'drill', x: 0, y: 0 },
  ...rowAt(4, 1, rowOf('iron_plate', 8)),
  ...belts('belt', [20, 6], [21, 6], [21, 1], [22, 1]),
  { type: 'drill', x: 0, y: GRID.copperY },
  ...rowAt(4, 13, rowOf('copper_plate', 4)),
  ...belts('belt', [12, 18], [13, 18], [13, 13], [14, 13]),
];

const redScience = (): Placement[] => [
  ...smelting(),
  ...rowAt(22, 1, rowOf('gear', 4)),
  ...belts('belt', [34, 7], [35, 7], [35, 1], [37, 1]),
  ...belts('belt', [14, 13], [36, 13], [36, 2], [37, 2]),
  ...rowAt(37, 2, rowOf('red_science', 8, ['gear', 'copper_plate'])),
  ...labsUnder(49, 8),
];

const greenScience = (): Placement[] => [
  ...smelting(),
  ...rowAt(22, 1, rowOf('pipe', 2)),
  ...belts('belt', [28, 1], [32, 1]),
  ...rowAt(14, 13, rowOf('wire', 4)),
  ...belts('belt', [26, 19], [30, 19], [30, 2], [32, 2]),
  ...rowAt(32, 2, rowOf('circuit', 4)),
  ...belts('belt', [28, 7], [28, 9], [29, 9]),
  { type: 'underground', x: 29, y: 9 },
  { type: 'underground', x: 31, y: 9, exit: true },
  ...belts('belt', [32, 9], [44, 9]),
  ...rowAt(44, 9, rowOf('green_science', 8)),
  ...labsUnder(56, 15),
];

/** At least `count` structures, on the planet whose ore lies in a grid. */
export function city(count: number): Placement[] {
  const districts = [redScience(), greenScience()];
  const parts: Placement[] = [];
  for (let i = 0; parts.length < count; i++) {
    const column = i % COLUMNS;
    const row = Math.floor(i / COLUMNS);
    const district = districts[Math.floor(chanceAt(1, column, row) * districts.length)];
    parts.push(...shifted(district, { x: GRID.x + column * GRID.width, y: GRID.y + row * GRID.height }));
  }
  return parts;
}
