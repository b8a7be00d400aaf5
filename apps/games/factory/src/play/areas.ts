import { type Area, footprintOf, type Placement, type Tile } from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';

export function areaBetween(a: Tile, b: Tile): Area {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

/** The least area that holds one or more structures. */
export function boundsOf(placements: readonly Placement[]): Area {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const placement of placements) {
    const { x, y, width, height } = footprintOf(placement, catalogue);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
