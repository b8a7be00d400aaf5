import type { Entity } from '@tickwork/ecs-core';
import { strictJson } from '@tickwork/ecs-core/text';
import type { Factory } from '../factory.ts';
import { flatten, type ModuleDefinition, withNested } from '../modules/definition.ts';
import { type FormField, readColumn } from '../structures/forms.ts';
import { kinds } from '../structures/kinds.ts';
import { IntList } from '../tick/lists.ts';
import { prefetchStructures } from '../tick/prefetch.ts';
import type { Sim } from '../tick/sim.ts';
import { visitStructuresIn } from '../views/placement-of.ts';
import { NumberWriter, pack } from './container.ts';
import { type Description, fieldsOf, type SavedGroup, type SavedStock, zigzag } from './layout.ts';

/** So many records stay in the cache while each of their fields is read. */
const BATCH = 256;

/** The numbers of a group, a column at a time: see layout.ts. Its structures are written back on the way. */
function numbersOf(sim: Sim, entities: Int32Array, fields: readonly FormField[]): Uint8Array[] {
  const { x, y, rotation } = sim.structures;
  const kind = sim.kindOf(entities[0]);
  const writers = Array.from({ length: 3 + fields.length }, () => new NumberWriter());
  const column = new Float64Array(BATCH);
  for (let start = 0; start < entities.length; start += BATCH) {
    const batch = entities.subarray(start, start + BATCH);
    const count = batch.length;
    for (const [axis, tiles] of [x, y].entries()) {
      let before = start === 0 ? 0 : tiles[entities[start - 1]];
      for (let i = 0; i < count; i++) {
        column[i] = zigzag(tiles[batch[i]] - before);
        before = tiles[batch[i]];
      }
      writers[axis].write(column, count);
    }
    for (let i = 0; i < count; i++) column[i] = rotation[batch[i]];
    writers[2].write(column, count);
    prefetchStructures(sim, batch);
    for (let i = 0; i < count; i++) kind.writeBack(sim, batch[i]);
    for (const [i, field] of fields.entries()) {
      readColumn(sim, field, batch, column);
      writers[3 + i].write(column, count);
    }
  }
  return writers.map(({ written }) => written);
}

/** The factory as a file, with the game's own `data`, which must be JSON. Equal factories give equal bytes. */
export function saveFactory(factory: Factory, data?: unknown): Uint8Array<ArrayBuffer> {
  strictJson("A save's data", { data });
  const { sim } = factory;
  const { rules, state, structures } = sim;
  const byType = rules.types.map(() => new IntList());
  visitStructuresIn(sim, undefined, (entity) => byType[structures.type[entity]].push(entity));
  const numbers: Uint8Array[] = [];
  const groups: SavedGroup[] = [];
  const placed = new Set<ModuleDefinition>();
  const saveStock = (entity: Entity): SavedStock => {
    const stock = sim.kindOf(entity).storedStock(sim, entity);
    if (!('definition' in stock)) return stock as SavedStock;
    placed.add(stock.definition);
    return { ...stock, definition: stock.definition.id };
  };
  for (const { id, name, kind, studies } of rules.types) {
    const entities = byType[id].values.subarray(0, byType[id].length);
    if (entities.length === 0) continue;
    const fields = fieldsOf(kind);
    numbers.push(...numbersOf(sim, entities, Object.values(fields)));
    groups.push({
      type: name,
      kind,
      count: entities.length,
      fields: Object.keys(fields),
      studies: kind === 'lab' ? studies : undefined,
      stocks: kinds[kind].hasStock ? Array.from(entities, saveStock) : undefined,
    });
  }
  const description: Description = {
    ticks: state.ticks,
    items: rules.items.slice(1),
    recipes: rules.recipes.slice(1).map(({ name, ingredients, product }) => ({ name, ingredients, product })),
    produced: state.produced.slice(1),
    consumed: state.consumed.slice(1),
    studied: state.studied.slice(1),
    modules: withNested([...state.modules, ...placed]).map((module) => ({
      id: module.id,
      ...flatten(module),
    })),
    library: state.modules.map(({ id }) => id),
    groups,
    data,
  };
  return pack(description, numbers);
}
