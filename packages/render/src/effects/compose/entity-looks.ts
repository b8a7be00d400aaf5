import { ChildOf, type Entity, type World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { definitionOf, type Use, updated } from '../definition/effect-type.ts';
import type { Composer } from './composer.ts';
import type { Look } from './look.ts';
import { Site } from './site.ts';

/** Finds the effects that entities have as components, and the look that each entity has through its parents. */
export class EntityLooks {
  /** By entity: whether it has a look other than its camera's, which look, and that look's id. */
  affected = new Uint8Array(0);
  ids = new Int32Array(0);
  readonly looks: Look[] = [];
  /** The components that this frame's world has. */
  tables: ReturnType<typeof componentsOf> = [];
  private readonly owners: Entity[] = [];
  private readonly uses: (Use[] | undefined)[] = [];
  private done = new Uint8Array(0);

  /** Call once in each frame. */
  gather(world: World): void {
    const { owners, uses } = this;
    for (let i = 0; i < owners.length; i++) uses[owners[i]] = undefined;
    owners.length = 0;
    this.tables = componentsOf(world);
    const found = this.tables.flatMap((table) => {
      const definition = definitionOf(table.definition, table.name);
      return definition ? [{ table, definition }] : [];
    });
    found.sort((a, b) => a.definition.rank - b.definition.rank || (a.table.name < b.table.name ? -1 : 1));
    for (const { table, definition } of found) {
      const { entities } = table;
      const columns = table.definition && world.store(definition.type);
      const dial = definition.dial ? (columns?.[definition.dial] as Float32Array | undefined) : undefined;
      for (let i = 0; i < entities.length; i++) {
        const entity = entities[i];
        if (dial && dial[entity] <= 0) continue;
        const stored = table.read(entity);
        const use = { definition, values: table.definition ? stored : updated(definition, stored) };
        while (uses.length <= entity) uses.push(undefined);
        if (uses[entity]) uses[entity].push(use);
        else {
          uses[entity] = [use];
          owners.push(entity);
        }
      }
    }
  }

  /** Applies the effects for one camera. It returns whether any entity is affected. */
  apply(composer: Composer, base: Look): boolean {
    const { world } = composer;
    const { owners, uses } = this;
    const families = this.tables.some(({ name }) => name === ChildOf.componentName);
    if (this.affected.length < uses.length) this.grow(uses.length * 2);
    this.affected.fill(0);
    this.done.fill(0);
    let any = false;
    const waiting: Entity[] = [];
    for (let i = 0; i < owners.length; i++) {
      // Ancestors with effects come first, back to the nearest that is done.
      let at: Entity | undefined = owners[i];
      for (; at && !this.done[at]; at = families ? world.parent(at) : undefined)
        if (uses[at]) waiting.push(at);
      let look = at ? this.looks[at] : base;
      while (waiting.length > 0) {
        const entity = waiting.pop() as Entity;
        look = new Site(composer, entity).apply(uses[entity] as Use[], look);
        this.looks[entity] = look;
        this.done[entity] = 1;
        if (look === base) continue;
        this.affected[entity] = 1;
        this.ids[entity] = composer.looks.idOf(look);
        if (families) this.handDown(world, entity);
        any = true;
      }
    }
    return any;
  }

  /** Descendants with effects of their own get their look in their turn. */
  private handDown(world: World, root: Entity): void {
    const family = world.children(root);
    for (let i = 0; i < family.length; i++) {
      const entity = family[i];
      if (this.uses[entity]) continue;
      if (entity >= this.affected.length) this.grow(entity * 2);
      this.affected[entity] = 1;
      this.ids[entity] = this.ids[root];
      this.looks[entity] = this.looks[root];
      for (const child of world.children(entity)) family.push(child);
    }
  }

  private grow(length: number): void {
    const { affected, ids, done } = this;
    this.affected = new Uint8Array(length);
    this.ids = new Int32Array(length);
    this.done = new Uint8Array(length);
    this.done.set(done);
    this.affected.set(affected);
    this.ids.set(ids);
    while (this.looks.length < length) this.looks.push(this.looks[0]);
  }
}
