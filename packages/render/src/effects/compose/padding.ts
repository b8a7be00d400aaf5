import type { Entity } from '@tickwork/ecs-core';
import type { Hierarchy } from '../../entities/hierarchy.ts';
import type { ByEntity } from './by-entity.ts';
import type { CoatedEntities } from './coated-entities.ts';
import type { Look } from './look.ts';

/** How many pixels an entity's unit spans, at most. It is 0 for a hidden one. */
function stretchOf({ spaces: { numbers }, spaceOf, transform }: Hierarchy, entity: Entity): number {
  const space = spaceOf[entity];
  const across = Math.abs(numbers[space]) + Math.abs(numbers[space + 2]);
  const down = Math.abs(numbers[space + 1]) + Math.abs(numbers[space + 3]);
  const own = Math.max(Math.abs(transform.scaleX[entity]), Math.abs(transform.scaleY[entity]));
  return Math.SQRT2 * Math.max(across, down) * own || 0;
}

/** How many pixels any entity's materials may draw beyond its edges, whether it is in view or not. */
export function widestPadding(hierarchy: Hierarchy, looks: ByEntity<Look>, coated: CoatedEntities): number {
  const { entities, sources, count, setOf, sets } = coated;
  let widest = 0;
  for (const entity of looks.entities) {
    const padding = looks.get(entity)?.coat?.padding;
    if (padding) widest = Math.max(widest, padding * stretchOf(hierarchy, entity));
  }
  if (!coated.anyPads) return widest;
  for (let i = 0; i < count; i++) {
    const set = sets[setOf[sources[i]]];
    if (!set.pads) continue;
    const padding = set.paddingOf(sources[i]) + (looks.get(entities[i])?.coat?.padding ?? 0);
    widest = Math.max(widest, padding * stretchOf(hierarchy, entities[i]));
  }
  return widest;
}
