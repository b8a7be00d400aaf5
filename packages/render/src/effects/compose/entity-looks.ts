import type { Entity, World } from '@tickwork/ecs-core';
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
  private readonly resolved = new Map<Entity, Look>();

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
    const { owners, uses, resolved } = this;
    this.affected.fill(0);
    resolved.clear();
    let any = false;
    const waiting: Entity[] = [];
    for (let i = 0; i < owners.length; i++) {
      let look = base;
      for (let at: Entity | undefined = owners[i]; at; at = world.parent(at)) {
        if (!uses[at]) continue;
        const known = resolved.get(at);
        if (known) {
          look = known;
          break;
        }
        waiting.push(at);
      }
      for (let entity = waiting.pop(); entity; entity = waiting.pop()) {
        look = new Site(composer, entity).apply(uses[entity] as Use[], look);
        resolved.set(entity, look);
        if (look === base) continue;
        this.markFamily(world, entity, look, composer.looks.idOf(look));
        any = true;
      }
    }
    return any;
  }

  /** Descendants with effects of their own are marked in their turn. */
  private markFamily(world: World, root: Entity, look: Look, id: number): void {
    const family = [root];
    for (let i = 0; i < family.length; i++) {
      const entity = family[i];
      if (entity >= this.affected.length) this.grow(entity * 2 + 1);
      this.affected[entity] = 1;
      this.ids[entity] = id;
      this.looks[entity] = look;
      for (const child of world.children(entity)) if (!this.uses[child]) family.push(child);
    }
  }

  private grow(length: number): void {
    const { affected, ids } = this;
    this.affected = new Uint8Array(length);
    this.ids = new Int32Array(length);
    this.affected.set(affected);
    this.ids.set(ids);
    while (this.looks.length < length) this.looks.push(this.looks[0]);
  }
}
