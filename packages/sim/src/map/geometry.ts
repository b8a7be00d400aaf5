/** 0 faces east, 1 south, 2 west, 3 north. */
export type Rotation = 0 | 1 | 2 | 3;

/** A tile. x runs east and y south. */
export interface Tile {
  /** The column of the tile at fault. Absent if there is none. */
  readonly x: number;
  /** The row of that tile, or absent. */
  readonly y: number;
}

/** A rectangle of tiles, from its top-left one. */
export interface Area extends Tile {
  readonly width: number;
  readonly height: number;
}

export const STEP_X: readonly number[] = [1, 0, -1, 0];
export const STEP_Y: readonly number[] = [0, 1, 0, -1];

/** No structure reaches further than this from the origin. */
export const MAP_LIMIT = 1_000_000_000;

/** Where `part` of a `width` × `height` rectangle lies once the rectangle is turned clockwise. */
export function turnArea(part: Area, width: number, height: number, turns: number): Area {
  const right = width - part.x - part.width;
  const below = height - part.y - part.height;
  switch (turns & 3) {
    case 0:
      return { x: part.x, y: part.y, width: part.width, height: part.height };
    case 1:
      return { x: below, y: part.x, width: part.height, height: part.width };
    case 2:
      return { x: right, y: below, width: part.width, height: part.height };
    default:
      return { x: part.y, y: right, width: part.height, height: part.width };
  }
}

/** The map's tile for one of a structure's own, which are counted as if it faced east. */
export function toMap(footprint: Area, rotation: number, x: number, y: number): Tile {
  const { width, height } = footprint;
  const tile = { x, y, width: 1, height: 1 };
  const turned =
    rotation & 1 ? turnArea(tile, height, width, rotation) : turnArea(tile, width, height, rotation);
  return { x: footprint.x + turned.x, y: footprint.y + turned.y };
}

/** The reverse of `toMap`. */
export function toOwn(footprint: Area, rotation: number, x: number, y: number): Tile {
  const tile = { x: x - footprint.x, y: y - footprint.y, width: 1, height: 1 };
  return turnArea(tile, footprint.width, footprint.height, -rotation);
}

export const overlaps = (a: Area, b: Area): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const byRows = (a: Tile, b: Tile): number => a.y - b.y || a.x - b.x;

/** The smallest area around all of `areas`. */
export function boundsOf(areas: readonly Area[]): Area {
  if (areas.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of areas) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
