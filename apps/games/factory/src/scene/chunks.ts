import { nodes, type RenderNode, type RgbaImage } from '@tickwork/engine';
import { type Area, CHUNK_SIZE, type Factory, type Placement, TICKS_PER_SECOND } from '@tickwork/sim';
import { fillRect } from '@tickwork/sprite-gen';
import { itemColor } from '../art/items.ts';
import { AMBER, CLAY, CREAM, SLATE, VIOLET } from '../art/palette.ts';
import { LAND } from '../art/scenery.ts';
import { isDeadEnd, tileAhead } from '../play/connections.ts';
import { DETAIL, type Detail, latest, PICTURE_SHARPNESS } from './detail.ts';
import { Land } from './land.ts';
import { pictureOf } from './pictures.ts';
import { block, type Sprite } from './sprites.ts';
import { bodySprites, rollerSprites, type Standing, standingOf, stillSprites, Z } from './structure-nodes.ts';

/** More than a view holds at the furthest zoom. */
const MAX_CHUNKS = 12_000;
const PICTURE_DETAIL: Detail = { zoom: DETAIL.pictures, sharpness: PICTURE_SHARPNESS };
const MAP_COLORS: Record<string, number> = {
  miner: AMBER,
  furnace: CLAY,
  lab: CREAM,
  chest: CREAM,
  module: VIOLET,
};

/** What a chunk shows while nothing in it is edited. Each part is made when first wanted. */
export class Chunk {
  readonly version: number;
  readonly area: Area;
  readonly land: Land | undefined;
  private readonly factory: Factory;
  private readonly made = new Map<string, unknown>();
  private lookedAtTick = 0;

  constructor(factory: Factory, area: Area, version: number, land: Land | undefined) {
    this.factory = factory;
    this.area = area;
    this.version = version;
    this.land = land;
  }

  /** The structures whose top-left tile is here, Modules aside. */
  get standing(): Standing[] {
    const { x, y } = this.area;
    return this.once('standing', () =>
      this.touching.filter(
        ({ kind, placement }) => kind !== 'module' && placement.x >= x && placement.y >= y,
      ),
    );
  }

  /** Modules can span many chunks, so each lists all that touch it. */
  get modules(): Standing[] {
    return this.once('modules', () => this.touching.filter(({ kind }) => kind === 'module'));
  }

  get belts(): Standing[] {
    return this.once('belts', () => this.standing.filter(({ kind }) => kind === 'belt'));
  }

  /** Belts that run into a machine, and those that face out of the chunk, where one may come without its knowing. */
  get beltEnds(): Placement[] {
    const { x: left, y: top } = this.area;
    return this.once('beltEnds', () =>
      this.standing.flatMap(({ kind, placement }) => {
        if (kind !== 'belt') return [];
        const { x, y } = tileAhead(placement);
        const leaves = x < left || y < top || x >= left + CHUNK_SIZE || y >= top + CHUNK_SIZE;
        return leaves || isDeadEnd(this.factory, placement) ? [placement] : [];
      }),
    );
  }

  /** The land and the structures, without what moves if they are near enough for that to be drawn. */
  sprites(detail: Detail): RenderNode {
    const build = (at: Detail): RenderNode => {
      const structures = this.standing.flatMap((it) => {
        if (at.zoom < DETAIL.motion) return stillSprites(it, at);
        return it.kind === 'belt' ? rollerSprites(this.factory, it, at) : bodySprites(it, at);
      });
      return nodes.multiTexture([...this.landSprites(at), ...structures]);
    };
    return this.once('sprites', () => latest(build))(detail);
  }

  /** The same as one image. */
  get picture(): RgbaImage {
    return this.once('picture', () => {
      const { x, y, width, height } = this.area;
      const grass = this.land ? [block(x, y, width, height, Z.ground, LAND.grass)] : [];
      const structures = this.touching.flatMap((it) =>
        it.kind === 'module' ? [] : stillSprites(it, PICTURE_DETAIL),
      );
      return pictureOf(
        [...grass, ...this.landSprites(PICTURE_DETAIL), ...structures],
        this.area,
        PICTURE_SHARPNESS,
      );
    });
  }

  /** A pixel for each tile. A blueprint has no map. */
  get map(): RgbaImage {
    return this.once('map', () => {
      const { map } = this.land as Land;
      const image = { ...map, data: new Uint8ClampedArray(map.data) };
      for (const { entity, kind, product } of this.touching) {
        const area = this.factory.footprint(entity);
        const color = kind === 'assembler' && product ? itemColor(product) : (MAP_COLORS[kind] ?? SLATE);
        fillRect(
          image,
          { ...area, x: area.x - this.area.x, y: area.y - this.area.y },
          `#${color.toString(16)}`,
        );
      }
      return image;
    });
  }

  isPainted(part: 'picture' | 'map'): boolean {
    return this.made.has(part);
  }

  /** A furnace gets its product without an edit, so those that have none are looked at now and then. */
  noticeProducts(): void {
    const { factory } = this;
    if (Math.abs(factory.ticks - this.lookedAtTick) < 2.3 * TICKS_PER_SECOND) return;
    this.lookedAtTick = factory.ticks;
    const unknown = this.once('unknown', () =>
      this.touching.filter((it) => it.kind === 'furnace' && !it.product),
    );
    for (const furnace of unknown) furnace.product ??= factory.item(furnace.entity);
    if (unknown.some(({ product }) => product))
      for (const part of ['unknown', 'sprites', 'picture']) this.made.delete(part);
  }

  private get touching(): Standing[] {
    const { factory } = this;
    return this.once('touching', () =>
      factory.structuresIn(this.area).map((entity) => standingOf(factory, entity)),
    );
  }

  private landSprites({ sharpness }: Detail): Sprite[] {
    return this.land?.sprites(sharpness, (x, y) => this.factory.at(x, y) !== undefined) ?? [];
  }

  private once<Value>(part: string, make: () => Value): Value {
    if (!this.made.has(part)) this.made.set(part, make());
    return this.made.get(part) as Value;
  }
}

const caches = new WeakMap<Factory, { seed: number | undefined; chunks: Map<string, Chunk> }>();

/** Without a seed, it has no land. */
export function chunkAt(factory: Factory, seed: number | undefined, column: number, row: number): Chunk {
  let cache = caches.get(factory);
  if (!cache || cache.seed !== seed || cache.chunks.size > MAX_CHUNKS) {
    cache = { seed, chunks: new Map() };
    caches.set(factory, cache);
  }
  const key = `${column} ${row}`;
  const version = factory.chunkVersion(column, row);
  let chunk = cache.chunks.get(key);
  if (chunk?.version !== version) {
    const area = { x: column * CHUNK_SIZE, y: row * CHUNK_SIZE, width: CHUNK_SIZE, height: CHUNK_SIZE };
    chunk = new Chunk(
      factory,
      area,
      version,
      chunk?.land ?? (seed === undefined ? undefined : new Land(seed, area)),
    );
    cache.chunks.set(key, chunk);
  }
  return chunk;
}
