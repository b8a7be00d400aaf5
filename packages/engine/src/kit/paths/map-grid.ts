import { cellSteps } from '@tickwork/assets/format';
import type { MapLayer, MapObject, TiledMap } from '../../assets/tiled-map.ts';
import { cellOfIndex, gidAt, NUMBER, tileToWorld } from '../maps/cells.ts';
import {
  cellMiddle,
  cellsIn,
  emptyGrid,
  type Ground,
  type Lattice,
  type PathGrid,
  setGround,
} from './grid.ts';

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

function layTiles(grid: PathGrid, map: TiledMap, layer: MapLayer): void {
  const { gids, properties } = layer;
  const grounds = new Map<number, Ground>();
  for (const gid of new Set(gids)) {
    const tile = map.tiles[gid & NUMBER];
    if (gid) grounds.set(gid, groundOf({ ...properties, ...tile.properties }, tile.shapes !== undefined));
  }
  if ([...grounds.values()].every(isPlain)) return;
  for (let cell = 0; cell < grid.costs.length; cell++) {
    const ground = grounds.get(gidAt(map, layer, cellMiddle(grid, cell)));
    if (ground && !isPlain(ground)) lay(grid, cell, ground);
  }
}

/** The diamonds that an isometric map's tile layers cover. */
function diamondsOf(map: TiledMap, layers: readonly MapLayer[]): Lattice {
  const firsts = layers.map((layer) => cellOfIndex(layer, 0));
  const lasts = layers.map((layer) => cellOfIndex(layer, layer.gids.length - 1));
  const first = [0, 1].map((axis) => Math.min(...firsts.map((cell) => cell[axis])));
  const [columns, rows] = [0, 1].map(
    (axis) => Math.max(...lasts.map((cell) => cell[axis])) - first[axis] + 1,
  );
  const [x, y] = tileToWorld(map, first);
  const [halfWidth, halfHeight] = cellSteps(map);
  return {
    columns,
    rows,
    origin: [x, y - halfHeight],
    across: [halfWidth, halfHeight],
    down: [-halfWidth, halfHeight],
  };
}

/** Shifted rows make no lattice, so they are covered with rectangles, several to a cell. */
function latticeOf(map: TiledMap): Lattice {
  const filled = map.layers.filter(({ gids }) => gids.length > 0);
  if (map.orientation === 'isometric' && filled.length > 0) return diamondsOf(map, filled);
  const [width, height] = cellSteps(map).map((step) => (map.orientation ? step / 2 : step));
  const [left, top, wide, high] = map.bounds;
  return {
    columns: Math.ceil(wide / width),
    rows: Math.ceil(high / height),
    origin: [left, top],
    across: [width, 0],
    down: [0, height],
  };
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
  const grid = emptyGrid(latticeOf(map));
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
