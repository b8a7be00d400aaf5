import type { AnyComponent, Component, Inputs, Part, Schema, Store, Values } from './components/component.ts';
import { ALIVE, DESPAWNED, type Entity, ID_LIMIT, type Ref } from './entities/entity-table.ts';
import { CHILD_OF } from './entities/family.ts';
import type { QueryTerm } from './queries/query-terms.ts';
import type { Watch } from './queries/watch.ts';
import { orderSystems } from './schedule/order.ts';
import type { Plugin, System } from './schedule/system.ts';
import type { EventType } from './state/events.ts';
import { createRandom, type Random } from './state/random.ts';
import type { Derived, Resource, ResourceSlot } from './state/resources.ts';
import { WorldData } from './world-data.ts';

/** What a world starts with. */
export interface WorldOptions {
  /** The seed of `world.random`; 0 by default. */
  readonly seed?: number | string;
  /** The plugins that it uses. */
  readonly plugins?: readonly Plugin[];
  /** Its own systems. */
  readonly systems?: readonly System[];
}

/** All the state of one game, and the systems that advance it. */
export class World {
  /** The world's random numbers, which are part of its snapshots. */
  readonly random: Random;
  /** @internal */
  readonly data = new WorldData();
  private readonly pluginNames = new Set<string>();
  private readonly added = new Set<System>();
  private ordered: System[] | undefined;
  private turns = new Map<string, number>();

  constructor(seed: number | string) {
    this.random = createRandom(seed);
  }

  /** How many ticks have finished. */
  get ticks(): number {
    return this.data.ticks;
  }

  /** How many entities are alive. */
  get entityCount(): number {
    return this.data.entities.count;
  }

  /** The systems, in the order they run. */
  get systems(): readonly System[] {
    if (!this.ordered) {
      this.ordered = orderSystems([...this.added]);
      this.turns = new Map(this.ordered.map(({ name }, turn) => [name, turn]));
    }
    return this.ordered;
  }

  /** Adds a plugin, unless one of its name is there already. */
  use(plugin: Plugin): void {
    if (typeof plugin === 'function' || 'run' in plugin)
      throw new Error('This is no plugin. A job has one in `.plugin`, and a system goes in `systems`.');
    if (this.pluginNames.has(plugin.name)) return;
    this.pluginNames.add(plugin.name);
    for (const needed of plugin.plugins ?? []) this.use(needed);
    for (const component of plugin.components ?? []) this.store(component as Component);
    for (const resource of plugin.resources ?? []) this.resource(resource);
    for (const system of plugin.systems ?? []) this.added.add(system);
    this.ordered = undefined;
    plugin.setup?.(this);
  }

  /** Runs every system once, or `count` times over. */
  tick(count = 1): void {
    const { data } = this;
    data.requireIdle('tick');
    for (let i = 0; i < count; i++) {
      data.tidy();
      try {
        for (const system of this.systems) {
          data.running = system.name;
          if (!system.when || system.when(this)) system.run(this);
          data.settle();
        }
      } finally {
        data.running = '';
      }
      data.tidy();
      data.entities.endTick();
      data.events.dropBefore(data.ticks++);
    }
  }

  /** Makes an entity from components: `world.spawn(Transform({ x: 10 }), Player)`. */
  spawn(...parts: (Part | AnyComponent)[]): Entity {
    for (let i = 0; i < parts.length; i++) this.check(0, parts[i]);
    const entity = this.data.issue();
    for (let i = 0; i < parts.length; i++) this.attach(entity, parts[i], true);
    return entity;
  }

  /** Makes room for `count` more entities at once, which speeds up a very large batch of spawns. */
  reserve(count: number): void {
    this.data.reserve(count);
  }

  /** Removes an entity and its descendants. Their values stay readable until the tick ends. */
  despawn(entity: Entity): void {
    if (!this.alive(entity)) return;
    const { family } = this.data;
    if (!family.isParent(entity)) {
      this.data.retire(entity);
      return;
    }
    const doomed = [entity];
    for (const next of doomed) {
      if (family.isParent(next)) for (const child of family.children(next)) doomed.push(child);
      this.data.retire(next);
    }
  }

