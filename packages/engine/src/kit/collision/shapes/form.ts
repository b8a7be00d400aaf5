import type { Entity, World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { poseOf } from '../../pose.ts';
import { Collider } from '../components.ts';

/** A box, a circle or a convex polygon in its place. `x`, `y`, `width` and `height` are its bounds, by their middle. */
export class Form {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** Above 0 for a circle. */
  radius = 0;
  /** A polygon's x and y in turn, from the middle and clockwise on the screen. */
  corners: number[] | undefined = undefined;
  /** Whether it is in view coordinates, where it meets nothing of the world's. */
  screen = false;

  /** Becomes a box, or with a radius a circle. */
  set(x: number, y: number, width: number, height: number, radius: number): this {
    this.x = x;
    this.y = y;
    this.width = radius * 2 || width;
    this.height = radius * 2 || height;
    this.radius = radius;
    this.corners = undefined;
    return this;
  }

  /** Becomes the polygon of `corners`, which are from (x, y) and run either way round. It keeps and changes them. */
  setPolygon(x: number, y: number, corners: number[]): this {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    let area = 0;
    for (let i = 0; i < corners.length; i += 2) {
      const next = (i + 2) % corners.length;
      left = Math.min(left, corners[i]);
      right = Math.max(right, corners[i]);
      top = Math.min(top, corners[i + 1]);
      bottom = Math.max(bottom, corners[i + 1]);
      area += corners[i] * corners[next + 1] - corners[next] * corners[i + 1];
    }
    const middleX = (left + right) / 2;
    const middleY = (top + bottom) / 2;
    // Reversing the numbers also puts each y before its x.
    const swapped = Number(area < 0);
    if (swapped) corners.reverse();
    for (let i = 0; i < corners.length; i += 2) {
      const cornerY = corners[i + 1 - swapped];
      corners[i] = corners[i + swapped] - middleX;
      corners[i + 1] = cornerY - middleY;
    }
    this.set(x + middleX, y + middleY, right - left, bottom - top, 0).corners = corners;
    return this;
  }

  /** Becomes an entity's Collider. A polygon is written into `corners`. */
  read(world: World, entity: Entity, corners: number[]): this {
    const { width, height, radius, points, offsetX, offsetY } = world.store(Collider);
    const pose = poseOf(world, entity);
    const x = pose.x + offsetX[entity];
    const y = pose.y + offsetY[entity];
    const polygon = points[entity];
    this.screen = pose.screen;
    if (!polygon) return this.set(x, y, width[entity], height[entity], radius[entity]);
    if (!isConvex(polygon)) throw notConvex(`the Collider of entity ${entity}`);
    corners.length = polygon.length * 2;
    for (let i = 0; i < polygon.length; i++) {
      corners[i * 2] = pose.a * polygon[i][0] + pose.c * polygon[i][1];
      corners[i * 2 + 1] = pose.b * polygon[i][0] + pose.d * polygon[i][1];
    }
    return this.setPolygon(x, y, corners);
  }

  /** Becomes a polygon whose points are from (x, y). `owner` names it in an error. */
  readPoints(x: number, y: number, points: readonly Point[], owner: string): this {
    if (!isConvex(points)) throw notConvex(owner);
    return this.setPolygon(x, y, points.flat());
  }
}

const notConvex = (owner: string): Error =>
  new Error(
    `The points of ${owner} should be two or more [x, y] around a convex polygon. Split one with a dent into several.`,
  );

/** Whether the outline always turns the same way, and goes round only once. */
function isConvex(points: readonly Point[]): boolean {
  let [turnsLeft, turnsRight] = [false, false];
  let [reversals, lastWay] = [0, 0];
  let [lastX, lastY] = [0, 0];
  // A side more than there are, to reach the turn at the first corner.
  for (let i = 0; i <= points.length; i++) {
    const from = points[i % points.length];
    const to = points[(i + 1) % points.length];
    const dx = to?.[0] - from?.[0];
    const dy = to?.[1] - from?.[1];
    if (!Number.isFinite(dx + dy)) return false;
    if (dx === 0 && dy === 0) continue;
    const turn = lastX * dy - lastY * dx;
    const rounding = 1e-6 * (Math.abs(lastX) + Math.abs(lastY)) * (Math.abs(dx) + Math.abs(dy));
    turnsLeft ||= turn < -rounding;
    turnsRight ||= turn > rounding;
    if (dx * lastWay < 0) reversals++;
    lastWay = dx || lastWay;
    lastX = dx;
    lastY = dy;
  }
  return points.length >= 2 && !(turnsLeft && turnsRight) && reversals <= 2;
}
