import { isShared } from '../snapshots/copy.ts';

const OBJECT_BYTES = 48;
const SLOT_BYTES = 16;

/** Roughly the memory that a deep copy of `root` takes. Shared values and strings are not copied. */
export function bytesOf(root: object): number {
  const seen = new Set([root]);
  let bytes = 0;
  for (const value of seen) {
    bytes += OBJECT_BYTES;
    if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      bytes += value.byteLength;
      continue;
    }
    const isCollection = value instanceof Map || value instanceof Set;
    const contents = Array.isArray(value) ? value : isCollection ? [...value] : Object.values(value);
    bytes += contents.length * (Array.isArray(value) ? SLOT_BYTES / 2 : SLOT_BYTES);
    for (let i = 0; i < contents.length; i++) {
      const inner = contents[i];
      if (typeof inner === 'object' && inner !== null && !isShared(inner)) seen.add(inner);
    }
  }
  return bytes;
}
