import { type Entity, Picture, type World } from '@tickwork/ecs-core';
import {
  Camera,
  type Rect,
  ScreenSpace,
  Shape,
  type Size,
  Sprite,
  Text,
  Transform,
  View,
  worldToScreen,
} from '@tickwork/render';

/** The box around an entity that draws nothing of a known size. */
const HANDLE: Rect = [-6, -6, 12, 12];

/** From world coordinates to the view's. */
export function cameraMatrix(world: World): DOMMatrix {
  const at = (x: number, y: number): [number, number] =>
    worldToScreen(world.resource(Camera), world.resource(View), [x, y]);
  const [[e, f], [a, b], [c, d]] = [at(0, 0), at(1, 0), at(0, 1)];
  return new DOMMatrix([a - e, b - f, c - e, d - f, e, f]);
}

/** From an entity's own coordinates to the view's. */
export function matrixOf(world: World, entity: Entity, camera: DOMMatrix): DOMMatrix {
  const parent = world.parent(entity);
  const above = world.has(entity, ScreenSpace)
    ? new DOMMatrix()
    : parent
      ? matrixOf(world, parent, camera)
      : camera;
  if (!world.has(entity, Transform)) return above;
  const { x, y, rotation, scaleX, scaleY } = world.get(entity, Transform);
  return above.translate(x, y).rotateSelf(rotation).scaleSelf(scaleX, scaleY);
}

function shapeBox({ shape, width, height, radius, points }: ReturnType<typeof shapeOf>): Rect {
  if (shape === 'rect') return [-width / 2, -height / 2, width, height];
  if (shape === 'circle') return [-radius, -radius, radius * 2, radius * 2];
  if (!points?.length) return HANDLE;
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return [left, top, Math.max(...xs) - left, Math.max(...ys) - top];
}

const shapeOf = (world: World, entity: Entity) => world.get(entity, Shape);

/** The box around what an entity draws, in its own coordinates. That of a text is an estimate. */
export function boxOf(world: World, entity: Entity, imageSizes: ReadonlyMap<string, Size>): Rect {
  if (world.has(entity, Sprite)) {
    const { image: name, anchorX, anchorY } = world.get(entity, Sprite);
    const { image, frames = 1 } = world.has(entity, Picture) ? world.get(entity, Picture) : {};
    const size = imageSizes.get(name) ?? (image && { width: image.width / frames, height: image.height });
    if (size) return [-anchorX * size.width, -anchorY * size.height, size.width, size.height];
  }
  if (world.has(entity, Shape)) return shapeBox(shapeOf(world, entity));
  if (!world.has(entity, Text)) return HANDLE;
  const { text, size, align, verticalAlign } = world.get(entity, Text);
  const width = text.length * size * 0.55;
  const shift = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
  return [-shift[align] * width, -shift[verticalAlign] * size, width, size];
}

/** The smallest entity whose box holds a point of the view, since a large one can be picked elsewhere. */
export function entityAt(
  world: World,
  point: DOMPoint,
  imageSizes: ReadonlyMap<string, Size>,
): Entity | undefined {
  const camera = cameraMatrix(world);
  let best: Entity | undefined;
  let least = Infinity;
  for (const entity of world.query(Transform)) {
    const matrix = matrixOf(world, entity, camera);
    const box = boxOf(world, entity, imageSizes);
    const [left, top, width, height] = box;
    const { x, y } = matrix.inverse().transformPoint(point);
    const drawn = Math.abs(width * height * (matrix.a * matrix.d - matrix.b * matrix.c));
    const area = box === HANDLE ? Number.MAX_VALUE : drawn;
    if (x >= left && y >= top && x <= left + width && y <= top + height && area <= least)
      [best, least] = [entity, area];
  }
  return best;
}
