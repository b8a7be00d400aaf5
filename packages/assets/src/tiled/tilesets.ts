import { dirname, resolve } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import { within } from '../files/within.ts';
import type { MapTile } from '../format/map.ts';
import { cutOut, loadImage } from '../images/sheet.ts';
import { tileShapes } from './tile-shapes.ts';
import { propertiesOf, type Raw, readTiledFile, requireList } from './tiled-file.ts';

export function refuse(found: unknown, what: string): void {
  if (found) throw new Error(`${what} isn't supported`);
}

/** A map's tilesets. It gathers the tiles that are asked for, so that only those are shipped. */
export class Tilesets {
  readonly images: RgbaImage[] = [];
  readonly tiles: Record<number, MapTile> = {};
  private readonly sets: Raw[];
  private readonly folder: string;
  private spareNumber = 0x0fffffff;

  constructor(map: Raw, folder: string) {
    this.folder = folder;
    this.sets = (map.tilesets ?? []).map((entry: Raw) => {
      const path = entry.source && resolve(folder, entry.source);
      const set = path
        ? { ...within(entry.source, () => readTiledFile(path)), firstgid: entry.firstgid }
        : entry;
      refuse(set.tilerendersize === 'grid', `the tile render size "grid" of the tileset "${set.name}"`);
      requireList(set.tileproperties);
      return { ...set, tiles: requireList(set.tiles), folder: path ? dirname(path) : folder };
    });
  }

  setOf(gid: number): Raw {
    const set = this.sets.findLast(({ firstgid }) => firstgid <= (gid & 0x0fffffff));
    if (!set) throw new Error(`no tileset has tile ${gid & 0x0fffffff}`);
    return set;
  }

  use(gid: number): MapTile {
    const number = gid & 0x0fffffff;
    if (this.tiles[number]) return this.tiles[number];
    const set = this.setOf(gid);
    const id = number - set.firstgid;
    const own: Raw = set.tiles.find((tile: Raw) => tile.id === id) ?? {};
    const tile = this.add(number, this.pixels(set, id, own), own, set.tileoffset);
    const shapes = within(`the collision shapes of tile ${id} in "${set.name}"`, () => tileShapes(own));
    if (shapes.length > 0) Object.assign(tile, { shapes });
    if (own.animation?.length) {
      const frames = own.animation.map(({ tileid }: Raw) => this.use(set.firstgid + tileid).frame);
      Object.assign(tile, {
        clip: { name: '', frames, durationsMs: own.animation.map(({ duration }: Raw) => duration) },
      });
    }
    return tile;
  }

  /** Makes an image layer's image a tile, and returns its number. */
  useImage(layer: Raw): number {
    this.add(this.spareNumber, this.load(this.folder, layer), {});
    return this.spareNumber--;
  }

  private add(number: number, image: RgbaImage, own: Raw, { x = 0, y = 0 }: Raw = {}): MapTile {
    const { width, height } = image;
    const frame = this.images.push(image) - 1;
    this.tiles[number] = {
      frame,
      width,
      height,
      offset: [x, y],
      class: own.type || own.class || '',
      properties: propertiesOf(own),
    };
    return this.tiles[number];
  }

  private load(folder: string, { image, transparentcolor }: Raw): RgbaImage {
    refuse(image === '', 'an embedded image');
    const pixels = loadImage(resolve(folder, image));
    const key = Number.parseInt(transparentcolor?.replace('#', ''), 16);
    const { data } = pixels;
    for (let i = 0; i < data.length; i += 4)
      if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === key) data[i + 3] = 0;
    return pixels;
  }

  private pixels(set: Raw, id: number, own: Raw): RgbaImage {
    if (own.image !== undefined) {
      const image = this.load(set.folder, own);
      return cutOut(image, [own.x ?? 0, own.y ?? 0, own.width ?? image.width, own.height ?? image.height]);
    }
    if (set.image === undefined) throw new Error(`the tileset "${set.name}" has no tile ${id}`);
    set.pixels ??= this.load(set.folder, set);
    const { tilewidth, tileheight, margin = 0, spacing = 0, pixels } = set;
    const columns = Math.floor((pixels.width - margin + spacing) / (tilewidth + spacing));
    const x = margin + (id % columns) * (tilewidth + spacing);
    const y = margin + Math.floor(id / columns) * (tileheight + spacing);
    if (!(y + tileheight <= pixels.height)) throw new Error(`the tileset "${set.name}" has no tile ${id}`);
    return cutOut(pixels, [x, y, tilewidth, tileheight]);
  }
}
