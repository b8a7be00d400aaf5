import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readDocument, readImage } from '../../../src/files/index.ts';
import { sampleDocument } from '../../documents.ts';
import { colorsOf } from '../../pixels.ts';

const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const zeros = (count) => Buffer.alloc(count);
const sized = (...parts) => Buffer.concat([u32(Buffer.concat(parts).length + 4), ...parts]);
const layer = (type = 0, flags = 3, depth = 0) =>
  sized(u16(0x2004, flags, type, depth, 0, 0, 0), u32(255), u16(0), u32(0));
const cel = (type, ...rest) => sized(u16(0x2005, 0, 0, 0), Buffer.of(255), u16(type), zeros(7), ...rest);

/** A file of one frame, made straight from the specification. */
function file({ width = 2, height = 1, depth = 32, transparent = 0 }, ...chunks) {
  const frame = sized(u16(0xf1fa, chunks.length, 100), zeros(6), ...chunks);
  return sized(u16(0xa5e0, 1, width, height, depth), u32(1), zeros(10), u32(transparent), zeros(96), frame);
}

test('the stored sample opens as the document that it was written from', () => {
  const opened = readDocument(readFileSync(new URL('../../fixtures/sample.aseprite', import.meta.url)));
  expect(opened).toEqual({ document: sampleDocument(), losses: [] });
});

test('grey pixels', () => {
  const bytes = file({ depth: 16 }, layer(), cel(0, u16(2, 1), Buffer.of(0x40, 255, 0xc0, 0x80)));
  expect(colorsOf(readImage(bytes))).toEqual(['#404040', '#c0c0c080']);
});

test('indexed pixels have a transparent index, except in the background', () => {
  const palette = sized(u16(0x0004, 1), Buffer.of(0, 2, 255, 0, 0, 0, 0, 255));
  const indexed = (flags) =>
    file({ depth: 8, transparent: 1 }, layer(0, flags), cel(0, u16(2, 1), Buffer.of(0, 1)), palette);
  expect(colorsOf(readImage(indexed(3)))).toEqual(['#ff0000', '#00000000']);
  expect(colorsOf(readImage(indexed(11)))).toEqual(['#ff0000', '#0000ff']);
});

test('tiles flip in x, in y and about the diagonal', () => {
  const packed = deflateSync(Buffer.of(...zeros(8), 1, 255, 2, 255, 3, 255, 4, 255));
  const tileset = sized(u16(0x2023), u32(0, 6, 2), u16(2, 2), zeros(16), u16(0), u32(packed.length), packed);
  const [x, y, diagonal] = [2 ** 31, 2 ** 30, 2 ** 29];
  const tiles = cel(
    3,
    u16(5, 1, 32),
    u32(2 ** 29 - 1, x, y, diagonal),
    zeros(10),
    deflateSync(u32(1, 1 + x, 1 + y, 1 + diagonal, 0)),
  );
  const { data } = readImage(file({ width: 10, height: 2, depth: 16 }, tileset, layer(2), tiles));
  expect(data.filter((_, i) => i % 4 === 0).join('')).toBe('1221341300' + '3443122400');
});

test.each([
  ['too large', file({ width: 65_535, height: 65_535 })],
  ['too large', file({}, layer(), cel(2, u16(65_535, 65_535), deflateSync(zeros(8))))],
  ["bytes can't hold", file({}, layer(), cel(2, u16(8000, 8000), deflateSync(zeros(8))))],
  ['more pixels than it declares', file({}, layer(), cel(2, u16(1, 1), deflateSync(zeros(2 ** 24))))],
  ['cut short', file({}, layer(), cel(0, u16(8000, 8000)))],
  [
    'the checksum is wrong',
    file({}, layer(), cel(2, u16(1, 1), deflateSync(zeros(4), { level: 0 }).fill(9, 8, 9))),
  ],
  ["a layer that the file doesn't have", file({}, cel(0, u16(0, 0)))],
  ['64 groups deep', file({}, ...Array.from({ length: 70 }, (_, depth) => layer(1, 3, depth)))],
  ['over the limit of 65536 colours', file({}, sized(u16(0x2019), u32(2 ** 31, 0, 2 ** 31)))],
])('refusal %#: %s', (reason, bytes) => {
  expect(() => readDocument(bytes)).toThrow(reason);
});
