import assert from 'node:assert/strict';
import { type Factory, type Placement, TICKS_PER_SECOND } from '@tickwork/sim';

const times = <Value>(count: number, make: (i: number) => Value | Value[]): Value[] =>
  Array.from({ length: count }, (_, i) => make(i)).flat() as Value[];

const belts = (x: number, y: number, count: number): Placement[] =>
  times(count, (i) => ({ type: 'belt', x: x + i, y }));
const down = (x: number, y: number): Placement => ({ type: 'arm', x, y, rotation: 1 });

/** 60 belts, 25 arms and 15 others: a full belt of ore, through eight furnaces and four assemblers, to two Sinks. */
export const LINE: Placement[] = [
  { type: 'source', x: 0, y: 0, item: 'iron_ore' },
  ...belts(1, 0, 16),
  ...times(8, (i) => [down(1 + 2 * i, 1), { type: 'furnace', x: 1 + 2 * i, y: 2 }, down(1 + 2 * i, 4)]),
  ...belts(1, 5, 28),
  ...times(4, (i) => [
    down(19 + 3 * i, 6),
    { type: 'assembler', x: 17 + 3 * i, y: 7, recipe: 'gear' },
    down(17 + 3 * i, 10),
  ]),
  ...belts(17, 11, 16),
  down(30, 12),
  { type: 'sink', x: 30, y: 13 },
  { type: 'sink', x: 33, y: 11 },
];

/** Four assemblers, each making a gear in 384 ticks. */
export const GEARS_PER_LINE_TICK = 4 / 384;

export const lineAt = (index: number): Placement[] =>
  LINE.map((part) => ({ ...part, x: part.x + (index % 64) * 34, y: part.y + (index >> 6) * 14 }));

/** Builds lines over 192 ticks, so that their arms and machines don't all work in step. */
export function buildLines(factory: Factory, lines: number): void {
  for (let tick = 0; tick < 192; tick++) {
    for (let line = tick; line < lines; line += 192) assert(factory.paste(lineAt(line)).ok);
    factory.world.tick();
  }
}

/** Builds lines, and runs them until gears flow from all. */
export function workingLines(factory: Factory, lines: number): Factory {
  buildLines(factory, lines);
  factory.world.tick(22 * TICKS_PER_SECOND);
  return factory;
}

export const gearsOf = (factory: Factory): number => factory.statistics().gear.consumed;

/** Express belts from a Source to a Hole. */
export const expressRow = (y: number, length: number): Placement[] => [
  { type: 'source', x: 0, y, item: 'coal' },
  ...belts(1, y, length).map((belt) => ({ ...belt, type: 'express_belt' })),
  { type: 'hole', x: length + 1, y },
];
