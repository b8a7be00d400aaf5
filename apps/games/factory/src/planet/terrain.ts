import type { Terrain } from '@tickwork/sim';
import { Progress } from '../play/state.ts';

export type Ground = 'grass' | 'sand' | 'water' | 'iron_ore' | 'copper_ore' | 'coal';

const ORES = ['iron_ore', 'copper_ore', 'iron_ore', 'coal'] as const;
/** Each square of this side holds one patch. */
const CELL = 40;
/** Within this distance of the Hub, every planet is the same dry land with the same three patches. */
const HOME = 30;
const HOME_PATCHES = [
  { x: -15, y: -5, ore: 'iron_ore' },
  { x: -15, y: 7, ore: 'copper_ore' },
  { x: 14, y: -7, ore: 'coal' },
] as const;

/**
 * A planet for the largest demo, which no player can start on. From `x` and `y`, each cell of a grid has 4×4 tiles of
 * iron in its corner, and as many of copper `copperY` further down.
 */
export const GRID = { seed: 1_000_000, x: 8, y: 8, width: 72, height: 23, copperY: 12 };

/** From 0 to 1, in whole-number arithmetic, so that it is the same on every engine. */
export function chanceAt(seed: number, x: number, y: number): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function hills(seed: number, x: number, y: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = (x - left) * (x - left) * (3 - 2 * (x - left));
  const down = (y - top) * (y - top) * (3 - 2 * (y - top));
  const upper = chanceAt(seed, left, top) * (1 - across) + chanceAt(seed, left + 1, top) * across;
  const lower = chanceAt(seed, left, top + 1) * (1 - across) + chanceAt(seed, left + 1, top + 1) * across;
  return upper * (1 - down) + lower * down;
}

const within = (dx: number, dy: number, radius: number): boolean => dx * dx + dy * dy < radius * radius;

function groundOfGrid(x: number, y: number, ragged: number): Ground {
  const inCell = (place: number, length: number): number => place - Math.floor((place + 4) / length) * length;
  const across = inCell(x - GRID.x, GRID.width) - 1.5;
  const down = inCell(y - GRID.y, GRID.height) - 1.5;
  if (within(across, down, 2.6 + ragged)) return 'iron_ore';
  return within(across, down - GRID.copperY, 2.6 + ragged) ? 'copper_ore' : 'grass';
}

/** Saves hold only the seed, so no planet may ever change. One of seed 0 has no water. */
export function groundAt(seed: number, x: number, y: number): Ground {
  const ragged = hills(seed + 2, x / 3, y / 3) * 1.6;
  if (seed === GRID.seed) return groundOfGrid(x, y, ragged);
  if (within(x, y, HOME))
    return HOME_PATCHES.find((patch) => within(x - patch.x, y - patch.y, 3.6 + ragged))?.ore ?? 'grass';
  const height =
    hills(seed, x / 34, y / 34) * 0.8 +
    hills(seed + 1, x / 9, y / 9) * 0.2 +
    Math.max(1 - (x * x + y * y) / 2500, 0) * 0.5;
  if (seed !== 0 && height < 0.3) return height < 0.27 ? 'water' : 'sand';
  const column = Math.floor(x / CELL);
  const row = Math.floor(y / CELL);
  const patchX = column * CELL + 10 + chanceAt(seed + 3, column, row) * 20;
  const patchY = row * CELL + 10 + chanceAt(seed + 4, column, row) * 20;
  const inPatch = within(x - patchX, y - patchY, 3 + chanceAt(seed + 5, column, row) * 4 + ragged);
  return inPatch && !within(patchX, patchY, HOME + 8)
    ? ORES[Math.floor(chanceAt(seed + 6, column, row) * 4)]
    : 'grass';
}

export const isOre = (ground: Ground): boolean => ground === 'coal' || ground.endsWith('_ore');

export const terrain: Terrain = {
  oreAt(x, y, world) {
    const ground = groundAt(world.resource(Progress).seed, x, y);
    return isOre(ground) ? ground : undefined;
  },
  obstacleIn({ x, y, width, height }, world) {
    const { seed } = world.resource(Progress);
    if (width * height > 1e6) return 'That is too large for this planet.';
    for (let i = 0; seed !== 0 && i < width * height; i++) {
      if (groundAt(seed, x + (i % width), y + Math.floor(i / width)) === 'water')
        return "You can't build on water.";
    }
    return undefined;
  },
};
