import type { Entity, World } from '@tickwork/ecs-core';
import type { Hierarchy } from '../../entities/hierarchy.ts';
import type { Definition, Use } from '../definition/effect-type.ts';
import { MaterialSet, MaterialTable } from './entity-materials.ts';
import type { MaterialKind } from './look.ts';
import { grown, setAt } from './number-lists.ts';

/** In `above`: no ancestor has materials. */
const NO_SOURCE = -1;

/**
 * The entities whose only effects are materials: their own, or those of one ancestor, which is then their source. The
 * values stay in the columns until a quad is drawn. So they make no garbage, and out of view cost next to nothing.
 */
export class CoatedEntities {
  /** The first `count` are this frame's, with the source of each. Up to `owning`, that is the entity itself. */
  entities = new Int32Array(0);
  sources = new Int32Array(0);
  count = 0;
  owning = 0;
  /** One more than the highest of them. */
  limit = 0;
  /** By entity: the place of its own materials in `sets`, or 0. */
  setOf = new Int32Array(0);
  sets: MaterialSet[] = [];
  /** Whether any of them may draw beyond a sprite's edges. */
  anyPads = false;
  private none!: MaterialSet;
  /** By child: the source that it inherits, or 0 until that is asked for. */
  private above = new Int32Array(0);
  private aboveUsed = false;
  private readonly chain: Entity[] = [];
  private readonly hierarchy: Hierarchy;

  constructor(hierarchy: Hierarchy) {
    this.hierarchy = hierarchy;
  }

  clear(): void {
    setAt(this.setOf, 0, this.entities, this.owning);
    if (this.aboveUsed) this.above.fill(0);
    this.aboveUsed = this.anyPads = false;
    this.count = this.owning = this.limit = 0;
    this.sets = [];
    this.none = new MaterialSet(this.sets);
  }

  /** Call for each material in its order, with its entities in theirs. */
  add(world: World, definition: Definition, kind: MaterialKind, members: readonly Entity[]): void {
    this.fit(members);
    const { entities, sources, setOf, sets } = this;
    const store = world.store(definition.type);
    const table = new MaterialTable(definition, kind, store);
    const dial = definition.dial ? (store[definition.dial] as Float32Array) : undefined;
    const { index: alone, pads } = this.none.with(table);
    this.anyPads ||= pads;
    let { count } = this;
    for (let i = 0; i < members.length; i++) {
      const entity = members[i];
      if (dial && dial[entity] <= 0) continue;
      if (setOf[entity] > 0) setOf[entity] = sets[setOf[entity]].with(table).index;
      else {
        setOf[entity] = alone;
        entities[count] = sources[count] = entity;
        count++;
      }
    }
    this.count = this.owning = count;
  }

  /** Call after the last `add`. */
  addDescendants(): void {
    const { count: runs, parents, starts, children } = this.hierarchy.siblings;
    if (runs === 0) return;
    this.fit(children);
    this.above = grown(this.above, this.limit);
    const { entities, sources, setOf } = this;
    let { count } = this;
    for (let run = 0; run < runs; run++) {
      const source = this.sourceOf(parents[run]);
      if (source === 0) continue;
      for (let i = starts[run]; i < starts[run + 1]; i++) {
        if (setOf[children[i]] > 0) continue;
        entities[count] = children[i];
        sources[count++] = source;
      }
    }
    this.count = count;
  }

  /** The nearest that has materials, of an entity and its ancestors, or else 0. Families may be any depth. */
  sourceOf(entity: Entity): Entity {
    if (this.owns(entity)) return entity;
    return this.count > 0 && this.hierarchy.parentOf(entity) ? this.sourceAbove(entity) : 0;
  }

  /** An entity's own materials, as effects of the usual kind. */
  usesOf(entity: Entity): Use[] {
    return this.owns(entity) ? this.sets[this.setOf[entity]].usesOf(entity) : [];
  }

  /** Gives up an entity's materials, and returns them. It and its family stay listed, with none. */
  release(entity: Entity): Use[] {
    const uses = this.usesOf(entity);
    if (uses.length > 0) this.setOf[entity] = 0;
    return uses;
  }

  private owns(entity: Entity): boolean {
    return entity < this.limit && this.setOf[entity] > 0;
  }

  private sourceAbove(child: Entity): Entity {
    const { chain, above, hierarchy } = this;
    let at = child;
    for (; !this.owns(at) && hierarchy.parentOf(at) && !above[at]; at = hierarchy.parentOf(at))
      chain.push(at);
    const source = this.owns(at) ? at : hierarchy.parentOf(at) ? above[at] : NO_SOURCE;
    for (let next = chain.pop(); next; next = chain.pop()) above[next] = source;
    this.aboveUsed = true;
    return Math.max(source, 0);
  }

  private fit(members: ArrayLike<Entity>): void {
    this.limit = Math.max(this.limit, members[members.length - 1] + 1);
    this.entities = grown(this.entities, this.count + members.length);
    this.sources = grown(this.sources, this.count + members.length);
    this.setOf = grown(this.setOf, this.limit);
  }
}
