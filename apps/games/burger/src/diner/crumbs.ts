import type { Color, Point, World } from '@tickwork/engine';
import { burst as emit, type ParticleEffect } from '@tickwork/engine/kit';
import { FOOD } from '../art/food.ts';
import { LETTER_COLORS, PALETTE } from '../art/palette.ts';
import { type Ingredient, isIngredient } from '../cards/ingredients.ts';

const BURSTS = {
  food: { count: 6, speed: 50, ticks: 18, size: 1, colors: [] },
  sparkle: { count: 12, speed: 80, ticks: 30, size: 2, colors: [PALETTE.y, PALETTE.w] },
  confetti: { count: 60, speed: 120, ticks: 80, size: 2, colors: Object.values(LETTER_COLORS) },
};

/** Throws crumbs of an ingredient, or something more festive. */
export function burst(world: World, kind: Ingredient | 'sparkle' | 'confetti', at: Point): void {
  const { count, speed, ticks, size, colors } = BURSTS[isIngredient(kind) ? 'food' : kind];
  const shades: Color[] = isIngredient(kind) ? [FOOD[kind].color] : colors;
  for (const color of shades) {
    const effect: ParticleEffect = {
      name: `${kind} ${color}`,
      colors: [color],
      sizes: [size],
      lifeTicks: [ticks, ticks + 8],
      speed: [speed * 0.4, speed],
      angle: [-130, -50],
      spread: [28, 0],
      gravity: 200,
      z: 1,
    };
    emit(world, effect, at, count / shades.length);
  }
}
