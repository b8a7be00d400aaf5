import { crc32 } from 'node:zlib';
import { createRandom } from '@tickwork/ecs-core';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { exportDocument, readDocument, readImage, readPalette, renderFrame } from '../../src/files/index.ts';
import { colorAt, createImage, fillRect } from '../../src/index.ts';
import { sampleDocument } from '../documents.ts';
import { range } from '../pixels.ts';

const sample = (format) => Buffer.from(exportDocument(sampleDocument(), format)[0].bytes);

test.each(['png', 'jpeg', 'aseprite'])('%s: every truncation is refused as such', (format) => {
  const bytes = sample(format);
  for (let length = 6; length < bytes.length; length++) {
    expect(() => readDocument(bytes.subarray(0, length))).toThrow('cut short');
  }
});

test('a PNG or JPEG that declares a size it cannot have is refused', () => {
  const png = (side) => {
    const bytes = sample('png');
    for (const at of [16, 20]) bytes.writeUInt32BE(side, at);
    bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29);
    return bytes;
  };
  const jpg = (side) => {
    const bytes = sample('jpeg');
    for (const offset of [5, 7]) bytes.writeUInt16BE(side, bytes.indexOf(Buffer.of(0xff, 0xc0)) + offset);
    return bytes;
  };
  for (const declare of [png, jpg]) {
    expect(() => readDocument(declare(60_000))).toThrow('60000×60000 is too large');
    expect(() => readDocument(declare(8000))).toThrow("bytes can't hold");
  }
  expect(() => readDocument(sample('png').fill(7, 50, 51))).toThrow('wrong checksum');
  expect(() => readDocument(sample('psd'))).toThrow('not a PNG, JPEG, GIF, WebP or Aseprite file');
  expect(() => readDocument(new ArrayBuffer(0))).toThrow('empty');
});

test.each([
  ['aseprite', 1500],
  ['png', 300],
  ['jpeg', 100],
])('fuzzed %s gives a document or a reason', (format, runs) => {
  const random = createRandom(1);
  const original = sample(format);
  const faults = range(runs).flatMap(() => {
    const bytes = Buffer.from(original);
    for (let edits = random.int(1, 4); edits > 0; edits--)
      bytes[random.int(0, bytes.length - 1)] = random.pick([0, 1, 2, 3, 255, random.int(0, 255)]);
    try {
      const { document } = readDocument(bytes);
      for (const frame of document.frames.keys())
        renderFrame(document, frame, { x: 0, y: 0, width: 6, height: 4 });
      return [];
    } catch (error) {
      return error.constructor === Error && /^[A-Z].*\.$/s.test(error.message) ? [] : [error];
    }
  });
  expect(faults).toEqual([]);
});

test.each([
  [1, [32, 16], [0, 0]],
  [2, [32, 16], [31, 0]],
  [3, [32, 16], [31, 15]],
  [4, [32, 16], [0, 15]],
  [5, [16, 32], [0, 0]],
  [6, [16, 32], [15, 0]],
  [7, [16, 32], [15, 31]],
  [8, [16, 32], [0, 31]],
])('a JPEG of orientation %i is set upright', (orientation, size, markedCorner) => {
  const image = createImage(32, 16, 'black');
  fillRect(image, { x: 0, y: 0, width: 8, height: 8 }, 'white');
  const exifBuffer = Buffer.from(
    `4578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`,
    'hex',
  );
  const upright = readImage(jpeg.encode({ ...image, exifBuffer }, 100).data);
  expect([[upright.width, upright.height], colorAt(upright, markedCorner)]).toEqual([size, '#ffffff']);
});

test("a JPEG whose first segment's length is Aseprite's magic number is still a JPEG", () => {
  const bytes = sample('jpeg');
  const segment = Buffer.alloc(2 + 0xe0a5);
  segment.set([0xff, 0xe1, 0xe0, 0xa5]);
  expect(readImage(Buffer.concat([bytes.subarray(0, 2), segment, bytes.subarray(2)]))).toEqual(
    readImage(bytes),
  );
});

test('palettes, as people save them', () => {
  const expected = ['#ff0000', '#0a141e'];
  const gpl =
    'GIMP Palette\r\nName: Two\r\nColumns: 2\r\n# note\r\n255   0   0\tRed 1\r\n\r\n 10\t20\t30\r\n';
  expect(readPalette(Buffer.from(`\ufeff${gpl}`, 'utf16le'))).toEqual(expected);
  expect(readPalette('\ufeffFF0000\r\n; note\n #0a141e \n')).toEqual(expected);
  expect(readPalette('GIMP Palette\nChannels: RGBA\n1 2 3 4 Faint')).toEqual(['#01020304']);
  expect(() => readPalette('GIMP Palette\n1 2 300')).toThrow('Line 2: "1 2 300" should start with 3 numbers');
  expect(() => readPalette('ff0000\nff00x0')).toThrow('Line 2');
  expect(() => readPalette('255 0 128')).toThrow('Line 1');
  expect(() => readPalette(';paint.net Palette File\nFF1a1528')).toThrow('alpha first');
  expect(() => readPalette('\n')).toThrow('no colours');
});
