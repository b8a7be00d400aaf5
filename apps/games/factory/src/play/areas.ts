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
