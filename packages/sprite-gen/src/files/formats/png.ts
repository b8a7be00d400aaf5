import type { RgbaImage } from '@tickwork/ecs-core';
import { decode, encode } from 'fast-png';
import { strFromU8, strToU8, zlibSync } from 'fflate';
import { formatColor, pack } from '../../color/color.ts';
import { checkSize, createImage, wordsOf } from '../../image/image.ts';
import { concatBytes, inflate } from '../bytes.ts';
import { documentFromImage, type OpenedDocument } from '../document/document.ts';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export const INDEXED = 3;
/** For each colour type: its channels, and the depths that it may have. */
const COLOR_TYPES: Record<number, [number, number[]]> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};
/** The first column and row of each interlace pass, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const LOSSES: [RegExp, string][] = [
  [/acTL/, 'Only the still image of an animated PNG is read.'],
  [/iCCP/, 'The colour profile is dropped.'],
  [/tEXt|zTXt|iTXt|eXIf/, 'Metadata is dropped.'],
];

const CRC_TABLE = /* @__PURE__ */ new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const u32At = (bytes: Uint8Array, at: number): number =>
  bytes[at] * 2 ** 24 + ((bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]);
export const u32 = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

/** The contents of the file's chunks, by type. */
function splitChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = PNG_SIGNATURE.length; !chunks.has('IEND'); ) {
    const end = at + 8 + u32At(bytes, at);
    if (!(end + 4 <= bytes.length))
      throw new Error(`The PNG is cut short: it ends at byte ${bytes.length}, inside its data.`);
    const type = strFromU8(bytes.subarray(at + 4, at + 8), true);
    const body = bytes.subarray(at + 8, end);
    // A size that is too large is the better reason, even if the checksum is wrong too.
    if (type === 'IHDR') checkSize(u32At(body, 0), u32At(body, 4));
    if (/^([A-Z]|tRNS)/.test(type) && crc32(bytes.subarray(at + 4, end)) !== u32At(bytes, end)) {
      throw new Error(`The PNG is damaged: the chunk at byte ${at} has the wrong checksum.`);
    }
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(body);
    at = end + 4;
  }
  return chunks;
}

/**
 * Has the library decode one pass, as a PNG of its own. Given a whole file, it would unpack any amount of
 * data, and it misreads interlacing below 8 bits.
 */
function decodePass(
  rows: Uint8Array,
  width: number,
  height: number,
  depth: number,
  colorType: number,
): ArrayLike<number> {
  const chunk = (type: string, ...body: Uint8Array[]): Uint8Array[] => {
    const length = body.reduce((sum, part) => sum + part.length, 0);
    return [u32(length), strToU8(type), ...body, u32(0)];
  };
  const file = concatBytes([
    Uint8Array.from(PNG_SIGNATURE),
    ...chunk('IHDR', u32(width), u32(height), Uint8Array.of(depth, colorType, 0, 0, 0)),
    ...chunk('IDAT', zlibSync(rows, { level: 0 })),
    ...chunk('IEND'),
  ]);
  try {
    return decode(file).data;
  } catch (error) {
    throw new Error(`The PNG is damaged (${(error as Error).message}).`);
  }
}

/** Reads a PNG, whose signature the caller has seen. */
export function readPng(bytes: Uint8Array): OpenedDocument {
  const chunks = splitChunks(bytes);
  const [header, colors, clear] = ['IHDR', 'PLTE', 'tRNS'].map(
    (type) => chunks.get(type)?.[0] ?? new Uint8Array(),
  );
  const [width, height, depth, colorType] = [u32At(header, 0), u32At(header, 4), header[8], header[9]];
  const [channels, depths] = COLOR_TYPES[colorType] ?? [0, []];
  if (!depths.includes(depth) || header[10] + header[11] > 0 || header[12] > 1)
    throw new Error('The PNG has no valid header.');
  if (colorType === INDEXED && colors.length === 0)
    throw new Error('The PNG has indexed colour, but no palette.');
  const passes = (header[12] ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, stepX, stepY]) => {
      const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
      return {
        left,
        top,
        stepX,
        stepY,
        columns,
        rows,
        rowBytes: Math.ceil((columns * channels * depth) / 8),
      };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  let data = inflate(concatBytes(chunks.get('IDAT') ?? []), size, 'The PNG');

  const palette = Array.from({ length: colorType === INDEXED ? colors.length / 3 : 0 }, (_, i) =>
    pack(colors[3 * i], colors[3 * i + 1], colors[3 * i + 2], clear[i] ?? 255),
  );
  const max = 2 ** depth - 1;
  const byteOf = new Uint8Array(max + 1).map((_, sample) =>
    depth === 16 ? sample >> 8 : (sample * 255) / max,
  );
  const [keyRed, keyGreen = keyRed, keyBlue = keyRed] = Array.from(
    { length: clear.length >> 1 },
    (_, i) => (clear[2 * i] << 8) | clear[2 * i + 1],
  );
  const image = createImage(width, height);
  const words = wordsOf(image);
  const step = channels >= 3 ? 1 : 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    const samples = decodePass(data.subarray(0, rows * (rowBytes + 1)), columns, rows, depth, colorType);
    data = data.subarray(rows * (rowBytes + 1));
    for (let y = 0; y < rows; y++) {
      for (let x = 0, to = (top + y * stepY) * width + left; x < columns; x++, to += stepX) {
        const at = (y * columns + x) * channels;
        const red =
          depth < 8
            ? (samples[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & max
            : samples[at];
        if (colorType === INDEXED) {
          words[to] = palette[red] ?? 255 << 24;
          continue;
        }
        const green = step ? samples[at + 1] : red;
        const blue = step ? samples[at + 2] : red;
        const keyed = red === keyRed && green === keyGreen && blue === keyBlue;
        const alpha = channels % 2 === 0 ? byteOf[samples[at + channels - 1]] : keyed ? 0 : 255;
        words[to] = pack(byteOf[red], byteOf[green], byteOf[blue], alpha);
      }
    }
  }
  const losses = LOSSES.filter(([types]) => [...chunks.keys()].some((type) => types.test(type))).map(
    ([, loss]) => loss,
  );
  if (depth === 16) losses.push('16-bit colour becomes 8-bit.');
  const document = { ...documentFromImage(image), palette: palette.map(formatColor) };
  const transparentIndex = palette.findIndex((word) => word >>> 24 === 0);
  if (colorType === INDEXED) document.indexed = transparentIndex < 0 ? {} : { transparentIndex };
  return { document, losses };
}

/** An image as the bytes of an RGBA PNG. */
export function writePng({ width, height, data }: RgbaImage): Uint8Array<ArrayBuffer> {
  return concatBytes([encode({ width, height, data, channels: 4, depth: 8 }, { zlib: { level: 6 } })]);
}
