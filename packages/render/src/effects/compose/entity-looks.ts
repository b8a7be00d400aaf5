import type { Entity, World } from '@tickwork/ecs-core';
import { componentsOf } from '@tickwork/ecs-core/inspect';
import type { NodeVisitor } from '../../nodes/visit.ts';
import type { AffectedEntities } from '../../paint/painter.ts';
import type { Bounds } from '../../queue/queue.ts';
import { type Definition, definitionOf, type Use, updated } from '../definition/effect-type.ts';
import { wholePixels } from './bounds.ts';
import { ByEntity } from './by-entity.ts';
import { CoatedEntities } from './coated-entities.ts';
import type { Composer } from './composer.ts';
import type { Look } from './look.ts';
import { grown, setAt } from './number-lists.ts';
import { widestPadding } from './padding.ts';
import { Site } from './site.ts';
import { sortFew } from './sort-few.ts';

/** In `marks`: the entity has a place in `looks`, or else only materials within its camera's look. */
const HAS_LOOK = 1;
const ONLY_COATED = 2;
/** In `quadOf`. */
const NO_QUAD = -1;

/** Finds the effects that entities have as components, and the look that each entity has through its parents. */
export class EntityLooks implements AffectedEntities {
  marks = new Uint8Array(0);
  quadOf = new Int32Array(0);
  spriteClip: Bounds = [0, 0, 0, 0];
  private readonly coated: CoatedEntities;
  /** The entities with effects that `coated` can't hold, and by entity their effects. */
  private readonly owners = new ByEntity<Use[]>();
  /** For the current camera: the look of each owner, and of all below one that changes it. */
  private readonly looks = new ByEntity<Look>();
  private base!: Look;
  private readonly composer: Composer;

  constructor(composer: Composer) {
    this.composer = composer;
    this.coated = new CoatedEntities(composer.hierarchy);
  }

  /** Call once in each frame, when the hierarchy has been worked out. */
  gather(world: World): void {
    const { owners, coated } = this;
    owners.clear();
    coated.clear();
    const found = componentsOf(world, definitionOf).map((table) => ({
      table,
      definition: definitionOf(table.definition, table.name) as Definition,
    }));
    sortFew(found, (a, b) => a.definition.rank - b.definition.rank || (a.table.name < b.table.name ? -1 : 1));
    // A restored world knows a component only by name until the game uses it, and drawing must not be the first to.
    const bound = found.every(({ table, definition }) => table.definition || !definition.material);
    for (const { table, definition } of found) {
      if (bound && definition.material) coated.add(world, definition, definition.material, table.entities);
      else {
        for (const entity of table.entities) {
          const values = table.read(entity);
          this.own(entity, { definition, values: table.definition ? values : updated(definition, values) });
        }
      }
    }
    if (coated.count === 0) return;
    coated.addDescendants();
    // Values that other effects depend on can't wait until their entity is drawn.
    for (const entity of owners.entities) this.spellOut(coated.sourceOf(entity));
    this.spellOutNested();
  }

  /** Applies the effects for one camera. It returns whether any entity is affected. */
  apply(base: Look): boolean {
    const { composer, owners, looks } = this;
    const { hierarchy } = composer;
    this.base = base;
    this.marks.fill(0);
    looks.clear();
    let any = this.markCoated();
    const waiting: Entity[] = [];
    for (const owner of owners.entities) {
      // Ancestors with effects come first, back to the nearest that is done.
      let at = owner;
      for (; at && !looks.get(at); at = hierarchy.parentOf(at)) if (owners.get(at)) waiting.push(at);
      let look = looks.get(at) ?? base;
      for (let entity = waiting.pop(); entity; entity = waiting.pop()) {
        look = new Site(composer, entity).apply(owners.get(entity) as Use[], look);
        if (look === base) looks.set(entity, look);
        else this.handDown(entity, look);
        any ||= look !== base;
      }
    }
    const { clip } = composer.painter.queue;
    const padding = widestPadding(hierarchy, looks, this.coated);
    // One huge sprite mustn't end all culling.
    this.spriteClip = padding > 0 ? wholePixels(clip, Math.min(padding, Math.max(clip[2], clip[3]))) : clip;
    return any;
  }

  paint(entity: Entity, paint: (visitor: NodeVisitor) => void): void {
    const { composer, coated } = this;
    const look = new Site(composer, entity).apply(
      coated.usesOf(coated.sourceOf(entity)),
      this.outerLook(entity),
    );
    composer.looks.within(look, () => paint(composer.visitorFor(look)));
  }

  /** Gives the sprites' quads their looks, once they are painted. */
  assignQuads(): void {
    const { marks, quadOf, base } = this;
    const { looks } = this.composer;
    const { entities, sources, count, setOf, sets } = this.coated;
    const inBase = sets.map((): Look | undefined => undefined);
    for (let i = 0; i < count; i++) {
      const entity = entities[i];
      const quad = quadOf[entity];
      const source = sources[i];
      const set = setOf[source];
      if (quad === NO_QUAD || set === 0) continue;
      inBase[set] ??= sets[set].within(base);
      const look = marks[entity] === ONLY_COATED ? inBase[set] : sets[set].within(this.outerLook(entity));
      looks.assign(quad, look, source);
      quadOf[entity] = NO_QUAD;
    }
    for (const entity of this.looks.entities) {
      if (marks[entity] === HAS_LOOK && quadOf[entity] !== NO_QUAD)
        looks.assign(quadOf[entity], this.outerLook(entity), 0);
    }
  }

  /** An entity's look, but for the materials that `coated` holds. */
  private outerLook(entity: Entity): Look {
    return this.looks.get(entity) ?? this.base;
  }

  private own(entity: Entity, use: Use): void {
    const uses = this.owners.get(entity);
    if (uses) uses.push(use);
    else this.owners.set(entity, [use]);
  }

  private spellOut(source: Entity): void {
    for (const use of this.coated.release(source)) this.own(source, use);
  }

  /** A quad reads the columns of one entity. So of two with materials in one line of descent, the elder can't wait. */
  private spellOutNested(): void {
    const { coated } = this;
    const { hierarchy } = this.composer;
    if (hierarchy.siblings.count === 0) return;
    for (let i = 0; i < coated.owning; i++) {
      const elder = coated.sourceOf(hierarchy.parentOf(coated.entities[i]));
      if (elder) this.spellOut(elder);
    }
  }

  private markCoated(): boolean {
    const { entities, count, limit } = this.coated;
    this.fit(limit);
    const { marks, quadOf } = this;
    for (let i = 0; i < count; i++) marks[entities[i]] = ONLY_COATED;
    setAt(quadOf, NO_QUAD, entities, count);
    return count > 0;
  }

  /** Descendants with effects of their own get their look in their turn. */
  private handDown(root: Entity, look: Look): void {
    const { world, hierarchy } = this.composer;
    const family = [root];
    for (const entity of family) {
      this.fit(entity + 1);
      this.marks[entity] = HAS_LOOK;
      this.quadOf[entity] = NO_QUAD;
      this.looks.set(entity, look);
      if (hierarchy.siblings.count === 0) return;
      for (const child of world.children(entity)) if (!this.owners.get(child)) family.push(child);
    }
  }

  private fit(ids: number): void {
    this.marks = grown(this.marks, ids);
    this.quadOf = grown(this.quadOf, ids);
  }
}
