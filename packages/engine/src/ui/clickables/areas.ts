import { type Entity, Picture, type World, without } from '@tickwork/ecs-core';
import { Paused, type Point, type Rect, Shape, Sprite, Text, Transform } from '@tickwork/render';
import { measureText } from '../../assets/fonts/measure-text.ts';
import { frameSize } from '../../assets/frame-size.ts';
import type { Position } from '../../input/events.ts';
import { poseOf } from '../../kit/pose.ts';
import { Clickable } from './components.ts';

const SHARES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
/** A thinner line is as easy to hit as one this thick. */
const LEAST_THICKNESS = 4;

const within = ([left, top, width, height]: Rect, x: number, y: number): boolean =>
  x >= left && y >= top && x < left + width && y < top + height;

function onSprite(world: World, entity: Entity, x: number, y: number): boolean {
  const { image, frame, anchorX, anchorY, flipX, flipY } = world.get(entity, Sprite);
  const picture = !image && world.has(entity, Picture) ? world.get(entity, Picture) : undefined;
  let size: Point = [0, 0];
  if (image) size = frameSize(world, image, frame);
  else if (picture?.image) size = [picture.image.width / picture.frames, picture.image.height];
  const [width, height] = size;
  return within([-anchorX * width, -anchorY * height, width, height], flipX ? -x : x, flipY ? -y : y);
}

function onLine([[ax, ay], [bx, by]]: readonly Point[], reach: number, x: number, y: number): boolean {
  const dx = bx - ax;
  const dy = by - ay;
  const along = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0, 0), 1);
  return (x - ax - dx * along) ** 2 + (y - ay - dy * along) ** 2 <= reach ** 2;
}

function onShape(world: World, entity: Entity, x: number, y: number): boolean {
  const { shape, width, height, radius, points = [], thickness } = world.get(entity, Shape);
  if (shape === 'rect') return within([-width / 2, -height / 2, width, height], x, y);
  if (shape === 'circle') return x * x + y * y <= radius * radius;
  if (shape === 'line')
    return points.length > 1 && onLine(points, Math.max(thickness, LEAST_THICKNESS) / 2, x, y);
  const crossed = points.filter(([ax, ay], i) => {
    const [bx, by] = points[(i + 1) % points.length];
    return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
  });
  return crossed.length % 2 === 1;
}

function onText(world: World, entity: Entity, x: number, y: number): boolean {
  const { text, size, font, maxWidth, align, verticalAlign } = world.get(entity, Text);
  const { width, height } = measureText(world, text, { size, font, maxWidth });
  return within([-width * SHARES[align], -height * SHARES[verticalAlign], width, height], x, y);
}

/** Where a point, in an entity's own coordinates, falls in the order of drawing at one depth. 0 is a miss. */
function layerHit(world: World, entity: Entity, x: number, y: number): number {
  const { width, height } = world.store(Clickable);
  const has = [Shape, Sprite, Text].map((component) => world.has(entity, component));
  if (width[entity] > 0 && height[entity] > 0) {
    const area = [-width[entity] / 2, -height[entity] / 2, width[entity], height[entity]];
    return within(area, x, y) ? has.lastIndexOf(true) + 2 : 0;
  }
  if (!has.includes(true))
    throw new Error(
      `Entity ${entity} has no Sprite, Shape or Text, so its Clickable needs a width and a height.`,
    );
  const hit = [onShape, onSprite, onText].findLastIndex((test, i) => has[i] && test(world, entity, x, y));
  return hit < 0 ? 0 : hit + 2;
}

/** The Clickable that is drawn nearest at a position. */
export function clickableAt(world: World, at: Position, except?: Entity): Entity | undefined {
  let nearest: Entity | undefined;
  let best = [-1];
  for (const entity of world.query(Transform, Clickable, without(Paused))) {
    const pose = poseOf(world, entity);
    const dx = (pose.screen ? at.screenX : at.x) - pose.x;
    const dy = (pose.screen ? at.screenY : at.y) - pose.y;
    if (pose.hidden || pose.a * pose.d === pose.b * pose.c) continue;
    const layer = layerHit(world, entity, pose.localX(dx, dy), pose.localY(dx, dy));
    if (layer === 0 || (except && isWithin(world, entity, except))) continue;
    const rank = [Number(pose.screen), pose.z, layer];
    const differs = rank.findIndex((value, i) => value !== best[i]);
    if (differs >= 0 && rank[differs] < best[differs]) continue;
    nearest = entity;
    best = rank;
  }
  return nearest;
}

function isWithin(world: World, entity: Entity, ancestor: Entity): boolean {
  for (let at: Entity | undefined = entity; at; at = world.parent(at)) if (at === ancestor) return true;
  return false;
}
