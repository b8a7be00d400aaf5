import Aseprite from 'ase-parser';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import {
  colorsInUse,
  createLayer,
  documentFromImage,
  exportDocument,
  frameAtStep,
  moveFrames,
  readDocument,
  renderFrame,
  resizeDocument,
} from '../../../src/files/index.ts';
import { createImage, resizeImage } from '../../../src/index.ts';
import { INKS, smallImage } from '../../arbitraries.ts';
import { sampleDocument } from '../../documents.ts';
import { range, sameImage } from '../../pixels.ts';

const tag = (from, to, direction = 'forward', repeat = 0) => ({ name: 'a', from, to, direction, repeat });
const bytesOf = (document, format) => Buffer.from(exportDocument(document, format)[0].bytes);

test.each([
  [tag(1, 3), '12312312'],
  [tag(1, 3, 'reverse', 2), '321321'],
  [tag(1, 3, 'pingpong'), '12321232'],
  [tag(1, 3, 'pingpong_reverse', 2), '32123'],
  [tag(2, 2, 'pingpong', 3), '222'],
])('a tag plays in its order %#', (each, frames) => {
  expect(
    range(8)
      .map((step) => frameAtStep(each, step))
      .join(''),
  ).toBe(frames);
});

test('moved frames keep their cels, and tags keep theirs', () => {
  const span = fc.tuple(fc.nat(6), fc.nat(6)).map((ends) => ends.toSorted());
  fc.assert(
    fc.property(span, span, fc.nat(7), ([from, to], [first, last], before) => {
      const strip = documentFromImage(createImage(7, 1), 7);
      const document = {
        ...strip,
        frames: range(7).map((durationMs) => ({ durationMs })),
        tags: [tag(first, last)],
      };
      const moved = moveFrames(document, from, to, before);
      const order = moved.frames.map(({ durationMs }) => durationMs);
      const place = (frame) => (frame >= from && frame <= to ? before - 0.5 : frame);
      expect(order).toEqual(range(7).sort((a, b) => place(a) - place(b)));
      expect(moved.layers[0].cels.map((cel) => strip.layers[0].cels.indexOf(cel))).toEqual(order);

      const tagged = order.slice(moved.tags[0].from, moved.tags[0].to + 1);
      const own = range(last + 1).slice(first);
      const stayed = own.filter((frame) => frame < from || frame > to);
      expect(tagged).toEqual(expect.arrayContaining(stayed.length > 0 ? stayed : own));
      expect(tagged.filter((frame) => !own.includes(frame) && (frame < from || frame > to))).toEqual([]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a resized document shows its resized frames', () => {
  const side = fc.integer({ min: 1, max: 30 });
  fc.assert(
    fc.property(side, side, fc.nat(2), (width, height, frame) => {
      const resized = resizeDocument(sampleDocument(), width, height);
      const expected = resizeImage(renderFrame(sampleDocument(), frame), width, height);
      expect(sameImage(renderFrame(resized, frame), expected)).toBe(true);
      expect(resized.layers[0].cels[0]?.image).toBe(resized.layers[0].cels[2]?.image);
    }),
    { seed: 1 },
  );
});

test('an indexed picture stays indexed, with its palette in order', () => {
  fc.assert(
    fc.property(smallImage, fc.nat(3), (image, transparentIndex) => {
      const palette = Object.values(INKS).toSpliced(transparentIndex, 0, '#00000000');
      const document = { ...documentFromImage(image), palette, indexed: { transparentIndex } };
      for (const format of ['aseprite', 'png'])
        expect(readDocument(bytesOf(document, format))).toEqual({ document, losses: [] });
      const png = PNG.sync.read(bytesOf(document, 'png'));
      expect([png.colorType, sameImage(png, image)]).toEqual([3, true]);
      const aseprite = new Aseprite(bytesOf(document, 'aseprite'), 'a');
      aseprite.parse();
      expect([aseprite.colorDepth, aseprite.paletteIndex]).toEqual([8, transparentIndex]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a colour that the palette lacks is kept, in RGBA', () => {
  const document = { ...documentFromImage(createImage(1, 1, INKS.r)), palette: [INKS.b], indexed: {} };
  for (const format of ['aseprite', 'png']) {
    const opened = readDocument(bytesOf(document, format)).document;
    expect([opened.indexed, colorsInUse(opened)]).toEqual([undefined, [INKS.r]]);
  }
});

test('the grid and the flags of layers survive an Aseprite file', () => {
  const document = { ...sampleDocument(), grid: { x: -1, y: 2, width: 3, height: 5 } };
  Object.assign(document.layers[1], { locked: true, collapsed: true });
  Object.assign(document.layers[2], { continuous: true });
  document.layers.unshift({ ...createLayer('Sky', [undefined, undefined, undefined]), background: true });
  expect(readDocument(bytesOf(document, 'aseprite'))).toEqual({ document, losses: [] });
});
