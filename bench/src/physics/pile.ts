import { createRandom } from '@tickwork/engine';

export const GRAVITY = 500;
export const UNITS_PER_METRE = 50;
export const FRICTION = 0.5;
export const FLOOR_Y = 1000;
export const WIDTH = 1200;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly degrees: number;
}

export const WALLS: Box[] = [
  { x: WIDTH / 2, y: FLOOR_Y + 100, width: WIDTH + 400, height: 200, degrees: 0 },
  { x: -100, y: 0, width: 200, height: FLOOR_Y * 2, degrees: 0 },
  { x: WIDTH + 100, y: 0, width: 200, height: FLOOR_Y * 2, degrees: 0 },
];

const random = createRandom('pile');

/** A thousand boxes of many sizes, in loose rows above the floor. */
export const BOXES: Box[] = Array.from({ length: 1000 }, (_, i) => ({
  x: 15 + (i % 40) * 30 + random.range(-1, 1),
  y: FLOOR_Y - 16 - Math.floor(i / 40) * 30,
  width: random.range(16, 24),
  height: random.range(16, 24),
  degrees: random.range(-15, 15),
}));

/** Each box's place, by its index, as a game would draw it. */
export interface Transforms {
  readonly x: Float32Array;
  readonly y: Float32Array;
  readonly rotation: Float32Array;
}

export interface Pile {
  /** One sixtieth of a second, after which the transforms are up to date. */
  step(): void;
  transforms(): Transforms;
  awake(): number;
}

export const emptyTransforms = (): Transforms => ({
  x: new Float32Array(BOXES.length),
  y: new Float32Array(BOXES.length),
  rotation: new Float32Array(BOXES.length),
});
