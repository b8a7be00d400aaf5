import type { Placement } from '@tickwork/sim';
import { GRID } from '../planet/terrain.ts';
import { circuitPlant } from './circuit-plant.ts';
import { city } from './districts.ts';
import { belts, layoutOf, shifted } from './layout.ts';
import { rowAt, rowOf } from './machine-rows.ts';

/** Miners that face east, each with a furnace and an arm to the belt on x = -9. */
const smelters = (rows: readonly number[]): Placement[] =>
  rows.flatMap((y) => [
    { type: 'miner', x: -14, y },
    { type: 'furnace', x: -12, y },
    { type: 'arm', x: -10, y },
  ]);

/** It stands on the starting patches, and needs no research. What the assemblers leave of each plate goes to the Hub. */
const starter = (): Placement[] => [
  ...smelters([-9, -7, -5, -3]),
  ...belts('belt', [-9, -3], [-9, -12], [-8, -12]),
  ...rowAt(-8, -12, rowOf('gear', 1)),
  ...belts('belt', [-5, -12], [6, -12], [6, -1], [1, -1]),
  ...belts('belt', [-5, -6], [-5, 4], [-3, 4]),
  ...smelters([5, 7]),
  ...belts('belt', [-9, 7], [-9, 5], [-3, 5]),
  ...rowAt(-3, 5, rowOf('red_science', 2, ['gear', 'copper_plate'])),
  ...belts('belt', [3, 5], [6, 5], [6, 0], [1, 0]),
  ...belts('belt', [3, 11], [4, 11], [4, 8], [5, 8]),
  { type: 'arm', x: 5, y: 8 },
  { type: 'lab', x: 6, y: 7 },
];

/** The least that makes a Module. */
export const EXAMPLE_BLUEPRINT = `
+ 0/0 0 source iron_ore
+ 1/0 0 arm
+ 2/0 0 furnace
+ 4/0 0 arm
+ 5/0 0 sink
`;

/** 21 structures on 12×2 tiles: a smelting line, and two belts beside it. */
const smeltingLine = (): Placement[] => [
  { type: 'source', x: 0, y: 0, rotation: 0, item: 'iron_ore' },
  ...belts('belt', [1, 0], [5, 0]),
  ...layoutOf('+ 5/0 0 arm\n+ 6/0 0 furnace\n+ 8/0 0 arm'),
  ...belts('belt', [9, 0], [11, 0]),
  ...layoutOf('+ 11/0 0 hole\n+ 0/1 0 source coal'),
  ...belts('belt', [1, 1], [5, 1]),
  ...layoutOf('+ 5/1 0 hole\n+ 8/1 0 source copper_ore'),
  ...belts('belt', [9, 1], [11, 1]),
  { type: 'hole', x: 11, y: 1, rotation: 0 },
];

/** The densest of factories, for measuring: at least `count` structures, in a field of 16:9 whose top-left tile is 0/4. */
export function generatedFactory(count: number): Placement[] {
  const line = smeltingLine();
  const lines = Math.ceil(count / line.length);
  const columns = Math.ceil(Math.sqrt((lines * 16 * 2) / (9 * 12)));
  return Array.from({ length: lines }, (_, i) =>
    shifted(line, { x: (i % columns) * 12, y: 4 + Math.floor(i / columns) * 2 }),
  ).flat();
}

interface Demo {
  readonly title: string;
  /** What to look at, and what to take from it. */
  readonly caption: string;
  /** A planet's seed. */
  readonly planet: number;
  readonly camera: { x: number; y: number; zoom: number };
  /** How long it runs before it opens, so that its belts are full. */
  readonly warmUpSeconds: number;
  build(): readonly Placement[];
}

export const demos = {
  small: {
    title: 'A small factory',
    caption:
      'Six miners keep a lab busy, and the plates that the assemblers leave ride on to the Hub. It needs no research, and fits on every planet.',
    planet: 7,
    camera: { x: -4, y: 0, zoom: 24 },
    warmUpSeconds: 90,
    build: starter,
  },
  nested: {
    title: 'Nested Modules',
    caption:
      'Two drills feed a plant that makes 600 circuits a minute. Zoom in: it holds two works, and each of those four rows of eight machines, folded at every level.',
    planet: 7,
    camera: { x: -2, y: -1, zoom: 22 },
    warmUpSeconds: 150,
    build: circuitPlant,
  },
  huge: {
    title: '100,000 structures',
    caption:
      'Over 300 districts without one Module, each turning two patches of ore into 150 red or green science a minute. Zoom out to see them all.',
    planet: GRID.seed,
    camera: { x: 42, y: 26, zoom: 16 },
    warmUpSeconds: 45,
    build: () => city(100_000),
  },
} satisfies Record<string, Demo>;
