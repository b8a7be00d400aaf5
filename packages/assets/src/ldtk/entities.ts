import type { RgbaImage } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import type { Raw } from '../files/json.ts';
import type { MapLayer, MapObject, Properties } from '../format/map.ts';
import { gathered, repeated } from '../images/pixels.ts';
import { EMPTY_OBJECT } from '../maps/layer.ts';
import type { TileBank } from './tile-bank.ts';

type Place = Pick<MapLayer, 'x' | 'y' | 'tileSize'>;

/** A point gains its cell's middle in the world, and a tile its frame in the project's sprite. */
function fieldValue(value: Raw | null, { x, y, tileSize = 0 }: Place, bank: TileBank): unknown {
  if (Array.isArray(value)) return value.map((item) => fieldValue(item, { x, y, tileSize }, bank));
  if (value?.cx !== undefined)
    return { ...value, x: x + (value.cx + 0.5) * tileSize, y: y + (value.cy + 0.5) * tileSize };
  if (!value || !bank.hasImage(value.tilesetUid)) return value;
  const area = [value.x, value.y, value.w, value.h];
  const number = bank.use(`part ${value.tilesetUid} ${area}`, () => bank.cut(value.tilesetUid, area));
  return { ...value, frame: bank.tiles[number].frame };
}

export const fieldsOf = ({ fieldInstances = [] }: Raw, place: Place, bank: TileBank): Properties =>
  Object.fromEntries(
    (fieldInstances as Raw[]).map((field) => [field.__identifier, fieldValue(field.__value, place, bank)]),
  );

/** Keeps the borders, and repeats what is between them. */
function nineSliced(
  source: RgbaImage,
  [width, height]: Point,
  [top, right, bottom, left]: number[],
): RgbaImage {
  const along = (at: number, length: number, own: number, before = 0, after = 0): number => {
    if (at < before) return Math.min(at, own - 1);
    if (at >= length - after) return Math.max(own - (length - at), 0);
    return Math.min(before + ((at - before) % Math.max(own - before - after, 1)), own - 1);
  };
  return gathered(source, width, height, (x, y) => [
    along(x, width, source.width, left, right),
    along(y, height, source.height, top, bottom),
  ]);
}

/** An entity's tile, and the size at which it is drawn, by the way that its definition fits one to the other. */
function pictureOf(entity: Raw, definition: Raw, size: Point, bank: TileBank): { gid: number; drawn: Point } {
  // Before LDtk 1.0, the tile's rectangle was a list.
  const { tilesetUid, x, y, w, h, srcRect: area = [x, y, w, h] } = entity.__tile;
  const { tileRenderMode: mode, nineSliceBorders = [] } = definition;
  const own: Point = area.slice(2);
  const whole = (): RgbaImage => bank.cut(tilesetUid, area);
  const plain = (): number => bank.use(`part ${tilesetUid} ${area}`, whole);
  const shaped = (make: () => RgbaImage): number =>
    bank.use(`entity ${entity.defUid} ${tilesetUid} ${area} ${size}`, make);
  const ratios = own.map((side, axis) => size[axis] / side);

  if (mode === 'Repeat') return { gid: shaped(() => repeated(whole(), size[0], size[1])), drawn: size };
  if (mode === 'NineSlice')
    return { gid: shaped(() => nineSliced(whole(), size, nineSliceBorders)), drawn: size };
  if (mode === 'FitInside') return { gid: plain(), drawn: own.map((side) => side * Math.min(...ratios)) };
  if (mode === 'FullSizeUncropped') return { gid: plain(), drawn: own };
  if (mode !== 'Cover' && mode !== 'FullSizeCropped') return { gid: plain(), drawn: size };
  const scale = mode === 'Cover' ? Math.max(...ratios) : 1;
  const kept = own.map((side, axis) => Math.min(side, Math.round(size[axis] / scale) || 1));
  const corner = own.map((side, axis) => area[axis] + Math.round((side - kept[axis]) * entity.__pivot[axis]));
  return {
    gid: shaped(() => bank.cut(tilesetUid, [...corner, ...kept])),
    drawn: mode === 'Cover' ? size : kept,
  };
}

export function entityOf(
  entity: Raw,
  id: number,
  definition: Raw,
  layer: MapLayer,
  bank: TileBank,
): MapObject {
  const { width = definition.width, height = definition.height, px, __identifier: name } = entity;
  const pivot: Point = entity.__pivot ?? [definition.pivotX ?? 0, definition.pivotY ?? 0];
  const object: MapObject = {
    ...EMPTY_OBJECT,
    id,
    name,
    class: name,
    x: layer.x + px[0] + (0.5 - pivot[0]) * width,
    y: layer.y + px[1] + (0.5 - pivot[1]) * height,
    width,
    height,
    shape: definition.renderMode === 'Ellipse' ? 'ellipse' : 'rect',
    properties: fieldsOf(entity, layer, bank),
    iid: entity.iid ?? '',
    tags: entity.__tags ?? [],
  };
  if (!Number.isFinite(object.x + object.y))
    throw new Error(`the place and size of an entity "${name}" should be numbers`);
  if (!entity.__tile || !bank.hasImage(entity.__tile.tilesetUid)) return object;
  const size = [width, height];
  const { gid, drawn } = pictureOf({ ...entity, __pivot: pivot }, definition, size, bank);
  const corner = size.map((side, axis) => (side - drawn[axis]) * pivot[axis] - side / 2);
  return { ...object, gid, picture: [...corner, ...drawn] };
}
