import { dirname } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import { within } from '../files/errors.ts';
import { findFile, lookForFile } from '../files/find.ts';
import type { Raw } from '../files/json.ts';
import type { MapTile } from '../format/map.ts';
import { decodeImage, loadImage } from '../images/load.ts';
import { cutOut } from '../images/pixels.ts';
import { checkArea } from '../images/sheet.ts';
import type { Classes } from './classes.ts';
import { Templates } from './templates.ts';
import { tileShapes } from './tile-shapes.ts';
import { readTiledFile } from './tiled-file.ts';

/** The rest of a tile's number is its flips. */
export const NUMBER = 0x0fffffff;
/** The numbers that are set aside for a tileset which only a template uses. */
const SPARE_RANGE = 2 ** 20;

/** Before Tiled 1.2, JSON kept tiles by id, and their properties apart from them. */
function tilesById({ tiles, tileproperties }: Raw): Map<number, Raw> {
  const entries: [unknown, Raw][] = Array.isArray(tiles)
    ? tiles.map((tile) => [tile.id, tile])
    : Object.entries(tiles ?? {});
  const byId = new Map(entries.map(([id, tile]) => [Number(id), tile]));
  for (const [id, properties] of Object.entries(tileproperties ?? {}))
    byId.set(Number(id), { ...byId.get(Number(id)), properties });
  return byId;
}

/** A map's tilesets. It gathers the tiles that are asked for, so that only those are read and shipped. */
export class Tilesets {
  readonly images: RgbaImage[] = [];
  readonly tiles: Record<number, MapTile> = {};
  readonly classes: Classes;
  readonly templates: Templates;
  private readonly entries: Raw[];
  private readonly folder: string;
  private spareNumber = NUMBER;
  private area = 0;

  constructor(map: Raw, folder: string, classes: Classes) {
    this.folder = folder;
    this.classes = classes;
    this.templates = new Templates(folder, (path) => this.firstNumberOf(path));
    this.entries = (map.tilesets ?? []).map((entry: Raw) => ({ ...entry, firstgid: entry.firstgid ?? 1 }));
    this.entries.sort((a, b) => a.firstgid - b.firstgid);
  }

  setOf(gid: number): Raw {
    const entry = this.entries.findLast(({ firstgid }) => firstgid <= (gid & NUMBER));
    if (!entry) throw new Error(`no tileset has tile ${gid & NUMBER}`);
    entry.opened ??= this.open(entry);
    return entry.opened;
  }

  use(gid: number): MapTile {
    const number = gid & NUMBER;
    if (this.tiles[number]) return this.tiles[number];
    const set = this.setOf(gid);
    const id = number - set.firstgid;
    const own: Raw = set.tiles.get(id) ?? {};
    const tile = this.add(number, this.pixels(set, id, own), own, set.tileoffset);
    const shapes = within(`the collision shapes of tile ${id} in "${set.name}"`, () => {
      // The XML reader takes every object group for a layer.
      const { objects = [] } = own.objectgroup ?? own.layers?.[0] ?? {};
      const whole = objects.map((object: Raw) => this.templates.apply(object, set.folder));
      return tileShapes(whole, this.classes, set.grid, tile.height);
    });
    if (shapes.length > 0) Object.assign(tile, { shapes });
    if (own.animation?.length) {
      const frames = own.animation.map(({ tileid }: Raw) => this.use(set.firstgid + Number(tileid)).frame);
      const durationsMs = own.animation.map(({ duration }: Raw) => duration);
      Object.assign(tile, { clip: { name: '', frames, durationsMs } });
    }
    return tile;
  }

  /** Makes an image a tile, and returns its number. */
  useImage(image: RgbaImage): number {
    this.add(this.spareNumber, image, {});
    return this.spareNumber--;
  }

  /** The image of a layer, a tileset or a tile. */
  load({ image, transparentcolor }: Raw, folder = this.folder): RgbaImage {
    const pixels = image.startsWith('data:')
      ? within('an embedded image', () =>
          decodeImage(Buffer.from(image.slice(image.indexOf(',') + 1), 'base64')),
        )
      : loadImage(findFile(image, [folder, this.folder]));
    if (!transparentcolor) return pixels;
    const key = Number.parseInt(transparentcolor.replace('#', '').slice(-6), 16);
    const { data } = pixels;
    for (let i = 0; i < data.length; i += 4)
      if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === key) data[i + 3] = 0;
    return pixels;
  }

  private open(entry: Raw): Raw {
    const path = entry.source && findFile(entry.source, [this.folder]);
    const set = path ? within(entry.source, () => readTiledFile(path)) : entry;
    return {
      ...set,
      firstgid: entry.firstgid,
      tiles: tilesById(set),
      folder: path ? dirname(path) : this.folder,
    };
  }

  private firstNumberOf(path: string): number {
    const listed = this.entries.find(({ source }) => source && lookForFile(source, [this.folder]) === path);
    if (listed) return listed.firstgid;
    const firstgid = (this.entries.at(-1)?.firstgid ?? 1) + SPARE_RANGE;
    this.entries.push({ firstgid, source: path });
    return firstgid;
  }

  private add(number: number, image: RgbaImage, own: Raw, { x = 0, y = 0 }: Raw = {}): MapTile {
    const { width, height } = image;
    this.area += width * height;
    checkArea(this.area);
    const frame = this.images.push(image) - 1;
    const className = own.type || own.class || '';
    const properties = this.classes.propertiesOf(own, className);
    this.tiles[number] = { frame, width, height, offset: [x, y], class: className, properties };
    return this.tiles[number];
  }

  private pixels(set: Raw, id: number, own: Raw): RgbaImage {
    if (own.image) {
      const image = this.load(own, set.folder);
      return cutOut(image, [own.x ?? 0, own.y ?? 0, own.width ?? image.width, own.height ?? image.height]);
    }
    const missing = `the tileset "${set.name}" has no tile ${id}`;
    if (!set.image) throw new Error(missing);
    set.pixels ??= this.load(set, set.folder);
    const { tilewidth, tileheight, margin = 0, spacing = 0, pixels } = set;
    const columns = Math.floor((pixels.width - margin + spacing) / (tilewidth + spacing));
    const x = margin + (id % columns) * (tilewidth + spacing);
    const y = margin + Math.floor(id / columns) * (tileheight + spacing);
    if (!(y + tileheight <= pixels.height))
      throw new Error(`${missing} in its ${pixels.width}×${pixels.height} image`);
    return cutOut(pixels, [x, y, tilewidth, tileheight]);
  }
}
