import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createImage,
  drawPoints,
  floodFill,
  pixelArt,
  rectanglePoints,
  resizeImage,
  rotateImage,
  scaleImage,
} from '../../src/index.ts';
import { INKS, smallImage } from '../arbitraries.ts';
import { colorsOf, sameImage, sketch } from '../pixels.ts';

test('quarter turns go clockwise, and lose nothing', () => {
  expect(sketch(rotateImage(pixelArt('r..\nrrr', INKS), 90))).toEqual(['oo', 'o.', 'o.']);
  fc.assert(
    fc.property(smallImage, fc.integer({ min: -8, max: 8 }), (image, turns) =>
      sameImage(rotateImage(rotateImage(image, turns * 90), turns * -90), image),
    ),
    { seed: 1 },
  );
});

test('any turn makes no new colour, and keeps the area', () => {
  fc.assert(
    fc.property(smallImage, fc.integer({ min: -360, max: 360 }), (small, degrees) => {
      const image = scaleImage(small, 4);
      const visible = (each) => colorsOf(each).filter((color) => color !== '#00000000');
      const [before, after] = [visible(image), visible(rotateImage(image, degrees))];
      expect(after.filter((color) => !before.includes(color))).toEqual([]);
      expect(Math.abs(after.length - before.length)).toBeLessThanOrEqual(before.length / 10 + 4);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a turned outline still holds a fill', () => {
  const image = createImage(20, 20);
  drawPoints(image, rectanglePoints([3, 3], [16, 16]), 'black');
  const leaks = [10, 20, 30, 45, 60, 75].filter((degrees) => {
    const turned = rotateImage(image, degrees);
    return floodFill(turned, [turned.width / 2, turned.height / 2], 'red').x === 0;
  });
  expect(leaks).toEqual([]);
});

test('resizing by a whole factor is scaling, and can be taken back', () => {
  fc.assert(
    fc.property(smallImage, fc.integer({ min: 1, max: 4 }), (image, factor) => {
      const large = resizeImage(image, image.width * factor, image.height * factor);
      expect(sameImage(large, scaleImage(image, factor))).toBe(true);
      expect(sameImage(resizeImage(large, image.width, image.height), image)).toBe(true);
    }),
    { seed: 1 },
  );
});
