import type { World } from '@tickwork/ecs-core';
import { affine } from '../math/matrix.ts';
import type { BranchNode } from '../nodes/node.ts';
import { Placement } from '../nodes/placement.ts';
import { Transform } from './components.ts';
import { Hierarchy } from './hierarchy.ts';
import { Blend } from './interpolation.ts';
import { drawings, shapes, sprites, texts } from './local-nodes.ts';

/** What a world's entities draw, as one branch for each drawable component. For tests and tools. */
export function entityNodes(world: World): BranchNode[] {
  const hierarchy = new Hierarchy().begin(world, new Blend(world, 1), new Placement(), new Placement());
  return [drawings, shapes, sprites, texts].flatMap(([component, reader]) => {
    const read = reader(world);
    return world.query(Transform, component).flatMap((entity): BranchNode[] => {
      const { a, b, c, d, e, f, z, screen, opacity } = hierarchy.place(entity);
      const node = opacity > 0 && read(entity);
      return node
        ? [{ kind: 'branch', children: [{ ...node }], transform: affine(a, b, c, d, e, f), z, screen }]
        : [];
    });
  });
}
