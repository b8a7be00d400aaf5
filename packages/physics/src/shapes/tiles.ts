import { copyDeep } from '@tickwork/ecs-core/inspect';
import type { Entity, Point, Values, World } from '@tickwork/engine';
import { SolidTiles, type TileShape } from '@tickwork/engine/kit';
import type { Piece } from './pieces.ts';
import { signedArea } from './polygons.ts';
import { type Edge, seamless } from './seamless.ts';

export type Tiles = Values<typeof SolidTiles.schema>;

const ONE_WAY = 2;

/** Each solid of a grid, in the grid's coordinates. A stretch of plain cells in a row is one box. */
function* solids({ cells, shapes, columns, tileWidth, tileHeight }: Tiles): Generator<TileShape> {
  for (let first = 0, next = 1; first < cells.length; first = next++) {
    const cell = cells[first];
    if (!cell) continue;
    const left = (first % columns) * tileWidth;
    const top = Math.floor(first / columns) * tileHeight;
    const own = shapes?.[cell];
    for (const shape of own ?? [])
      yield { ...shape, points: shape.points.map(([x, y]) => [left + x, top + y]) };
    if (own) continue;
    while (next % columns > 0 && cells[next] === cell) next++;
    const right = left + (next - first) * tileWidth;
    const bottom = top + tileHeight;
    yield {
      points: [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ],
      oneWay: cell === ONE_WAY,
    };
  }
}

/** Clockwise, or for a line from left to right. */
function edgesOf(points: readonly Point[]): Edge[] {
  if (points.length === 2) {
    const [from, to] = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    return [[from, to]];
  }
  const around = signedArea(points) < 0 ? points.toReversed() : points;
  return around.map((from, i) => [from, around[(i + 1) % around.length]]);
}

const lines = (points: readonly Point[], oneWay: boolean): Piece => ({
  kind: 'lines',
  x: 0,
  y: 0,
  rotation: 0,
  points,
  oneWay,
});

/** One outline for all that is solid, and a line for the top of each one-way ledge. */
export function tilePieces(tiles: Tiles): Piece[] {
  if (tiles.cells.length > 0 && !(tiles.columns > 0 && tiles.tileWidth > 0 && tiles.tileHeight > 0))
    throw new Error('SolidTiles needs columns, tileWidth and tileHeight above 0.');
  const polygons: Edge[] = [];
  const thin: Edge[] = [];
  const tops: Edge[] = [];
  for (const { points, oneWay } of solids(tiles)) {
    const edges = edgesOf(points);
    if (oneWay) tops.push(...edges.filter(([from, to]) => to[0] > from[0]));
    else (edges.length === 1 ? thin : polygons).push(...edges);
  }
  const outline = [...seamless(polygons), ...seamless(thin)].flat();
  const ledges = seamless(tops).map((edge) => lines(edgesOf(edge)[0], true));
  return outline.length > 0 ? [lines(outline, false), ...ledges] : ledges;
}

/** A copy to compare with later, since a game may dig in the cells themselves. Shared cells aren't copied. */
export function copyTiles(world: World, entity: Entity): Tiles | undefined {
  return world.has(entity, SolidTiles) ? copyDeep(world.get(entity, SolidTiles)) : undefined;
}

export function tilesDiffer(world: World, entity: Entity, copy: Tiles | undefined): boolean {
  if (!copy || !world.has(entity, SolidTiles)) return true;
  const { cells, shapes, columns, tileWidth, tileHeight } = world.get(entity, SolidTiles);
  if (columns !== copy.columns || tileWidth !== copy.tileWidth || tileHeight !== copy.tileHeight) return true;
  if (shapes !== copy.shapes && JSON.stringify(shapes) !== JSON.stringify(copy.shapes)) return true;
  if (cells === copy.cells) return false;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== copy.cells[i]) return true;
  return cells.length !== copy.cells.length;
}
