import type { Entity } from '@tickwork/ecs-core';
import type { Definition, Fields, Use } from '../definition/effect-type.ts';
import { type Coat, type Look, type MaterialKind, paddingOf } from './look.ts';

const NUMERIC = ['float', 'int', 'bool', 'color'];

/** A parameter's column, and the first of its floats among a record's values. */
export interface ValueColumn<Column = ArrayLike<number>> {
  readonly column: Column;
  readonly offset: number;
}

/** Where the values of some materials come from, if each parameter is one number. */
export interface ValueColumns {
  readonly numbers: readonly ValueColumn[];
  readonly colors: readonly ValueColumn<Uint32Array>[];
  readonly texels: number;
}

const NO_COLUMNS: ValueColumns = { numbers: [], colors: [], texels: 0 };

/** One material's columns in a world. */
export class MaterialTable {
  readonly definition: Definition;
  readonly kind: MaterialKind;
  /** The values of the entity that was read last. */
  readonly values: Record<string, unknown> = {};
  private readonly store: Readonly<Record<string, ArrayLike<unknown>>>;
  private fields: { name: string; column: ArrayLike<unknown>; isBoolean: boolean }[] | undefined;

  constructor(definition: Definition, kind: MaterialKind, store: Fields) {
    this.definition = definition;
    this.kind = kind;
    this.store = store as typeof this.store;
  }

  read(entity: Entity): Fields {
    const { values, definition } = this;
    this.fields ??= Object.entries(this.store).map(([name, column]) => ({
      name,
      column,
      isBoolean: definition.type.schema[name].kind === 'bool',
    }));
    for (const { name, column, isBoolean } of this.fields)
      values[name] = isBoolean ? column[entity] !== 0 : column[entity];
    return values;
  }

  /** These columns after `earlier`, or undefined if a parameter is more than a number. */
  columnsAfter(earlier: ValueColumns): ValueColumns | undefined {
    const { parameters, texels } = this.kind.shader;
    const numbers = [...earlier.numbers];
    const colors = [...earlier.colors];
    for (const { name, type, offset } of parameters) {
      if (!NUMERIC.includes(type)) return undefined;
      const column = this.store[name] as Uint32Array;
      (type === 'color' ? colors : numbers).push({ column, offset: earlier.texels * 4 + offset });
    }
    return { numbers, colors, texels: earlier.texels + texels };
  }
}

/** The materials that some entities have in common, in their order. Such entities share a look. */
export class MaterialSet {
  /** Its place among the frame's sets. */
  readonly index: number;
  readonly tables: readonly MaterialTable[];
  readonly columns: ValueColumns | undefined;
  /** Whether it may draw beyond a sprite's edges. */
  readonly pads: boolean;
  private readonly all: MaterialSet[];
  private larger: MaterialSet | undefined;
  private looks: Map<Look, Look> | undefined;

  /** It joins `all`. Without a `table` to add to a `smaller` set, it is the empty one. */
  constructor(all: MaterialSet[], smaller?: MaterialSet, table?: MaterialTable) {
    this.all = all;
    this.index = all.push(this) - 1;
    this.tables = smaller && table ? [...smaller.tables, table] : [];
    this.pads = Boolean(smaller?.pads || table?.kind.padding);
    this.columns = smaller ? smaller.columns && table?.columnsAfter(smaller.columns) : NO_COLUMNS;
  }

  /** All of one table's entities must be added before the next table's. */
  with(table: MaterialTable): MaterialSet {
    if (this.larger?.tables[this.tables.length] !== table)
      this.larger = new MaterialSet(this.all, this, table);
    return this.larger;
  }

  usesOf(entity: Entity): Use[] {
    return this.tables.map((table) => ({ definition: table.definition, values: { ...table.read(entity) } }));
  }

  /** The look of these materials within another. */
  within(outer: Look): Look {
    this.looks ??= new Map();
    let look = this.looks.get(outer);
    if (!look) {
      look = this.tables.reduceRight((inner, { kind, values }) => inner.withMaterial(kind, values, 0), outer);
      look.shared = { materials: this, outer };
      this.looks.set(outer, look);
    }
    return look;
  }

  paddingOf(entity: Entity): number {
    const { tables } = this;
    let padding = 0;
    for (let i = 0; i < tables.length; i++) {
      const { kind, values } = tables[i];
      padding += paddingOf(kind, typeof kind.padding === 'number' ? values : tables[i].read(entity));
    }
    return padding;
  }

  /** Gives a coat from `within` the padding of one entity, and its values unless `columns` has them. */
  refill(coat: Coat, outer: Look, entity: Entity): void {
    if (!this.columns) for (const table of this.tables) table.read(entity);
    coat.padding = (outer.coat?.padding ?? 0) + this.paddingOf(entity);
    coat.record = -1;
    coat.pages = undefined;
  }
}
