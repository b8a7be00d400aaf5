import type { Entity } from '@tickwork/ecs-core';
import type { Definition, Fields, Use } from '../definition/effect-type.ts';
import { type Coat, type Look, type MaterialKind, paddingOf } from './look.ts';

const NUMERIC = ['float', 'int', 'bool', 'color'];

/** One material's columns in a world. */
export class MaterialTable {
  readonly definition: Definition;
  readonly kind: MaterialKind;
  /** The values of the entity that was read last. */
  readonly values: Record<string, unknown> = {};
  /** Whether each parameter is one number, which a record can take straight from these columns. */
  readonly isNumeric: boolean;
  readonly parameterColumns: ArrayLike<number>[];
  private readonly names: string[];
  private readonly columns: ArrayLike<unknown>[];
  private readonly booleans: boolean[];

  constructor(definition: Definition, kind: MaterialKind, store: Fields) {
    this.definition = definition;
    this.kind = kind;
    this.names = Object.keys(store);
    this.columns = Object.values(store) as ArrayLike<unknown>[];
    this.booleans = this.names.map((name) => definition.type.schema[name].kind === 'bool');
    const { parameters } = kind.shader;
    this.isNumeric = parameters.every(({ type }) => NUMERIC.includes(type));
    this.parameterColumns = parameters.map(({ name }) => store[name] as ArrayLike<number>);
  }

  read(entity: Entity): Fields {
    const { names, columns, booleans, values } = this;
    for (let i = 0; i < names.length; i++)
      values[names[i]] = booleans[i] ? columns[i][entity] !== 0 : columns[i][entity];
    return values;
  }
}

/**
 * The materials that some entities have in common, in their order. Such entities share a look, whose values are read
 * only when a quad of theirs is drawn. So a material makes no garbage, and out of view costs next to nothing.
 */
export class MaterialSet {
  private readonly tables: readonly MaterialTable[];
  private larger: MaterialSet | undefined;
  private readonly looks = new Map<Look, Look>();

  constructor(tables: readonly MaterialTable[] = []) {
    this.tables = tables;
  }

  /** All of one table's entities must be added before the next table's. */
  with(table: MaterialTable): MaterialSet {
    if (this.larger?.tables[this.tables.length] !== table)
      this.larger = new MaterialSet([...this.tables, table]);
    return this.larger;
  }

  usesOf(entity: Entity): Use[] {
    return this.tables.map((table) => ({ definition: table.definition, values: { ...table.read(entity) } }));
  }

  /** The look of these materials within another. */
  within(outer: Look): Look {
    let look = this.looks.get(outer);
    if (!look) {
      look = this.tables.reduceRight(
        (inner, table) => inner.withMaterial(table.kind, table.values, 0, table),
        outer,
      );
      look.shared = { materials: this, outer };
      this.looks.set(outer, look);
    }
    return look;
  }

  /** Gives a coat from `within` the values of one entity. */
  refill(coat: Coat, outer: Look, entity: Entity): void {
    const { tables } = this;
    let padding = outer.coat?.padding ?? 0;
    for (let i = 0; i < tables.length; i++) {
      const { kind, values, isNumeric } = tables[i];
      if (!isNumeric || typeof kind.padding !== 'number') tables[i].read(entity);
      padding += paddingOf(kind, values);
    }
    coat.padding = padding;
    coat.record = -1;
    coat.pages = undefined;
  }
}
