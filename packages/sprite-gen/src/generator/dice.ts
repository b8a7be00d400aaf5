import { createRandom } from '@tickwork/ecs-core';

/** Scrambles 32 bits, so that neighbouring inputs give unrelated outputs. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** Random numbers that cost nothing to seed, since a sheet seeds them for every sprite. */
export class Dice {
  private readonly counter = new Int32Array(1);

  /** Each `stream` is independent: a change of colours leaves the shapes alone. */
  start(seed: number, stream: number): void {
    this.counter[0] = mix(mix(seed) + stream);
  }

  /** 32 random bits. */
  bits(): number {
    this.counter[0] += 0x9e3779b9 | 0;
    return mix(this.counter[0]);
  }

  /** A whole number from 0 up to, but not including, `sides`, which is at most 32,767. */
  roll(sides: number): number {
    return Math.imul(this.bits() >>> 16, sides) >> 16;
  }
}

/** `seedAt` for a seed that is 32 bits already. The top left sprite keeps it, as `mix(0)` is 0. */
export const offsetSeed = (seed: number, column: number, row: number): number =>
  (seed + mix(column + (row << 16))) | 0;

/** The seed that makes, alone, the sprite that stands at this column and row of `seed`'s sheet. */
export function seedAt(seed: number | string, column: number, row: number): number {
  const plain = Number(seed) >>> 0;
  const first = String(plain) === String(seed) ? plain : createRandom(seed).u32();
  return offsetSeed(first, column, row) >>> 0;
}
