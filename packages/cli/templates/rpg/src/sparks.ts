import type { ParticleEffect } from '@tickwork/engine/kit';

/** In front of all that stands on the ground. */
export const AIR_DEPTH = 20;

export const sparks: ParticleEffect = {
  name: 'sparks',
  colors: ['white', '#ffd45e', '#ff883000'],
  sizes: [3, 1],
  lifeTicks: [10, 26],
  speed: [20, 90],
  z: AIR_DEPTH,
};

export const healing: ParticleEffect = {
  ...sparks,
  name: 'healing',
  colors: ['white', '#ff8ca0', '#ff8ca000'],
  lifeTicks: [25, 50],
  speed: [10, 30],
  gravity: -60,
};

export const fire: ParticleEffect = {
  name: 'fire',
  colors: ['#fff0a0', '#ffb030', '#f06028', '#80304000'],
  sizes: [5, 4, 1],
  lifeTicks: [25, 55],
  speed: [10, 34],
  angle: [-105, -75],
  spread: [13, 4],
  z: AIR_DEPTH,
};

export const fireflies: ParticleEffect = {
  name: 'fireflies',
  colors: ['#f0ff9000', '#f0ff90', '#f0ff9000'],
  sizes: [1.5],
  lifeTicks: [100, 220],
  speed: [2, 9],
  spread: [512, 368],
  additive: true,
  z: AIR_DEPTH,
};
