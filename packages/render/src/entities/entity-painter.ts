import type { World } from '@tickwork/ecs-core';
import type { Painter } from '../paint/painter.ts';
import { Transform } from './components.ts';
import { Hierarchy } from './hierarchy.ts';
import type { Blend } from './interpolation.ts';
import { type Drawable, drawings, shapes, texts } from './local-nodes.ts';
import { SpritePainter } from './sprite-painter.ts';

export type EntityPainter = (world: World, blend: Blend) => void;

export function entityPainter(painter: Painter): EntityPainter {
  const sprites = new SpritePainter(painter);
  const hierarchy = new Hierarchy();
  const paintAll = (world: World, [component, toNode]: Drawable): void => {
    for (const entity of world.query(Transform, component)) {
      const at = hierarchy.place(entity);
      const node = at.opacity > 0 && toNode(world, entity);
      if (node) painter.paint([node], at);
    }
  };
  return (world, blend) => {
    hierarchy.begin(world, blend, painter.camera, painter.screen);
    paintAll(world, drawings);
    paintAll(world, shapes);
    sprites.paint(world, blend, hierarchy);
    paintAll(world, texts);
  };
}