  /** Whether the entity exists. */
  alive(entity: Entity): boolean {
    return this.data.entities.life[entity] === ALIVE;
  }

  /** Gives an entity components. One that it has already is replaced. */
  add(entity: Entity, ...parts: (Part | AnyComponent)[]): void {
    if (this.justDespawned(entity)) return;
    for (let i = 0; i < parts.length; i++) this.check(entity, parts[i]);
    for (let i = 0; i < parts.length; i++) this.attach(entity, parts[i], false);
  }

  /** Takes components from an entity, if it has them. */
  remove(entity: Entity, ...components: AnyComponent[]): void {
    const { data } = this;
    for (let i = 0; i < components.length; i++) {
      const table = data.table(components[i]);
      if (!data.entities.membership.has(entity, table)) continue;
      data.noteLoss(entity, table);
      data.entities.membership.remove(entity, table);
    }
  }

  /** Whether the entity exists and has the component. */
  has(entity: Entity, component: AnyComponent): boolean {
    const table = this.data.table(component);
    return this.data.entities.membership.has(entity, table);
  }

  /** A copy of an entity's values. In a loop over many entities, use `store`. */
  get<S extends Schema>(entity: Entity, component: Component<S>): Readonly<Values<S>> {
    this.requireComponent(entity, component);
    return this.data.table(component).read(entity) as Values<S>;
  }

  /** Changes some of an entity's values. */
  set<S extends Schema>(entity: Entity, component: Component<S>, values: Inputs<S>): void {
    if (!this.requireComponent(entity, component)) return;
    if (component.componentName === CHILD_OF) {
      this.add(entity, component(values));
      return;
    }
    const table = this.data.table(component);
    table.check(values);
    table.write(entity, values, false);
  }

  /**
   * A component's columns. The store lasts as long as the world, but a spawn or a restore may replace a
   * column with a longer one: around those, go through the store (`position.x[entity]`).
   */
  store<S extends Schema>(component: Component<S>): Store<S> {
    return this.data.table(component).store as Store<S>;
  }

  /** The entities that match now, in ascending order. Later spawns and removals don't change the list. */
  query(...terms: QueryTerm[]): readonly Entity[] {
    return this.data.query(terms).result(this.data.turn);
  }

  /** Every living entity, in ascending order. */
  entities(): Entity[] {
    return this.data.entities.list(ALIVE);
  }

  /** The entities that have come to match since the running system last asked. */
  entered(...terms: QueryTerm[]): readonly Entity[] {
    return this.watch(terms).entered;
  }

  /** The entities that have stopped matching, or were despawned, since the running system last asked. */
  exited(...terms: QueryTerm[]): readonly Entity[] {
    return this.watch(terms).exited;
  }

  /** A reference that can be kept for any length of time. */
  ref(entity: Entity): Ref {
    return this.data.entities.ref(entity);
  }

  /** The entity that a reference points at, or undefined once it is gone. */
  deref(ref: Ref): Entity | undefined {
    const entity = ref % ID_LIMIT;
    return this.alive(entity) && this.ref(entity) === ref ? entity : undefined;
  }

  /** An entity's parent, if it has one. */
  parent(entity: Entity): Entity | undefined {
    const table = this.data.tables.get(CHILD_OF);
    return table && this.data.entities.membership.has(entity, table)
      ? (table.columns.parent[entity] as Entity)
      : undefined;
  }

  /** An entity's children, in ascending order. */
  children(entity: Entity): Entity[] {
    return this.data.family.children(entity);
  }

  /** This world's value of a resource. A restore replaces it, so ask again in each tick. */
  resource<Value>(resource: Resource<Value>): Value {
    return this.slot(resource).value as Value;
  }

  /** Replaces this world's value of a resource. */
  setResource<Value>(resource: Resource<Value>, value: Value): void {
    this.slot(resource).value = value;
  }

