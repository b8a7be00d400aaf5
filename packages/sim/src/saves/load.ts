import { spawnStructure } from '../actions/edits.ts';
import type { Items } from '../catalogue/catalogue.ts';
import type { Factory } from '../factory.ts';
import { writeColumn } from '../structures/forms.ts';
import { kinds } from '../structures/kinds.ts';
import { fieldsOf } from './layout.ts';
import { readSave, type Save } from './read.ts';
import { Translation } from './translation.ts';

/**
 * Replaces all of a factory with a save. A `SaveError` leaves the factory as it was. Returns the items that
 * were in machines whose recipes have since stopped using them.
 */
export function loadFactory(factory: Factory, save: Save | Uint8Array | ArrayBuffer): Items {
  const { description, tables } = save && 'tables' in save ? save : readSave(save);
  const { world } = factory;
  const translation = new Translation(factory.sim.rules, description);
  const translated = tables.map((table) => translation.table(table));
  const state = {
    ticks: description.ticks,
    count: 0,
    produced: translation.totals(description.produced),
    consumed: translation.totals(description.consumed),
    studied: translation.totals(description.studied),
    modules: description.library.map((id) => translation.module(id)),
  };

  for (const entity of factory.structuresIn()) world.despawn(entity);
  const sim = factory.reset(translation.grid);
  Object.assign(sim.state, state);
  const count = tables.reduce((sum, table) => sum + table.count, 0);
  world.reserve(count);
  sim.reserve(count);
  sim.dirty.reserve(count);
  // By the numbers under which the translation has put them in its grid.
  const spawned = new Int32Array(count + 1);
  for (const { table, type, columns, stocks } of translated) {
    const { x, y, rotation } = table;
    const entities = spawned.subarray(sim.state.count + 1, sim.state.count + 1 + table.count);
    for (let row = 0; row < entities.length; row++) {
      entities[row] = spawnStructure(sim, type.id, x[row], y[row], rotation[row]);
      sim.admit(entities[row]);
    }
    for (const [name, field] of Object.entries(fieldsOf(type.kind)))
      writeColumn(sim, field, entities, columns[name]);
    for (const [row, stock] of stocks?.entries() ?? [])
      kinds[type.kind].restoreStock(sim, entities[row], stock);
  }
  // Ids ascend, so they are those numbers if the last one is.
  if (spawned[count] !== count) sim.grid.renumber(spawned);
  return translation.leftOver;
}
