import { type RgbaImage, shared } from '@tickwork/ecs-core';
import { wordsOf } from '../image/image.ts';

const MAX_PATTERNS = 16_384;

/** The distinct square windows of a sample. */
export interface Patterns {
  readonly count: number;
  /** Each pattern's packed colours, row by row. */
  readonly pixels: Int32Array;
  /** How often each occurs. */
  readonly weights: Int32Array;
  /**
   * For right, down, left and up: a number for the part of each pattern that its neighbour on that side overlaps.
   * Two patterns fit if the faces that they turn to each other have the same number.
   */
  readonly faces: readonly Int32Array[];
  readonly faceCount: number;
}

/** Finds the patterns. `symmetry` is how many of each window's eight mirrorings and turns count. */
export function findPatterns(sample: RgbaImage, size: number, symmetry: number, wrap: boolean): Patterns {
  const { width, height } = sample;
  if (!wrap && (width < size || height < size)) {
    throw new Error(`A sample of ${width}×${height} is too small for patterns of ${size}×${size}.`);
  }
  const words = wordsOf(sample);
  const places = Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
  const mirror = (window: number[]): number[] => places.map(([x, y]) => window[y * size + size - 1 - x]);
  const turn = (window: number[]): number[] => places.map(([x, y]) => window[x * size + size - 1 - y]);
  const found = new Map<string, { window: number[]; weight: number }>();
  const add = (into: typeof found, window: number[], weight: number): void => {
    const key = window.join();
    const entry = into.get(key);
    if (entry) entry.weight += weight;
    else into.set(key, { window, weight });
    if (into.size <= MAX_PATTERNS) return;
    throw new Error(
      `The sample has over ${MAX_PATTERNS} different patterns. Use a smaller one with few colours.`,
    );
  };
  const upright: typeof found = new Map();
  for (let top = 0; top <= height - (wrap ? 1 : size); top++) {
    for (let left = 0; left <= width - (wrap ? 1 : size); left++) {
      add(
        upright,
        places.map(([x, y]) => words[((top + y) % height) * width + ((left + x) % width)]),
        1,
      );
    }
  }
  for (let { window, weight } of upright.values()) {
    for (let variant = 0; variant < symmetry; variant++) {
      add(found, variant % 2 === 0 ? window : mirror(window), weight);
      if (variant % 2 === 1) window = turn(window);
    }
  }

  const all = [...found.values()];
  const faceNumbers = new Map<string, number>();
  const faces = [
    [0, 0],
    [1, 0],
    [0, size - 1],
    [1, size - 1],
  ].map(([axis, leftOut]) =>
    Int32Array.from(all, ({ window }) => {
      const key = window.filter((_, i) => places[i][axis] !== leftOut).join();
      if (!faceNumbers.has(key)) faceNumbers.set(key, faceNumbers.size);
      return faceNumbers.get(key) as number;
    }),
  );
  return shared({
    count: all.length,
    pixels: Int32Array.from(all.flatMap(({ window }) => window)),
    weights: Int32Array.from(all, ({ weight }) => weight),
    faces,
    faceCount: faceNumbers.size,
  });
}
