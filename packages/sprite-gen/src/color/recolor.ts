import type { RgbaImage } from '@tickwork/ecs-core';
import { type Area, wordsOf } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';
import { type Color, nearestColor, packColor, plainClear } from './color.ts';

/** Gives each pixel what `change` makes of its colour, asking once for each colour. */
function recolor(image: RgbaImage, change: (word: number) => number): Area | undefined {
  const words = wordsOf(image);
  const known = new Map<number, number>();
  const changed = new Bounds();
  let before = 0;
  let after = change(0);
  for (let y = 0, i = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++, i++) {
      if (words[i] !== before) {
        before = words[i];
        after = known.get(before) ?? change(before);
        if (known.size < 65_536) known.set(before, after);
      }
      if (after === before) continue;
      words[i] = after;
      changed.add(x, x, y);
    }
  }
  return changed.rect;
}

/** Replaces each pair's first colour with its second, all at once and in place. Returns the rectangle that changed. */
export function replaceColors(
  image: RgbaImage,
  pairs: readonly (readonly [Color, Color])[],
): Area | undefined {
  const replacements = new Map(
    pairs.toReversed().map(([from, to]) => [plainClear(packColor(from)), packColor(to)]),
  );
  return recolor(image, (word) => replacements.get(plainClear(word)) ?? word);
}

/**
 * Gives each pixel that the palette lacks the nearest opaque colour of it, in place, or clears the pixel if it is
 * more than half transparent. Returns the rectangle that changed.
 */
export function keepToPalette(image: RgbaImage, palette: readonly Color[]): Area | undefined {
  const listed = new Set(palette.map(packColor));
  const opaque = [...listed].filter((word) => word >>> 24 === 255);
  return recolor(image, (word) => {
    if (word >>> 24 === 0 || listed.has(word)) return word;
    return word >>> 24 < 128 || opaque.length === 0 ? 0 : nearestColor(word, opaque);
  });
}