  /** This world's copy of an index or cache. */
  derived<Value>(derived: Derived<Value>): Value {
    const { caches } = this.data;
    if (!caches.has(derived)) caches.set(derived, derived.build(this));
    return caches.get(derived) as Value;
  }

  /** Sends an event. Each system sees it once: later ones in this tick, the others in the next. */
  emit<Value>(
    type: EventType<Value>,
    ...[value]: undefined extends Value ? [NoInfer<Value>?] : [NoInfer<Value>]
  ): void {
    this.data.events.emit(type.eventName, value, this.ticks, this.data.running);
  }

  /** In a system, the events since its turn in the last tick. Outside, those of the last tick and since. */
  read<Value>(type: EventType<Value>): readonly Value[] {
    return this.data.events.read(type.eventName, this.ticks, this.data.running, this.turns) as Value[];
  }

  private slot(resource: Resource<unknown>): ResourceSlot {
    const name = resource.resourceName;
    let slot = this.data.resources.get(name);
    if (!slot) {
      slot = { value: resource.initial() };
      this.data.resources.set(name, slot);
    }
    slot.definition ??= resource;
    if (slot.definition !== resource) throw new Error(`Two resources are named "${name}". Rename one.`);
    if (slot.savedHash) {
      if (resource.codec) slot.value = resource.codec.restore(slot.value);
      slot.savedHash = undefined;
    }
    return slot;
  }

  private watch(terms: QueryTerm[]): Watch {
    const { running, watches, entities } = this.data;
    if (!running) throw new Error('entered() and exited() work only inside a system.');
    const query = this.data.query(terms);
    const key = `${running}: ${query.key}`;
    const watch = watches.get(key) ?? query.newWatch();
    watches.set(key, watch);
    return watch.look(query.members(), entities, this.ticks);
  }

  /** A loop may reach an entity that it despawned on the way. Any other dead entity is a mistake. */
  private justDespawned(entity: Entity): boolean {
    const life = this.data.entities.life[entity];
    if (life === ALIVE || life === DESPAWNED) return life === DESPAWNED;
    throw new Error(
      `Entity ${entity} doesn't exist. To keep one across ticks, use world.ref and world.deref.`,
    );
  }

  private requireComponent(entity: Entity, component: AnyComponent): boolean {
    if (this.has(entity, component)) return true;
    if (this.justDespawned(entity)) return false;
    throw new Error(`Entity ${entity} has no ${component.componentName}. Give it one with world.add.`);
  }

  private check(entity: Entity, part: Part | AnyComponent): void {
    const { component = part as AnyComponent, values } = (part ?? {}) as Part;
    this.data.table(component).check(values);
    if (component.componentName !== CHILD_OF) return;
    const { parent = 0 } = (values ?? {}) as { parent?: Entity };
    if (!this.alive(parent)) throw new Error(`The parent, entity ${parent}, doesn't exist.`);
    if (parent !== entity && !this.data.family.isParent(entity)) return;
    for (let above: Entity | undefined = parent; above; above = this.parent(above)) {
      if (above === entity) throw new Error(`Entity ${entity} would be its own ancestor.`);
    }
  }

  private attach(entity: Entity, part: Part | AnyComponent, fresh: boolean): void {
    const { component = part as AnyComponent, values } = part as Part;
    const { entities, family } = this.data;
    const table = this.data.table(component);
    const isNew = entities.membership.add(entity, table, fresh);
    if (!isNew && table.name === CHILD_OF) family.unlink(entity, table.columns.parent[entity] as Entity);
    table.write(entity, values, true);
    if (table.name === CHILD_OF) family.link(entity, table.columns.parent[entity] as Entity);
  }
}

/** Makes a world. Two worlds share nothing. */
export function createWorld({ seed = 0, plugins, systems }: WorldOptions = {}): World {
  const world = new World(seed);
  world.use({ name: '', plugins, systems });
  // A mistake in the order shows now, not at the first tick.
  void world.systems;
  return world;
}
