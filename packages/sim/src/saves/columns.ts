import type { Snapshot } from '@tickwork/ecs-core';
import { renewStocks } from '../modules/renewal.ts';
import type { Stock } from '../structures/components.ts';
import { type Form, forms, readColumn, writeColumn } from '../structures/forms.ts';
import { IntList } from '../tick/lists.ts';
import type { Sim } from '../tick/sim.ts';

/** The structures as a snapshot holds them: as components, each with a column for each field. */
export type Columns = Snapshot['components'];

const STRUCTURE = 'sim.Structure';
const STOCK = 'sim.Stock';
export const COMPONENT_NAMES = [STRUCTURE, STOCK, ...Object.values(forms).map(({ name }) => name)];

const PLACE_FIELDS = [
  ['type', 'u16'],
  ['x', 'i32'],
  ['y', 'i32'],
  ['rotation', 'u8'],
] as const;

const ARRAYS = {
  bool: Uint8Array,
  u8: Uint8Array,
  u16: Uint16Array,
  u32: Uint32Array,
  i32: Int32Array,
  f64: Float64Array,
};

function placeFields(sim: Sim, entities: Uint32Array): Columns[string]['fields'] {
  const fields: Columns[string]['fields'] = {};
  for (const [name, kind] of PLACE_FIELDS) {
    const all = sim.structures[name];
    const values = new ARRAYS[kind](entities.length);
    for (let i = 0; i < values.length; i++) values[i] = all[entities[i]];
    fields[name] = { kind, values };
  }
  return fields;
}

function formFields(sim: Sim, form: Form, entities: Uint32Array): Columns[string]['fields'] {
  const fields: Columns[string]['fields'] = {};
  for (const [name, field] of Object.entries(form.fields)) {
    const [kind] = field;
    const values = new ARRAYS[kind](entities.length);
    readColumn(sim, field, entities, values);
    fields[name] = { kind, values };
  }
  return fields;
}

export function columnsOf(sim: Sim): Columns {
  const all = new IntList();
  const stocked = new IntList();
  const members = new Map<Form | undefined, IntList>(
    Object.values(forms).map((form) => [form, new IntList()]),
  );
  for (let entity = 1; entity < sim.used; entity++) {
    if (!sim.isStructure(entity)) continue;
    const kind = sim.kindOf(entity);
    kind.writeBack(sim, entity);
    all.push(entity);
    (kind.hasStock ? stocked : members.get(kind.form))?.push(entity);
  }
  const columns: Columns = {};
  function add(
    name: string,
    list: IntList,
    fieldsOf: (entities: Uint32Array) => Columns[string]['fields'],
  ): void {
    const entities = new Uint32Array(list.values.subarray(0, list.length));
    if (entities.length > 0) columns[name] = { entities, fields: fieldsOf(entities) };
  }
  add(STRUCTURE, all, (entities) => placeFields(sim, entities));
  add(STOCK, stocked, (entities) => {
    const values = Array.from(entities, (entity) => sim.kindOf(entity).storedStock(sim, entity));
    return { state: { kind: 'obj', values } };
  });
  for (const form of Object.values(forms))
    add(form.name, members.get(form) as IntList, (entities) => formFields(sim, form, entities));
  return columns;
}

/** Fills an empty simulation from columns, whose objects it takes for its own. */
export function resume(sim: Sim, columns: Columns): void {
  const { entities = [], fields } = columns[STRUCTURE] ?? {};
  const stocks = (columns[STOCK]?.fields.state?.values ?? []) as Stock[];
  renewStocks(sim, stocks);
  sim.reserve(entities.at(-1) ?? 0);
  for (const [name] of PLACE_FIELDS) {
    const values = (fields?.[name]?.values ?? []) as ArrayLike<number>;
    const all = sim.structures[name];
    for (let i = 0; i < values.length; i++) all[entities[i]] = values[i];
  }
  for (const form of Object.values<Form>(forms)) {
    for (const [name, field] of Object.entries(form.fields)) {
      const values = columns[form.name]?.fields[name]?.values;
      if (ArrayBuffer.isView(values)) writeColumn(sim, field, columns[form.name].entities, values);
    }
  }
  for (const entity of entities) sim.admit(entity);
  for (const [i, stock] of stocks.entries()) {
    const entity = columns[STOCK].entities[i];
    sim.kindOf(entity).restoreStock(sim, entity, stock);
  }
  for (const entity of entities) sim.grid.fill(sim.footprint(entity), entity);
}
