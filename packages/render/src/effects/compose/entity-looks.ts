import { ChildOf, type Entity, type World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import { type Definition, definitionOf, type Use, updated } from '../definition/effect-type.ts';
import type { Composer } from './composer.ts';
import { MaterialSet, MaterialTable } from './entity-materials.ts';
import type { Look, MaterialKind } from './look.ts';
import { Site } from './site.ts';

/** In `affected`: the entity has materials of its own within its camera's look, and no place in `looks`. */
const ONLY_COATED = 2;

/** Finds the effects that entities have as components, and the look that each entity has through its parents. */
export class EntityLooks {
  /** By entity: whether it has a look other than its camera's, which look, and that look's id. */
  affected = new Uint8Array(0);
  ids = new Int32Array(0);
  private readonly looks: Look[] = [];
  /** The components that this frame's world has. */
  tables: ReturnType<typeof componentsOf> = [];
  /** The entities that have a parent. */
  private families: readonly Entity[] = [];
  /** The entities with materials and nothing else, and each one's set of them. */
  private readonly coated: Entity[] = [];
  private readonly sets: (MaterialSet | undefined)[] = [];
  /** The other entities with effects, and each one's effects. */
  private readonly owners: Entity[] = [];
  private readonly uses: (Use[] | undefined)[] = [];
  private base!: Look;
  private done = new Uint8Array(0);

  /** Call once in each frame. */
  gather(world: World): void {
    const { owners, uses, coated, sets } = this;
    for (let i = 0; i < owners.length; i++) uses[owners[i]] = undefined;
    for (let i = 0; i < coated.length; i++) sets[coated[i]] = undefined;
    owners.length = 0;
    coated.length = 0;
    this.tables = componentsOf(world);
    const found = this.tables.flatMap((table) => {
      const definition = definitionOf(table.definition, table.name);
      return definition ? [{ table, definition }] : [];
    });
    found.sort((a, b) => a.definition.rank - b.definition.rank || (a.table.name < b.table.name ? -1 : 1));
    const none = new MaterialSet();
    // A restored world knows a component only by name until the game uses it, and drawing must not be the first to.
    const bound = found.every(({ table, definition }) => table.definition || !definition.material);
    for (const { table, definition } of found) {
      const { entities } = table;
      this.fit(entities[entities.length - 1]);
      if (bound && definition.material)
        this.gatherMaterial(world, definition, definition.material, entities, none);
      else {
        for (const entity of entities) {
          const values = table.read(entity);
          this.add(entity, { definition, values: table.definition ? values : updated(definition, values) });
        }
      }
    }
    this.families = this.tables.find(({ name }) => name === ChildOf.componentName)?.entities ?? [];
    if (coated.length === 0) return;
    // Values that other entities or effects depend on can't wait until their entity is drawn.
    for (const entity of owners) this.spellOut(entity);
    const { parent } = this.families.length > 0 ? world.store(ChildOf) : { parent: [] };
    for (let i = 0; i < this.families.length; i++) this.spellOut(parent[this.families[i]]);
  }

  /** The look of an entity that is painted as a node. */
  lookOf(composer: Composer, entity: Entity): Look {
    const outer = this.affected[entity] === ONLY_COATED ? this.base : this.looks[entity];
    const set = this.sets[entity];
    return set ? new Site(composer, entity).apply(set.usesOf(entity), outer) : outer;
  }

  private gatherMaterial(
    world: World,
    definition: Definition,
    kind: MaterialKind,
    entities: readonly Entity[],
    none: MaterialSet,
  ): void {
    const { coated, sets } = this;
    const store = world.store(definition.type);
    const table = new MaterialTable(definition, kind, store);
    const dial = definition.dial ? (store[definition.dial] as Float32Array) : undefined;
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i];
      if (dial && dial[entity] <= 0) continue;
      const set = sets[entity];
      if (!set) coated.push(entity);
      sets[entity] = (set ?? none).with(table);
    }
  }

  private add(entity: Entity, use: Use): void {
    const own = this.uses[entity];
    if (own) own.push(use);
    else {
      this.uses[entity] = [use];
      this.owners.push(entity);
    }
  }

  private spellOut(entity: Entity): void {
    const set = this.sets[entity];
    if (!set) return;
    this.sets[entity] = undefined;
    for (const use of set.usesOf(entity)) this.add(entity, use);
  }

  /** Applies the effects for one camera. It returns whether any entity is affected. */
  apply(composer: Composer, base: Look): boolean {
    const { world } = composer;
    const { owners, uses } = this;
    const families = this.families.length > 0;
    this.base = base;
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
    return this.applyShared(composer, base) || any;
  }

  private applyShared(composer: Composer, base: Look): boolean {
    const { coated, sets, affected, looks, ids } = this;
    let lastSet: MaterialSet | undefined;
    let id = 0;
    for (let i = 0; i < coated.length; i++) {
      const entity = coated[i];
      const set = sets[entity];
      if (!set) continue;
      if (affected[entity]) {
        ids[entity] = composer.looks.idOf(set.within(looks[entity]));
        continue;
      }
      if (set !== lastSet) id = composer.looks.idOf(set.within(base));
      lastSet = set;
      affected[entity] = ONLY_COATED;
      ids[entity] = id;
    }
    return coated.length > 0;
  }

  /** Descendants with effects of their own get their look in their turn. */
  private handDown(world: World, root: Entity): void {
    const family = world.children(root);
    for (let i = 0; i < family.length; i++) {
      const entity = family[i];
      if (this.uses[entity]) continue;
      this.fit(entity);
      this.affected[entity] = 1;
      this.ids[entity] = this.ids[root];
      this.looks[entity] = this.looks[root];
      for (const child of world.children(entity)) family.push(child);
    }
  }

  /** Makes room in all that is indexed by entity. */
  private fit(entity: Entity): void {
    const { affected, ids, done, looks, uses, sets } = this;
    if (entity < affected.length) return;
    const length = entity * 2;
    this.affected = new Uint8Array(length);
    this.ids = new Int32Array(length);
    this.done = new Uint8Array(length);
    this.affected.set(affected);
    this.ids.set(ids);
    this.done.set(done);
    while (looks.length < length) {
      looks.push(looks[0]);
      uses.push(undefined);
      sets.push(undefined);
    }
  }
}
