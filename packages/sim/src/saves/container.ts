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

export class NumberWriter {
  bytes = new Uint8Array(1024);
  length = 0;

  write(value: number): void {
    if (this.length + 8 > this.bytes.length) {
      const longer = new Uint8Array(this.bytes.length * 2);
      longer.set(this.bytes);
      this.bytes = longer;
    }
    let rest = value;
    for (; rest > 127; rest = Math.floor(rest / 128)) this.bytes[this.length++] = (rest & 127) | 128;
    this.bytes[this.length++] = rest;
  }
}

export class NumberReader {
  private readonly bytes: Uint8Array;
  private offset = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  read(count: number): Float64Array {
    const { bytes } = this;
    if (count > bytes.length - this.offset) throw damaged('it has too few numbers');
    const values = new Float64Array(count);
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
      values[i] = value;
    }
    this.offset = offset;
    return values;
  }
}

export function pack(description: unknown, numbers: Uint8Array): Uint8Array<ArrayBuffer> {
  const json = strToU8(JSON.stringify(description));
  const body = new Uint8Array(json.length + numbers.length);
  body.set(json);
  body.set(numbers, json.length);
  const deflated = deflateSync(body, { level: 3 });
  const bytes = new Uint8Array(HEADER_BYTES + deflated.length);
  const view = new DataView(bytes.buffer);
  bytes.set(strToU8(MAGIC));
  bytes.set(deflated, HEADER_BYTES);
  view.setUint32(4, VERSION, true);
  view.setUint32(12, json.length, true);
  view.setUint32(16, numbers.length, true);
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
