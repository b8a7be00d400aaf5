import { dirname } from 'node:path';
import { type Rect, rotate } from '@tickwork/render';
import type { Converted } from '../format/converted.ts';
import type { MapLayer, MapObject, TiledMap } from '../format/map.ts';
import { packSheet } from '../images/sheet.ts';
import { decodeCells, MAX_CELLS, propertiesOf, type Raw, readTiledFile } from './tiled-file.ts';
import { refuse, Tilesets } from './tilesets.ts';

const ROOT: MapLayer = {
  name: '',
  x: 0,
  y: 0,
  visible: true,
  opacity: 1,
  tint: [1, 1, 1, 1],
  parallax: [1, 1],
  properties: {},
  columns: 0,
  gids: [],
  objects: [],
};

const isVisible = ({ visible = true }: Raw): boolean => Boolean(visible);

function inherit(parent: MapLayer, raw: Raw): MapLayer {
  const hex = (raw.tintcolor ?? 'ffffff').replace('#', '').padStart(8, 'f');
  return {
    ...parent,
    name: raw.name ?? '',
    x: parent.x + (raw.offsetx ?? 0),
    y: parent.y + (raw.offsety ?? 0),
    visible: parent.visible && isVisible(raw),
    opacity: parent.opacity * (raw.opacity ?? 1),
    tint: [2, 4, 6, 0].map((at, i) => (parent.tint[i] * Number.parseInt(hex.slice(at, at + 2), 16)) / 255),
    parallax: [parent.parallax[0] * (raw.parallaxx ?? 1), parent.parallax[1] * (raw.parallaxy ?? 1)],
    properties: { ...parent.properties, ...propertiesOf(raw) },
  };
}

function enclose(areas: Rect[]): Rect {
  const [left, top] = [0, 1].map((axis) => areas.reduce((least, it) => Math.min(least, it[axis]), Infinity));
  const [right, bottom] = [0, 1].map((axis) =>
    areas.reduce((most, it) => Math.max(most, it[axis] + it[axis + 2]), -Infinity),
  );
  return areas.length > 0 ? [left, top, right - left, bottom - top] : [0, 0, 0, 0];
}

function tileLayer(map: Raw, raw: Raw, layer: MapLayer, tilesets: Tilesets): MapLayer {
  const chunks: Raw[] = raw.chunks ?? (map.infinite ? [] : [{ ...raw, x: 0, y: 0 }]);
  const [left, top, columns, rows] = enclose(chunks.map(({ x, y, width, height }) => [x, y, width, height]));
  if (!(columns * rows <= MAX_CELLS))
    throw new Error(
      `the layer "${raw.name}" is ${columns}×${rows} tiles, and the limit is the area of 4,096×4,096`,
    );
  const gids = new Array(columns * rows).fill(0);
  for (const chunk of chunks) {
    for (const [i, gid] of decodeCells(raw, chunk).entries()) {
      if (gid) tilesets.use(gid);
      gids[(chunk.y - top + Math.floor(i / chunk.width)) * columns + chunk.x - left + (i % chunk.width)] =
        gid;
    }
  }
  return { ...layer, x: layer.x + left * map.tilewidth, y: layer.y + top * map.tileheight, columns, gids };
}

