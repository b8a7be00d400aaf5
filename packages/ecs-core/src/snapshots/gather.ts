import { createColumn } from '../components/component-table.ts';
import type { Column, FieldKind, NumberArray } from '../components/fields.ts';
import type { Entity } from '../entities/entity-table.ts';

// Most columns don't change from one snapshot to the next, and comparing one is much cheaper than making it.
// So snapshots share their arrays, which nothing ever writes to.
const lastValues = /* @__PURE__ */ new WeakMap<Column, WeakRef<Column>>();
const lastMembers = /* @__PURE__ */ new WeakMap<readonly Entity[], Uint32Array>();

const WORTH_SHARING = 1024;

// Each loop sees one kind of array, which keeps it fast.
function sameWords(a: Int32Array, b: Int32Array): boolean {
  let differing = 0;
  for (let i = 0; i < a.length; i++) differing |= a[i] ^ b[i];
  return differing === 0;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let differing = 0;
  for (let i = 0; i < a.length; i++) differing |= a[i] ^ b[i];
  return differing === 0;
}

function sameStrings(values: unknown[], column: unknown[], first: number): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== column[first + i]) return false;
  return true;
}

/** Whether `values` is the stretch of `column` from `first`. Floats are compared by their bits. */
function matches(values: Column, column: Column, first: number): boolean {
  if (!Object.is(values[0], column[first])) return false;
  if (Array.isArray(values)) return sameStrings(values, column as unknown[], first);
  const { buffer, byteOffset, BYTES_PER_ELEMENT: size } = column as NumberArray;
  const start = byteOffset + first * size;
  return size < 4
    ? sameBytes(new Uint8Array(values.buffer), new Uint8Array(buffer, start, values.byteLength))
    : sameWords(new Int32Array(values.buffer), new Int32Array(buffer, start, values.byteLength / 4));
}

/** The members' values, in their order. */
export function gather(column: Column, kind: FieldKind, members: readonly Entity[]): Column {
  const first = members[0];
  const count = members.length;
  if (members[count - 1] - first !== count - 1) {
    const values = createColumn(kind, count);
    for (let i = 0; i < count; i++) values[i] = column[members[i]];
    return values;
  }
  if (kind === 'obj' || count < WORTH_SHARING) return column.slice(first, first + count);
  const last = lastValues.get(column)?.deref();
  if (last?.length === count && matches(last, column, first)) return last;
  const values = column.slice(first, first + count);
  lastValues.set(column, new WeakRef(values));
  return values;
}

export function memberArray(members: readonly Entity[]): Uint32Array {
  if (!lastMembers.has(members)) lastMembers.set(members, new Uint32Array(members));
  return lastMembers.get(members) as Uint32Array;
}
