import type { RgbaImage } from '@tickwork/engine';
import type { ParticleEffect } from '@tickwork/engine/kit';

export const fire: ParticleEffect = {
  name: 'fire',
  colors: ['white', 'gold', '#ff4d2e', '#80206000'],
  sizes: [9, 2],
  lifeTicks: [15, 55],
  speed: [20, 260],
  additive: true,
  z: 3,
};

export const exhaust: ParticleEffect = {
  ...fire,
  name: 'exhaust',
  colors: ['white', '#38c8ff', '#2040ff00'],
  lifeTicks: [10, 24],
  speed: [160, 260],
  angle: [80, 100],
  z: 0,
};

export const stars: ParticleEffect = {
  name: 'stars',
  colors: ['#9db4ff00', '#9db4ff', '#9db4ff00'],
  sizes: [2],
  lifeTicks: [100, 240],
  speed: [20, 140],
  angle: [90, 90],
  spread: [800, 900],
  z: -1,
};

/** A white heart in a halo, for tinting. */
export function orbImage(): RgbaImage {
  const size = 14;
  const middle = (size - 1) / 2;
  const data = new Uint8ClampedArray(size * size * 4).fill(255);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const alphaIndex = (y * size + x) * 4 + 3;
      data[alphaIndex] = 420 - 62 * Math.hypot(x - middle, y - middle);
    }
  }
  return { width: size, height: size, data };
}
