import type { Glyphs } from '../glyphs.ts';
import { EMOJI } from '../text-painter.ts';
import { type Cell, lengthOf, textOf } from './cells.ts';
import { parseFont } from './font.ts';
import type { Line, Piece } from './layout.ts';

const BOLD_SWELLING = 0.022;

/** A piece, placed on its line by its true width on this device. */
export interface Run extends Piece {
  readonly kind: 'icon' | 'bitmap' | 'emoji' | 'words';
  readonly text: string;
  readonly font: string;
  /** How far its letters grow, in multiples of the size. */
  readonly swelling: number;
  readonly x: number;
  readonly width: number;
}

export interface PlacedLine {
  readonly runs: readonly Run[];
  readonly width: number;
}

/** What the browser is given to draw the first letters of a piece. The mark mirrors its brackets. */
export const drawnText = ({ cells, level }: Piece, count = cells.length): string =>
  (level % 2 ? '\u200f' : '') + textOf(cells.slice(0, count));

function kindOf({ span, character, letter }: Cell): Run['kind'] {
  if (span.icon) return 'icon';
  if (character) return 'bitmap';
  return EMOJI.test(letter) ? 'emoji' : 'words';
}

/** The default font has one weight, which browsers take for bold already. So we embolden it ourselves. */
function fontOf(
  { bold, span }: Cell,
  name: string | undefined,
  isBitmap: boolean,
): Pick<Run, 'font' | 'swelling'> {
  const { style, family } = parseFont(name);
  const italic = span.italic ?? style.includes('italic');
  const weight = bold ? 'bold' : /[1-6]00/.exec(style)?.[0];
  if (isBitmap || !family) return { font: italic ? 'italic' : '', swelling: bold ? BOLD_SWELLING : 0 };
  return { font: [italic && 'italic', weight, family].filter(Boolean).join(' '), swelling: 0 };
}

/** The width of the first letters of a run. */
export function widthOfFirst(run: Run, count: number, size: number, glyphs: Glyphs | undefined): number {
  if (count >= run.cells.length) return run.width;
  if (!glyphs || run.kind === 'bitmap') return lengthOf(run.cells.slice(0, count));
  return glyphs.measure(drawnText(run, count), run.font) * size;
}

/** Undefined while a font that the line needs is loading. */
export function placeLine(
  line: Line,
  style: { font?: string; size: number; isBitmap: boolean },
  glyphs: Glyphs | undefined,
): PlacedLine | undefined {
  const runs: Run[] = [];
  let x = 0;
  for (const piece of line.pieces) {
    const [first] = piece.cells;
    const kind = kindOf(first);
    const text = drawnText(piece);
    const { font, swelling } = fontOf(first, style.font, style.isBitmap);
    let width = lengthOf(piece.cells);
    if (glyphs && (kind === 'words' || kind === 'emoji')) {
      if (!glyphs.ready(font)) return undefined;
      width = glyphs.measure(text, font) * style.size;
    }
    if (runs.length > 0 && piece.level === 0) x += first.kerning;
    runs.push({ ...piece, kind, text, font, swelling, x, width });
    x += width;
  }
  return { runs, width: x };
}
