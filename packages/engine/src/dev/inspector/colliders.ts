import type { World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import type { Point } from '@tickwork/render';
import type { TileShape } from '../../assets/tiled-map.ts';
import { Pose } from '../../kit/pose.ts';
import { cameraMatrix } from './outlines.ts';

const ONE_WAY = 2;

type Values = Record<string, unknown>;

function addPolygon(path: Path2D, points: readonly Point[]): void {
  for (const [i, [x, y]] of points.entries()) path[i === 0 ? 'moveTo' : 'lineTo'](x, y);
  path.closePath();
}

function colliderPath(values: Values, { a, b, c, d }: Pose): Path2D {
  const { width, height, radius, offsetX, offsetY } = values as Record<string, number>;
  const points = values.points as readonly Point[] | undefined;
  const path = new Path2D();
  if (points)
    addPolygon(
      path,
      points.map(([x, y]) => [offsetX + a * x + c * y, offsetY + b * x + d * y]),
    );
  else if (radius > 0) path.arc(offsetX, offsetY, radius, 0, 2 * Math.PI);
  else path.rect(offsetX - width / 2, offsetY - height / 2, width, height);
  return path;
}

function tilesPath(values: Values): Path2D {
  const { columns, tileWidth, tileHeight } = values as Record<string, number>;
  const cells = (values.cells ?? []) as ArrayLike<number>;
  const shapes = (values.shapes ?? {}) as Record<number, readonly TileShape[] | undefined>;
  const path = new Path2D();
  for (let first = 0, next = 1; first < cells.length; first = next++) {
    const own = shapes[cells[first]];
    while (!own && next % columns > 0 && cells[next] === cells[first]) next++;
    if (!cells[first]) continue;
    const left = (first % columns) * tileWidth;
    const top = Math.floor(first / columns) * tileHeight;
    if (!own) path.rect(left, top, (next - first) * tileWidth, cells[first] === ONE_WAY ? 0 : tileHeight);
    for (const { points } of own ?? [])
      addPolygon(
        path,
        points.map(([x, y]) => [left + x, top + y]),
      );
  }
  return path;
}

/** The outlines of the kit's colliders and solid tiles, in world coordinates. */
export function collisionPaths(world: World): { colliders: Path2D; tiles: Path2D } {
  const [colliders, tiles] = [new Path2D(), new Path2D()];
  const fromScreen = cameraMatrix(world).inverse();
  const pose = new Pose();
  // By name, since the kit is an entry point of its own, which a game may never load.
  for (const { name, entities, read } of componentsOf(world)) {
    if (name !== 'Collider' && name !== 'SolidTiles') continue;
    for (const entity of entities) {
      pose.of(world, entity);
      const place = (pose.screen ? fromScreen : new DOMMatrix()).translate(pose.x, pose.y);
      if (name === 'Collider') colliders.addPath(colliderPath(read(entity), pose), place);
      else tiles.addPath(tilesPath(read(entity)), place);
    }
  }
  return { colliders, tiles };
}
