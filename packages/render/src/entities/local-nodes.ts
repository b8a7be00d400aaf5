import { type Entity, Picture, type QueryTerm, type World } from '@tickwork/ecs-core';
import type { RenderNode } from '../nodes/node.ts';
import { Drawing, Shape, Sprite, Text } from './components.ts';

/** A drawable component, and how it becomes a node about the entity's own origin. */
export type Drawable = readonly [
  component: QueryTerm,
  toNode: (world: World, entity: Entity) => RenderNode | undefined,
];

export const drawings: Drawable = [
  Drawing,
  (world, entity) => {
    const { node, opacity } = world.get(entity, Drawing);
    return node && { kind: 'branch', children: [node], opacity };
  },
];

export const shapes: Drawable = [
  Shape,
  (world, entity) => {
    const values = world.get(entity, Shape);
    const { shape, points = [], thickness } = values;
    if (shape !== 'rect' && shape !== 'circle' && points.length < 2) {
      throw new Error(`The Shape of entity ${entity} is a ${shape}, so it needs points.`);
    }
    const corner = shape === 'rect' ? -0.5 : 0;
    const place = { x: values.width * corner, y: values.height * corner };
    return { kind: 'shape', ...values, ...place, points, thickness: thickness || undefined };
  },
];

export const texts: Drawable = [
  Text,
  (world, entity) => ({ kind: 'text', x: 0, y: 0, ...world.get(entity, Text) }),
];

export const sprites: Drawable = [
  Sprite,
  (world, entity) => {
    const { image: name, tint, anchorX, anchorY, ...style } = world.get(entity, Sprite);
    const { image, frames } = world.store(Picture);
    const source = name || (image[entity] && { image: image[entity], frames: frames[entity] });
    // A flip mirrors the sprite about its anchor.
    const anchor = [style.flipX ? 1 - anchorX : anchorX, style.flipY ? 1 - anchorY : anchorY];
    return source ? { kind: 'texture', image: source, x: 0, y: 0, color: tint, anchor, ...style } : undefined;
  },
];
