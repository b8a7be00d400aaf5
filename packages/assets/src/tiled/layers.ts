import type { Rect } from '@tickwork/render';
import { refuse } from '../files/errors.ts';
import type { Raw } from '../files/json.ts';
import type { MapGrid, MapLayer } from '../format/map.ts';
import { repeated } from '../images/pixels.ts';
import { checkCells, EMPTY_LAYER } from '../maps/layer.ts';
import { decodeCells } from './cells.ts';
import { colorOf, isVisible, objectsOf, uprightObject } from './objects.ts';
import type { Tilesets } from './tilesets.ts';

const MAX_GROUP_DEPTH = 256;
/** A smaller image that repeats would take too many quads to fill the view. */
const SHORTEST_REPEAT = 64;

export function enclose(areas: readonly Rect[]): Rect {
  const [left, top] = [0, 1].map((axis) => areas.reduce((least, it) => Math.min(least, it[axis]), Infinity));
  const [right, bottom] = [0, 1].map((axis) =>
    areas.reduce((most, it) => Math.max(most, it[axis] + it[axis + 2]), -Infinity),
  );
  return areas.length > 0 ? [left, top, right - left, bottom - top] : [0, 0, 0, 0];
}

function inherit(parent: MapLayer, raw: Raw, tilesets: Tilesets): MapLayer {
  // Before Tiled 0.15, an image layer had a position instead of an offset.
  const older = raw.type === 'imagelayer' ? raw : {};
  return {
    ...parent,
    name: raw.name ?? '',
    x: parent.x + (raw.offsetx ?? older.x ?? 0),
    y: parent.y + (raw.offsety ?? older.y ?? 0),
    visible: parent.visible && isVisible(raw),
    opacity: parent.opacity * (raw.opacity ?? 1),
    tint: colorOf(raw.tintcolor ?? 'ffffff').map((part, i) => (parent.tint[i] * part) / 255),
    parallax: [parent.parallax[0] * (raw.parallaxx ?? 1), parent.parallax[1] * (raw.parallaxy ?? 1)],
    properties: { ...parent.properties, ...tilesets.classes.propertiesOf(raw, raw.class) },
  };
}

/** Every layer but the groups, with what it inherits from them. */
function flatten(group: Raw, parent: MapLayer, tilesets: Tilesets, depth = 0): [Raw, MapLayer][] {
  if (depth > MAX_GROUP_DEPTH) throw new Error(`its groups are nested over ${MAX_GROUP_DEPTH} deep`);
  return ((group.layers ?? []) as Raw[]).flatMap((raw): [Raw, MapLayer][] => {
    const layer = inherit(parent, raw, tilesets);
    if (![layer.x, layer.y, layer.opacity, ...layer.parallax].every(Number.isFinite))
      throw new Error(`the offset, opacity and parallax of the layer "${raw.name}" should be numbers`);
    refuse(raw.mode && raw.mode !== 'normal', `the blend mode "${raw.mode}" of the layer "${raw.name}"`);
    return raw.type === 'group' ? flatten(raw, layer, tilesets, depth + 1) : [[raw, layer]];
  });
}

function chunksOf(map: Raw, raw: Raw): Raw[] {
  if (raw.chunks) return raw.chunks;
  const { width = map.width, height = map.height } = raw;
  return map.infinite && !raw.data?.length ? [] : [{ data: raw.data, x: 0, y: 0, width, height }];
}

const cellsCovered = (chunks: readonly Raw[]): Rect =>
  enclose(chunks.map(({ x, y, width, height }) => [x, y, width, height]));

function tileLayer(
  chunks: readonly Raw[],
  raw: Raw,
  layer: MapLayer,
  grid: MapGrid,
  tilesets: Tilesets,
): MapLayer {
  const [left, top, columns, rows] = cellsCovered(chunks);
  const gids: number[] = new Array(columns * rows).fill(0);
  for (const chunk of chunks) {
    for (const [i, gid] of decodeCells(raw, chunk).entries()) {
      // Some editors write flips on an empty cell, or −1 for one.
      if (gid << 4 === 0 || gid === -1) continue;
      tilesets.use(gid);
      gids[(chunk.y - top + Math.floor(i / chunk.width)) * columns + chunk.x - left + (i % chunk.width)] =
        gid;
    }
  }
  if (!grid.orientation)
    return {
      ...layer,
      x: layer.x + left * grid.tileWidth,
      y: layer.y + top * grid.tileHeight,
      columns,
      gids,
    };
  return { ...layer, x: layer.x + (grid.origin?.[0] ?? 0), columns, gids, firstCell: [left, top] };
}

function imageLayer(raw: Raw, layer: MapLayer, tilesets: Tilesets): MapLayer {
  if (!raw.image) return layer;
  const repeat = [Boolean(raw.repeatx), Boolean(raw.repeaty)] as const;
  const repeats = repeat.includes(true);
  const image = tilesets.load(raw);
  const [width, height] = [image.width, image.height].map((side, axis) =>
    repeat[axis] ? side * Math.ceil(SHORTEST_REPEAT / side) : side,
  );
  const gid = tilesets.useImage(repeats ? repeated(image, width, height) : image);
  return {
    ...layer,
    objects: [uprightObject({ gid }, layer, tilesets, 'topleft')],
    ...(repeats && { repeat }),
  };
}

export function layersOf(map: Raw, grid: MapGrid, tilesets: Tilesets): MapLayer[] {
  const layers = flatten(map, EMPTY_LAYER, tilesets);
  checkCells(
    layers
      .filter(([raw]) => raw.type === 'tilelayer')
      .map(([raw]) => {
        const [, , columns, rows] = cellsCovered(chunksOf(map, raw));
        return [raw.name, columns, rows];
      }),
  );
  return layers.map(([raw, layer]) => {
    if (raw.type === 'tilelayer') return tileLayer(chunksOf(map, raw), raw, layer, grid, tilesets);
    if (raw.type === 'imagelayer') return imageLayer(raw, layer, tilesets);
    refuse(raw.type !== 'objectgroup', `the type "${raw.type}" of the layer "${raw.name}"`);
    return { ...layer, objects: objectsOf(raw, layer, grid, tilesets) };
  });
}
