import type { Entity } from '@tickwork/ecs-core';
import { strictJson } from '@tickwork/ecs-core/text';
import type { Factory } from '../factory.ts';
import { flatten, type ModuleDefinition, withNested } from '../modules/definition.ts';
import { readColumn } from '../structures/forms.ts';
import { kinds } from '../structures/kinds.ts';
import { NumberWriter, pack } from './container.ts';
import { type Description, fieldsOf, type SavedGroup, type SavedStock, zigzag } from './layout.ts';

/** The factory as a file, with the game's own `data`, which must be JSON. Equal factories give equal bytes. */
export function saveFactory(factory: Factory, data?: unknown): Uint8Array<ArrayBuffer> {
  strictJson("A save's data", { data });
  const { sim } = factory;
  const { rules, state, structures } = sim;
  const byType = rules.types.map((): Entity[] => []);
  for (let entity = 1; entity < sim.used; entity++) sim.kindOf(entity).writeBack(sim, entity);
  for (const entity of factory.structuresIn()) byType[structures.type[entity]].push(entity);
  const numbers = new NumberWriter();
  const groups: SavedGroup[] = [];
  const placed = new Set<ModuleDefinition>();
  const saveStock = (entity: Entity): SavedStock => {
    const stock = sim.kindOf(entity).storedStock(sim, entity);
    if (!('definition' in stock)) return stock as SavedStock;
    placed.add(stock.definition);
    return { ...stock, definition: stock.definition.id };
  };
  for (const { id, name, kind, studies } of rules.types) {
    const entities = byType[id];
    if (entities.length === 0) continue;
    for (const column of [structures.x, structures.y]) {
      for (let i = 0; i < entities.length; i++)
        numbers.write(zigzag(column[entities[i]] - (i && column[entities[i - 1]])));
    }
    for (const entity of entities) numbers.write(structures.rotation[entity]);
    const fields = fieldsOf(kind);
    const column = new Float64Array(entities.length);
    for (const field of Object.values(fields)) {
      readColumn(sim, field, entities, column);
      for (let i = 0; i < column.length; i++) numbers.write(column[i]);
    }
    groups.push({
      type: name,
      kind,
      count: entities.length,
      fields: Object.keys(fields),
      studies: kind === 'lab' ? studies : undefined,
      stocks: kinds[kind].hasStock ? entities.map(saveStock) : undefined,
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
  return pack(description, numbers.bytes.subarray(0, numbers.length));
}
