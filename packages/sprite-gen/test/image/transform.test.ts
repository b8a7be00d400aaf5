import { expect, test } from 'vitest';
import {
  blit,
  createImage,
  crop,
  fillRect,
  flipImage,
  pixelArt,
  scaleImage,
  visibleBounds,
} from '../../src/index.ts';
import { sketch } from '../pixels.ts';

const art = () => pixelArt('.#o\n..#', { '#': 'black', o: 'red' });

test('crop, scale and flip make copies', () => {
  expect(sketch(crop(art(), { x: 1, y: -1, width: 3, height: 2 }))).toEqual(['...', '#o.']);
  expect(sketch(crop(art(), { x: 9, y: 0, width: 1, height: 1 }))).toEqual(['.']);
  expect(sketch(scaleImage(art(), 2))).toEqual(['..##oo', '..##oo', '....##', '....##']);
  expect(sketch(flipImage(art(), 'horizontal'))).toEqual(['o#.', '#..']);
  expect(sketch(flipImage(art(), 'vertical'))).toEqual(['..#', '.#o']);
});

test('blit and fillRect replace pixels, clipped to the image', () => {
  const image = createImage(3, 3, 'red');
  blit(image, art(), [-1, 1]);
  expect(sketch(image)).toEqual(['ooo', '#oo', '.#o']);
  blit(image, image, [0, 1]);
  fillRect(image, { x: 2, y: -1, width: 5, height: 3 }, 'transparent');
  expect(sketch(image)).toEqual(['oo.', 'oo.', '#oo']);
});

test('visibleBounds', () => {
  expect(visibleBounds(art())).toEqual({ x: 1, y: 0, width: 2, height: 2 });
  expect(visibleBounds(createImage(2, 2))).toBeUndefined();
});
