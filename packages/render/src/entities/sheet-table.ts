import { type Entity, Picture, type RgbaImage, type Store, type World } from '@tickwork/ecs-core';
import { Follower, readStore } from '@tickwork/ecs-core/inspect';
import type { Region } from '../atlas/atlas.ts';
import type { Frames, ImageLibrary } from '../atlas/images.ts';
import { Sprite, Transform } from './components.ts';
import type { Hierarchy } from './hierarchy.ts';
import { BLOCK_BITS, largestOfBlocks } from './magnitudes.ts';
import type { Traits } from './traits.ts';

/**
 * A sheet is known by the index in `table` of its first entry, which holds its number of frames and their longest
 * side. An entry for each frame follows: width, height, page, and the texture coordinates of its first and third corners.
 */
export const ENTRY = 8;
/** In place of a page: the frame is not in the atlas yet, or is not one plain quad. */
export const NO_PAGE = -1;
/** The sheet of a sprite without an image. It has no frames. */
export const NO_SHEET = 0;
/** In place of a name: the entity's sheet must be found anew. */
const UNKNOWN = null;
/** Sheets that are no longer drawn stay in the table, so it starts again past this length. */
const MAX_TABLE = 2 ** 22;

/** The next place in `entities` whose name differs between two columns, or else their end. */
function nextChanged(names: unknown[], known: unknown[], entities: readonly Entity[], start: number): number {
  let i = start;
  // Unlike "===", this compares the same string without reading it.
  while (i < entities.length && Object.is(names[entities[i]], known[entities[i]])) i++;
  return i;
}

/**
 * The sheet of each sprite, as numbers that a loop can read without a look-up. A game may write `Sprite.image` and
 * `Picture` directly, so what an entity's sheet was found from is kept beside it, to be compared.
 */
export class SheetTable {
  table = new Int32Array(64 * ENTRY);
  sheetOf = new Int32Array(0);
  private names: (string | undefined | typeof UNKNOWN)[] = [];
  private longestSides = new Float32Array(0);
  /** Entities whose sheet is still to be found, though nothing more may be written to them. */
  private readonly waiting = new Set<Entity>();
  private changes!: Follower<typeof Sprite.schema>;
  /** Those of the world with which the table is up to date. Another world, or a restored one, has others. */
  private traits: Traits | undefined;
  private pictures: (RgbaImage | undefined)[] = [];
  private frameCounts = new Uint16Array(0);
  /** Undefined until a sprite has no name: a game that needs no Picture may have a component of its own so called. */
  private pictured: readonly Entity[] | undefined;
  private used = ENTRY;
  private epoch = 0;
  private byFrames = new WeakMap<Frames, number>();
  private readonly byName = new Map<string, number>();
  private readonly images: ImageLibrary;
  private world!: World;
  private hierarchy!: Hierarchy;
  private sprite!: Store<typeof Sprite.schema>;

  constructor(images: ImageLibrary) {
    this.images = images;
  }

  begin(world: World, hierarchy: Hierarchy): void {
    this.world = world;
    this.hierarchy = hierarchy;
    this.sprite = readStore(world, Sprite);
    const { epoch } = this.images.atlas;
    const capacity = this.sprite.frame.length;
    if (epoch !== this.epoch || capacity > this.sheetOf.length || this.used > MAX_TABLE) {
      this.epoch = epoch;
      this.clear(capacity);
    }
    if (this.pictured) this.checkPictures();
    const { traits } = hierarchy;
    if (traits !== this.traits) this.changes = new Follower(world, Sprite);
    // Until all is done, since an unknown name ends the frame with an error.
    this.traits = undefined;
    if (this.changes.isLent('image') || !this.changes.catchUp(this.update)) this.compareNames();
    for (const entity of this.waiting) this.update(entity);
    this.traits = traits;
  }

  /** A length that no side of a frame exceeds, for a range of ids. */
  longestSide(first: Entity, last: Entity): number {
    return largestOfBlocks(this.longestSides, first, last);
  }

  /** Puts an entity's frame in the atlas, and its place there in the table. */
  pack(entity: Entity): Region {
    const { image, frame } = this.sprite;
    const frames = this.framesOf(entity, image[entity]) as Frames;
    const region = frames.region(frame[entity]);
    const entry = this.sheetOf[entity] + ENTRY * (1 + (frame[entity] % frames.count));
    if (!region.pieces && Number.isInteger(region.width) && Number.isInteger(region.height))
      this.table.set([region.page, region.uvs[0], region.uvs[2]], entry + 2);
    return region;
  }

  private compareNames(): void {
    const entities = this.world.query(Sprite);
    for (let i = 0; ; i++) {
      i = nextChanged(this.sprite.image, this.names, entities, i);
      if (i === entities.length) return;
      this.update(entities[i]);
    }
  }

  private readonly update = (entity: Entity): void => {
    const name: string | undefined = this.sprite.image[entity];
    let sheet = name === undefined ? NO_SHEET : this.byName.get(name);
    if (sheet === undefined) {
      // A sprite that isn't drawn may name an image that isn't loaded.
      const { world, hierarchy } = this;
      if (hierarchy.hides(entity) || !world.has(entity, Transform) || !world.has(entity, Sprite)) {
        this.waiting.add(entity);
        return;
      }
      const frames = this.framesOf(entity, name);
      sheet = frames ? (this.byFrames.get(frames) ?? this.add(frames)) : NO_SHEET;
      if (name) this.byName.set(name, sheet);
    }
    this.sheetOf[entity] = sheet;
    this.names[entity] = name;
    if (this.waiting.size > 0) this.waiting.delete(entity);
    const block = entity >> BLOCK_BITS;
    this.longestSides[block] = Math.max(this.longestSides[block], this.table[sheet + 1]);
  };

  private clear(capacity: number): void {
    this.used = ENTRY;
    this.byFrames = new WeakMap();
    this.byName.clear();
    this.waiting.clear();
    this.sheetOf = new Int32Array(capacity);
    this.names = new Array(capacity).fill(UNKNOWN);
    this.traits = undefined;
    this.longestSides = new Float32Array((capacity >> BLOCK_BITS) + 1);
    this.pictures = [];
    this.frameCounts = new Uint16Array(capacity);
    this.pictured = undefined;
  }

  /** Notes each entity whose Picture has come, gone or changed. */
  private checkPictures(): void {
    const { world, names, waiting, pictures, frameCounts } = this;
    const pictured = world.query(Picture);
    if (pictured !== this.pictured) {
      for (const entity of this.pictured ?? []) {
        if (world.has(entity, Picture)) continue;
        waiting.add(entity);
        pictures[entity] = undefined;
      }
      this.pictured = pictured;
      if (pictured.length > 0) pictures.length = names.length;
    }
    const { image, frames } = world.store(Picture);
    for (let i = 0; i < pictured.length; i++) {
      const entity = pictured[i];
      if (pictures[entity] === image[entity] && frameCounts[entity] === frames[entity]) continue;
      waiting.add(entity);
      pictures[entity] = image[entity];
      frameCounts[entity] = frames[entity];
    }
  }

  private framesOf(entity: Entity, name: string): Frames | undefined {
    if (name) return this.images.find(name);
    if (!this.pictured) this.checkPictures();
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
      const size = rect.slice(-2).map(Math.ceil);
      this.table.set([...size, NO_PAGE], sheet + ENTRY * (1 + index));
      longest = Math.max(longest, ...size);
    }
    this.table.set([frames.count, longest], sheet);
    this.byFrames.set(frames, sheet);
    return sheet;
  }
}
