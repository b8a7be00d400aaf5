import { isShared } from './copy.ts';

const float = /* @__PURE__ */ new Float64Array(1);
const floatWords = /* @__PURE__ */ new Int32Array(float.buffer);

/** Two 32-bit multiply-and-rotate lanes. It detects differences; it doesn't resist an adversary. */
class Hasher {
  low = 0x1b873593;
  high = 0x2545f491;

  word(word: number): void {
    const low = Math.imul(this.low ^ word, 0x9e3779b1);
    this.low = (low << 15) | (low >>> 17);
    const high = Math.imul(this.high + word, 0x85ebca6b) ^ this.low;
    this.high = (high << 13) | (high >>> 19);
  }

  number(value: number): void {
    // Engines disagree on the bits of NaN.
    float[0] = Number.isNaN(value) ? Number.MIN_VALUE * 12345 : value;
    this.word(floatWords[0]);
    this.word(floatWords[1]);
  }

  text(text: string): void {
    this.word(text.length);
    for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
  }

  primitive(value: unknown): void {
    this.word((typeof value).length);
    if (typeof value === 'number') this.number(value);
    // A function's text and name change with minifying.
    else if (typeof value !== 'function') this.text(String(value));
  }

  numbers(values: ArrayLike<number>): void {
    this.word(values.length);
    if (values instanceof Float32Array || values instanceof Float64Array) {
      for (let i = 0; i < values.length; i++) this.number(values[i]);
    } else for (let i = 0; i < values.length; i++) this.word(values[i]);
  }
}

interface Visit {
  value: object;
  hasher: Hasher;
  contents: ArrayLike<unknown>;
  next: number;
}

function visit(value: object): Visit {
  const hasher = new Hasher();
  let contents: ArrayLike<unknown> = [];
  if (Array.isArray(value)) contents = value;
  else if (value instanceof Map) contents = ['map', ...[...value].flat()];
  else if (value instanceof Set) contents = ['set', ...value];
  else if (value instanceof Date) contents = ['date', value.getTime()];
  else if (value instanceof ArrayBuffer) hasher.numbers(new Uint8Array(value));
  else if (value instanceof DataView)
    hasher.numbers(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  else if (value instanceof BigInt64Array || value instanceof BigUint64Array) contents = value;
  else if (ArrayBuffer.isView(value)) hasher.numbers(value as Uint8Array);
  else contents = ['object', ...Object.entries(value).flat()];
  hasher.word(contents.length);
  return { value, hasher, contents, next: 0 };
}

const sharedHashes = /* @__PURE__ */ new WeakMap<object, Hasher>();
const CYCLE = /* @__PURE__ */ new Hasher();

/** Sixteen hex digits for plain data of any depth. An object's hash is made of its contents' hashes. */
export function hashValue(root: unknown): string {
  const known = new Map<object, Hasher>();
  const stack = [visit([root])];
  const result = stack[0].hasher;
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top.next === top.contents.length) {
      stack.pop();
      (isShared(top.value) ? sharedHashes : known).set(top.value, top.hasher);
      continue;
    }
    const value = top.contents[top.next];
    if (typeof value === 'object' && value !== null) {
      const inner = sharedHashes.get(value) ?? known.get(value);
      if (!inner) {
        known.set(value, CYCLE);
        stack.push(visit(value));
        continue;
      }
      top.hasher.word(inner.low);
      top.hasher.word(inner.high);
    } else top.hasher.primitive(value);
    top.next++;
  }
  return [result.high, result.low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}
