import fc from 'fast-check';
import { pixelArt } from '../src/index.ts';

export const INKS = { r: '#e24a4a', g: '#4cab4f', b: '#3d92e6' };

/** Up to 7×7, in three colours and transparent. */
export const smallImage = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 7 }))
  .chain(([width, height]) => {
    const row = fc.string({ unit: fc.constantFrom(...'..rrgb'), minLength: width, maxLength: width });
    return fc.array(row, { minLength: height, maxLength: height });
  })
  .map((rows) => pixelArt(rows.join('\n'), INKS));
