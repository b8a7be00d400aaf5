import type { RgbaImage } from '@tickwork/ecs-core';
import { type Color, packColor } from '../color/color.ts';
import { shadeInPalette, shadeWord } from '../color/shade.ts';
import { type Area, checkWhole, type Point, wordsOf } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';
import { erode, maskOf } from './mask.ts';

/** One band of shading, which lies within the band before it. */
export interface ShadeStep {
  /** How many pixels to take off the edge of the previous mask, by Euclidean distance. */
  readonly erode?: number;
  /** How far to move what is left, usually towards the light. */
  readonly shift?: Point;
  /** Lightens the band (up to 1) or darkens it (down to −1). */
  readonly light?: number;
  /** Recolours the band, before any `light`. Pixels keep their alpha. */
  readonly color?: Color;
}

/** What to shade, and how. */
export interface AutoshadeOptions {
  /** Shades only the blob of one colour that holds this pixel, in place of all that is visible. */
  readonly at?: Point;
  /** How far shadows turn blue and lights yellow, from 0 (the default) to 1. */
  readonly hueShift?: number;
  /** The only colours that `light` may give. */
  readonly palette?: readonly Color[];
  /** Whether each band starts from the pixel's own colour, which a `light` of 0 then keeps, and not the last band's. */
  readonly fromBase?: boolean;
}

function checkStep(
  { erode = 0, shift = [0, 0], light = 0, color = 'black' }: ShadeStep,
  index: number,
): void {
  const name = `Step ${index + 1}'s`;
  if (!(erode >= 0)) throw new Error(`${name} erode must be 0 or more, not ${erode}.`);
  if (!(Math.abs(light) <= 1)) throw new Error(`${name} light must be from -1 to 1, not ${light}.`);
  for (const distance of shift) checkWhole(`${name} shift`, distance, -65_535, 65_535);
  packColor(color);
}

/** Gives a flat shape depth, in place, with bands that nest. Returns the rectangle that changed. */
export function autoshade(
  image: RgbaImage,
  steps: readonly ShadeStep[],
  { at, hueShift = 0, palette, fromBase = false }: AutoshadeOptions = {},
): Area | undefined {
  steps.forEach(checkStep);
  const { width, height } = image;
  const words = wordsOf(image);
  const mask = maskOf(image, at);
  const source = fromBase ? words.slice() : words;
  const allowed = palette?.map(packColor);
  const shade = (word: number, light: number): number =>
    allowed ? shadeInPalette(word, light, hueShift, allowed) : shadeWord(word, light, hueShift);
  const changed = new Bounds();
  for (const { erode: radius = 0, shift: [dx, dy] = [0, 0], light = 0, color } of steps) {
    const core = erode(mask, width, radius);
    const kept = color === undefined ? -1 : 0xff << 24;
    const paint = color === undefined ? 0 : packColor(color) & 0xffffff;
    // Pixel art has long runs of one colour, so remembering the last one saves nearly all the arithmetic.
    let before = 0;
    let after = shade(paint, light);
    for (let y = 0; y < height; y++) {
      const rowInside = y - dy >= 0 && y - dy < height;
      for (let x = 0, i = y * width; x < width; x++, i++) {
        if (mask[i] === 0) continue;
        if (!rowInside || x - dx < 0 || x - dx >= width || core[i - dy * width - dx] === 0) {
          mask[i] = 0;
          continue;
        }
        if (source[i] !== before) {
          before = source[i];
          after = shade((before & kept) | paint, light);
        }
        if (after !== words[i]) changed.add(x, x, y);
        words[i] = after;
      }
    }
  }
  return changed.rect;
}
