import type { AnyComponent } from '../components/component.ts';
import type { Entity } from '../entities/entity-table.ts';
import type { System } from '../schedule/system.ts';
import { copyDeep } from '../snapshots/copy.ts';
import { keepersOf } from '../snapshots/keepers.ts';
import { liveCodec, plainValue } from '../snapshots/resource-slots.ts';
import { hashValue } from '../snapshots/value-hash.ts';
import type { ResourceSlot } from '../state/resources.ts';
import type { World } from '../world.ts';

/** One component of a world, as a tool sees it. */
interface ComponentContents {
  readonly name: string;
  /** Undefined while the world knows the component only from a snapshot. */
  readonly definition: object | undefined;
  /** Those that have it. */
  readonly entities: readonly Entity[];
  /** One entity's values. */
  read(entity: Entity): Record<string, unknown>;
}

/** The components that some entity has. One that isn't `wanted` is left out, which spares listing its entities. */
export function componentsOf(
  { data }: World,
  wanted?: (definition: object | undefined, name: string) => unknown,
): ComponentContents[] {
  const found: ComponentContents[] = [];
  for (const table of data.tables.values()) {
    const { name, definition } = table;
    if (wanted && !wanted(definition, name)) continue;
    const entities = data.members(table);
    if (entities.length > 0) found.push({ name, definition, entities, read: (entity) => table.read(entity) });
  }
  return found;
}

/** A copy of the components that keepers hold, which edits don't reach. It costs as much as a snapshot of them. */
export function keptComponentsOf(world: World): ComponentContents[] {
  return keepersOf(world)
    .flatMap((keeper) => Object.entries(keeper.save()))
    .map(([name, { entities, fields }]) => ({
      name,
      definition: undefined,
      entities: Array.from(entities),
      read(entity) {
        const row = entities.indexOf(entity);
        return Object.fromEntries(Object.entries(fields).map(([key, { values }]) => [key, values[row]]));
      },
    }));
}

/** The components that have been used without the plugin that they need. */
export function missingPlugins({ data, systems }: World): { component: string; plugin: string }[] {
  const missing = [];
  for (const { name, used, definition } of data.tables.values()) {
    const needs = used > 0 && definition?.needs;
    if (needs && !systems.some((system) => system.name === needs.system))
      missing.push({ component: name, plugin: needs.plugin });
  }
  return missing;
}

/** The fields marked with `added` among the components that a world has met, such as `Body.drag`. */
export function addedFields({ data }: World): string[] {
  return [...data.tables.values()].flatMap(({ name, fields }) =>
    fields.filter(([, field]) => field.added).map(([key]) => `${name}.${key}`),
  );
}

/** Each resource's value, by name. For one with a codec, it is the plain data that stands for the value. */
export function resourcesOf({ data }: World): Record<string, unknown> {
  return Object.fromEntries([...data.resources].map(([name, slot]) => [name, plainValue(slot)]));
}

/** Calls back before each `spawn`, `add` or `set` of a component. It replaces any earlier listener. */
export function watchWrites(
  { data }: World,
  component: AnyComponent,
  listener: (entity: Entity) => void,
): void {
  data.table(component).onWrite = listener;
}

/** The name of the system that is running, or an empty string. */
export const runningSystem = (world: World): string => world.data.running;

/** A new value for a place in a world. The path starts with a component of `entity`, or else with a resource. */
export interface Edit {
  /** Whose component changes. Without it, a resource does. */
  readonly entity?: number;
  /** The name of the component or resource, and then the keys that lead to the place. */
  readonly path: readonly string[];
  /** What to put there. */
  readonly value: unknown;
}

function setAt(root: unknown, keys: readonly string[], value: unknown): void {
  let holder = root;
  for (const [i, key] of keys.entries()) {
    if (typeof holder !== 'object' || holder === null || !Object.hasOwn(holder, key)) return;
    const record = holder as Record<string, unknown>;
    if (i === keys.length - 1) record[key] = copyDeep(value);
    holder = record[key];
  }
}

function editResource(slot: ResourceSlot | undefined, keys: readonly string[], value: unknown): void {
  if (!slot) return;
  const codec = liveCodec(slot);
  // After a restore the value stays in its saved form, and its codec is unknown, until the game asks for it.
  const hasOwnHash = slot.savedHash ? slot.savedHash !== hashValue(slot.value) : codec?.hash;
  if (hasOwnHash) throw new Error("This resource has a codec, and can't be edited here.");
  if (!codec) {
    setAt(slot, ['value', ...keys], value);
    slot.savedHash &&= hashValue(slot.value);
    return;
  }
  const saved = { value: copyDeep(codec.save(slot.value)) };
  setAt(saved, ['value', ...keys], value);
  const edited = codec.restore(saved.value);
  codec.dispose?.(slot.value);
  slot.value = edited;
}

/** Makes an edit if its place exists. It throws for a value that the field refuses. */
export function applyEdit({ data }: World, { entity, path: [name, ...keys], value }: Edit): void {
  const table = data.tables.get(name);
  if (entity !== undefined && !(table && data.members(table).includes(entity as Entity))) return;
  if (entity !== undefined && table && keys.length === 1) {
    if (!Object.hasOwn(table.columns, keys[0])) return;
    if (table.definition) table.check({ [keys[0]]: value });
    table.write(entity as Entity, { [keys[0]]: copyDeep(value) }, false);
  } else if (entity === undefined) editResource(data.resources.get(name), keys, value);
  else setAt(table?.read(entity as Entity), keys, value);
  data.caches.clear();
}

/** Reports how long each run of each system takes by the clock `now`. Returns a way to stop. */
export function timeSystems(
  world: World,
  now: () => number,
  report: (name: string, elapsed: number) => void,
): () => void {
  const systems = world.systems as System[];
  const plain = [...systems];
  plain.forEach((system, i) => {
    const run = (): void => {
      const start = now();
      system.run(world);
      report(system.name, now() - start);
    };
    systems[i] = { ...system, run };
  });
  return () => void Object.assign(systems, plain);
}
