import type { Entity, World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { input } from '../../../input/input.ts';
import { poseOf } from '../../pose.ts';
import { Form } from '../shapes/form.ts';
import { colliderIndexOf } from './collider-index.ts';
import { probeOf, type SearchOptions } from './probe.ts';

/** A box around a point, a circle if it has a radius, a convex polygon if it has `points`, or else just the point. */
export interface Area {
  readonly x: number;
  readonly y: number;
  /** Of a box. */
  readonly width?: number;
  /** Of a box. */
  readonly height?: number;
  /** Of a circle. */
  readonly radius?: number;
  /** From `x` and `y`. */
  readonly points?: readonly Point[];
}

function formOf({ x, y, width = 0, height = 0, radius = 0, points }: Area): Form {
  if (Number.isNaN(x + y + width + height + radius) || Math.min(width, height, radius) < 0)
    throw new Error(
      'An area needs an x and a y, and may have a width and a height, a radius or points. No size may be negative.',
    );
  return points
    ? new Form().readPoints(x, y, points, 'an area')
    : new Form().set(x, y, width, height, radius);
}

function collidersIn(world: World, area: Form, options: SearchOptions): Entity[] {
  const { x, y } = area;
  const probe = world.derived(probeOf);
  const found = new Set<Entity>();
  world.derived(colliderIndexOf).near(area, options, (entity) => {
    const form = probe.collider(entity, options);
    if (form && probe.sum.of(area, form).depth(x - form.x, y - form.y) > 0) found.add(entity);
    return found.has(entity);
  });
  return [...found];
}

/** The entities whose Collider or SolidTiles overlap an area, in ascending order. */
export function overlapping(world: World, area: Area, options: SearchOptions = {}): Entity[] {
  const form = formOf(area);
  const { x, y, width, height } = form;
  const probe = world.derived(probeOf);
  const found = collidersIn(world, form, options);
  // A point on the seam of two tiles is inside neither, so it counts for the one to its right or below.
  const nudgeX = width ? 0 : 1e-7;
  const nudgeY = height ? 0 : 1e-7;
  probe.eachLayer(options, (layer) => {
    let overlaps = false;
    layer.near(x - width / 2, y - height / 2, x + width / 2, y + height / 2, (piece) => {
      overlaps ||= probe.sum.of(form, piece).depth(x + nudgeX - piece.x, y + nudgeY - piece.y) > 0;
    });
    if (overlaps && !found.includes(layer.entity)) found.push(layer.entity);
  });
  return found.sort((a, b) => a - b);
}

/** The nearest entity whose Collider is under the pointer, on the layers in `mask`. */
export function pick(
  world: World,
  {
    /** A bit for each layer to look on. */
    mask = 0xffffffff,
  } = {},
): Entity | undefined {
  const { x, y, screenX, screenY } = input(world).mouse;
  const nearestAt = (point: Area, screen: boolean): Entity | undefined =>
    collidersIn(world, formOf(point), { mask, screen })
      .filter((entity) => !poseOf(world, entity).hidden)
      .sort((a, b) => poseOf(world, a).z - poseOf(world, b).z || a - b)
      .at(-1);
  return nearestAt({ x: screenX, y: screenY }, true) ?? nearestAt({ x, y }, false);
}
