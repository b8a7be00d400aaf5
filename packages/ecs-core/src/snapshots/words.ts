import type { NumberArray } from '../components/fields.ts';

/**
 * Numbers are moved and compared as their bits, so that these loops meet few kinds of array and stay fast. They take
 * four at a step, which nearly halves their time.
 */
type Words = Uint8Array | Uint16Array | Int32Array;

/** A double is two words. */
export function wordsOf({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: size }: NumberArray): Words {
  if (size >= 4) return new Int32Array(buffer, byteOffset, byteLength / 4);
  if (size === 2) return new Uint16Array(buffer, byteOffset, byteLength / 2);
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Whether `values` is the stretch of `column` from `first`. */
export function sameStretch(values: Words, column: Words, first: number): boolean {
  const { length } = values;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    const at = first + i;
    const firstPair = (values[i] ^ column[at]) | (values[i + 1] ^ column[at + 1]);
    const secondPair = (values[i + 2] ^ column[at + 2]) | (values[i + 3] ^ column[at + 3]);
    if ((firstPair | secondPair) !== 0) return false;
  }
  for (; i < length; i++) if (values[i] !== column[first + i]) return false;
  return true;
}

/** Whether `values` is what `column` has at `ids`. */
export function samePicks(values: Words, column: Words, ids: Uint32Array): boolean {
  const { length } = ids;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    const firstPair = (values[i] ^ column[ids[i]]) | (values[i + 1] ^ column[ids[i + 1]]);
    const secondPair = (values[i + 2] ^ column[ids[i + 2]]) | (values[i + 3] ^ column[ids[i + 3]]);
    if ((firstPair | secondPair) !== 0) return false;
  }
  for (; i < length; i++) if (values[i] !== column[ids[i]]) return false;
  return true;
}

/** The same for doubles. */
export function samePairs(values: Words, column: Words, ids: Uint32Array): boolean {
  for (let i = 0; i < ids.length; i++) {
    const at = ids[i] * 2;
    if (values[i * 2] !== column[at] || values[i * 2 + 1] !== column[at + 1]) return false;
  }
  return true;
}

export function pick(values: Words, column: Words, ids: Uint32Array): void {
  const { length } = ids;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    values[i] = column[ids[i]];
    values[i + 1] = column[ids[i + 1]];
    values[i + 2] = column[ids[i + 2]];
    values[i + 3] = column[ids[i + 3]];
  }
  for (; i < length; i++) values[i] = column[ids[i]];
}
