import type { Gfx, Point, Rect, RgbaImage } from '@tickwork/engine';
import { INK, PALETTE } from '../art/palette.ts';

/** From 0 to 1 over `ticks`, and then staying there. */
export const progress = (elapsed: number, ticks: number): number => Math.min(Math.max(elapsed / ticks, 0), 1);

/** From 0 to 1, going a little too far on the way. */
export const overshoot = (t: number): number => 1 + 2.7 * (t - 1) ** 3 + 1.7 * (t - 1) ** 2;

/** Draws an image with the middle of its lower edge at a point, on whole pixels. */
export function stand(gfx: Gfx, image: RgbaImage, [x, y]: Point, opacity = 1): void {
  gfx.sprite(image, [Math.round(x - image.width / 2), Math.round(y - image.height)], { opacity });
}

/** An outlined box with its corner pixels left off. */
export function plaque(gfx: Gfx, [x, y, width, height]: Rect, color: string): void {
  gfx.rect([x + 1, y, width - 2, height], { color: INK });
  gfx.rect([x, y + 1, width, height - 2], { color: INK });
  gfx.rect([x + 1, y + 1, width - 2, height - 2], { color });
}

/** A speech bubble around an image, with its tail at a point. */
export function bubble(gfx: Gfx, image: RgbaImage, [x, y]: Point): void {
  const width = image.width + 8 + (image.width % 2);
  plaque(gfx, [x - width / 2, y - 17, width, 15], PALETTE.w);
  gfx.rect([x - 2, y - 2, 4, 1], { color: INK });
  gfx.rect([x - 1, y - 1, 2, 1], { color: INK });
  gfx.rect([x - 1, y - 3, 2, 2], { color: PALETTE.w });
  stand(gfx, image, [x, y - 10 + image.height / 2]);
}
