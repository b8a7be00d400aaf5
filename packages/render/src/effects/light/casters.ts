import { type Entity, obj } from '@tickwork/ecs-core';
import { drawings, shapes, sprites } from '../../entities/local-nodes.ts';
import { cosine, sine } from '../../math/angles.ts';
import type { Point } from '../../math/matrix.ts';
import type { RenderNode, ShapeNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import { type NodeVisitor, visitPlaced, visitUnder } from '../../nodes/visit.ts';
import type { Painter } from '../../paint/painter.ts';
import { type Bounds, QUAD_WORDS, Queue } from '../../queue/queue.ts';
import type { Composer } from '../compose/composer.ts';
import type { Site } from '../compose/site.ts';
import { defineEffect } from '../definition/effect-type.ts';
import { addPolygon, type Caster, type CasterSource } from './edges.ts';
import { addGrid, type Grid } from './grid-edges.ts';
import { lightingOf } from './lighting.ts';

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

function solidTilesOf({ entities }: Composer, entity: Entity): Grid | undefined {
  const table = entities.tables.find(({ name }) => name === 'SolidTiles');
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

function outlineOf(node: ShapeNode, scale: number): readonly Point[] {
  if (node.shape !== 'rect' && node.shape !== 'circle') return node.points;
  const { x, y } = node;
  const box: Bounds =
    node.shape === 'rect'
      ? [x, y, x + node.width, y + node.height]
      : [x - node.radius, y - node.radius, x + node.radius, y + node.radius];
  const radius =
    node.shape === 'rect' ? Math.min(node.cornerRadius ?? 0, node.width / 2, node.height / 2) : node.radius;
  return roundedBox(box, radius, Math.min(Math.ceil(Math.sqrt(radius * scale) * 0.7), 12) || 1);
}

function outliner(casters: Caster[], area: Bounds, painter: Painter): NodeVisitor {
  const visitor: NodeVisitor = {
    shape(node, at) {
      const points = outlineOf(node, at.scale);
      if (node.transform) {
        const middle = (axis: number): number =>
          (Math.min(...points.map((it) => it[axis])) + Math.max(...points.map((it) => it[axis]))) / 2;
        at.turn(node.transform, middle(0), middle(1));
      }
      addPolygon(casters, points, at);
    },
    texture(node, at) {
      // The painter knows best where a sprite's corners are.
      const { queue } = painter;
      scratch.count = 0;
      painter.queue = scratch;
      try {
        painter.texture(node, at);
      } finally {
        painter.queue = queue;
      }
      for (let word = 0; word < scratch.count * QUAD_WORDS; word += QUAD_WORDS) {
        const corners = [0, 4, 8, 12].map((corner) => [
          scratch.floats[word + corner],
          scratch.floats[word + corner + 1],
        ]);
        addPolygon(casters, corners, IDENTITY);
      }
    },
    multiTexture: ({ textures, transform }, at) =>
      visitUnder(textures, visitor, at.turn(transform, 0, 0), at),
    tilemap({ tiles, columns, tileWidth, tileHeight, transform }, at) {
      const rows = Math.ceil(tiles.length / columns);
      at.turn(transform, (columns * tileWidth) / 2, (rows * tileHeight) / 2);
      addGrid(
        casters,
        { columns, rows, tileWidth, tileHeight, isFull: (index) => tiles[index] >= 0 },
        at,
        area,
      );
    },
  };
  return visitor;
}

function sourceOf(points: readonly Point[] | undefined, site: Site): CasterSource {
  const { at, node, entity, composer } = site;
  const { world, painter } = composer;
  if (points) return (casters) => addPolygon(casters, points, at);
  const outside = site.outside && new Placement().copy(site.outside);
  return (casters, area) => {
    const visitor = outliner(casters, area, painter);
    if (node && outside) return visitPlaced(node, visitor, outside, outside);
    const owner = entity as Entity;
    const grid = solidTilesOf(composer, owner);
    if (grid) return addGrid(casters, grid, at, area);
    const drawn = [drawings, shapes, sprites].filter(([component]) => world.has(owner, component as never));
    const nodes = drawn.map(([, reader]) => reader(world)(owner)).filter(Boolean) as RenderNode[];
    return visitUnder(nodes, visitor, at, at);
  };
}

/** Blocks light: with the polygon through `points`, or else with its solid tiles, its shapes or its sprites' boxes. */
export const CastsShadow = /* @__PURE__ */ defineEffect(
  'CastsShadow',
  { points: /* @__PURE__ */ obj<readonly Point[]>() },
  {
    emit({ points }, { surface }, site) {
      lightingOf(surface).sources.push(sourceOf(points, site));
    },
  },
);
