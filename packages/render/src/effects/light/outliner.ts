import type { Entity } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { type Drawable, drawings, shapes, sprites } from '../../entities/local-nodes.ts';
import { cosine, sine } from '../../math/angles.ts';
import type { Point } from '../../math/matrix.ts';
import type { MultiTextureNode, ShapeNode, TextureNode, TilemapNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import { type NodeVisitor, visitUnder } from '../../nodes/visit.ts';
import { type Bounds, QUAD_WORDS, Queue } from '../../queue/queue.ts';
import type { Composer } from '../compose/composer.ts';
import { addPolygon, boundsOfPoints, type Caster } from './edges.ts';
import { addGrid, type Grid } from './grid-edges.ts';

/** The kit's SolidTiles. This package lies beneath the kit, and so knows that component only by its name. */
interface SolidTiles {
  readonly columns: number;
  readonly cells: ArrayLike<number>;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly shapes?: readonly (readonly { points: readonly Point[]; oneWay?: boolean }[] | undefined)[];
}

const ONE_WAY = 2;
const IDENTITY = /* @__PURE__ */ new Placement();
const scratch = /* @__PURE__ */ new Queue();

type Table = ReturnType<typeof componentsOf>[number];

function solidTilesOf(table: Table | undefined, entity: Entity): Grid | undefined {
  if (!table?.entities.includes(entity)) return undefined;
  const { columns, cells, tileWidth, tileHeight, shapes } = table.read(entity) as unknown as SolidTiles;
  return {
    columns,
    rows: Math.ceil(cells.length / columns),
    tileWidth,
    tileHeight,
    isFull: (index) => cells[index] > 0 && cells[index] !== ONE_WAY && !shapes?.[cells[index]],
    outlines:
      shapes && ((index) => shapes[cells[index]]?.flatMap((it) => (it.oneWay ? [] : [it.points])) ?? []),
  };
}

/** A box whose corners are quarter circles, each of so many edges. */
function roundedBox([left, top, right, bottom]: Bounds, radius: number, steps: number): Point[] {
  const points: Point[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const x = quarter === 0 || quarter === 3 ? right - radius : left + radius;
    const y = quarter < 2 ? bottom - radius : top + radius;
    for (let step = 0; step <= (radius > 0 ? steps : 0); step++) {
      const angle = (quarter + step / steps) * 90;
      points.push([x + cosine(angle) * radius, y + sine(angle) * radius]);
    }
  }
  return points;
}

function boxOf(node: ShapeNode): Bounds {
  if (node.shape === 'rect') return [node.x, node.y, node.x + node.width, node.y + node.height];
  if (node.shape === 'circle')
    return [node.x - node.radius, node.y - node.radius, node.x + node.radius, node.y + node.radius];
  return boundsOfPoints(node.points);
}

function outlineOf(node: ShapeNode, box: Bounds, scale: number): readonly Point[] {
  if (node.shape !== 'rect' && node.shape !== 'circle') return node.points;
  const radius =
    node.shape === 'rect' ? Math.min(node.cornerRadius ?? 0, node.width / 2, node.height / 2) : node.radius;
  return roundedBox(box, radius, Math.min(Math.ceil(Math.sqrt(radius * scale) * 0.7), 12) || 1);
}

/** Outlines nodes and entities, for one surface. */
export class Outliner implements NodeVisitor {
  private readonly casters: Caster[];
  private readonly area: Bounds;
  private readonly composer: Composer;
  private readonly readers: [Drawable[0], ReturnType<Drawable[1]>][];
  private readonly solidTiles: Table | undefined;

  constructor(casters: Caster[], area: Bounds, composer: Composer) {
    this.casters = casters;
    this.area = area;
    this.composer = composer;
    [this.solidTiles] = componentsOf(composer.world, (_, name) => name === 'SolidTiles');
    this.readers = [drawings, shapes, sprites].map(([component, reader]) => [
      component,
      reader(composer.world),
    ]);
  }

  entity(entity: Entity, at: Placement): void {
    const grid = solidTilesOf(this.solidTiles, entity);
    if (grid) {
      addGrid(this.casters, grid, at, this.area);
      return;
    }
    for (const [component, read] of this.readers) {
      const node = this.composer.world.has(entity, component as never) && read(entity);
      if (node) visitUnder([node], this, at, at);
    }
  }

  shape(node: ShapeNode, at: Placement): void {
    const box = boxOf(node);
    at.turn(node.transform, (box[0] + box[2]) / 2, (box[1] + box[3]) / 2);
    scratch.clip = this.area;
    if (scratch.sees(at, ...box, 1)) addPolygon(this.casters, outlineOf(node, box, at.scale), at);
  }

  /** The painter knows best where a sprite's corners are. */
  texture(node: TextureNode, at: Placement): void {
    const { painter } = this.composer;
    const { queue } = painter;
    scratch.count = 0;
    scratch.clip = this.area;
    painter.queue = scratch;
    try {
      painter.texture(node, at);
    } finally {
      painter.queue = queue;
    }
    const { floats } = scratch;
    for (let word = 0; word < scratch.count * QUAD_WORDS; word += QUAD_WORDS) {
      const corners = [0, 4, 8, 12].map((corner) => [floats[word + corner], floats[word + corner + 1]]);
      addPolygon(this.casters, corners, IDENTITY);
    }
  }

  multiTexture({ textures, transform }: MultiTextureNode, at: Placement): void {
    visitUnder(textures, this, at.turn(transform, 0, 0), at);
  }

  tilemap({ tiles, columns, tileWidth, tileHeight, transform }: TilemapNode, at: Placement): void {
    const rows = Math.ceil(tiles.length / columns);
    const isFull = (index: number): boolean => tiles[index] >= 0;
    at.turn(transform, (columns * tileWidth) / 2, (rows * tileHeight) / 2);
    addGrid(this.casters, { columns, rows, tileWidth, tileHeight, isFull }, at, this.area);
  }
}
