import { type Entity, Picture, type RgbaImage, type World } from '@tickwork/ecs-core';
import type { Region } from '../atlas/atlas.ts';
import type { Frames, ImageLibrary } from '../atlas/images.ts';
import { Sprite } from './components.ts';

/**
 * A sheet is known by the index in `table` of its first entry, which holds its number of frames and their longest
 * side. An entry for each frame follows: width, height, page, and the four corners' texture coordinates.
 */
export const ENTRY = 8;
/** In place of a page: the frame is not in the atlas yet, or is not one plain quad. */
export const NO_PAGE = -1;
/** The sheet of a sprite without an image. It has no frames. */
const NO_SHEET = 0;
/** Not any image's name, yet a string, which keeps the comparison of names quick. */
const UNKNOWN = '\0';
/** Sheets that are no longer drawn stay in the table, so it starts again past this length. */
const MAX_TABLE = 2 ** 22;

/**
 * The sheet of each sprite, as numbers that a loop can read without a look-up. Games write `Sprite.image` and
 * `Picture` directly, so what an entity's sheet was found from is kept beside it, and compared in each frame.
 */
export class SheetTable {
  table = new Int32Array(64 * ENTRY);
  sheetOf = new Int32Array(0);
  names: string[] = [];
  private pictures: (RgbaImage | undefined)[] = [];
  private frameCounts = new Uint16Array(0);
  private pictured: readonly Entity[] = [];
  private used = ENTRY;
  private epoch = 0;
  private byFrames = new WeakMap<Frames, number>();
  private readonly byName = new Map<string, number>();
  private readonly images: ImageLibrary;

  constructor(images: ImageLibrary) {
    this.images = images;
  }

  begin(world: World): void {
    const { epoch } = this.images.atlas;
    const capacity = world.store(Sprite).frame.length;
    if (epoch !== this.epoch || capacity > this.sheetOf.length || this.used > MAX_TABLE) {
      this.epoch = epoch;
      this.clear(capacity);
    }
    this.checkPictures(world);
  }

  /** Finds the sheet of an entity whose image's name is not the one in `names`. */
  update(entity: Entity, name: string): void {
    let sheet = this.byName.get(name);
    if (sheet === undefined) {
      const frames = this.framesOf(entity, name);
      sheet = frames ? (this.byFrames.get(frames) ?? this.add(frames)) : NO_SHEET;
      if (name) this.byName.set(name, sheet);
    }
    this.sheetOf[entity] = sheet;
    this.names[entity] = name;
  }

  forget(entity: Entity): void {
    this.sheetOf[entity] = NO_SHEET;
    this.names[entity] = UNKNOWN;
  }

  /** Puts an entity's frame in the atlas, and its place there in the table. */
  pack(world: World, entity: Entity): Region {
    const { image, frame } = world.store(Sprite);
    const frames = this.framesOf(entity, image[entity]) as Frames;
    const region = frames.region(frame[entity]);
    const entry = this.sheetOf[entity] + ENTRY * (1 + (frame[entity] % frames.count));
    if (!region.pieces && Number.isInteger(region.width) && Number.isInteger(region.height))
      this.table.set([region.page, ...region.uvs], entry + 2);
    return region;
  }

  private clear(capacity: number): void {
    this.used = ENTRY;
    this.byFrames = new WeakMap();
    this.byName.clear();
    this.sheetOf = new Int32Array(capacity);
    this.names = new Array(capacity).fill(UNKNOWN);
    this.pictures = [];
    this.frameCounts = new Uint16Array(capacity);
    this.pictured = [];
  }

  /** Forgets the name of each sprite whose Picture has come, gone or changed. */
  private checkPictures(world: World): void {
    const pictured = world.query(Picture);
    const { names, pictures, frameCounts } = this;
    if (pictured !== this.pictured) {
      for (const entity of this.pictured) {
        if (world.has(entity, Picture)) continue;
        names[entity] = UNKNOWN;
        pictures[entity] = undefined;
      }
      this.pictured = pictured;
      if (pictured.length > 0) pictures.length = names.length;
    }
    const { image, frames } = world.store(Picture);
    for (let i = 0; i < pictured.length; i++) {
      const entity = pictured[i];
      if (pictures[entity] === image[entity] && frameCounts[entity] === frames[entity]) continue;
      names[entity] = UNKNOWN;
      pictures[entity] = image[entity];
      frameCounts[entity] = frames[entity];
    }
  }

  private framesOf(entity: Entity, name: string): Frames | undefined {
    if (name) return this.images.find(name);
    const picture = this.pictures[entity];
    return picture && this.images.cut(picture, this.frameCounts[entity]);
  }

  private add(frames: Frames): number {
    const sheet = this.used;
    this.used += ENTRY * (1 + frames.count);
    if (this.used > this.table.length) {
      const { table } = this;
      this.table = new Int32Array(this.used * 2);
      this.table.set(table);
    }
    let longest = 0;
    for (const [index, rect] of frames.rects.entries()) {
      const size = [Math.ceil(rect[2]), Math.ceil(rect[3])];
      this.table.set([...size, NO_PAGE], sheet + ENTRY * (1 + index));
      longest = Math.max(longest, ...size);
    }
    this.table.set([frames.count, longest], sheet);
    this.byFrames.set(frames, sheet);
    return sheet;
  }
}
