const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/** Whether two pieces of plain data are equal. As in JSON, an undefined field is the same as none. */
export function sameData(first: unknown, second: unknown): boolean {
  const pairs = [[first, second]];
  const compared = new Map<object, object>();
  for (const [a, b] of pairs) {
    if (a === b || Object.is(a, b)) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    if (a.constructor !== b.constructor) return false;
    if (compared.get(a) === b) continue;
    compared.set(a, b);
    if (ArrayBuffer.isView(a)) {
      const mine = bytesOf(a);
      const theirs = bytesOf(b as ArrayBufferView);
      if (mine.length !== theirs.length || mine.some((byte, i) => byte !== theirs[i])) return false;
    } else if (a instanceof ArrayBuffer) pairs.push([new Uint8Array(a), new Uint8Array(b as ArrayBuffer)]);
    else if (a instanceof Date) pairs.push([Number(a), Number(b)]);
    else if (a instanceof Map || a instanceof Set) pairs.push([[...a], [...(b as Set<unknown>)]]);
    else
      for (const key of Object.keys({ ...a, ...b })) pairs.push([Reflect.get(a, key), Reflect.get(b, key)]);
  }
  return true;
}
