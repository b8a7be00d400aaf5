import { drawing } from './drawings.ts';
import { box, type Form, grown, joined, line, polygon, rim, without } from './forms.ts';
import { darker, INK, lighter, VIOLET } from './palette.ts';
import type { Pen } from './pen.ts';

function paintWall(pen: Pen, outside: Form): void {
  const band = (from: number, to: number): Form => without(grown(outside, -from), grown(outside, -to));
  pen.fill(band(0, 16), INK, { opacity: 0.16 });
  pen
    .fill(band(0, 12.5), INK)
    .fill(band(2.5, 11), darker(VIOLET, 0.2))
    .fill(band(2.5, 7.5), lighter(VIOLET, 0.15));
}

/** The top left corner of a Module's wall. Its rounding hides the corner of a floor that is inset by a quarter of it. */
export const wallCornerDrawing = drawing(1, 1, 0, (pen) => paintWall(pen, box(0, 0, 200, 200, 20)));

/** A piece of its top side, to be stretched. */
export const wallDrawing = drawing(0.25, 1, 0, (pen) => paintWall(pen, box(-100, 0, 200, 200)));

export const moduleDrawing = drawing(1, 1, 0, (pen) => {
  pen.solid(box(2.5, 2.5, 27, 25, 6), VIOLET, 2.5).hollow(box(7, 7, 18, 16.5, 3), 0xe6e1fb);
  pen
    .inked(box(10, 11, 4, 4, 1), 0xffc03d)
    .inked(box(18, 11, 4, 9, 1), 0x2fb9b0)
    .inked(box(10, 18, 4, 2), 0xf8605a);
});

export const foldingDrawing = drawing(1, 1, 0, (pen) => {
  pen
    .fill(box(2, 2, 28, 28, 6), VIOLET, { opacity: 0.25 })
    .fill(rim(box(2, 2, 28, 28, 6), 1.5), lighter(VIOLET));
  pen.solid(box(3, 14, 15, 13, 4), VIOLET, 2).hollow(box(6.5, 17, 8, 7, 2), 0xe6e1fb);
  pen.inked(joined(line([27, 5, 21, 11], 2.6), polygon([18, 7, 25, 14, 18, 14], 0.5)), 0xffffff);
});
