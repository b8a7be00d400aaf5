import { component } from '../components/component.ts';
import { u32 } from '../components/fields.ts';
import type { Entity } from './entity-table.ts';

export const CHILD_OF = 'ChildOf';

/**
 * Makes an entity the child of another, with which it is despawned. Change it through `world.add`,
 * `world.set` and `world.remove`, not through its store: they keep `world.children` true.
 */
export const ChildOf = /* @__PURE__ */ component(CHILD_OF, {
  /** The entity that it belongs to. */
  parent: u32,
});

/** The index from parents to children, which can be rebuilt from ChildOf. */
export class Family {
  private readonly byParent = new Map<Entity, Set<Entity>>();

  link(child: Entity, parent: Entity): void {
    this.byParent.set(parent, (this.byParent.get(parent) ?? new Set<Entity>()).add(child));
  }

  unlink(child: Entity, parent: Entity): void {
    const children = this.byParent.get(parent);
    if (children?.delete(child) && children.size === 0) this.byParent.delete(parent);
  }

  isParent(entity: Entity): boolean {
    return this.byParent.size > 0 && this.byParent.has(entity);
  }

  children(parent: Entity): Entity[] {
    return [...(this.byParent.get(parent) ?? [])].sort((a, b) => a - b);
  }

  clear(): void {
    this.byParent.clear();
  }
}
