import type { World } from '@tickwork/ecs-core';
import { visitPlaced } from '../nodes/visit.ts';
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
  const paintAll = (world: World, [component, reader]: Drawable): void => {
    const entities = world.query(Transform, component);
    const read = reader(world);
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i];
      const node = !hierarchy.hides(entity) && read(entity);
      if (!node) continue;
      const at = hierarchy.place(entity, true);
      if (painter.affected?.[entity]) painter.paintAffected(entity, node, at);
      else {
        at.opacity = node.opacity ?? 1;
        at.additive = node.additive ?? false;
        visitPlaced(node, painter, at, painter.screen);
      }
    }
  };
  return (world, blend) => {
    hierarchy.begin(world, blend, painter.camera, painter.screen);
    paintAll(world, drawings);
    paintAll(world, shapes);
    sprites.paint(world, hierarchy);
    paintAll(world, texts);
  };
}
