import { colorAt } from '../src/index.ts';

/** An image as rows of text: `.` where it is transparent, `#` where black, and `o` for any other colour. */
export function sketch(image) {
  const symbol = (color) =>
    color.length === 9 && color.endsWith('00') ? '.' : color === '#000000' ? '#' : 'o';
  return range(image.height).map((y) =>
    range(image.width)
      .map((x) => symbol(colorAt(image, [x, y])))
      .join(''),
  );
}

export const range = (length) => Array.from({ length }, (_, i) => i);

export const colorsOf = (image) =>
  range(image.width * image.height).map((i) =>
    colorAt(image, [i % image.width, Math.floor(i / image.width)]),
  );

/** Compares quickly, where `toEqual` would take seconds. */
export const sameImage = (a, b) =>
  a.width === b.width && a.height === b.height && Buffer.from(a.data).equals(Buffer.from(b.data));