function mapObject(raw: Raw, layer: MapLayer, tilesets: Tilesets, alignment?: string): MapObject {
  refuse(raw.template, `the template of object ${raw.id}`);
  refuse(raw.text, `the text of object ${raw.id}`);
  refuse(raw.capsule, `the capsule shape of object ${raw.id}`);
  refuse(raw.gid && raw.opacity < 1, `the opacity of object ${raw.id}`);
  const { id = 0, name = '', gid = 0, rotation = 0 } = raw;
  const tile = gid ? tilesets.use(gid) : undefined;
  const width = raw.width || (tile?.width ?? 0);
  const height = raw.height || (tile?.height ?? 0);
  const asked = alignment ?? (tile ? tilesets.setOf(gid).objectalignment : 'topleft');
  const corner = !asked || asked === 'unspecified' ? 'bottomleft' : asked;
  const toMiddle = (near: string, far: string): number =>
    (Number(corner.includes(near)) - Number(corner.includes(far))) / 2;
  const dx = width * (toMiddle('left', 'right') + (tile ? tile.offset[0] / tile.width : 0));
  const dy = height * (toMiddle('top', 'bottom') + (tile ? tile.offset[1] / tile.height : 0));
  const [across, down] = rotate(rotation);
  return {
    ...{ id, name, gid, rotation, width, height },
    class: raw.type || raw.class || (tile?.class ?? ''),
    x: layer.x + (raw.x ?? 0) + across[0] * dx + across[1] * dy,
    y: layer.y + (raw.y ?? 0) + down[0] * dx + down[1] * dy,
    visible: isVisible(raw),
    shape: (['ellipse', 'point', 'polygon', 'polyline'] as const).find((shape) => raw[shape]) ?? 'rect',
    points: (raw.polygon ?? raw.polyline ?? []).map(({ x, y }: Raw) => [x, y]),
    properties: { ...tile?.properties, ...propertiesOf(raw) },
  };
}

function flatten(map: Raw, group: Raw, parent: MapLayer, tilesets: Tilesets): MapLayer[] {
  return (group.layers ?? []).flatMap((raw: Raw): MapLayer | MapLayer[] => {
    const layer = inherit(parent, raw);
    refuse(raw.mode && raw.mode !== 'normal', `the blend mode "${raw.mode}" of the layer "${raw.name}"`);
    refuse(raw.repeatx || raw.repeaty, `repeating the image layer "${raw.name}"`);
    if (raw.type === 'group') return flatten(map, raw, layer, tilesets);
    if (raw.type === 'tilelayer') return tileLayer(map, raw, layer, tilesets);
    if (raw.type === 'imagelayer')
      return raw.image
        ? { ...layer, objects: [mapObject({ gid: tilesets.useImage(raw) }, layer, tilesets, 'topleft')] }
        : layer;
    refuse(raw.type !== 'objectgroup', `the type "${raw.type}" of the layer "${raw.name}"`);
    const objects: Raw[] = raw.objects ?? [];
    if (raw.draworder !== 'index') objects.sort((a, b) => a.y - b.y);
    return { ...layer, objects: objects.map((object) => mapObject(object, layer, tilesets)) };
  });
}

export function convertMap(path: string): Converted {
  const map = readTiledFile(path);
  const { orientation, renderorder = 'right-down', tilewidth: tileWidth, tileheight: tileHeight } = map;
  if (!(orientation && tileWidth > 0 && tileHeight > 0)) throw new Error("it isn't a Tiled map");
  refuse(orientation !== 'orthogonal', `the ${orientation} orientation`);
  const tilesets = new Tilesets(map, dirname(path));
  const layers = flatten(map, map, ROOT, tilesets);
  const overlapping = layers.some(({ gids }) =>
    gids.some((gid) => gid && (tilesets.use(gid).width > tileWidth || tilesets.use(gid).height > tileHeight)),
  );
  refuse(
    overlapping && renderorder !== 'right-down',
    `with oversized tiles, the render order ${renderorder}`,
  );
  const areas = layers
    .filter(({ columns }) => columns > 0)
    .map(
      ({ x, y, columns, gids }): Rect => [x, y, columns * tileWidth, (gids.length / columns) * tileHeight],
    );
  return packSheet(tilesets.images, {
    bounds: map.infinite ? enclose(areas) : [0, 0, map.width * tileWidth, map.height * tileHeight],
    tileWidth,
    tileHeight,
    parallaxOrigin: [map.parallaxoriginx ?? 0, map.parallaxoriginy ?? 0],
    properties: propertiesOf(map),
    layers,
    tiles: tilesets.tiles,
  } satisfies TiledMap);
}
