import { type Entity, Picture, type QueryTerm, type World } from '@tickwork/ecs-core';
import type { RenderNode } from '../nodes/node.ts';
import { Drawing, Shape, Sprite, Text } from './components.ts';

/**
 * A drawable component, and a way to read a world's entities as nodes about their own origins. A reader may
 * fill in the same node for each entity, so copy what you keep.
 */
export type Drawable = readonly [
  component: QueryTerm,
  reader: (world: World) => (entity: Entity) => RenderNode | undefined,
];

const NO_POINTS: readonly never[] = [];

export const drawings: Drawable = [
  Drawing,
  (world) => {
    const { node, opacity } = world.store(Drawing);
    return (entity) => node[entity] && { kind: 'branch', children: [node[entity]], opacity: opacity[entity] };
  },
];

export const shapes: Drawable = [
  Shape,
  (world) => {
    const store = world.store(Shape);
    const node = {
      kind: 'shape' as const,
      shape: store.shape[0],
      x: 0,
      y: 0,
      width: 0,
      height: 0,
      cornerRadius: 0,
      radius: 0,
      points: store.points[0] ?? NO_POINTS,
      thickness: undefined as number | undefined,
      color: 0,
      opacity: 1,
      additive: false,
    };
    return (entity) => {
      const shape = store.shape[entity];
      node.shape = shape;
      node.points = store.points[entity] ?? NO_POINTS;
      if (shape !== 'rect' && shape !== 'circle' && node.points.length < 2) {
        throw new Error(`The Shape of entity ${entity} is a ${shape}, so it needs points.`);
      }
      const corner = shape === 'rect' ? -0.5 : 0;
      node.width = store.width[entity];
      node.height = store.height[entity];
      node.x = node.width * corner;
      node.y = node.height * corner;
      node.cornerRadius = store.cornerRadius[entity];
      node.radius = store.radius[entity];
      node.thickness = store.thickness[entity] || undefined;
      node.color = store.color[entity];
      node.opacity = store.opacity[entity];
      node.additive = store.additive[entity] > 0;
      return node;
    };
  },
];

export const texts: Drawable = [
  Text,
  (world) => {
    const { text, size, font, color, opacity, align, verticalAlign, maxWidth } = world.store(Text);
    return (entity) => ({
      kind: 'text',
      x: 0,
      y: 0,
      text: text[entity],
      size: size[entity],
      font: font[entity],
      color: color[entity],
      opacity: opacity[entity],
      align: align[entity],
      verticalAlign: verticalAlign[entity],
      maxWidth: maxWidth[entity],
    });
  },
];

export const sprites: Drawable = [
  Sprite,
  (world) => (entity) => {
    const { image: name, tint, anchorX, anchorY, ...style } = world.get(entity, Sprite);
    const { image, frames } = world.store(Picture);
    const source = name || (image[entity] && { image: image[entity], frames: frames[entity] });
    // A flip mirrors the sprite about its anchor.
    const anchor = [style.flipX ? 1 - anchorX : anchorX, style.flipY ? 1 - anchorY : anchorY];
    return source ? { kind: 'texture', image: source, x: 0, y: 0, color: tint, anchor, ...style } : undefined;
  },
];
