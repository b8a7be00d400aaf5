import { characterIn, type Font, parseFont } from './font.ts';
import { lettersOf } from './letters.ts';
import { type RichText, type RichTextStyle, type Span, spansOf } from './spans.ts';
import { widthOf } from './widths.ts';

const ICON = '\ufffc';

/** One letter or icon. Lengths are in the units that the text is drawn in. */
export interface Cell {
  readonly letter: string;
  readonly span: Span;
  readonly bold: boolean;
  /** Its number among the letters, and its place in the string. */
  readonly index: number;
  readonly offset: number;
  readonly width: number;
  /** What it moves by when it follows the cell before it on a line. */
  readonly kerning: number;
  /** What stands for it in the bitmap font, if there is one that has it. */
  readonly character: string | undefined;
}

export function cellsOf(
  content: RichText,
  style: RichTextStyle,
  size: number,
  font: Font | undefined,
): Cell[] {
  const { style: fontStyle, family } = parseFont(style.font);
  const cells: Cell[] = [];
  let offset = 0;
  for (const span of spansOf(content)) {
    const bold = span.bold ?? /bold|[7-9]00/.test(fontStyle);
    for (const letter of span.icon ? [ICON] : lettersOf(String(span.text ?? ''))) {
      const character = font?.bitmap && !span.icon ? characterIn(font, letter) : undefined;
      let width = style.iconSize ?? size;
      let kerning = 0;
      if (font?.bitmap && character) {
        const pixel = size / font.size;
        width = ((font.advances.get(character) ?? 0) + Number(bold)) * pixel;
        kerning = (font.bitmap.kerning.get(`${cells.at(-1)?.character}${character}`) ?? 0) * pixel;
      } else if (!span.icon) width = widthOf(letter, family, bold, font?.bitmap ? undefined : font) * size;
      cells.push({ letter, span, bold, index: cells.length, offset, width, kerning, character });
      offset += letter.length;
    }
  }
  return cells;
}

export const textOf = (cells: readonly Cell[]): string => cells.map(({ letter }) => letter).join('');

export const lengthOf = (cells: readonly Cell[]): number =>
  cells.reduce((sum, { width, kerning }, i) => sum + width + (i > 0 ? kerning : 0), 0);
