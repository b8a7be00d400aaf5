import type { ParticleEffect } from '@tickwork/engine/kit';

export const sparks: ParticleEffect = {
  name: 'sparks',
  colors: ['white', 'gold', '#ff8a3d00'],
  sizes: [3, 1],
  lifeTicks: [15, 40],
  speed: [20, 90],
  gravity: 160,
  z: 9,
};

export const dust: ParticleEffect = {
  ...sparks,
  name: 'dust',
  colors: ['#fff6e0', '#fff6e000'],
  speed: [5, 35],
};
