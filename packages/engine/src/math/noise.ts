import { requirePoint } from '@tickwork/ecs-core/text';
import type { Point } from '@tickwork/render';
import { clamp, lerp } from './numbers.ts';

/** Which noise, and how rough. */
export interface NoiseOptions {
  /** 0 by default. */
  readonly seed?: number | string;
  /** Each one adds detail of half the size and half the strength. From 1, the default, to 16. */
  readonly octaves?: number;
}

const MAX_OCTAVES = 16;

function scramble(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x7feb352d);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return again ^ (again >>> 16);
}

/** The height, at an offset from a corner of the lattice, of the slope through that corner. */
function slope(hash: number, x: number, y: number, z: number): number {
  const part = (shift: number): number => ((hash >>> shift) & 1023) / 511.5 - 1;
  return part(0) * x + part(10) * y + part(20) * z;
}

const smooth = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);

function gradientNoise(seed: number, x: number, y: number, z: number): number {
  const [column, row, layer] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const [u, v, w] = [x - column, y - row, z - layer];
  const along = (down: number, deep: number): number => {
    const line = scramble(scramble(seed, layer + deep), row + down);
    const left = slope(scramble(line, column), u, v - down, w - deep);
    return lerp(left, slope(scramble(line, column + 1), u - 1, v - down, w - deep), smooth(u));
  };
  return lerp(
    lerp(along(0, 0), along(1, 0), smooth(v)),
    lerp(along(0, 1), along(1, 1), smooth(v)),
    smooth(w),
  );
}

/** Smooth noise from −1 to 1, at a number, `[x, y]` or `[x, y, z]`. Its hills are about 1 wide, and always the same. */
export function noise(at: number | Point, options: NoiseOptions = {}): number {
  const { seed = 0, octaves = 1 } = options;
  if (typeof at !== 'number') requirePoint('noise', at);
  if (typeof options === 'number') throw new Error('noise takes a point as [x, y], not two numbers.');
  if (!(octaves >= 1 && octaves <= MAX_OCTAVES))
    throw new Error(`noise takes from 1 to ${MAX_OCTAVES} octaves, not ${octaves}.`);
  const [x, y = 0, z = 0] = (typeof at === 'number' ? [at] : at) as readonly number[];
  const text = String(seed);
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = scramble(hash, text.charCodeAt(i));
  let sum = 0;
  let power = 0;
  for (let octave = 0, scale = 1; octave < octaves; octave++, scale *= 2) {
    hash = scramble(hash, octave + 1);
    // Gradient noise is 0 on its lattice, so that is moved off the whole numbers, where tiles would sample it.
    sum += gradientNoise(hash, x * scale + 0.382, y * scale + 0.618, z * scale + 0.447) / scale;
    power += 1 / (scale * scale);
  }
  return clamp((sum * 1.7) / Math.sqrt(power), -1, 1);
}
