import type { Entity } from '@tickwork/ecs-core';
import { type Area, MAP_LIMIT, overlaps } from './geometry.ts';

const CHUNK_BITS = 5;
/** The side of a chunk, in tiles. */
export const CHUNK_SIZE = 32;
const MASK = CHUNK_SIZE - 1;
/** Up to so many tiles, looking at each is quicker than finding their chunks. */
const FEW_TILES = 64;

interface Cell {
  readonly column: number;
  readonly row: number;
}

interface Chunk extends Cell {
  readonly tiles: Int32Array;
  filled: number;
  version: number;
}

interface Region extends Cell {
  members: (Area & { entity: Entity })[];
}

/** Blank tiles from grids that were used briefly. Making and freeing them for each paste would scatter the heap. */
const spareTiles: Int32Array[] = [];
const MOST_SPARE_TILES = 16;

const keyOf = (column: number, row: number): number => row * 2 ** 26 + column;
const recentIndex = (column: number, row: number): number => ((row & 3) << 6) | (column & 63);
const isLarge = ({ width, height }: Area): boolean => width > CHUNK_SIZE || height > CHUNK_SIZE;

/** The cells of side 2^bits that touch an area, found by whichever way is shorter. */
function cellsIn<Found extends Cell>(cells: Map<number, Found>, bits: number, area: Area): Found[] {
  const cell = (tile: number): number => Math.max(-MAP_LIMIT, Math.min(MAP_LIMIT, tile)) >> bits;
  const [left, right] = [cell(area.x), cell(area.x + area.width - 1)];
  const [top, bottom] = [cell(area.y), cell(area.y + area.height - 1)];
  if ((right - left + 1) * (bottom - top + 1) > cells.size) {
    return [...cells.values()]
      .filter(({ column, row }) => column >= left && column <= right && row >= top && row <= bottom)
      .sort((a, b) => a.row - b.row || a.column - b.column);
  }
  const found: Found[] = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const next = cells.get(keyOf(column, row));
      if (next) found.push(next);
    }
  }
  return found;
}

/**
 * What stands where. Structures fill the tiles of chunks, except for large modules, which can cover billions:
 * each of those is listed in at most four regions, on a level whose regions are at least its own size.
 */
export class Grid {
  private readonly chunks = new Map<number, Chunk>();
  private readonly levels = new Map<number, Map<number, Region>>();
  /** The chunks last looked up, by the low bits of their column and row. */
  private readonly recent: (Chunk | undefined)[] = new Array(256).fill(undefined);
  private baseVersion: number;
  private edits: { count: number };

  /** `edits` outlives the grid, so that a version is never used again after a restore or a load. */
  constructor(edits: { count: number }) {
    this.edits = edits;
    this.baseVersion = ++edits.count;
  }

  /** For a grid that was filled apart, and now becomes a factory's. */
  countEditsIn(edits: { count: number }): void {
    edits.count = Math.max(edits.count, this.edits.count);
    this.edits = edits;
    this.baseVersion = ++edits.count;
  }

  /** The entity on a tile, or 0. */
  at(x: number, y: number): Entity {
    const entity = this.chunk(x >> CHUNK_BITS, y >> CHUNK_BITS)?.tiles[
      ((y & MASK) << CHUNK_BITS) | (x & MASK)
    ];
    if (entity || this.levels.size === 0) return entity ?? 0;
    for (const [bits, regions] of this.levels) {
      for (const member of regions.get(keyOf(x >> bits, y >> bits))?.members ?? []) {
        if (overlaps(member, { x, y, width: 1, height: 1 })) return member.entity;
      }
    }
    return 0;
  }

  isFree(area: Area): boolean {
    if (area.width * area.height <= FEW_TILES) {
      for (let y = area.y; y < area.y + area.height; y++)
        for (let x = area.x; x < area.x + area.width; x++) if (this.at(x, y)) return false;
      return true;
    }
    let free = true;
    this.scan(area, () => {
      free = false;
      return true;
    });
    return free;
  }

  /** Gives an area to an entity if it is free, and says whether it was. */
  claim(area: Area, entity: Entity): boolean {
    const free = this.isFree(area);
    if (free) this.fill(area, entity);
    return free;
  }

  /** Ends its use, and leaves its memory to other grids. */
  discard(): void {
    for (const { tiles } of this.chunks.values()) {
      if (spareTiles.length < MOST_SPARE_TILES) spareTiles.push(tiles.fill(0));
    }
  }

  /** Replaces each entity with the one at its index in `entities`. */
  renumber(entities: Int32Array): void {
    for (const { tiles } of this.chunks.values())
      for (let i = 0; i < tiles.length; i++) tiles[i] = entities[tiles[i]];
    for (const regions of this.levels.values()) {
      for (const { members } of regions.values())
        for (const member of members) member.entity = entities[member.entity];
    }
  }

