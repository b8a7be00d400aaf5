import { type Point, rotate } from '@tickwork/render';
import type { Raw } from '../files/json.ts';
import type { TileShape } from '../format/map.ts';
import type { Classes } from './classes.ts';
import { convexParts, segmentsOf } from './convex-parts.ts';

const QUARTER_TURN = [0, 22.5, 45, 67.5, 90];

/** A box whose corners are quarters of an ellipse. */
function rounded(width: number, height: number, radiusX: number, radiusY: number): Point[] {
  const centres = [
    [width - radiusX, height - radiusY],
    [radiusX, height - radiusY],
    [radiusX, radiusY],
    [width - radiusX, radiusY],
  ];
  return centres.flatMap(([x, y], quarter) =>
    QUARTER_TURN.map((degrees) => {
      const [[cos], [sin]] = rotate(quarter * 90 + degrees);
      return [x + cos * radiusX, y + sin * radiusY];
    }),
  );
}

/** An object's corners, from its position. */
export function outlineOf({ polygon, polyline, ellipse, capsule, width = 0, height = 0 }: Raw): Point[] {
  if (polygon ?? polyline) return (polygon ?? polyline).map(({ x, y }: Raw) => [x, y]);
  if (ellipse) return rounded(width, height, width / 2, height / 2);
  const radius = capsule ? Math.min(width, height) / 2 : 0;
  return rounded(width, height, radius, radius);
}

function shapesOf(
  object: Raw,
  classes: Classes,
  project: (point: Point) => Point,
  shift: Point,
): TileShape[] {
  const { id, rotation = 0 } = object;
  const [x, y] = project([object.x ?? 0, object.y ?? 0]).map((value, axis) => value + shift[axis]);
  const { solid = true, oneWay } = classes.propertiesOf(object, object.type || object.class);
  if (!solid || object.point || object.text) return [];
  const [across, down] = rotate(rotation);
  const outline = outlineOf(object)
    .map(project)
    .map(([u, v]) => [x + across[0] * u + across[1] * v, y + down[0] * u + down[1] * v]);
  if (!outline.flat().every(Number.isFinite))
    throw new Error(`the place, size and points of object ${id} should be numbers`);
  const parts = object.polyline ? segmentsOf(outline) : convexParts(outline);
  return parts.map((points) => (oneWay ? { points, oneWay: true } : { points }));
}

/** Takes a point of an isometric object layer, whose unit is a cell's height on both axes, to the screen. */
export const slanted =
  (cellWidth: number, cellHeight: number) =>
  ([x, y]: Point): Point => [((x - y) * cellWidth) / cellHeight / 2, (x + y) / 2];

/** What was drawn on a tile in Tiled's collision editor. On an isometric grid, the tile stands on the editor's one cell. */
export function tileShapes(
  objects: readonly Raw[],
  classes: Classes,
  grid: Raw | undefined,
  tileHeight: number,
): TileShape[] {
  const isIsometric = grid?.orientation === 'isometric';
  const project = isIsometric ? slanted(grid.width, grid.height) : (point: Point): Point => point;
  const shift = isIsometric ? [grid.width / 2, tileHeight - grid.height] : [0, 0];
  return objects.flatMap((object) => shapesOf(object, classes, project, shift));
}
