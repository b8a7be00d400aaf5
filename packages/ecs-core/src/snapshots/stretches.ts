import type { NumberArray } from '../components/fields.ts';

/** Below this mean length, picking each value is quicker than a native move for each stretch. */
const WORTH_MOVING = 32;

const known = /* @__PURE__ */ new WeakMap<Uint32Array, number[] | undefined>();

function findStretches(ids: Uint32Array): number[] | undefined {
  const starts: number[] = [];
  const most = ids.length / WORTH_MOVING;
  for (let i = 1; i < ids.length; i++)
    if (ids[i] !== ids[i - 1] + 1 && starts.push(i) > most) return undefined;
  starts.push(ids.length);
  return starts;
}

/** Where in `ids` each stretch of consecutive ones ends, unless they are too short to be worth it. */
export function stretchesOf(ids: Uint32Array): number[] | undefined {
  if (!known.has(ids)) known.set(ids, findStretches(ids));
  return known.get(ids);
}

/** The values of these entities. It copies the column as it is, and closes up the gaps. */
export function copyStretches(column: NumberArray, ids: Uint32Array, ends: readonly number[]): NumberArray {
  const { length } = ids;
  const first = ids[0];
  const values = column.slice(first, first + length);
  for (let i = 1; i < ends.length; i++) {
    const start = ends[i - 1];
    const from = ids[start] - first;
    const to = from + ends[i] - start;
    // The last stretches lie beyond what was copied.
    if (to <= length) values.copyWithin(start, from, to);
    else values.set(column.subarray(first + from, first + to), start);
  }
  return values;
}
