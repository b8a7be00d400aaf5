import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

// A save is "TWKS", then four little-endian u32: the version, a CRC-32 of all that follows it, the length of
// the JSON and the length of the numbers. Those two follow, deflated together. Numbers are LEB128 varints.

const MAGIC = 'TWKS';
const VERSION = 2;
const HEADER_BYTES = 20;
const MAX_BYTES = 2 ** 30;

/** Why a save can't be loaded. `mismatch` means that it uses something that the catalogue lacks. */
export class SaveError extends Error {
  override readonly name = 'SaveError';
  /** For a program to tell the causes apart. */
  readonly reason: 'not_a_save' | 'newer' | 'damaged' | 'mismatch';

  constructor(reason: SaveError['reason'], message: string) {
    super(message);
    this.reason = reason;
  }
}

export const damaged = (part: string): SaveError => new SaveError('damaged', `The save is damaged: ${part}.`);

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The longest that a number gets. */
const NUMBER_BYTES = 8;

export class NumberWriter {
  private bytes = new Uint8Array(0);
  private length = 0;

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Adds the first `count` values. */
  write(values: Float64Array, count: number): void {
    let { bytes, length } = this;
    if (length + count * NUMBER_BYTES > bytes.length) {
      bytes = new Uint8Array(2 * length + count * NUMBER_BYTES);
      bytes.set(this.written);
      this.bytes = bytes;
    }
    for (let i = 0; i < count; i++) {
      let large = values[i];
      for (; large > 0x7fffffff; large = Math.floor(large / 128)) bytes[length++] = large | 128;
      let rest = large | 0;
      for (; rest > 127; rest >>= 7) bytes[length++] = rest | 128;
      bytes[length++] = rest;
    }
    this.length = length;
  }
}

/** A column of whole numbers. Few need the wider form. */
export type Numbers = Int32Array | Float64Array;

export class NumberReader {
  private readonly bytes: Uint8Array;
  private offset = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  read(count: number): Numbers {
    const { bytes } = this;
    if (count > bytes.length - this.offset) throw damaged('it has too few numbers');
    let values: Numbers = new Int32Array(count);
    let { offset } = this;
    for (let i = 0; i < count; i++) {
      let byte = bytes[offset++];
      let value = byte & 127;
      for (let scale = 128; byte > 127; scale *= 128) {
        byte = bytes[offset++];
        value += (byte & 127) * scale;
      }
      if (offset > bytes.length || !(value <= Number.MAX_SAFE_INTEGER))
        throw damaged('a number is unreadable');
      if (value > 0x7fffffff && values instanceof Int32Array) values = Float64Array.from(values);
      values[i] = value;
    }
    this.offset = offset;
    return values;
  }
}

export function pack(description: unknown, numbers: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const json = strToU8(JSON.stringify(description));
  const body = new Uint8Array(numbers.reduce((sum, { length }) => sum + length, json.length));
  let offset = 0;
  for (const part of [json, ...numbers]) {
    body.set(part, offset);
    offset += part.length;
  }
  // A larger table than this `mem` gives finds no more matches, and is slow to reach.
  const deflated = deflateSync(body, { level: 3, mem: 3 });
  const bytes = new Uint8Array(HEADER_BYTES + deflated.length);
  const view = new DataView(bytes.buffer);
  bytes.set(strToU8(MAGIC));
  bytes.set(deflated, HEADER_BYTES);
  view.setUint32(4, VERSION, true);
  view.setUint32(12, json.length, true);
  view.setUint32(16, body.length - json.length, true);
  view.setUint32(8, crc32(bytes.subarray(12)), true);
  return bytes;
}

export function unpack(bytes: Uint8Array): { description: unknown; numbers: Uint8Array } {
  if (!ArrayBuffer.isView(bytes) || String.fromCharCode(...bytes.subarray(0, 4)) !== MAGIC) {
    throw new SaveError('not_a_save', 'This is not a saved factory.');
  }
  if (bytes.length < HEADER_BYTES) throw damaged('it is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [version, checksum, jsonBytes, numberBytes] = [4, 8, 12, 16].map((offset) =>
    view.getUint32(offset, true),
  );
  if (version > VERSION) {
    throw new SaveError(
      'newer',
      `The save has version ${version}, and this game reads ${VERSION}. Update the game.`,
    );
  }
  if (version === 0 || crc32(bytes.subarray(12)) !== checksum) throw damaged("its checksum doesn't match");
  if (jsonBytes + numberBytes > MAX_BYTES) throw damaged('it unpacks to more than 1 GB');
  try {
    const body = inflateSync(bytes.subarray(HEADER_BYTES), { out: new Uint8Array(jsonBytes + numberBytes) });
    return {
      description: JSON.parse(strFromU8(body.subarray(0, jsonBytes))),
      numbers: body.subarray(jsonBytes),
    };
  } catch {
    throw damaged("it can't be unpacked");
  }
}
