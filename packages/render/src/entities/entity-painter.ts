import type { Entity, World } from '@tickwork/ecs-core';
import type { RenderNode } from '../nodes/node.ts';
import type { Placement } from '../nodes/placement.ts';
import { visitPlaced, visitUnder } from '../nodes/visit.ts';
import type { Painter } from '../paint/painter.ts';
import { Transform } from './components.ts';
import { Hierarchy } from './hierarchy.ts';
import type { Blend } from './interpolation.ts';
import { type Drawable, drawings, shapes, texts } from './local-nodes.ts';
import { SpritePainter } from './sprite-painter.ts';

/** `placed` is the hierarchy under the painter's camera, if that has been worked out already. */
export type EntityPainter = (world: World, blend: Blend, placed?: Hierarchy) => void;

export function entityPainter(painter: Painter): EntityPainter {
  const sprites = new SpritePainter(painter);
  const own = new Hierarchy();
  const paintAffected = (entity: Entity, node: RenderNode, at: Placement): void =>
    painter.affected?.paint(entity, (visitor) => visitUnder([node], visitor, at, painter.screen));
  const paintAll = (world: World, hierarchy: Hierarchy, [component, reader]: Drawable): void => {
    const entities = world.query(Transform, component);
    if (entities.length === 0) return;
    const read = reader(world);
    hierarchy.placeEach(entities, (entity, at) => {
      const node = read(entity);
      if (!node) return;
      if (painter.affected?.marks[entity]) paintAffected(entity, node, at);
      else {
        at.opacity = node.opacity ?? 1;
        at.additive = node.additive ?? false;
        visitPlaced(node, painter, at, painter.screen);
      }
    });
  };
  return (world, blend, hierarchy = own.begin(world, blend, painter.camera, painter.screen)) => {
    paintAll(world, hierarchy, drawings);
    paintAll(world, hierarchy, shapes);
    sprites.paint(world, hierarchy);
    paintAll(world, hierarchy, texts);
  };
}
