import { derived, type Entity, type World } from '@tickwork/ecs-core';

const glidesOf = /* @__PURE__ */ derived(() => ({ tick: -1, entities: new Set<Entity>() }));

/** Tells the physics that this tick's change of an entity's Transform is part of a steady move, however long. */
export function noteGlide(world: World, entity: Entity): void {
  const glides = world.derived(glidesOf);
  if (glides.tick !== world.ticks) glides.entities.clear();
  glides.tick = world.ticks;
  glides.entities.add(entity);
}

/** Whether the entity, or an ancestor, has glided in this tick. */
export function hasGlided(world: World, entity: Entity): boolean {
  const { tick, entities } = world.derived(glidesOf);
  if (tick !== world.ticks) return false;
  for (let at: Entity | undefined = entity; at; at = world.parent(at)) if (entities.has(at)) return true;
  return false;
}
