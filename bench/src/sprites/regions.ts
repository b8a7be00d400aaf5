import assert from 'node:assert/strict';
import {
  type Area,
  autoshade,
  type Bitmap,
  cloneImage,
  createImage,
  fillRect,
  floodFill,
  outline,
} from '@tickwork/sprite-gen';
import { median, time } from '../timing.ts';

/** A square with a hole in every fourth row and column of its left half: both long spans and very many short ones. */
function perforated(side: number): Bitmap {
  const image = createImage(side, side);
  fillRect(image, { x: 2, y: 2, width: side - 4, height: side - 4 }, 'teal');
  const words = new Int32Array(image.data.buffer);
  for (let y = 4; y < side - 4; y += 4) for (let x = 4; x < side / 2; x += 4) words[y * side + x] = 0;
  return image;
}

/** Each operation, and how far from the image's bottom edge the pixels that it changes must end. */
const operations: Record<string, [(image: Bitmap) => Area | undefined, (side: number) => number]> = {
  Fill: [(image) => floodFill(image, [2, 2], 'red', { connectivity: 8 }), () => 2],
  Outline: [(image) => outline(image, 'black'), () => 1],
  Autoshade: [
    (image) => autoshade(image, [{ erode: image.width / 16, light: 0.3 }]),
    (side) => 2 + side / 16,
  ],
};

/** For each operation, milliseconds on squares of each side. */
export function timeRegions(sides: number[]): [name: string, milliseconds: number[]][] {
  const images = sides.map(perforated);
  return Object.entries(operations).map(([name, [operation, margin]]) => [
    name,
    images.map((original) => {
      const once = (): number => {
        const image = cloneImage(original);
        return time(() => {
          const changed = operation(image) as Area;
          assert.equal(image.height - changed.y - changed.height, margin(image.height));
        });
      };
      return median([once(), once(), once()]);
    }),
  ]);
}
