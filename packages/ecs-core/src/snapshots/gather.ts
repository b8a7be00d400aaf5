import { createColumn } from '../components/component-table.ts';
import type { Column, FieldKind, NumberArray } from '../components/fields.ts';
import { copyStretches, stretchesOf } from './stretches.ts';
import { pick, samePairs, samePicks, sameStretch, wordsOf } from './words.ts';

// Most columns don't change from one snapshot to the next. So snapshots share their arrays, which nothing ever
// writes to.
const lastValues = /* @__PURE__ */ new WeakMap<Column, { ids: Uint32Array; values: WeakRef<Column> }>();

const WORTH_SHARING = 1024;

export const isOneStretch = (ids: Uint32Array): boolean => ids[ids.length - 1] - ids[0] === ids.length - 1;

function sameStrings(values: unknown[], column: unknown[], ids: Uint32Array): boolean {
  for (let i = 0; i < ids.length; i++) if (values[i] !== column[ids[i]]) return false;
  return true;
}

function pickOneByOne(values: Column, column: Column, ids: Uint32Array): void {
  for (let i = 0; i < ids.length; i++) values[i] = column[ids[i]];
}

function matches(values: Column, column: Column, ids: Uint32Array): boolean {
  if (Array.isArray(values)) return sameStrings(values, column as unknown[], ids);
  const width = values.BYTES_PER_ELEMENT === 8 ? 2 : 1;
  const valueWords = wordsOf(values);
  const columnWords = wordsOf(column as NumberArray);
  if (isOneStretch(ids)) return sameStretch(valueWords, columnWords, ids[0] * width);
  return (width === 1 ? samePicks : samePairs)(valueWords, columnWords, ids);
}

function copy(column: Column, kind: FieldKind, ids: Uint32Array): Column {
  if (isOneStretch(ids)) return column.slice(ids[0], ids[0] + ids.length);
  const stretches = Array.isArray(column) ? undefined : stretchesOf(ids);
  if (stretches) return copyStretches(column as NumberArray, ids, stretches);
  const values = createColumn(kind, ids.length);
  if (Array.isArray(values) || values.BYTES_PER_ELEMENT === 8) pickOneByOne(values, column, ids);
  else pick(wordsOf(values), wordsOf(column as NumberArray), ids);
  return values;
}

/** The values of these entities, in their order. */
export function gather(column: Column, kind: FieldKind, ids: Uint32Array): Column {
  if (kind === 'obj' || ids.length < WORTH_SHARING) return copy(column, kind, ids);
  const last = lastValues.get(column);
  const shared = last?.ids === ids && last.values.deref();
  if (shared && matches(shared, column, ids)) return shared;
  const values = copy(column, kind, ids);
  lastValues.set(column, { ids, values: new WeakRef(values) });
  return values;
}
