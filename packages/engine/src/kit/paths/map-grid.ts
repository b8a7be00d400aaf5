import type { MapLayer, MapObject, TiledMap } from '../../assets/tiled-map.ts';
import { NUMBER } from '../maps/solid-tiles.ts';
import { cellAt, cellsIn, emptyGrid, type Ground, type PathGrid, setGround } from './grid.ts';

/** What properties make of a cell. `shaped` is whether its tile has shapes from the collision editor. */
function groundOf({ solid, oneWay, cost, opaque }: MapLayer['properties'], shaped: boolean): Ground {
  const isWall = !oneWay && (solid ?? shaped);
  return { cost: isWall ? Infinity : (cost as number | undefined), opaque: opaque as boolean | undefined };
}

const isPlain = ({ cost, opaque }: Ground): boolean => cost === undefined && opaque === undefined;

/** A wall of a lower layer still stops bodies, whatever is laid over it. */
function lay(grid: PathGrid, cell: number, ground: Ground): void {
  if (grid.costs[cell] < Infinity) setGround(grid, cell, ground);
  else if (ground.opaque ?? ground.cost === Infinity) grid.opaque[cell] = 1;
}

function layTiles(grid: PathGrid, map: TiledMap, { gids, columns, x, y, properties }: MapLayer): void {
  const grounds = new Map<number, Ground>();
  for (const gid of new Set(gids)) {
    const tile = map.tiles[gid & NUMBER];
    if (gid) grounds.set(gid, groundOf({ ...properties, ...tile.properties }, tile.shapes !== undefined));
  }
  gids.forEach((gid, i) => {
    const ground = grounds.get(gid);
    if (!ground || isPlain(ground)) return;
    const middle = [
      x + ((i % columns) + 0.5) * map.tileWidth,
      y + (Math.floor(i / columns) + 0.5) * map.tileHeight,
    ];
    const cell = cellAt(grid, middle);
    if (cell !== undefined) lay(grid, cell, ground);
  });
}

/** The box around what of an object is solid: its tile's shapes, or else all of it. */
function areaOf(map: TiledMap, { x, y, width, height, gid }: MapObject): number[] {
  const tile = gid ? map.tiles[gid & NUMBER] : undefined;
  const points = tile?.shapes?.flatMap((shape) => shape.points);
  if (!tile || !points?.length) return [x - width / 2, y - height / 2, width, height];
  const [across, down] = [gid >>> 31, (gid >>> 30) & 1].map((flipped) => (flipped ? -1 : 1));
  const xs = points.map(([u]) => x + (u / tile.width - 0.5) * width * across);
  const ys = points.map(([, v]) => y + (v / tile.height - 0.5) * height * down);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [left, top, Math.max(...xs) - left, Math.max(...ys) - top];
}

/**
 * Makes a grid of the map that `spawnMap` returns. What collides is a wall, and the properties `cost` and `opaque` of
 * tiles, layers and objects count too.
 */
export function mapGrid(map: TiledMap): PathGrid {
  if (!map?.layers) throw new Error('mapGrid takes the map that spawnMap returns.');
  const { bounds, tileWidth, tileHeight } = map;
  const grid = emptyGrid({
    columns: Math.ceil(bounds[2] / tileWidth),
    rows: Math.ceil(bounds[3] / tileHeight),
    origin: [bounds[0], bounds[1]],
    across: [tileWidth, 0],
    down: [0, tileHeight],
  });
  for (const layer of map.layers) {
    layTiles(grid, map, layer);
    for (const object of layer.objects) {
      // An object with a class is the game's to make: an enemy must not be a wall because its tile has a shape.
      const shaped = !object.class && map.tiles[object.gid & NUMBER]?.shapes !== undefined;
      const ground = groundOf({ ...layer.properties, ...object.properties }, shaped);
      if (!isPlain(ground)) for (const cell of cellsIn(grid, areaOf(map, object))) lay(grid, cell, ground);
    }
  }
  return grid;
}
