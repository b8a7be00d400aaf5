import { dirname } from 'node:path';
import type { Point, Rect } from '@tickwork/render';
import { refuse } from '../files/errors.ts';
import type { Raw } from '../files/json.ts';
import { cellCorner } from '../format/grid.ts';
import type { MapGrid, MapLayer, TiledMap } from '../format/map.ts';
import type { Reading } from '../images/sheet.ts';
import { Classes } from './classes.ts';
import { enclose, layersOf } from './layers.ts';
import { readTiledFile } from './tiled-file.ts';
import { Tilesets } from './tilesets.ts';

function gridOf(map: Raw): MapGrid {
  const { orientation = 'orthogonal', tilewidth: tileWidth, tileheight: tileHeight } = map;
  if (!(tileWidth > 0 && tileHeight > 0))
    throw new Error("it isn't a Tiled map, which has a tilewidth and a tileheight");
  if (orientation === 'orthogonal') return { tileWidth, tileHeight };
  if (orientation === 'isometric')
    return { tileWidth, tileHeight, orientation, origin: [(((map.height ?? 0) - 1) * tileWidth) / 2, 0] };
  refuse(orientation !== 'staggered' && orientation !== 'hexagonal', `the ${orientation} orientation`);
  // Tiled rounds these down to even numbers.
  const even = (side: number): number => Math.max(side & ~1, 2);
  return {
    tileWidth: even(tileWidth),
    tileHeight: even(tileHeight),
    orientation,
    staggerAxis: map.staggeraxis === 'x' ? 'x' : 'y',
    staggerIndex: map.staggerindex === 'even' ? 'even' : 'odd',
    sideLength: orientation === 'hexagonal' ? Number(map.hexsidelength) || 0 : 0,
  };
}

/** The box around a block of cells, when that of cell 0, 0 is at a point. */
function areaOf(grid: MapGrid, [x, y]: Point, [left, top, columns, rows]: Rect): Rect {
  if (columns * rows === 0) return [x, y, 0, 0];
  // The outermost cell may be the second of a row, if that is shifted.
  const ends = (count: number): number[] =>
    [0, 1, count - 2, count - 1].filter((it) => it >= 0 && it < count);
  const cells = ends(columns).flatMap((column) => ends(rows).map((row) => [left + column, top + row]));
  const corners = cells.map((cell) => cellCorner(grid, cell));
  return enclose(corners.map((corner) => [x + corner[0], y + corner[1], grid.tileWidth, grid.tileHeight]));
}

function boundsOf(map: Raw, grid: MapGrid, layers: readonly MapLayer[]): Rect {
  const hasSize = !map.infinite && map.width >= 0 && map.height >= 0;
  if (hasSize) return areaOf(grid, grid.origin ?? [0, 0], [0, 0, map.width, map.height]);
  const filled = layers.filter(({ columns }) => columns > 0);
  return enclose(
    filled.map(({ x, y, columns, gids, firstCell = [0, 0] }) =>
      areaOf(grid, [x, y], [...firstCell, columns, gids.length / columns]),
    ),
  );
}

/** `gameFolder` is as far up as the map's project is looked for. */
export function readTiledMap(path: string, gameFolder: string): Reading {
  const map = readTiledFile(path);
  const grid = gridOf(map);
  const classes = new Classes(dirname(path), gameFolder);
  const tilesets = new Tilesets(map, dirname(path), classes);
  const layers = layersOf(map, grid, tilesets);

  let overlaps = false;
  for (const gid of layers.flatMap(({ gids }) => [...new Set(gids)]).filter(Boolean)) {
    const { width, height } = tilesets.use(gid);
    const { name, tilerendersize } = tilesets.setOf(gid);
    const fits = width === grid.tileWidth && height === grid.tileHeight;
    refuse(!fits && tilerendersize === 'grid', `the tile render size "grid" of the tileset "${name}"`);
    overlaps ||= width > grid.tileWidth || height > grid.tileHeight;
  }
  const { renderorder: renderOrder = 'right-down' } = map;
  const data: TiledMap = {
    bounds: boundsOf(map, grid, layers),
    ...grid,
    parallaxOrigin: [map.parallaxoriginx ?? 0, map.parallaxoriginy ?? 0],
    properties: classes.propertiesOf(map, map.class),
    layers,
    tiles: tilesets.tiles,
    ...(overlaps && !grid.orientation && renderOrder !== 'right-down' && { renderOrder }),
  };
  return { images: tilesets.images, data };
}
