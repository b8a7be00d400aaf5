// Particles. Their lengths are in tiles.
import type { Point, World } from '@tickwork/engine';
import { burst, type ParticleEffect } from '@tickwork/engine/kit';
import { footprintOf } from '@tickwork/sim';
import { cloudDrawing, sparkleDrawing } from '../art/marks.ts';
import { AMBER, CORAL, CREAM, MINT, SKY, VIOLET, WHITE } from '../art/palette.ts';
import { catalogue } from '../data/structures.ts';
import type { Edit } from '../play/state.ts';
import { Show } from './show.ts';
import { Z } from './structure-nodes.ts';

const MAX_DUSTY_PARTS = 60;
const PARTY_COLORS = [AMBER, CORAL, MINT, SKY, VIOLET];

export const particleImages = { cloud: cloudDrawing.image(96), sparkle: sparkleDrawing.image(48) };

const DUST: ParticleEffect = {
  name: 'dust',
  image: 'cloud',
  colors: [CREAM, CREAM],
  sizes: [0.25, 0.5, 0.4, 0],
  lifeTicks: [14, 26],
  speed: [0.4, 1.6],
  z: Z.air,
};

export const EXHAUST: ParticleEffect = {
  name: 'exhaust',
  image: 'cloud',
  colors: [AMBER, CREAM, WHITE, WHITE, WHITE],
  sizes: [0.4, 1.2, 1.5, 1.3, 0],
  lifeTicks: [70, 130],
  speed: [0.1, 0.9],
  z: Z.air,
};

/** To the right of the pad, and to the left. */
export const BILLOWS = [-12, 162].map(
  (angle): ParticleEffect => ({
    ...EXHAUST,
    name: `billow ${angle}`,
    speed: [0.8, 3.6],
    angle: [angle, angle + 30],
    lifeTicks: [50, 100],
  }),
);

const CONFETTI = PARTY_COLORS.map(
  (color, i): ParticleEffect => ({
    name: `confetti ${i}`,
    colors: [color, color],
    sizes: [0.3, 0.26, 0.22, 0],
    lifeTicks: [55, 100],
    speed: [4, 12],
    angle: [225, 315],
    gravity: 13,
    rotation: [0, 360],
    spin: [-500, 500],
    z: Z.sign,
  }),
);

export const FIREWORKS = PARTY_COLORS.map(
  (color, i): ParticleEffect => ({
    name: `firework ${i}`,
    image: 'sparkle',
    colors: [WHITE, color, color, color],
    sizes: [0.2, 0.55, 0.5, 0.35, 0],
    lifeTicks: [50, 85],
    speed: [1.2, 5],
    gravity: 1.5,
    z: Z.sign,
  }),
);

export function scatter(world: World, effect: ParticleEffect, at: Point, count: number): void {
  if (!world.resource(Show).isMotionReduced) burst(world, effect, at, count);
}

export function throwConfetti(world: World, at: Point): void {
  for (const effect of CONFETTI) scatter(world, effect, at, 18);
}

/** At the corners of what is built or removed. */
export function raiseDust(world: World, { added, removed }: Edit): void {
  for (const part of (added.length > 0 ? added : removed).slice(0, MAX_DUSTY_PARTS)) {
    const { x, y, width, height } = footprintOf(part, catalogue);
    if (width * height === 1) scatter(world, DUST, [x + 0.5, y + 0.5], 3);
    else
      for (const right of [0, width])
        for (const down of [0, height]) scatter(world, DUST, [x + right, y + down], 5);
  }
}