  /** Gives an area to an entity, or with 0 clears the area that one had. */
  fill(area: Area, entity: Entity): void {
    if (isLarge(area)) {
      this.fillLarge(area, entity);
      return;
    }
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x; x < area.x + area.width; x++) {
        const chunk = this.chunk(x >> CHUNK_BITS, y >> CHUNK_BITS) ?? this.createChunk(x, y);
        chunk.tiles[((y & MASK) << CHUNK_BITS) | (x & MASK)] = entity;
        chunk.version = ++this.edits.count;
        chunk.filled += entity ? 1 : -1;
        if (chunk.filled > 0) continue;
        this.chunks.delete(keyOf(chunk.column, chunk.row));
        this.recent[recentIndex(chunk.column, chunk.row)] = undefined;
      }
    }
  }

  /** Calls `visit` once or more for each structure in the area, first with its first tile in a chunk, until it returns true. */
  scan(area: Area, visit: (entity: Entity, x: number, y: number) => unknown): void {
    for (const { column, row, tiles } of cellsIn(this.chunks, CHUNK_BITS, area)) {
      const right = Math.min(area.x + area.width, (column + 1) * CHUNK_SIZE);
      const bottom = Math.min(area.y + area.height, (row + 1) * CHUNK_SIZE);
      const left = Math.max(area.x, column * CHUNK_SIZE);
      for (let y = Math.max(area.y, row * CHUNK_SIZE); y < bottom; y++) {
        const first = ((y & MASK) << CHUNK_BITS) | (left & MASK);
        const end = first + right - left;
        for (let i = first, before = 0; i < end; i++) {
          const entity = tiles[i];
          if (entity !== before && entity !== 0 && visit(entity, left + i - first, y) === true) return;
          before = entity;
        }
      }
    }
    if (this.levels.size === 0) return;
    const large = new Map<Entity, Area>();
    for (const [bits, regions] of this.levels) {
      for (const { members } of cellsIn(regions, bits, area)) {
        for (const member of members) if (overlaps(member, area)) large.set(member.entity, member);
      }
    }
    for (const [entity, { x, y }] of [...large].sort(([, a], [, b]) => a.y - b.y || a.x - b.x)) {
      if (visit(entity, Math.max(x, area.x), Math.max(y, area.y)) === true) return;
    }
  }

  version(column: number, row: number): number {
    return Math.max(this.baseVersion, this.chunk(column, row)?.version ?? 0);
  }

  /** Notes that what stands on a tile looks different now. */
  touch(x: number, y: number): void {
    const chunk = this.chunk(x >> CHUNK_BITS, y >> CHUNK_BITS);
    if (chunk) chunk.version = ++this.edits.count;
  }

  /** Does `touch` for all that stands in an area, and visits each structure once or more. */
  touchAll(area: Area, visit: (entity: Entity) => void): void {
    if (isLarge(area) || this.levels.size > 0) {
      this.scan(area, (entity, x, y) => {
        this.touch(x, y);
        visit(entity);
      });
      return;
    }
    const right = area.x + area.width;
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let left = area.x; left < right; left = (left | MASK) + 1) {
        const chunk = this.chunk(left >> CHUNK_BITS, y >> CHUNK_BITS);
        if (!chunk) continue;
        const first = ((y & MASK) << CHUNK_BITS) | (left & MASK);
        const end = first + Math.min(right, (left | MASK) + 1) - left;
        for (let i = first; i < end; i++) {
          if (chunk.tiles[i] === 0) continue;
          chunk.version = ++this.edits.count;
          visit(chunk.tiles[i]);
        }
      }
    }
  }

  private chunk(column: number, row: number): Chunk | undefined {
    const recent = this.recent[recentIndex(column, row)];
    if (recent && recent.column === column && recent.row === row) return recent;
    const chunk = this.chunks.get(keyOf(column, row));
    if (chunk) this.recent[recentIndex(column, row)] = chunk;
    return chunk;
  }

  private createChunk(x: number, y: number): Chunk {
    const [column, row] = [x >> CHUNK_BITS, y >> CHUNK_BITS];
    const tiles = spareTiles.pop() ?? new Int32Array(CHUNK_SIZE * CHUNK_SIZE);
    const chunk = { column, row, tiles, filled: 0, version: 0 };
    this.chunks.set(keyOf(column, row), chunk);
    return chunk;
  }

  private fillLarge({ x, y, width, height }: Area, entity: Entity): void {
    const bits = 32 - Math.clz32(Math.max(width, height) - 1);
    const regions = this.levels.get(bits) ?? new Map<number, Region>();
    this.levels.set(bits, regions);
    for (let row = y >> bits; row <= (y + height - 1) >> bits; row++) {
      for (let column = x >> bits; column <= (x + width - 1) >> bits; column++) {
        const key = keyOf(column, row);
        const members = (regions.get(key)?.members ?? []).filter((other) => other.x !== x || other.y !== y);
        if (entity) members.push({ x, y, width, height, entity });
        if (members.length > 0) regions.set(key, { column, row, members });
        else regions.delete(key);
      }
    }
    if (regions.size === 0) this.levels.delete(bits);
    this.baseVersion = ++this.edits.count;
  }
}
