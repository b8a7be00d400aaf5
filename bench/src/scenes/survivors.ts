// One survivors-style game for every contender: the camera circles over a tilemap, in a field of walking enemies.
import { createRandom } from '@tickwork/ecs-core';
import { HEIGHT, WIDTH } from '../render/stage.ts';
import { blockImage, planSlots } from './crowd.ts';

export const FIELD_WIDTH = 1200;
export const FIELD_HEIGHT = 900;
export const TILE = 16;
export const COLUMNS = FIELD_WIDTH / TILE;
export const FRAMES = 4;
export const TICKS_PER_FRAME = 6;
/** Where an enemy's parts are, from its feet. */
export const BAR = { y: -20, width: 16, height: 2, back: 0x301010, front: 0x40e040 };
export const FONT_SIZE = 12;

export interface Walker {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

export interface Enemy extends Walker {
  kind: number;
  /** How many ticks into its walk it starts. */
  phase: number;
}

/** Things that come and go. They are known by their slots in a pool. */
export interface Stream<Item> {
  first: Item[];
  turnovers: { leaving: number[]; arriving: { slot: number; item: Item }[] }[];
}

export interface Survivors {
  images: { ground: ImageData; shadow: ImageData; bullet: ImageData; enemies: ImageData[] };
  tiles: number[];
  enemies: Enemy[];
  bullets: Stream<Walker & { degrees: number }>;
  numbers: Stream<Walker & { text: string }>;
}

/** The top left of the view. */
export const scrollAt = (tick: number): [number, number] => [
  Math.round(((FIELD_WIDTH - WIDTH) / 2) * (1 + Math.cos(tick / 40))),
  Math.round(((FIELD_HEIGHT - HEIGHT) / 2) * (1 + Math.sin(tick / 40))),
];

/** The width of an enemy's health bar. It is even, so that the bar's middle is on a whole pixel. */
export const healthAt = (tick: number, phase: number): number => BAR.width - 2 * (((tick + phase) >> 3) % 8);

function shadowImage(): ImageData {
  const image = new ImageData(16, 6);
  for (let i = 0; i < 96; i++)
    if (Math.hypot(((i % 16) - 7.5) / 8, ((i >> 4) - 2.5) / 3) < 1) image.data[4 * i + 3] = 100;
  return image;
}

export function survivors(): Survivors {
  const random = createRandom(3);
  // Steps are exact in 32-bit floats, and no corner falls on the middle of a pixel, where rasterisers differ.
  const walker = (speed: number): Walker => ({
    x: random.int(0, FIELD_WIDTH - 1) + 1 / 32,
    y: random.int(0, FIELD_HEIGHT * 16 - 1) / 16 + 1 / 32,
    dx: random.int(-16 * speed, 16 * speed) / 16,
    dy: random.int(-16 * speed, 16 * speed) / 16,
  });
  const stream = <Item>(count: number, churn: number, make: () => Item): Stream<Item> => ({
    first: Array.from({ length: count }, make),
    turnovers: planSlots(count, churn, random).map(({ leaving, arriving }) => ({
      leaving,
      arriving: arriving.map((slot) => ({ slot, item: make() })),
    })),
  });
  return {
    images: {
      ground: blockImage(100, TILE, FRAMES),
      shadow: shadowImage(),
      bullet: blockImage(101, 6, 1),
      enemies: Array.from({ length: 8 }, (_, kind) => blockImage(kind, 16, FRAMES)),
    },
    tiles: Array.from({ length: COLUMNS * Math.ceil(FIELD_HEIGHT / TILE) }, () => random.int(0, FRAMES - 1)),
    enemies: Array.from({ length: 3000 }, () => ({
      ...walker(1),
      kind: random.int(0, 7),
      phase: random.int(0, 63),
    })),
    bullets: stream(1000, 25, () => ({ ...walker(5), degrees: random.int(0, 359) })),
    numbers: stream(100, 4, () => ({ ...walker(0), dy: -0.5, text: String(random.int(1, 999)) })),
  };
}
