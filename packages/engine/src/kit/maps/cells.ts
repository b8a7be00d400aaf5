import { cellAt, cellCorner } from '@tickwork/assets/format';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Point } from '@tickwork/render';
import type { MapGrid, MapLayer, MapTile, TiledMap } from '../../assets/tiled-map.ts';

/** The rest of a tile's number is its flips. */
export const NUMBER = 0x0fffffff;

export const gridOf = (map: MapGrid, { tileSize }: MapLayer): MapGrid =>
  tileSize ? { tileWidth: tileSize, tileHeight: tileSize } : map;

/** The column and row of one of a layer's `gids`. */
export const cellOfIndex = ({ columns, firstCell = [0, 0] }: MapLayer, index: number): Point => [
  firstCell[0] + (index % columns),
  firstCell[1] + Math.floor(index / columns),
];

/** The number and flips of a layer's tile at a point of the world, or 0. */
export function gidAt(map: TiledMap, layer: MapLayer, [x, y]: Point): number {
  const { gids, columns, firstCell = [0, 0] } = layer;
  const cell = cellAt(gridOf(map, layer), [x - layer.x, y - layer.y]);
  const column = cell[0] - firstCell[0];
  return column >= 0 && column < columns ? (gids[(cell[1] - firstCell[1]) * columns + column] ?? 0) : 0;
}

export function layerIndex({ layers }: TiledMap, name: string): number {
  const index = layers.findIndex((layer) => layer.name === name);
  if (index < 0)
    throw new Error(
      unknownName(
        'layer',
        name,
        layers.map((layer) => layer.name),
      ),
    );
  return index;
}

/** The point of the world in the middle of a map's cell, in any orientation. */
export function tileToWorld(map: TiledMap, cell: Point): [x: number, y: number] {
  const { origin = [0, 0], tileWidth, tileHeight } = map;
  const [left, top] = cellCorner(map, cell);
  return [origin[0] + left + tileWidth / 2, origin[1] + top + tileHeight / 2];
}

/** The column and row of the cell that holds a point of the world. It may be outside the map. */
export function worldToTile(map: TiledMap, [x, y]: Point): [column: number, row: number] {
  const { origin = [0, 0] } = map;
  return cellAt(map, [x - origin[0], y - origin[1]]);
}

/** The tile, or the IntGrid value, that a layer has at a point of the world. */
export function tileAt(map: TiledMap, layer: string, point: Point): MapTile | undefined {
  return map.tiles[gidAt(map, map.layers[layerIndex(map, layer)], point) & NUMBER];
}

/** From a layer's own depth to half a layer above it, as `y` goes from well above the map to well below. */
export function depthWithin({ bounds: [, top, , height] }: TiledMap, index: number, y: number): number {
  const share = (y - top + height) / (3 * height || 1);
  return index + Math.min(Math.max(share, 0), 1) / 2;
}

/** The `z` at which something whose feet are at `y` stands among the tiles and objects of a `sorted` layer. */
export const depthAt = (map: TiledMap, layer: string, y: number): number =>
  depthWithin(map, layerIndex(map, layer), y);
