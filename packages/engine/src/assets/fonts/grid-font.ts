import type { RgbaImage } from '@tickwork/ecs-core';
import { type Glyph, lettersOf } from '@tickwork/render/text';
import { type FontAsset, fontAsset, withPixels } from './font-asset.ts';

/** How an image is cut into letters. Lengths are in its pixels. */
export interface GridFontOptions {
  /** Of each letter's cell. */
  readonly cellWidth: number;
  /** Of each letter's cell. */
  readonly cellHeight: number;
  /** What the cells show, row after row; ASCII from the space on by default. A line break starts the next row. */
  readonly characters?: string;
  /** How far a letter moves the next; `cellWidth` by default. */
  readonly advance?: number;
  /** The letters that differ from that: `{ 'il.': 3, MW: 7 }`. */
  readonly advances?: Readonly<Record<string, number>>;
  /** `cellHeight` by default. */
  readonly lineHeight?: number;
}

const ascii = (): string => String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));

/** A font from an image of equal cells. Its size is `cellHeight`. */
export function gridFont(image: string | RgbaImage, options: GridFontOptions): FontAsset {
  const { cellWidth, cellHeight, characters, advance = cellWidth, lineHeight = cellHeight } = options ?? {};
  if (![cellWidth, cellHeight].every((length) => Number.isInteger(length) && length > 0))
    throw new Error('A grid font needs a cellWidth and a cellHeight, in whole pixels.');
  return fontAsset(typeof image === 'string' ? image : undefined, async (files) => {
    const page = typeof image === 'string' ? await files.image(image) : image;
    const columns = Math.floor(page.width / cellWidth);
    const cells = columns * Math.floor(page.height / cellHeight);
    const glyphs = new Map<string, Glyph>();
    const advances = new Map([[' ', advance]]);
    let cell = 0;
    for (const letter of lettersOf((characters ?? ascii().slice(0, cells || 1)).normalize())) {
      if (/[\r\n]/.test(letter)) {
        cell = Math.ceil(cell / columns) * columns;
        continue;
      }
      if (!(cell < cells))
        throw new Error(
          `its ${page.width}×${page.height} pixels hold ${cells} cells, which leaves none for "${letter}"`,
        );
      const frame = [
        (cell % columns) * cellWidth,
        Math.floor(cell / columns) * cellHeight,
        cellWidth,
        cellHeight,
      ];
      if (!glyphs.has(letter)) glyphs.set(letter, { page: 0, frame, x: 0, y: 0 });
      advances.set(letter, advance);
      cell++;
    }
    for (const [letters, width] of Object.entries(options.advances ?? {}))
      for (const letter of lettersOf(letters.normalize()))
        if (advances.has(letter)) advances.set(letter, width);
    const bitmap = { lineHeight, glyphs, kerning: new Map(), pages: withPixels([page]) };
    return { size: cellHeight, advances, bitmap };
  });
}
