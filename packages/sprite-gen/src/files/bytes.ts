import { strFromU8, strToU8, Unzlib } from 'fflate';

/** Deflate can't pack more than this many bytes into one. */
const MAX_DEFLATE_RATIO = 1032;
const INFLATE_SLICE = 8192;

/** The parts, end to end. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Unpacks zlib data that must give `size` bytes. Memory follows the data that is there, not the size declared. */
export function inflate(packed: Uint8Array, size: number, what: string): Uint8Array {
  const parts: Uint8Array[] = [];
  let total = 0;
  if (size > packed.length * MAX_DEFLATE_RATIO) {
    throw new Error(`${what} declares ${size} bytes of pixels, which its ${packed.length} bytes can't hold.`);
  }
  const stream = new Unzlib((part) => {
    parts.push(part);
    total += part.length;
  });
  try {
    for (let at = 0; at < packed.length && total <= size; at += INFLATE_SLICE) {
      stream.push(packed.subarray(at, at + INFLATE_SLICE), at + INFLATE_SLICE >= packed.length);
    }
  } catch (error) {
    throw new Error(`${what} has damaged pixels (${(error as Error).message}).`);
  }
  if (total !== size)
    throw new Error(`${what} has ${total < size ? 'fewer' : 'more'} pixels than it declares.`);
  return concatBytes(parts);
}

/** Reads little-endian fields in order, and names `what` was being read if they run out. */
export class ByteReader {
  private readonly bytes: Uint8Array;
  private readonly what: string;
  private at = 0;

  constructor(bytes: Uint8Array, what: string) {
    this.bytes = bytes;
    this.what = what;
  }

  take(count: number = this.bytes.length - this.at): Uint8Array {
    if (count < 0 || this.at + count > this.bytes.length)
      throw new Error(`${this.what} is cut short or damaged.`);
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }

  u8(): number {
    return this.take(1)[0];
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  i32(): number {
    return this.u16() | (this.u16() << 16);
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  /** UTF-8, after its length. */
  text(): string {
    return strFromU8(this.take(this.u16()));
  }
}

/** A little-endian field of `size` bytes. */
export function field(size: number, value = 0): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let i = 0; i < Math.min(size, 4); i++) bytes[i] = value >> (8 * i);
  return bytes;
}

/** What `ByteReader.text` reads. */
export function textField(text: string): Uint8Array {
  const bytes = strToU8(text).subarray(0, 0xffff);
  return concatBytes([field(2, bytes.length), bytes]);
}
