import { unknownName } from '@tickwork/ecs-core/text';
import { checkAlone } from '../actions/placement.ts';
import type { Items } from '../catalogue/catalogue.ts';
import type { Rules, TypeRule } from '../catalogue/rules.ts';
import { MAP_LIMIT } from '../map/geometry.ts';
import { Grid } from '../map/grid.ts';
import { cycleFinder } from '../modules/cycle.ts';
import { defineModule, type ModuleDefinition } from '../modules/definition.ts';
import { renewed, renewedState } from '../modules/renewal.ts';
import type { ModuleState, Stock } from '../structures/components.ts';
import { adjust } from '../structures/ends.ts';
import { ITEM, ORIGIN } from '../structures/slots.ts';
import { damaged, type Numbers, SaveError } from './container.ts';
import { type Description, fieldsOf, type SavedStock } from './layout.ts';
import type { Table } from './read.ts';

type Columns = Record<string, Numbers>;

/** A table in the catalogue's own numbers. */
export interface Translated {
  readonly table: Table;
  readonly type: TypeRule;
  readonly columns: Columns;
  readonly stocks: Stock[] | undefined;
}

const mismatch = (problem: string): SaveError =>
  new SaveError('mismatch', `The save doesn't fit this game. ${problem}`);
const ITEM_FIELDS = ['item', 'other', 'held', 'filter'];
const JUNCTION_SLOTS = ['in0', 'in1', 'in2', 'out0', 'out1'];
const INPUTS = ['in0', 'in1', 'in2', 'in3'];

/** A column with its values changed. A save can be loaded again, so it is copied if any differs. */
function changed(saved: Numbers, change: (value: number) => number): Numbers {
  let column = saved;
  for (let row = 0; row < saved.length; row++) {
    const value = change(saved[row]);
    if (value === saved[row]) continue;
    if (column === saved) column = Float64Array.from(saved);
    column[row] = value;
  }
  return column;
}

/** Matches a save with a catalogue by name, and checks it, without touching any factory. */
export class Translation {
  /** Items in machines whose recipes no longer use them. */
  readonly leftOver: Items = {};
  /** The structures so far, numbered from 1. */
  readonly grid = new Grid({ count: 0 });
  private placed = 0;
  /** As they were saved. */
  private readonly modules = new Map<string, ModuleDefinition>();
  private readonly rules: Rules;
  private readonly cycleOf: ReturnType<typeof cycleFinder>;
  private readonly saved: Description;
  private readonly itemIds: (number | undefined)[];

  constructor(rules: Rules, saved: Description) {
    this.rules = rules;
    this.saved = saved;
    this.cycleOf = cycleFinder(rules);
    this.itemIds = [0, ...saved.items.map((name) => rules.itemIds.get(name))];
    for (const module of saved.modules) {
      const structures = module.structures.map((flat) => {
        const given = Object.entries({ ...flat, module: flat.module && this.module(flat.module) });
        return Object.fromEntries(given.filter(([, value]) => value !== undefined)) as never;
      });
      const refusal = structures.map((placement) => checkAlone(rules, placement)).find(Boolean);
      if (refusal) throw mismatch(`In the module "${module.name}": ${refusal.message}`);
      for (const { item } of [...module.inputs, ...module.outputs]) this.itemNamed(item);
      this.modules.set(module.id, defineModule({ ...module, structures }, module.id));
    }
  }

  module(id: string): ModuleDefinition {
    return renewed(this.rules, this.savedModule(id));
  }

  private savedModule(id: string): ModuleDefinition {
    const definition = this.modules.get(id);
    if (!definition) throw damaged('a module definition is missing');
    return definition;
  }

  totals(saved: readonly number[]): number[] {
    const totals = this.rules.items.map(() => 0);
    for (const [i, total] of saved.entries()) {
      const item = this.itemIds[i + 1];
      if (item) totals[item] = total;
    }
    return totals;
  }

  table(table: Table): Translated {
    const { types, typeIds } = this.rules;
    const type = types[typeIds.get(table.type) ?? 0];
    if (!type.id) throw mismatch(unknownName('structure', table.type, typeIds.keys()));
    if (type.kind !== table.kind) throw mismatch(`Its ${table.type} is of the kind "${table.kind}".`);
    const columns: Columns = {};
    const itemFields = 'nextIn' in fieldsOf(type.kind) ? JUNCTION_SLOTS : ITEM_FIELDS;
    const isMachine = 'recipe' in fieldsOf(type.kind) || type.kind === 'lab';
    for (const field in fieldsOf(type.kind)) {
      const saved = table.columns.get(field) ?? new Int32Array(table.count);
      if (field === 'slots') columns[field] = changed(saved, (both) => this.slots(both));
      else if (itemFields.includes(field)) columns[field] = changed(saved, (item) => this.item(item));
      else columns[field] = isMachine ? saved.slice() : saved;
    }
    const latest = this.saved.ticks + type.ticks;
    const { recipe, nextOut } = columns;
    if (type.kind === 'arm') columns.due = changed(columns.due, (due) => Math.min(due, latest));
    else if (recipe) this.crafters(columns);
    else if (table.studies) {
      for (let row = 0; row < table.count; row++) this.lab(columns, row, table.studies, type.studies);
    } else if (nextOut?.some((lane) => lane > Number(type.kind === 'splitter')))
      throw damaged(`in a ${type.name}`);
    else if (columns.nextIn?.some((port) => port > (type.kind === 'splitter' ? 1 : 2)))
      throw damaged(`in a ${type.name}`);
    const stocks = table.stocks?.map((stock) => this.stock(stock));
    this.checkPlaces(table, type, stocks);
    return { table, type, columns, stocks };
  }

