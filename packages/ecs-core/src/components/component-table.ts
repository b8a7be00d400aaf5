import type { Entity } from '../entities/entity-table.ts';
import type { MaskBit } from '../entities/membership.ts';
import { unknownName } from '../text/unknown-name.ts';
import type { AnyComponent } from './component.ts';
import { type Column, type Field, type FieldKind, type NumberArray, numberArrays } from './fields.ts';
import { WriteLog } from './write-log.ts';

export function createColumn(kind: FieldKind, length: number): Column {
  return kind === 'str' || kind === 'obj' ? new Array(length) : new numberArrays[kind](length);
}

let columnsMade = 0;

/**
 * Large arrays all start at a page boundary, so one entity's values would compete for one set of the
 * processor's cache. Each column starts a few cache lines further on instead.
 */
function staggeredColumn(kind: FieldKind, length: number): Column {
  if (kind === 'str' || kind === 'obj' || length < 8192) return createColumn(kind, length);
  const type = numberArrays[kind];
  const offset = ((columnsMade++ * 3) % 64) * 64;
  return new type(new ArrayBuffer(offset + length * type.BYTES_PER_ELEMENT), offset, length);
}

/** A field beside its column, so that a spawn looks nothing up by name. */
interface Slot {
  readonly name: string;
  readonly kind: FieldKind;
  readonly convert: Field['convert'];
  readonly initial: Field['initial'];
  readonly followed: boolean;
  /** The first letter of the column's type: float, int, uint or array. */
  readonly family: string;
  readonly column: Column;
}

/** The branches are alike on purpose: a store that meets more than four types of array is many times slower. */
function put({ family, column }: Slot, entity: Entity, value: unknown): void {
  if (family === 'F') column[entity] = value;
  else if (family === 'U') column[entity] = value;
  else if (family === 'I') column[entity] = value;
  else column[entity] = value;
}

/** A column that was replaced by a longer one, and its contents at that moment. */
interface Outgrown {
  name: string;
  column: Column;
  before: Column;
}

/**
 * One component's data in one world, and that component's identity in bitecs. Slots of entities that lack
 * the component are blank between ticks, so a restored world can't differ from the original in them.
 */
export class ComponentTable {
  /** Undefined while the table is known only from a snapshot. */
  definition: AnyComponent | undefined;
  fields: [name: string, field: Field][] = [];
  readonly columns: Record<string, Column> = {};
  /** The columns as games get them. */
  store = this.columns;
  /** Only for a component with `followed` fields. */
  log: WriteLog | undefined;
  bit: MaskBit | undefined;
  /** Counts gains and losses of the component, so that queries know when to refresh. */
  version = 0;
  /** Entities that lost the component and whose values are still readable. */
  readonly dropped: Entity[] = [];
  /** One more than the highest entity that has had the component: columns are untouched from here on. */
  used = 0;
  /** Told of each entity that `spawn`, `add` or `set` writes to. */
  declare onWrite?: (entity: Entity) => void;
  readonly name: string;
  private capacity: number;
  private slots: Slot[] = [];
  private slotsByName = new Map<string, Slot>();
  private outgrown: Outgrown[] = [];

  constructor(name: string, capacity: number) {
    this.name = name;
    this.capacity = capacity;
  }

  /** Takes on `fields`. The `members` keep their values by field name, and get defaults for new fields. */
  reshape(fields: [string, Field][], members: readonly Entity[]): void {
    const old = new Map(this.fields);
    for (const [name, field] of fields) {
      const oldKind = old.get(name)?.kind;
      old.delete(name);
      if (oldKind === field.kind) continue;
      const column = staggeredColumn(field.kind, this.capacity);
      const keep = oldKind && convertible(oldKind, field.kind);
      for (const entity of members) column[entity] = keep ? this.columns[name][entity] : field.initial();
      this.columns[name] = column;
    }
    for (const name of old.keys()) delete this.columns[name];
    this.fields = fields;
    if (fields.some(([, field]) => field.followed)) {
      this.log ??= new WriteLog(fields);
      this.store = this.log.store;
    }
    this.makeSlots();
  }

