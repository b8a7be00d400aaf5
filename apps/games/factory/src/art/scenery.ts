// What lies and grows on the ground.
import { chanceAt } from '../planet/terrain.ts';
import { type Drawing, drawing } from './drawings.ts';
import { around, disc, joined, line, moved, oval, polygon, within, without } from './forms.ts';
import { darker, lighter, WHITE } from './palette.ts';
import type { Pen } from './pen.ts';

export const LAND = {
  grass: 0x93c77c,
  meadow: 0xa2ce80,
  wood: 0x82bc76,
  thicket: 0x74b171,
  dust: 0xbfc48c,
  sand: 0xefdfad,
  foam: 0xf0fbf2,
  shallows: 0x74d3d2,
  water: 0x52bbd3,
  deep: 0x43a5cd,
};

/** The ground under each ore, and the ore itself. */
export const ORE_COLORS: Record<string, { bed: number; rock: number; onMap: number }> = {
  iron_ore: { bed: 0x7e84a3, rock: 0x5ba6ff, onMap: 0x4a78d8 },
  copper_ore: { bed: 0xa37560, rock: 0xff9242, onMap: 0xf07f35 },
  coal: { bed: 0x8d8488, rock: 0x37334f, onMap: 0x413d5e },
};

const variants = (count: number, size: number, paint: (pen: Pen, variant: number) => unknown): Drawing[] =>
  Array.from({ length: count }, (_, variant) => drawing(size, size, 0.25, (pen) => paint(pen, variant)));

function crystal(pen: Pen, x: number, y: number, size: number, color: number, lean: number): void {
  const [half, tipX, tipY] = [size * 0.42, x + lean * size, y - size * 1.5];
  const shoulder = y - size * 0.95;
  const [left, right] = [tipX - half * 1.15, tipX + half * 1.15];
  const outline = [x - half, y, left, shoulder, tipX, tipY, right, shoulder, x + half, y, x, y + half / 2];
  pen.fill(polygon(outline, 1), darker(color, 0.7)).fill(polygon(outline), darker(color, 0.2));
  pen.fill(polygon([x - half, y, left, shoulder, tipX, tipY, x, y + half / 2]), lighter(color, 0.6), {
    below: color,
  });
}

function lump(pen: Pen, x: number, y: number, size: number, color: number, salt: number): void {
  const corners = around(0, 0, size * 0.72, 6, chanceAt(salt, 1, 1)).flatMap(([across, down], i) => {
    const reach = 0.82 + chanceAt(salt, i, 0) * 0.3;
    return [x + across * reach, y - size * 0.45 + down * reach * 0.9];
  });
  const rock = polygon(corners, 0.6);
  pen.fill(polygon(corners, 1.6), darker(color, 0.7)).fill(rock, darker(color, 0.25));
  pen.fill(within(rock, moved(rock, -size * 0.15, -size * 0.32)), lighter(color, 0.42), { below: color });
}

const deposit = (ore: string): Drawing[] =>
  variants(5, 1, (pen, variant) => {
    const { bed, rock } = ORE_COLORS[ore];
    const side = variant % 2 ? 1 : -1;
    const stones = [
      [16 + side * 2, 21, 11 + (variant % 3)],
      [16 - side * 8, 25, 7],
      [16 + side * 9, 27, 5.5],
    ].slice(0, variant === 4 ? 1 : variant < 2 ? 3 : 2);
    for (const [x, y, size] of stones) pen.fill(oval(x + 2, y, size * 0.9, size * 0.45), darker(bed, 0.3));
    for (const [i, [x, y, size]] of stones.entries()) {
      if (ore === 'iron_ore') crystal(pen, x, y, size, rock, (x - 16) / 36);
      else lump(pen, x, y, size, rock, variant * 3 + i);
    }
    if (ore === 'copper_ore') pen.fill(disc(stones[0][0] + 2, 17, 1.7), 0x6ff0cf);
  });

export const deposits = Object.fromEntries(Object.keys(ORE_COLORS).map((ore) => [ore, deposit(ore)]));

const LEAVES = [0x4ea565, 0x5fb25f, 0x3f9a6a, 0xf0b24f, 0xf5a9c0];

/** The last two are rare. */
export const trees = variants(LEAVES.length, 1.5, (pen, variant) => {
  const color = LEAVES[variant];
  pen
    .fill(oval(31, 40, 18, 9), 0x1d4a4a, { opacity: 0.25, blur: 2 })
    .fill(line([24, 30, 24, 40], 5), 0x7d5747);
  const crowns =
    variant === 2
      ? [0, 1, 2].map((i) => polygon([24, 13 - i * 9, 38 - i * 3, 33 - i * 10, 10 + i * 3, 33 - i * 10], 2))
      : [joined(disc(24, 18, 12), ...around(24, 18, 10, 6, variant / 3).map(([x, y]) => disc(x, y, 8)))];
  for (const crown of crowns) {
    pen.fill(crown, darker(color, 0.25));
    pen.fill(within(crown, moved(crown, -3, -4.5)), lighter(color, 0.22), { below: color });
  }
});

export const plants = variants(6, 1, (pen, variant) => {
  const blades = (x: number, y: number): Pen =>
    pen.fill(
      joined(line([x - 4, y - 4, x - 1, y, x, y - 6], 1.5), line([x + 2, y, x + 5, y - 4], 1.5)),
      0x64a566,
    );
  if (variant < 3) return variant === 0 ? blades(12, 14) && blades(22, 24) : blades(10 + variant * 5, 18);
  if (variant === 5) return lump(pen, 16, 20, 6, 0xc5cbd0, 4);
  for (const [x, y] of around(16, 16, 8, 3, variant / 5)) {
    const petals = joined(...around(x, y, 1.9, 5).map(([across, down]) => disc(across, down, 1.4)));
    pen.fill(petals, variant === 3 ? WHITE : 0xffb3cd).fill(disc(x, y, 1.2), 0xffc93d);
  }
  return pen;
});

export const ripples = variants(2, 1.5, (pen, variant) => {
  const crest = (x: number, y: number): Pen =>
    pen.fill(without(oval(x, y, 9, 4), oval(x, y - 2, 10, 4)), WHITE, { opacity: 0.55 });
  crest(16, 20);
  crest(variant ? 33 : 28, variant ? 20 : 31);
});
