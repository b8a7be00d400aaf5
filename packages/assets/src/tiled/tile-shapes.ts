import { type Point, rotate } from '@tickwork/render';
import type { TileShape } from '../format/map.ts';
import { convexParts, segmentsOf } from './convex-parts.ts';
import { propertiesOf, type Raw } from './tiled-file.ts';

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

function outlineOf({ polygon, polyline, ellipse, capsule, width = 0, height = 0 }: Raw): Point[] {
  if (polygon ?? polyline) return (polygon ?? polyline).map(({ x, y }: Raw) => [x, y]);
  if (ellipse) return rounded(width, height, width / 2, height / 2);
  const radius = capsule ? Math.min(width, height) / 2 : 0;
  return rounded(width, height, radius, radius);
}

function shapesOf(object: Raw): TileShape[] {
  const { id, x = 0, y = 0, rotation = 0 } = object;
  if (object.template) throw new Error(`the template of object ${id} isn't supported`);
  const { solid = true, oneWay } = propertiesOf(object);
  if (!solid || object.point || object.text) return [];
  const [across, down] = rotate(rotation);
  const outline = outlineOf(object).map(([u, v]) => [
    x + across[0] * u + across[1] * v,
    y + down[0] * u + down[1] * v,
  ]);
  if (!outline.flat().every(Number.isFinite))
    throw new Error(`the place, size and points of object ${id} should be numbers`);
  const parts = object.polyline ? segmentsOf(outline) : convexParts(outline);
  return parts.map((points) => (oneWay ? { points, oneWay: true } : { points }));
}

/** What was drawn on a tile in Tiled's collision editor. */
export function tileShapes(tile: Raw): TileShape[] {
  // The XML reader takes every object group for a layer.
  const { objects = [] } = tile.objectgroup ?? tile.layers?.[0] ?? {};
  return objects.flatMap(shapesOf);
}
