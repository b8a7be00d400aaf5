import type { RgbaImage } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { type Color, packColor } from '../color/color.ts';
import { type Area, type Point, wordsOf } from '../image/image.ts';
import { Bounds } from '../image/transform.ts';
import { type Connectivity, reachOf } from './flood-fill.ts';
import { maskOf } from './mask.ts';

/** What to outline, and how. */
export interface OutlineOptions {
  /** `outer`, the default, draws around the shape. `inner` recolours its own rim. */
  readonly side?: 'outer' | 'inner';
  /** 4, the default, leaves corners round; 8 makes them square. */
  readonly connectivity?: Connectivity;
  /** Outlines only the blob of one colour that holds this pixel, in place of all that is visible. */
  readonly at?: Point;
}

/** Draws an outline one pixel thick, in place. Returns the rectangle that changed. */
export function outline(
  image: RgbaImage,
  color: Color,
  { side = 'outer', connectivity = 4, at }: OutlineOptions = {},
): Area | undefined {
  if (side !== 'outer' && side !== 'inner') throw new Error(unknownName('side', side, ['outer', 'inner']));
  const { width, height } = image;
  const words = wordsOf(image);
  const word = packColor(color);
  const corners = reachOf(connectivity);
  const mask = maskOf(image, at);
  const own = side === 'inner' ? 1 : 0;
  const changed = new Bounds();
  /** Whether the pixel in row y, or one above or below it, is on the other side of the edge. */
  const crosses = (x: number, y: number): number => {
    if (x >= width) return own;
    const i = y * width + x;
    return (
      (mask[i] ^ own) | ((y > 0 ? mask[i - width] : 0) ^ own) | ((y < height - 1 ? mask[i + width] : 0) ^ own)
    );
  };
  for (let y = 0; y < height; y++) {
    let before = own;
    let here = crosses(0, y);
    for (let x = 0, i = y * width; x < width; x++, i++) {
      const after = crosses(x + 1, y);
      const beside = ((x > 0 ? mask[i - 1] : 0) ^ own) | ((x < width - 1 ? mask[i + 1] : 0) ^ own);
      if (mask[i] === own && here | beside | (corners & (before | after)) && words[i] !== word) {
        words[i] = word;
        changed.add(x, x, y);
      }
      before = here;
      here = after;
    }
  }
  return changed.rect;
}
