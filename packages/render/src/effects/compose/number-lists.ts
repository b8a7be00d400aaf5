/** A list with a number set in one place of this many is quicker to fill whole, as that waits for no memory. */
const WORTH_FILLING = 64;

/** The same list if it has room for `length`, or else a copy with some to spare. */
export function grown<List extends Uint8Array | Int32Array>(list: List, length: number): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(Math.max(length, list.length * 1.25));
  longer.set(list);
  return longer;
}

/** Sets `list` to `value` at the first `count` of `places`, and perhaps everywhere else too. */
export function setAt(list: Int32Array, value: number, places: Int32Array, count: number): void {
  if (count * WORTH_FILLING > list.length) list.fill(value);
  else for (let i = 0; i < count; i++) list[places[i]] = value;
}
