import { createColumn } from '../components/component-table.ts';
import type { Column, Field, FieldKind } from '../components/fields.ts';
import type { World } from '../world.ts';
import { copyDeep } from './copy.ts';
import { type SavedComponent, SNAPSHOT_VERSION, type Snapshot } from './format.ts';
import { gather } from './gather.ts';
import { keepersOf } from './keepers.ts';
import { savedResource } from './resource-slots.ts';

function defaultColumn({ kind, initial }: Field): Column {
  const column = createColumn(kind, 1);
  column[0] = initial();
  return column;
}

/** The world's state but for its resources, in which events and `obj` fields are still the world's own objects. */
export function view(world: World): Omit<Snapshot, 'resources'> {
  const { data } = world;
  data.requireIdle('snapshot or hash');
  data.settle();
  const components: Record<string, SavedComponent> = {};
  for (const keeper of keepersOf(world)) Object.assign(components, keeper.save());
  for (const [name, table] of data.tables) {
    const entities = data.memberQuery(table)?.ids();
    if (!entities?.length) continue;
    const fields: SavedComponent['fields'] = {};
    for (const [key, field] of table.fields) {
      const saved = { kind: field.kind, values: gather(table.columns[key], field.kind, entities) };
      fields[key] = field.added ? { ...saved, addedDefault: defaultColumn(field) } : saved;
    }
    components[name] = { entities, fields };
  }
  const { life, generations, used } = data.entities;
  return {
    version: SNAPSHOT_VERSION,
    ticks: data.ticks,
    random: world.random.state.slice(),
    life: life.slice(0, used),
    generations: generations.slice(0, used),
    components,
    events: Object.fromEntries(data.events.byName),
    watches: Object.fromEntries([...data.watches].map(([key, { seen }]) => [key, seen])),
  };
}

/** The same state with its objects copied, all in one pass so that an object held twice stays one. */
export function withOwnObjects(state: Snapshot): Snapshot {
  const components: Record<string, SavedComponent> = {};
  const objectFields: { kind: FieldKind; values: Column }[] = [];
  for (const [name, { entities, fields }] of Object.entries(state.components)) {
    components[name] = { entities, fields: { ...fields } };
    for (const [key, field] of Object.entries(fields)) {
      if (field.kind !== 'obj') continue;
      components[name].fields[key] = objectFields[objectFields.push({ ...field }) - 1];
    }
  }
  const [resources, events, copies] = copyDeep([state.resources, state.events, objectFields] as const);
  objectFields.forEach((field, i) => {
    field.values = copies[i].values;
  });
  return { ...state, components, resources, events };
}

/** Copies a world's whole state, between ticks. */
export function snapshot(world: World): Snapshot {
  const state = view(world);
  const resources: Snapshot['resources'] = {};
  for (const [name, slot] of world.data.resources) resources[name] = savedResource(slot);
  return withOwnObjects({ ...state, resources });
}
