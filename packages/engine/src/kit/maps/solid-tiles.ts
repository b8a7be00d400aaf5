import { cellCorner, cellOutline, cellSteps } from '@tickwork/assets/format';
import { type Part, shared } from '@tickwork/ecs-core';
import { type Point, Transform } from '@tickwork/render';
import type { MapGrid, MapLayer, MapObject, MapTile, TiledMap, TileShape } from '../../assets/tiled-map.ts';
import { Collider, Solid, SolidTiles } from '../collision/components.ts';
import { cellOfIndex, gridOf, NUMBER } from './cells.ts';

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

const fillsCell = ({ points }: TileShape, { tileWidth, tileHeight }: MapGrid): boolean =>
  points.length === 4 &&
  points.every(([x, y]) => (x === 0 || x === tileWidth) && (y === 0 || y === tileHeight));

/** For each shape of a tile object, the components of a child that makes it solid. */
export function solidPartsOf(
  map: TiledMap,
  layer: MapLayer,
  { gid, properties }: MapObject,
  allOneWay = false,
): Part[][] {
  const tile = map.tiles[gid & NUMBER];
  const { solid, oneWay } = { ...layer.properties, ...properties };
  if (solid === false && !oneWay) return [];
  return placedShapes(tile, gid, [-tile.width / 2, tile.height / 2]).map((shape) => [
    Transform(),
    Collider({ points: shape.points }),
    Solid({ oneWay: Boolean(allOneWay || oneWay || shape.oneWay) }),
  ]);
}

/** What each of a layer's tiles is as a cell of SolidTiles. */
function kindsOf(
  map: TiledMap,
  layer: MapLayer,
): { byGid: Map<number, number>; shapes: Record<number, TileShape[]> } {
  const grid = gridOf(map, layer);
  const shapes: Record<number, TileShape[]> = {};
  let nextCell = FIRST_SHAPED;
  function shaped(parts: TileShape[], oneWay: unknown): number {
    const own = oneWay ? parts.map((shape) => ({ ...shape, oneWay: true })) : parts;
    if (!grid.orientation && own.length === 1 && fillsCell(own[0], grid))
      return own[0].oneWay ? ONE_WAY : SOLID;
    shapes[nextCell] = own;
    return nextCell++;
  }
  function cellOf(gid: number): number {
    const tile = map.tiles[gid & NUMBER];
    const { solid, oneWay } = { ...layer.properties, ...tile.properties };
    if (solid === false && !oneWay) return OPEN;
    if (tile.shapes)
      return shaped(placedShapes(tile, gid, [tile.offset[0], grid.tileHeight + tile.offset[1]]), oneWay);
    if (!solid && !oneWay) return OPEN;
    if (grid.orientation) return shaped([{ points: cellOutline(grid) }], oneWay);
    return oneWay ? ONE_WAY : SOLID;
  }
  return { byGid: new Map([...new Set(layer.gids)].map((gid) => [gid, gid ? cellOf(gid) : OPEN])), shapes };
}

/**
 * The SolidTiles of a tile layer, if any of it collides, and their corner in the layer. Cells that aren't rectangles
 * are shapes, on a finer grid of the places that their boxes can have.
 */
export function solidTilesOf(map: TiledMap, layer: MapLayer): { part: Part; corner: Point } | undefined {
  const { byGid, shapes } = kindsOf(map, layer);
  if (![...byGid.values()].some(Boolean)) return undefined;
  const grid = gridOf(map, layer);
  const [tileWidth, tileHeight] = cellSteps(grid);
  const placeOf = (index: number): Point => {
    const [x, y] = cellCorner(grid, cellOfIndex(layer, index));
    return [Math.round(x / tileWidth), Math.round(y / tileHeight)];
  };
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const { gids } = layer;
  // The outermost cells are at the layer's corners, or next to them where those are shifted.
  for (const end of [0, layer.columns - 1, gids.length - layer.columns, gids.length - 1]) {
    for (const index of [end - layer.columns, end - 1, end, end + 1, end + layer.columns]) {
      if (index < 0 || index >= gids.length) continue;
      const [column, row] = placeOf(index);
      box.left = Math.min(box.left, column);
      box.top = Math.min(box.top, row);
      box.right = Math.max(box.right, column + 1);
      box.bottom = Math.max(box.bottom, row + 1);
    }
  }
  const columns = box.right - box.left;
  const shapeCount = Object.keys(shapes).length;
  const cells = new (FIRST_SHAPED + shapeCount > 256 ? Uint32Array : Uint8Array)(
    columns * (box.bottom - box.top),
  );
  for (const [index, gid] of gids.entries()) {
    const cell = byGid.get(gid);
    if (!cell) continue;
    const [column, row] = placeOf(index);
    cells[(row - box.top) * columns + column - box.left] = cell;
  }
  return {
    part: SolidTiles({
      columns,
      cells: shared(cells),
      tileWidth,
      tileHeight,
      shapes: shapeCount > 0 ? shared(shapes) : undefined,
    }),
    corner: [box.left * tileWidth, box.top * tileHeight],
  };
}
