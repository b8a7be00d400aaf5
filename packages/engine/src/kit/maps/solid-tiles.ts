import { type Part, shared } from '@tickwork/ecs-core';
import { type Point, Transform } from '@tickwork/render';
import type { MapLayer, MapObject, MapTile, TiledMap, TileShape } from '../../assets/tiled-map.ts';
import { Collider, Solid, SolidTiles } from '../collision/components.ts';

export const NUMBER = 0x0fffffff;
const [OPEN, SOLID, ONE_WAY, FIRST_SHAPED] = [0, 1, 2, 3];

/** The flips in a tile's number. Tiled transposes a tile and then mirrors it. */
export function flipsOf(gid: number): { across: boolean; down: boolean; turned: boolean } {
  const [across, down, turned] = [31, 30, 29].map((bit) => ((gid >>> bit) & 1) === 1);
  return { across, down, turned };
}

/** A tile's shapes as it is flipped, still clockwise, with its bottom left corner at a point. */
function placedShapes(tile: MapTile, gid: number, [left, bottom]: Point): TileShape[] {
  const { across, down, turned } = flipsOf(gid);
  const [width, height] = turned ? [tile.height, tile.width] : [tile.width, tile.height];
  const mirrored = [across, down, turned].filter(Boolean).length % 2 === 1;
  return (tile.shapes ?? []).map((shape) => {
    const points = shape.points.map(([u, v]) => {
      const [x, y] = turned ? [v, u] : [u, v];
      return [left + (across ? width - x : x), bottom - (down ? y : height - y)];
    });
    return { ...shape, points: mirrored ? points.reverse() : points };
  });
}

const fillsCell = ({ points }: TileShape, { tileWidth, tileHeight }: TiledMap): boolean =>
  points.length === 4 &&
  points.every(([x, y]) => (x === 0 || x === tileWidth) && (y === 0 || y === tileHeight));

/** For each shape of a tile object, the components of a child that makes it solid. */
export function solidPartsOf(map: TiledMap, layer: MapLayer, { gid, properties }: MapObject): Part[][] {
  const tile = map.tiles[gid & NUMBER];
  const { solid, oneWay } = { ...layer.properties, ...properties };
  if (solid === false && !oneWay) return [];
  return placedShapes(tile, gid, [-tile.width / 2, tile.height / 2]).map((shape) => [
    Transform(),
    Collider({ points: shape.points }),
    Solid({ oneWay: Boolean(oneWay || shape.oneWay) }),
  ]);
}

/** The SolidTiles of a tile layer, if any of it collides. */
export function solidTilesOf(map: TiledMap, layer: MapLayer): Part | undefined {
  const { tileWidth, tileHeight } = map;
  const shapes: Record<number, TileShape[]> = {};
  let nextCell = FIRST_SHAPED;
  function cellOf(gid: number): number {
    const tile = map.tiles[gid & NUMBER];
    const { solid, oneWay } = { ...layer.properties, ...tile.properties };
    if (!tile.shapes || (solid === false && !oneWay)) return oneWay ? ONE_WAY : solid ? SOLID : OPEN;
    const placed = placedShapes(tile, gid, [tile.offset[0], tileHeight + tile.offset[1]]);
    const own = oneWay ? placed.map((shape) => ({ ...shape, oneWay: true })) : placed;
    if (own.length === 1 && fillsCell(own[0], map)) return own[0].oneWay ? ONE_WAY : SOLID;
    shapes[nextCell] = own;
    return nextCell++;
  }
  const byGid = new Map([...new Set(layer.gids)].map((gid) => [gid, gid ? cellOf(gid) : OPEN]));
  const cells = new (nextCell > 256 ? Uint32Array : Uint8Array)(layer.gids.length);
  for (const [i, gid] of layer.gids.entries()) cells[i] = byGid.get(gid) ?? OPEN;
  if (!cells.some(Boolean)) return undefined;
  return SolidTiles({
    columns: layer.columns,
    cells: shared(cells),
    tileWidth,
    tileHeight,
    shapes: nextCell > FIRST_SHAPED ? shared(shapes) : undefined,
  });
}
