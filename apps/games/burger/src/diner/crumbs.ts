import { component, f32, type Gfx, type Point, str, system, u8, type World } from '@tickwork/engine';
import { FOOD } from '../art/food.ts';
import { LETTER_COLORS, PALETTE } from '../art/palette.ts';
import { type Ingredient, isIngredient } from '../cards/ingredients.ts';

const Crumb = component('Crumb', {
  x: f32,
  y: f32,
  speedX: f32,
  speedY: f32,
  ticksLeft: u8,
  size: u8,
  color: str,
});

const BURSTS = {
  food: { count: 6, force: 0.8, ticks: 18, size: 1, colors: [] },
  sparkle: { count: 12, force: 1.3, ticks: 30, size: 2, colors: [PALETTE.y, PALETTE.w] },
  confetti: { count: 60, force: 2.2, ticks: 90, size: 2, colors: Object.values(LETTER_COLORS) },
};

/** Throws crumbs of an ingredient, or something more festive. */
export function burst(world: World, kind: Ingredient | 'sparkle' | 'confetti', [x, y]: Point): void {
  const { random } = world;
  const { count, force, ticks, size, colors } = BURSTS[isIngredient(kind) ? 'food' : kind];
  for (let i = 0; i < count; i++) {
    const side = random.range(-1, 1);
    world.spawn(
      Crumb({
        x: x + side * 14,
        y,
        speedX: side * force * 0.8,
        speedY: -random.range(0.4, 1.1) * force,
        ticksLeft: ticks + random.int(0, 8),
        size,
        color: isIngredient(kind) ? FOOD[kind].color : random.pick(colors),
      }),
    );
  }
}

export const moveCrumbs = system('move crumbs', (world) => {
  const crumbs = world.store(Crumb);
  for (const crumb of world.query(Crumb)) {
    crumbs.x[crumb] += crumbs.speedX[crumb];
    crumbs.y[crumb] += crumbs.speedY[crumb];
    crumbs.speedX[crumb] *= 0.98;
    crumbs.speedY[crumb] = Math.min(crumbs.speedY[crumb] + 0.07, 1.2);
    if (--crumbs.ticksLeft[crumb] === 0) world.despawn(crumb);
  }
});

export function drawCrumbs(gfx: Gfx, world: World): void {
  const { x, y, size, color } = world.store(Crumb);
  for (const crumb of world.query(Crumb)) {
    gfx.rect([Math.round(x[crumb]), Math.round(y[crumb]), size[crumb], size[crumb]], { color: color[crumb] });
  }
}
