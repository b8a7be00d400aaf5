import type { RgbaImage } from '@tickwork/ecs-core';
import type { Rect } from '@tickwork/render';
import { createImage } from '@tickwork/sprite-gen';
import { within } from '../files/errors.ts';
import { findFile } from '../files/find.ts';
import type { Raw } from '../files/json.ts';
import type { MapTile, Properties } from '../format/map.ts';
import { loadImage } from '../images/load.ts';
import { cutOut, paste } from '../images/pixels.ts';
import { checkArea } from '../images/sheet.ts';

/** A value or a tile collides by itself if one of its names says so. */
export function solidity(names: readonly (string | undefined)[]): Properties {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name ?? ''));
  return { ...(has(/^solids?$/i) && { solid: true }), ...(has(/^one_?ways?$/i) && { oneWay: true }) };
}

/** The pictures that a project's levels use, each once, as tiles that are numbered from 1. */
export class TileBank {
  readonly images: RgbaImage[] = [];
  readonly tiles: Record<number, MapTile> = {};
  private readonly numbers = new Map<string, number>();
  private readonly files = new Map<string, RgbaImage>();
  private readonly sets: Map<number, Raw>;
  private readonly folder: string;
  private area = 0;

  constructor(tilesets: readonly Raw[], folder: string) {
    this.sets = new Map(tilesets.map((set) => [set.uid, set]));
    this.folder = folder;
  }

  /** The number of the tile that `key` stands for. It is made at its first use. */
  use(key: string, make: () => RgbaImage, describe?: () => Partial<MapTile>): number {
    const known = this.numbers.get(key);
    if (known) return known;
    const image = make();
    const { width, height } = image;
    this.area += width * height;
    checkArea(this.area);
    const number = this.images.push(image);
    this.tiles[number] = {
      frame: number - 1,
      width,
      height,
      offset: [0, 0],
      class: '',
      properties: {},
      ...describe?.(),
    };
    this.numbers.set(key, number);
    return number;
  }

  file(written: string): RgbaImage {
    const image = this.files.get(written) ?? loadImage(findFile(written, [this.folder]));
    this.files.set(written, image);
    return image;
  }

  /** LDtk's own icons are a tileset without a file. */
  hasImage(uid: number): boolean {
    return Boolean(this.sets.get(uid)?.relPath);
  }

  /** A part of a tileset. The last tiles of a row may reach beyond its image. */
  cut(uid: number, area: Rect): RgbaImage {
    const set = this.setOf(uid);
    const image = this.file(set.relPath);
    const [x, y, width, height] = area;
    if (x >= image.width || y >= image.height)
      return within(`the tileset "${set.identifier}"`, () => cutOut(image, area));
    const part = createImage(width, height);
    paste(part, image, -x, -y);
    return part;
  }

  /** A tile of a layer, with its tileset's tags and data for it. */
  tile(uid: number, { src: [x, y], t: id }: Raw): number {
    const { tileGridSize: size, enumTags = [], customData = [] } = this.setOf(uid);
    return this.use(
      `tile ${uid} ${x} ${y}`,
      () => this.cut(uid, [x, y, size, size]),
      () => {
        const tags = (enumTags as Raw[]).filter((it) => it.tileIds.includes(id)).map((it) => it.enumValueId);
        const data = (customData as Raw[]).find((it) => it.tileId === id)?.data;
        return { class: tags[0] ?? '', properties: { tags, ...(data && { data }), ...solidity(tags) } };
      },
    );
  }

  private setOf(uid: number): Raw {
    const set = this.sets.get(uid);
    if (!set) throw new Error(`no tileset has the uid ${uid}`);
    if (set.relPath) return set;
    throw new Error(
      `the tileset "${set.identifier}" has no image file. LDtk's own icons aren't part of a project`,
    );
  }
}
