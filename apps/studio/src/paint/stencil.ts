import { type Bitmap, createImage, type RgbaImage, type Selection } from '@tickwork/sprite-gen';
import { wordsOf } from '../work/history.ts';

/** Copies the pixels that pass a test between two images of one size. */
export function copyWhere(
  target: RgbaImage,
  source: RgbaImage,
  passes: (x: number, y: number) => boolean,
): void {
  const to = wordsOf(target);
  const from = wordsOf(source);
  for (let y = 0, i = 0; y < target.height; y++) {
    for (let x = 0; x < target.width; x++, i++) if (passes(x, y)) to[i] = from[i];
  }
}

/** What is selected of an image that covers the selection's rectangle. */
export function onlySelected(image: Bitmap, { width, mask }: Selection): Bitmap {
  if (!mask) return image;
  const result = createImage(image.width, image.height);
  copyWhere(result, image, (x, y) => mask[y * width + x] === 1);
  return result;
}
