import type { Entity, Snapshot } from '@tickwork/ecs-core';
import { type Form, forms, readColumn, writeColumn } from '../structures/forms.ts';
import { IntList } from '../tick/lists.ts';
import type { Sim } from '../tick/sim.ts';

/** The state of structures as a snapshot holds it: for each form, a column for each field. */
export type Columns = Snapshot['components'];

const ARRAYS = { bool: Uint8Array, u8: Uint8Array, u16: Uint16Array, u32: Uint32Array, f64: Float64Array };

export const FORM_NAMES = /* @__PURE__ */ Object.values(forms).map(({ name }) => name);

/** It also brings the world's own `Stock` of each chest up to date. */
export function columnsOf(sim: Sim): Columns {
  const members = new Map<Form | undefined, IntList>(
    Object.values(forms).map((form) => [form, new IntList()]),
  );
  for (let entity = 1; entity < sim.used; entity++) {
    const kind = sim.kindOf(entity);
    kind.writeBack(sim, entity);
    members.get(kind.form)?.push(entity);
  }
  const columns: Columns = {};
  for (const [form, { values, length }] of members) {
    if (!form || length === 0) continue;
    const entities = new Uint32Array(values.subarray(0, length));
    columns[form.name] = { entities, fields: {} };
    for (const [name, field] of Object.entries(form.fields)) {
      const column = new ARRAYS[field[0]](length);
      readColumn(sim, field, entities, column);
      columns[form.name].fields[name] = { kind: field[0], values: column };
    }
  }
  return columns;
}

/** Fills a new simulation with the structures of its world, in the state that the columns give them. */
export function resume(sim: Sim, columns: Columns): void {
  if (sim.state.count === 0) return;
  const { type } = sim.structures;
  const entities: Entity[] = [];
  for (let entity = 1; entity < type.length; entity++)
    if (type[entity] && sim.world.alive(entity)) entities.push(entity);
  sim.reserve(entities.at(-1) ?? 0);
  for (const { name, fields } of Object.values<Form>(forms)) {
    for (const [key, field] of Object.entries(fields)) {
      const values = columns[name]?.fields[key]?.values;
      if (ArrayBuffer.isView(values)) writeColumn(sim, field, columns[name].entities, values);
    }
  }
  for (const entity of entities) sim.enter(entity);
}
