const sharedValues = /* @__PURE__ */ new WeakSet<object>();

/**
 * Promises that `value` and all that it holds will never change, and returns it. Snapshots then keep it
 * without copying, and it is hashed once. Use it for images, levels and definitions.
 */
export function shared<Value extends object>(value: Value): Value {
  sharedValues.add(value);
  return value;
}

/** Whether `shared` has promised that a value never changes. */
export const isShared = (value: object): boolean => sharedValues.has(value);

function emptyLike(value: object): object {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Date) return new Date(value);
  if (value instanceof RegExp) return new RegExp(value);
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (value instanceof DataView) {
    return new DataView(value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength));
  }
  // Not value.slice(): on Node's Buffer that returns a view.
  if (ArrayBuffer.isView(value)) return Uint8Array.prototype.slice.call(value);
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype ? { ...value } : Object.assign(Object.create(prototype), value);
}

/** A deep copy at any depth, in which objects that were held in two places still are. */
export function copyDeep<Value>(root: Value): Value {
  const copies = new Map<object, object>();
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null || sharedValues.has(value)) return value;
    let result = copies.get(value);
    if (!result) {
      result = emptyLike(value);
      copies.set(value, result);
    }
    return result;
  };
  const result = copy(root);
  // A Map's iterator reaches the entries added during the loop, which makes it the work list.
  for (const [from, to] of copies) {
    if (Array.isArray(to)) {
      for (let i = 0; i < to.length; i++) if (typeof to[i] === 'object') to[i] = copy(to[i]);
    } else if (to instanceof Map) {
      for (const [key, value] of from as typeof to) to.set(copy(key), copy(value));
    } else if (to instanceof Set) {
      for (const value of from as typeof to) to.add(copy(value));
    } else if (!ArrayBuffer.isView(to)) {
      const record = to as Record<string, unknown>;
      for (const key of Object.keys(record))
        if (typeof record[key] === 'object') record[key] = copy(record[key]);
    }
  }
  return result as Value;
}
