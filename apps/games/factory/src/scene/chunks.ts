import { nodes, packColor, type RenderNode, type RgbaImage, type TextureNode } from '@tickwork/engine';
import { CHUNK_SIZE, type Factory, type Placement } from '@tickwork/sim';
import { createImage, fillRect } from '@tickwork/sprite-gen';
import { groundArt, groundColors, scatter, TEXTURE_TILES } from '../art/ground.ts';
import { mapColors } from '../art/structure-art.ts';
import { kindOf } from '../data/structures.ts';
import { chanceAt, groundAt } from '../planet/terrain.ts';
import { isDeadEnd, tileAhead } from '../play/connections.ts';
import {
  type BeltShape,
  bodyNodes,
  flattened,
  placedModule,
  shapeOf,
  stillNodes,
  Z,
} from './structure-nodes.ts';

/** More than a view holds at the furthest zoom. */
const MAX_CHUNKS = 12_000;

export interface Standing {
  readonly entity: number;
  readonly placement: Placement;
  readonly kind: string;
  readonly shape: BeltShape;
}

/** What a chunk shows while nothing in it is edited. Each part is made when first wanted. */
export class Chunk {
  readonly version: number;
  readonly x: number;
  readonly y: number;
  private readonly factory: Factory;
  private readonly seed: number;
  private readonly made = new Map<string, unknown>();

  constructor(factory: Factory, seed: number, column: number, row: number) {
    this.factory = factory;
    this.seed = seed;
    this.version = factory.chunkVersion(column, row);
    this.x = column * CHUNK_SIZE;
    this.y = row * CHUNK_SIZE;
  }

  /** The structures whose top-left tile is here, Modules aside. */
  get standing(): Standing[] {
    return this.once('standing', () =>
      this.touching().filter(
        ({ kind, placement: { x, y } }) => kind !== 'module' && x >= this.x && y >= this.y,
      ),
    );
  }

  /** Modules can span many chunks, so each lists all that touch it. */
  get modules(): (Standing & { node: RenderNode })[] {
    return this.once('modules', () =>
      this.touching()
        .filter(({ kind }) => kind === 'module')
        .map((it) => ({ ...it, node: placedModule(it.placement) })),
    );
  }

  /** Belts that run into a machine, and those that face out of the chunk, where one may come without its knowing. */
  get beltEnds(): Placement[] {
    return this.once('beltEnds', () =>
      this.standing.flatMap(({ kind, placement }) => {
        if (kind !== 'belt') return [];
        const { x, y } = tileAhead(placement);
        const leaves = x < this.x || y < this.y || x >= this.x + CHUNK_SIZE || y >= this.y + CHUNK_SIZE;
        return leaves || isDeadEnd(this.factory, placement) ? [placement] : [];
      }),
    );
  }

  get bodies(): RenderNode {
    return this.once('bodies', () =>
      nodes.multiTexture(this.standing.flatMap(({ placement }) => bodyNodes(placement) as TextureNode[])),
    );
  }

  /** Everything at rest, in order and at one depth, so that a far view needs no sorting. */
  get still(): RenderNode {
    return this.once('still', () => {
      const parts = this.standing.flatMap(({ placement, shape }) => [
        ...stillNodes(placement, shape),
        ...bodyNodes(placement),
      ]);
      return nodes.multiTexture(flattened(parts) as TextureNode[], { z: Z.structure });
    });
  }

  get ground(): RenderNode {
    return this.once('ground', () => {
      const tiles: TextureNode[] = [];
      this.eachTile((x, y) => {
        const ground = groundAt(this.seed, x, y);
        const frame = (y & (TEXTURE_TILES - 1)) * TEXTURE_TILES + (x & (TEXTURE_TILES - 1));
        tiles.push(nodes.sprite(groundArt[ground], [x, y, 1, 1], { frame, z: Z.ground }));
        const chance = chanceAt(this.seed + 9, x, y);
        const wooded = chance < chanceAt(this.seed + 8, x >> 3, y >> 3) ** 4 * 0.16 && x * x + y * y > 150;
        const cover = (ground !== 'grass' || wooded) && !this.factory.at(x, y) && scatter[ground];
        if (!cover) return;
        // Rocks of several sizes, off the grid, so that a patch doesn't look planted.
        const size = ground === 'grass' ? 1 : 0.625 + Math.floor(chance * 4) / 8;
        const [left, top] = [10, 11].map((salt) => chanceAt(this.seed + salt, x, y) * (1 - size));
        tiles.push(
          nodes.sprite(cover, [x + left, y + top, size, size], { frame: chance * 8e4, z: Z.ground }),
        );
      });
      return nodes.multiTexture(tiles);
    });
  }

  /** A pixel for each tile. */
  get plainGround(): RgbaImage {
    return this.once('plain', () => {
      const image = createImage(CHUNK_SIZE, CHUNK_SIZE);
      this.eachTile((x, y, i) => {
        const color = packColor(groundColors[groundAt(this.seed, x, y)]);
        image.data.set([color >> 16, (color >> 8) & 255, color & 255, 255], i * 4);
      });
      return image;
    });
  }

  get map(): RgbaImage {
    return this.once('map', () => {
      const image = { ...this.plainGround, data: this.plainGround.data.slice() };
      for (const { entity, kind } of this.touching()) {
        const area = this.factory.footprint(entity);
        fillRect(image, { ...area, x: area.x - this.x, y: area.y - this.y }, mapColors[kind] ?? '#9ea8ba');
      }
      return image;
    });
  }

  private touching(): Standing[] {
    const { factory, x, y } = this;
    return factory.structuresIn({ x, y, width: CHUNK_SIZE, height: CHUNK_SIZE }).map((entity) => {
      const placement = factory.placement(entity);
      return { entity, placement, kind: kindOf(placement.type), shape: shapeOf(factory, entity, placement) };
    });
  }

  private eachTile(visit: (x: number, y: number, index: number) => void): void {
    for (let i = 0; i < CHUNK_SIZE ** 2; i++)
      visit(this.x + (i % CHUNK_SIZE), this.y + Math.floor(i / CHUNK_SIZE), i);
  }

  private once<Value>(part: string, make: () => Value): Value {
    if (!this.made.has(part)) this.made.set(part, make());
    return this.made.get(part) as Value;
  }
}

const caches = new WeakMap<Factory, { seed: number; chunks: Map<string, Chunk> }>();

export function chunkAt(factory: Factory, seed: number, column: number, row: number): Chunk {
  let cache = caches.get(factory);
  if (cache?.seed !== seed || cache.chunks.size > MAX_CHUNKS) {
    cache = { seed, chunks: new Map() };
    caches.set(factory, cache);
  }
  const key = `${column} ${row}`;
  let chunk = cache.chunks.get(key);
  if (chunk?.version !== factory.chunkVersion(column, row)) {
    chunk = new Chunk(factory, seed, column, row);
    cache.chunks.set(key, chunk);
  }
  return chunk;
}