  /** Throws, before anything is changed, unless every key of `values` is a field and suits it. */
  check(values: object | undefined): void {
    for (const name in values) {
      const slot = this.slotsByName.get(name);
      if (!slot) throw new Error(unknownName(`${this.name} field`, name, [...this.slotsByName.keys()]));
      const value = (values as Record<string, unknown>)[name];
      const { kind, convert } = slot;
      if (value === undefined || kind === 'obj') continue;
      const stored = convert ? convert(value) : value;
      const wanted = kind === 'str' ? 'string' : kind === 'bool' ? 'boolean' : 'number';
      if (wanted === 'number' ? typeof stored !== 'number' : typeof stored !== wanted) {
        throw new Error(`${this.name}.${name} takes a ${wanted}, not the ${typeof value} ${String(value)}.`);
      }
    }
  }

  /** Writes `values`; fields that they leave out get their defaults if `reset`, or else stay. */
  write(entity: Entity, values: object | undefined, reset: boolean): void {
    if (entity >= this.used) this.used = entity + 1;
    this.onWrite?.(entity);
    const { slots } = this;
    let followed = false;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const value = (values as Record<string, unknown> | undefined)?.[slot.name];
      if (value !== undefined) put(slot, entity, slot.convert ? slot.convert(value) : value);
      else if (reset || (slot.kind === 'obj' && values && slot.name in values)) {
        put(slot, entity, slot.initial());
      } else continue;
      followed ||= slot.followed;
    }
    if (followed) this.log?.note(entity);
  }

  read(entity: Entity): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const { name, kind, column } of this.slots)
      values[name] = kind === 'bool' ? column[entity] !== 0 : column[entity];
    return values;
  }

  blank(entities: readonly Entity[]): void {
    for (const slot of this.slots) {
      const nothing = Array.isArray(slot.column) ? undefined : 0;
      for (let i = 0; i < entities.length; i++) put(slot, entities[i], nothing);
    }
  }

  /** Replaces the typed columns. With `midSystem`, writes to the old ones are picked up by `settle`. */
  resize(capacity: number, midSystem: boolean): void {
    this.capacity = capacity;
    this.used = Math.min(this.used, capacity);
    for (const [name, { kind }] of this.fields) {
      const column = this.columns[name];
      if (Array.isArray(column)) {
        // Unlike a typed array, a plain one costs memory for its whole length, so an unused one stays short.
        if (this.used > 0) column.length = capacity;
        continue;
      }
      const next = staggeredColumn(kind, capacity) as NumberArray;
      next.set(column.subarray(0, this.used));
      this.columns[name] = next;
      if (midSystem) this.outgrown.push({ name, column, before: column.slice(0, this.used) });
    }
    this.makeSlots();
  }

  /** Carries over what was written to outgrown columns, as `link.next[a] = world.spawn()` can do. */
  settle(): void {
    if (this.outgrown.length === 0) return;
    for (const { name, column, before } of this.outgrown) {
      const current = this.columns[name];
      for (let i = 0; i < before.length; i++) {
        if (!Object.is(column[i], before[i]) && Object.is(current[i], before[i])) current[i] = column[i];
      }
    }
    this.outgrown = [];
  }

  private makeSlots(): void {
    this.slots = this.fields.map(([name, field]) => ({
      name,
      kind: field.kind,
      convert: field.convert?.bind(field),
      initial: field.initial.bind(field),
      followed: field.followed ?? false,
      family: this.columns[name].constructor.name[0],
      column: this.columns[name],
    }));
    this.slotsByName = new Map(this.slots.map((slot) => [slot.name, slot]));
    this.log?.offer(this.columns);
  }
}

/** Whether values stored as one kind still mean something as another. */
export function convertible(from: FieldKind, to: FieldKind): boolean {
  return from === to || (from in numberArrays && to in numberArrays && from !== 'ref' && to !== 'ref');
}
