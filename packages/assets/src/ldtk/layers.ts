import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';
import type { Raw } from '../files/json.ts';
import type { MapLayer, PlacedTile } from '../format/map.ts';
import { gathered } from '../images/pixels.ts';
import { EMPTY_LAYER } from '../maps/layer.ts';
import { solidity, type TileBank } from './tile-bank.ts';

/** LDtk's flips, as Tiled has them in a tile's number. */
const FLIPS = [0, 2 ** 31, 2 ** 30, 2 ** 31 + 2 ** 30];

/** A layer with nothing on it. One with parallax lines up when the middle of the view is at the middle of its level. */
export function emptyLayer(raw: Raw, definition: Raw, [left, top, width, height]: Rect): MapLayer {
  const { parallaxFactorX = 0, parallaxFactorY = 0, parallaxScaling } = definition;
  const { __pxTotalOffsetX = raw.pxOffsetX ?? 0, __pxTotalOffsetY = raw.pxOffsetY ?? 0 } = raw;
  const isScaled = parallaxScaling && parallaxFactorX !== 0 && raw.__type !== 'Entities';
  const scale = isScaled ? Math.max(1 - parallaxFactorX, 0.01) : 1;
  return {
    ...EMPTY_LAYER,
    name: raw.__identifier,
    x: left + __pxTotalOffsetX + (width * (1 - scale)) / 2,
    y: top + __pxTotalOffsetY + (height * (1 - scale)) / 2,
    visible: raw.visible ?? true,
    opacity: raw.__opacity ?? 1,
    parallax: [1 - parallaxFactorX, 1 - parallaxFactorY],
    tileSize: raw.__gridSize,
    ...(isScaled && { scale }),
  };
}

/** Its tiles may be stacked and shifted, so `gids` has only the top one of each cell. */
export function tilesOf(raw: Raw, definition: Raw, bank: TileBank): Partial<MapLayer> {
  const { __cWid: columns, __cHei: rows, __gridSize: size, gridTiles = [], autoLayerTiles = [] } = raw;
  const { tilePivotX = 0, tilePivotY = 0 } = definition;
  const uid = raw.__tilesetDefUid ?? definition.tilesetDefUid ?? definition.autoTilesetDefUid;
  const gids: number[] = new Array(columns * rows).fill(0);
  const placed = [...gridTiles, ...autoLayerTiles].map((tile: Raw): PlacedTile => {
    const number = bank.tile(uid, tile);
    const gid = number + FLIPS[tile.f & 3];
    const [x, y] = tile.px;
    const [column, row] = [Math.round(x / size), Math.round(y / size)];
    if (column >= 0 && column < columns && row >= 0 && row < rows) gids[row * columns + column] = gid;
    const spare = size - bank.tiles[number].width;
    return [gid, x + spare * tilePivotX, y + spare * tilePivotY, tile.a ?? 1];
  });
  return { columns, gids, placed };
}

function valuesOf(raw: Raw): number[] {
  const { __cWid: columns, __cHei: rows, intGrid = [] } = raw;
  // Before LDtk 0.8, only the filled cells were listed, and their values began at 0.
  const older = (): number[] => {
    const values = new Array(columns * rows).fill(0);
    for (const { coordId, v } of intGrid) values[coordId] = v + 1;
    return values;
  };
  const values = raw.intGridCsv ?? older();
  if (values.length !== columns * rows || !values.every(Number.isInteger))
    throw new Error(`the layer "${raw.__identifier}" should have ${columns}×${rows} values`);
  return values;
}

function swatchOf({ color, tile }: Raw, size: number, bank: TileBank): RgbaImage {
  if (!tile || !bank.hasImage(tile.tilesetUid)) return createImage(size, size, color);
  const icon = bank.cut(tile.tilesetUid, [tile.x, tile.y, tile.w, tile.h]);
  return gathered(icon, size, size, (x, y) => [
    Math.floor((x * tile.w) / size),
    Math.floor((y * tile.h) / size),
  ]);
}

/** Each value is a tile of its colour, which shows unless rules paint the layer. */
export function intGridOf(raw: Raw, definition: Raw, bank: TileBank): Partial<MapLayer> {
  const { intGridValues = [], intGridValuesGroups = [] } = definition;
  const numbers = new Map<number, number>();
  const numberOf = (entry: Raw, value: number): number => {
    const name = entry.identifier ?? '';
    const group = (intGridValuesGroups as Raw[]).find(({ uid }) => uid === entry.groupUid)?.identifier;
    const number = bank.use(
      `value ${raw.layerDefUid} ${value}`,
      () => swatchOf(entry, raw.__gridSize, bank),
      () => ({ class: name, properties: { value, ...(group && { group }), ...solidity([name, group]) } }),
    );
    numbers.set(value, number);
    return number;
  };
  for (const [index, entry] of (intGridValues as Raw[]).entries())
    numberOf(entry, Number(entry.value ?? index + 1));
  const values = valuesOf(raw);
  const gids = values.map((value) => value && (numbers.get(value) ?? numberOf({}, value)));
  const { placed = [] } = tilesOf(raw, definition, bank);
  const isPainted = placed.length > 0 || typeof raw.__tilesetDefUid === 'number';
  return { columns: raw.__cWid, gids, values, legend: [...numbers.values()], ...(isPainted && { placed }) };
}