  private itemNamed(name: string): number {
    const item = this.rules.itemIds.get(name);
    if (!item) throw mismatch(unknownName('item', name, this.rules.itemIds.keys()));
    return item;
  }

  private item(number: number): number {
    if (number > this.saved.items.length) throw damaged('an item has no name');
    return this.itemIds[number] ?? this.itemNamed(this.saved.items[number - 1]);
  }

  private slots(both: number): number {
    return this.slot(both & 0xffff) + this.slot(both >>> 16) * 0x10000;
  }

  private slot(value: number): number {
    return value & ITEM ? this.item(value & ITEM) | (value & ORIGIN) : 0;
  }

  /** Sorts a machine's inputs into the order in which it now counts them. */
  private reorder(columns: Columns, row: number, before: readonly number[], now: readonly number[]): void {
    if (before.length === now.length && before.every((item, i) => this.itemIds[item] === now[i])) return;
    const counts = INPUTS.map((input) => columns[input][row]);
    for (const input of INPUTS) columns[input][row] = 0;
    for (const [i, count] of counts.entries()) {
      if (!count || !before[i]) continue;
      const index = now.indexOf(this.item(before[i]));
      if (index >= 0) columns[INPUTS[index]][row] = count;
      else adjust(this.leftOver, this.saved.items[before[i] - 1], count);
    }
  }

  private crafters(columns: Columns): void {
    const inputs = INPUTS.map((input) => columns[input]);
    for (let row = 0; row < columns.recipe.length; row++) this.crafter(columns, inputs, row);
  }

  private crafter(columns: Columns, inputs: Numbers[], row: number): void {
    const { recipe, output, due } = columns;
    if (!recipe[row] && !output[row] && !due[row]) return;
    const before = this.saved.recipes[recipe[row] - 1];
    if (!before) throw damaged('a recipe has no name');
    const now = this.rules.recipes[this.rules.recipeIds.get(before.name) ?? 0];
    if (!now) throw mismatch(unknownName('recipe', before.name, this.rules.recipeIds.keys()));
    recipe[row] = now.id;
    this.reorder(columns, row, before.ingredients, now.ingredients);
    if (now.amounts.some((amount, i) => inputs[i][row] < amount)) due[row] = 0;
    if (!output[row] || this.item(before.product) === now.product) return;
    adjust(this.leftOver, this.saved.items[before.product - 1], output[row]);
    output[row] = 0;
  }

  private lab(columns: Columns, row: number, before: readonly number[], now: readonly number[]): void {
    const turn = now.indexOf(this.itemIds[before[columns.turn[row]]] ?? 0);
    this.reorder(columns, row, before, now);
    columns.turn[row] = Math.max(0, turn);
    if (turn < 0 || !columns[INPUTS[turn]][row]) columns.due[row] = 0;
  }

  private stock(saved: SavedStock): Stock {
    const checked = (items: Items): Items => {
      for (const name in items) this.itemNamed(name);
      return { ...items };
    };
    if ('items' in saved) return { items: checked(saved.items), total: saved.total };
    if ('memory' in saved) {
      return {
        ...saved,
        memory: { ...saved.memory },
        input: checked(saved.input),
        output: checked(saved.output),
      };
    }
    const definition = this.savedModule(saved.definition);
    const { inputs, outputs, gaveAt, work = [] } = saved;
    const size = definition.plan ? this.cycleOf(definition).size : 0;
    if (
      inputs.length !== definition.inputs.length ||
      outputs.length !== definition.outputs.length ||
      work.length !== size
    ) {
      throw damaged('a module differs from its definition');
    }
    const state = {
      definition,
      inputs: [...inputs],
      outputs: [...outputs],
      gaveAt: [...gaveAt],
      work: [...work],
    };
    const current = renewed(this.rules, definition);
    return current === definition
      ? state
      : renewedState(this.cycleOf, state, current, this.saved.ticks, this.leftOver);
  }

  private checkPlaces({ x, y, rotation, count }: Table, type: TypeRule, stocks: Stock[] | undefined): void {
    for (let row = 0; row < count; row++) {
      const size = (stocks?.[row] as ModuleState | undefined)?.definition ?? type;
      const width = rotation[row] & 1 ? size.height : size.width;
      const height = size.width + size.height - width;
      if (rotation[row] > 3 || Math.max(-x[row], -y[row], x[row] + width, y[row] + height) > MAP_LIMIT) {
        throw damaged(`a ${type.name} is off the map`);
      }
      const area = { x: x[row], y: y[row], width, height };
      if (!this.grid.claim(area, ++this.placed))
        throw mismatch(`The ${type.name} on ${area.x}/${area.y} overlaps another structure.`);
    }
  }
}
