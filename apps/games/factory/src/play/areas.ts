import { type Area, boundsOf, footprintOf, type Placement, type Tile } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';

export function areaBetween(a: Tile, b: Tile): Area {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The least area that holds these structures. */
export const boundsOfAll = (placements: readonly Placement[]): Area =>
  boundsOf(placements.map((placement) => footprintOf(placement, catalogue)));

/** The tile that a point is on. */
export const tileOf = ({ x, y }: Tile): Tile => ({ x: Math.floor(x), y: Math.floor(y) });

export const tilesOf = ({ x, y, width, height }: Area): Tile[] =>
  Array.from({ length: width * height }, (_, i) => ({ x: x + (i % width), y: y + Math.floor(i / width) }));

/** How many steps lead from a tile to the nearest of an area's. */
export const stepsTo = ({ x, y, width, height }: Area, tile: Tile): number =>
  Math.max(x - tile.x, tile.x - x - width + 1, 0) + Math.max(y - tile.y, tile.y - y - height + 1, 0);
