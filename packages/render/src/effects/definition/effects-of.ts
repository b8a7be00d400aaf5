import type { Entity, World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { entityNodes } from '../../entities/entity-nodes.ts';
import type { Effect, RenderNode } from '../../nodes/node.ts';
import { definitionOf, usesOf } from './effect-type.ts';

/** An effect, with the entity or the node that has it. */
export interface FoundEffect extends Effect {
  /** The entity that has it, if one does. */
  readonly entity?: Entity;
  /** The node that has it, if one does. */
  readonly node?: RenderNode;
}

/** The effects of a world's entities, and then those on nodes. For tests and tools. */
export function effectsOf(world: World, nodes: readonly RenderNode[] = []): FoundEffect[] {
  const found: FoundEffect[] = componentsOf(world, definitionOf)
    .flatMap(({ name, entities, read }) => entities.map((entity) => ({ name, values: read(entity), entity })))
    .sort((a, b) => a.entity - b.entity);
  const walk = (node: RenderNode): void => {
    for (const { definition, values } of usesOf(node.effect))
      found.push({ name: definition.type.componentName, values, node });
    if (node.kind === 'branch') node.children.forEach(walk);
    if (node.kind === 'multiTexture') node.textures.forEach(walk);
  };
  [...entityNodes(world), ...nodes].forEach(walk);
  return found;
}
