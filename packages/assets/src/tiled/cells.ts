import { gunzipSync, inflateSync } from 'node:zlib';
import { Decompress } from 'fzstd';
import { within } from '../files/errors.ts';
import type { Raw } from '../files/json.ts';

type Unpack = (packed: Buffer, limit: { maxOutputLength: number }) => Buffer;

const unzstd: Unpack = (packed, { maxOutputLength }) => {
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Decompress((part) => {
    length += part.length;
    if (length > maxOutputLength) throw new Error('there is more of it than the layer has room for');
    parts.push(part);
  });
  stream.push(packed, true);
  return Buffer.concat(parts);
};

const UNPACKERS = new Map<string, Unpack>([
  ['zlib', inflateSync],
  ['gzip', gunzipSync],
  ['zstd', unzstd],
]);

function unpacked({ name, compression }: Raw, packed: Buffer, cellCount: number): Buffer {
  if (!compression) return packed;
  const unpack = UNPACKERS.get(compression);
  if (!unpack)
    throw new Error(`the layer "${name}" has ${compression} compression. Choose zlib, gzip, zstd or CSV`);
  return within(`the ${compression} data of the layer "${name}"`, () =>
    unpack(packed, { maxOutputLength: cellCount * 4 + 4 }),
  );
}

/** The tile numbers of a layer or of one of its chunks. */
export function decodeCells(layer: Raw, { data, width, height }: Raw): number[] {
  let cells = data;
  if (typeof data === 'string') {
    const bytes = unpacked(layer, Buffer.from(data, 'base64'), width * height);
    cells = Array.from({ length: bytes.length >> 2 }, (_, i) => bytes.readUInt32LE(i * 4));
  }
  if (cells?.length !== width * height || !cells.every(Number.isInteger))
    throw new Error(`the layer "${layer.name}" should have ${width}×${height} tile numbers`);
  return cells;
}
