import { createRandom, type Random } from '@tickwork/ecs-core';
import type { Placement, Rotation } from '@tickwork/sim';

const BELTS = ['belt', 'fast_belt', 'express_belt'];
const STATION_WIDTH = 40;
const STRIP_HEIGHT = 20;

type Parts = Placement[];

const part = (type: string, x: number, y: number, rotation: Rotation = 0): Placement => ({
  type,
  x,
  y,
  rotation,
});

const run = (belt: string, from: number, to: number, y: number): Parts =>
  Array.from({ length: to - from + 1 }, (_, i) => part(belt, from + i, y));

/** The first twelve tiles of a bus: full of one ore, full of two, or partly filled by miners. */
function supply(belt: string, random: Random): Parts {
  const source = (item: string, x: number, y: number, rotation: Rotation): Placement => ({
    ...part('source', x, y, rotation),
    item,
  });
  const way = random.int(0, 2);
  if (way === 0) return [source('iron_ore', 0, 0, 0), ...run(belt, 1, 11, 0)];
  if (way === 1) {
    const sides = [
      source('iron_ore', 1, -2, 1),
      part(belt, 1, -1, 1),
      source('copper_ore', 1, 2, 3),
      part(belt, 1, 1, 3),
    ];
    return [...sides, ...run(belt, 1, 11, 0)];
  }
  const miners = [0, 2, 4, 6, 8, 10].flatMap((x) => [part('miner', x, -2, 1), part('miner', x, 1, 3)]);
  return [
    ...miners.map((miner) => ({ ...miner, item: random.pick(['iron_ore', 'copper_ore']) })),
    ...run(belt, 0, 11, 0),
  ];
}

/** A branch from a splitter's right lane to a row of furnaces, whose plates go through a chest to an assembler. */
function works(belt: string, random: Random): Parts {
  const furnaces = random.int(2, 4);
  const end = 2 + 2 * furnaces;
  const smelting = Array.from({ length: furnaces }, (_, i) => [
    part('arm', 3 + 2 * i, 4, 1),
    part('furnace', 2 + 2 * i, 5),
    part('arm', 2 + 2 * i, 7, 1),
  ]);
  return [
    part(belt, 1, 1, 1),
    part(belt, 1, 2, 1),
    ...run(belt, 1, end - 1, 3),
    ...smelting.flat(),
    ...run('belt', 2, end + 3, 8),
    part('arm', end + 2, 9, 1),
    part('sink', end + 2, 10),
    part('arm', end + 4, 8),
    part('chest', end + 5, 8),
    { ...part('filter_arm', end + 6, 8), filter: 'iron_plate' },
    { ...part('assembler', end + 7, 7), recipe: 'gear' },
    part('arm', end + 10, 8),
    part('sink', end + 11, 8),
  ];
}

/** Forty tiles of bus: a splitter, a tunnel, four corners, an arm that fills a chest, and a side-load. */
function station(belt: string, random: Random): Parts {
  const tunnel = belt.replace('belt', 'underground');
  return [
    part('splitter', 0, 0),
    ...works(belt, random),
    ...run(belt, 1, 9, 0),
    part(tunnel, 10, 0),
    { ...part(tunnel, 14, 0), exit: true },
    ...run(belt, 15, 19, 0),
    part(belt, 20, 0, 3),
    ...run(belt, 20, 25, -1),
    part(belt, 26, -1, 1),
    ...run(belt, 26, STATION_WIDTH - 1, 0),
    part('arm', 29, -1, 3),
    part('chest', 29, -2),
    { ...part('source', 34, -5), item: 'iron_ore' },
    part('arm', 34, -4, 1),
    ...[-3, -2, -1].map((y) => part(belt, 34, y, 1)),
  ];
}

/** One of a player's buses, with all that it feeds. Each is different, and the same in every run. */
export function busAt(index: number): Parts {
  const random = createRandom(index);
  const belt = BELTS[index % BELTS.length];
  const parts = supply(belt, random);
  let x = 12;
  for (let stations = random.int(2, 4); stations > 0; stations--) {
    const left = x + random.int(0, 40);
    parts.push(...run(belt, x, left - 1, 0));
    for (const placed of station(belt, random)) parts.push({ ...placed, x: placed.x + left });
    x = left + STATION_WIDTH;
  }
  parts.push(part('sink', x, 0));
  const [column, row] = [index % 8, index >> 3];
  return parts.map((placed) => ({ ...placed, x: placed.x + column * 340, y: placed.y + row * STRIP_HEIGHT }));
}
