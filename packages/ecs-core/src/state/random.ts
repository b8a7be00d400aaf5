/** Seeded random numbers (sfc32): the same on every JavaScript engine. */
export interface Random {
  /** The whole state. Keep it in plain data, and go on from it with `resumeRandom`. */
  readonly state: Int32Array;
  /** An unsigned 32-bit integer. */
  u32(): number;
  /** A number from 0 up to, but not including, 1. */
  next(): number;
  /** A number from `min` up to, but not including, `max`. */
  range(min: number, max: number): number;
  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number;
  /** True with the given probability. */
  chance(probability: number): boolean;
  /** One of `items`, which must not be empty. */
  pick<Item>(items: ArrayLike<Item>): Item;
  /** Shuffles `items` in place and returns them. */
  shuffle<Item>(items: Item[]): Item[];
}

function step(state: Int32Array): number {
  const result = (state[0] + state[1] + state[3]++) | 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = state[2] + (state[2] << 3);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
  return result >>> 0;
}

/** Goes on from a generator's `state`, which it changes in place. */
export function resumeRandom(state: Int32Array): Random {
  const next = (): number => step(state) / 2 ** 32;
  const int = (min: number, max: number): number => min + Math.floor(next() * (max - min + 1));
  return {
    state,
    next,
    int,
    u32: () => step(state),
    range: (min, max) => min + next() * (max - min),
    chance: (probability) => next() < probability,
    pick(items) {
      if (items.length === 0) throw new Error("Can't pick from an empty list.");
      return items[int(0, items.length - 1)];
    },
    shuffle(items) {
      for (let i = items.length - 1; i > 0; i--) {
        const other = int(0, i);
        [items[i], items[other]] = [items[other], items[i]];
      }
      return items;
    },
  };
}

/** A generator for a seed. More arguments give unrelated streams: `createRandom(seed, chunkX, chunkY)`. */
export function createRandom(seed: number | string, ...stream: (number | string)[]): Random {
  const state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 1);
  const text = [seed, ...stream].join('\0');
  for (let i = 0; i < text.length; i++) {
    state[2] ^= Math.imul(text.charCodeAt(i) + 1, 0x9e3779b1);
    step(state);
    step(state);
  }
  for (let i = 0; i < 12; i++) step(state);
  return resumeRandom(state);
}
