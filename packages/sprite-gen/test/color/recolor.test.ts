import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  autoshade,
  createImage,
  crop,
  fillGradient,
  isDithered,
  keepToPalette,
  palettes,
  replaceColors,
  synthesizeTexture,
} from '../../src/index.ts';
import { INKS, smallImage } from '../arbitraries.ts';
import { colorsOf, range, sameImage } from '../pixels.ts';

test('two colours swap in one go', () => {
  const swapped = { [INKS.r]: INKS.b, [INKS.b]: INKS.r };
  fc.assert(
    fc.property(smallImage, (image) => {
      const expected = colorsOf(image).map((color) => swapped[color] ?? color);
      replaceColors(image, Object.entries(swapped));
      expect(colorsOf(image)).toEqual(expected);
    }),
    { seed: 1 },
  );
});

test('any pixels are brought to a palette, and then stay', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 64, maxLength: 64 }), (bytes) => {
      const image = { width: 4, height: 4, data: new Uint8ClampedArray(bytes) };
      keepToPalette(image, palettes.ember);
      expect(colorsOf(image).filter((it) => it.slice(7) !== '00' && !palettes.ember.includes(it))).toEqual(
        [],
      );
      expect(keepToPalette(image, palettes.ember)).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test('a dither covers its share, anywhere', () => {
  for (const share of range(17)) {
    const covered = range(16).filter((i) => isDithered([(i % 4) - 7, (i >> 2) - 2], share / 16));
    expect(covered.length).toBe(share);
  }
});

test('a gradient has its colours at its ends, and dithered it has no others', () => {
  const point = fc.tuple(fc.nat(7), fc.nat(7));
  fc.assert(
    fc.property(point, point, fc.boolean(), fc.boolean(), (from, to, radial, smooth) => {
      fc.pre(`${from}` !== `${to}`);
      const image = createImage(8, 8);
      fillGradient(image, { from, to, colors: [INKS.r, INKS.b], radial, smooth });
      const colors = colorsOf(image);
      expect([from, to].map(([x, y]) => colors[y * 8 + x])).toEqual([INKS.r, INKS.b]);
      if (!smooth) expect(new Set(colors).size).toBe(2);
    }),
    { seed: 1 },
  );
  const fade = createImage(3, 1);
  fillGradient(fade, { from: [0, 0], to: [2, 0], colors: ['red', 'transparent'], smooth: true });
  expect(colorsOf(fade)).toEqual(['#ff0000', '#ff000080', '#00000000']);
});

test('shading keeps to the palette, and keeps the base colour', () => {
  const steps = [{ light: -0.4 }, { shift: [-2, -2] }, { erode: 2, light: 0.4 }];
  for (const base of palettes.tickwork) {
    const image = createImage(10, 10, base);
    autoshade(image, steps, { palette: palettes.tickwork, fromBase: true, hueShift: 0.5 });
    const colors = [...new Set(colorsOf(image))];
    expect(colors).toContain(base);
    expect(colors.length).toBeGreaterThan(1);
    expect(palettes.tickwork).toEqual(expect.arrayContaining(colors));
  }
});

test('a texture grows around its sample', () => {
  fc.assert(
    fc.property(smallImage, fc.nat(9), fc.nat(9), (sample, x, y) => {
      const options = { width: 16, height: 16, sampleTiles: true, sampleAt: [x, y], seed: x };
      const kept = crop(synthesizeTexture(sample, options), {
        x,
        y,
        width: sample.width,
        height: sample.height,
      });
      expect(sameImage(kept, sample)).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  );
});
