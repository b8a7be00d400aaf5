import { ComponentTable, convertible } from '../components/component-table.ts';
import type { Entity } from '../entities/entity-table.ts';
import { CHILD_OF, ChildOf } from '../entities/family.ts';
import { Watch } from '../queries/watch.ts';
import type { World } from '../world.ts';
import type { WorldData } from '../world-data.ts';
import { type SavedComponent, type Snapshot, validateSnapshot } from './format.ts';
import { isOneStretch } from './gather.ts';
import { keepersOf } from './keepers.ts';
import { disposeResources } from './resource-slots.ts';
import { snapshot, withOwnObjects } from './snapshot.ts';

const EMPTY: SavedComponent = { entities: /* @__PURE__ */ new Uint32Array(), fields: {} };

function restoreEntities(data: WorldData, { life, generations }: Snapshot): void {
  const { entities } = data;
  entities.used = life.length;
  if (entities.wantedCapacity !== entities.life.length) data.resize(entities.wantedCapacity, false);
  entities.life.fill(0).set(life);
  entities.generations.fill(0).set(generations);
  entities.relist();
}

/** Only the differences are made, so a nearby snapshot restores quickly. */
function restoreMembers(
  data: WorldData,
  table: ComponentTable,
  before: readonly Entity[],
  wanted: Uint32Array,
): void {
  const { membership } = data.entities;
  let next = 0;
  for (const entity of before) {
    while (wanted[next] < entity) membership.add(wanted[next++], table);
    if (wanted[next] === entity) next++;
    else membership.remove(entity, table);
  }
  while (next < wanted.length) membership.add(wanted[next++], table);
  table.version++;
  table.used = (wanted.at(-1) ?? -1) + 1;
}

function restoreValues(table: ComponentTable, { entities, fields }: SavedComponent): void {
  if (!table.definition && entities.length > 0) {
    table.reshape(
      Object.entries(fields).map(([name, { kind, addedDefault }]) => [
        name,
        { kind, initial: () => addedDefault?.[0], added: addedDefault !== undefined },
      ]),
      [],
    );
  }
  for (const [name, field] of table.fields) {
    const column = table.columns[name];
    const saved = fields[name];
    const values = saved && convertible(saved.kind, field.kind) ? saved.values : undefined;
    if (values && !Array.isArray(column) && isOneStretch(entities))
      column.set(values as number[], entities[0]);
    else for (let i = 0; i < entities.length; i++) column[entities[i]] = values ? values[i] : field.initial();
  }
}

/** Takes over the objects of `saved`. The world has a table for each of its components. */
function putBack(world: World, saved: Snapshot): void {
  const { data } = world;
  const before = new Map([...data.tables.values()].map((table) => [table, data.members(table)]));
  for (const [table, members] of before) table.blank(members);
  restoreEntities(data, saved);
  for (const [table, members] of before) {
    const component = saved.components[table.name] ?? EMPTY;
    restoreMembers(data, table, members, component.entities);
    restoreValues(table, component);
  }
  // An id may now mean another entity, so every query gives a new array.
  data.entities.membership?.dropLog(true);
  data.family.clear();
  const childOf = data.tables.get(CHILD_OF);
  if (childOf)
    for (const child of data.members(childOf))
      data.family.link(child, childOf.columns.parent[child] as Entity);

  data.ticks = saved.ticks;
  world.random.state.set(saved.random);
  data.events.byName = new Map(Object.entries(saved.events));
  disposeResources(world);
  for (const [name, slot] of Object.entries(saved.resources)) data.resources.set(name, slot);
  data.watches.clear();
  for (const [key, seen] of Object.entries(saved.watches)) data.watches.set(key, new Watch(seen));
  data.caches.clear();
  for (const keeper of keepersOf(world)) keeper.restore(saved.components);
}

/**
 * Puts a world into the state of a snapshot, from this world or another. Fields are matched by name: one
 * that the snapshot lacks takes its default. A damaged snapshot throws, and leaves the world as it was.
 */
export function restore(world: World, state: Snapshot): void {
  const { data } = world;
  data.requireIdle('restore');
  validateSnapshot(state);
  const saved = withOwnObjects(state);
  data.tidy();
  world.store(ChildOf);
  const kept = keepersOf(world).flatMap(({ names }) => names);
  for (const name in saved.components) if (!kept.includes(name)) data.tableNamed(name, ComponentTable);
  putBack(world, saved);
}

/** Puts a new world into the state of another. Unlike `restore`, it brings no component code into a build. */
export function copyWorld(from: World, to: World): void {
  const saved = snapshot(from);
  for (const [name, table] of from.data.tables) {
    if (table.definition) to.data.table(table.definition);
    else to.data.tableNamed(name, table.constructor as typeof ComponentTable);
  }
  to.data.tidy();
  putBack(to, saved);
}
