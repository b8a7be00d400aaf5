import { type Color, packColor } from '../color/color.ts';
import { type Bitmap, createImage, wordsOf } from './image.ts';

/**
 * An image drawn as text: one character for each pixel, and a colour for each character. A dot is transparent
 * unless given a colour. Indentation and blank lines are ignored. A list of drawings makes a strip of frames.
 */
export function pixelArt(
  drawing: string | readonly string[],
  colors: Readonly<Record<string, Color>>,
): Bitmap {
  const key = new Map(
    Object.entries({ '.': 'transparent', ...colors }).map(([c, color]) => [c, packColor(color)]),
  );
  const frames = [drawing].flat().map((text) =>
    text
      .split(/[\r\n]/)
      .map((line) => [...line.trim()])
      .filter((row) => row.length > 0),
  );
  if (!frames[0]?.length) throw new Error('The drawing is blank.');
  const height = frames[0].length;
  const width = frames[0][0].length;
  const image = createImage(width * frames.length, height);
  const words = wordsOf(image);
  frames.forEach((rows, frame) => {
    if (rows.length !== height)
      throw new Error(`Frame ${frame} has ${rows.length} rows, but the first has ${height}.`);
    rows.forEach((row, y) => {
      const place = `Row ${y + 1}${frames.length > 1 ? ` of frame ${frame}` : ''} ("${row.join('')}")`;
      if (row.length !== width)
        throw new Error(`${place} has ${row.length} pixels, but the first has ${width}.`);
      row.forEach((character, x) => {
        const word = key.get(character);
        if (word === undefined) throw new Error(`${place} has "${character}", which was given no colour.`);
        words[y * image.width + frame * width + x] = word;
      });
    });
  });
  return image;
}
