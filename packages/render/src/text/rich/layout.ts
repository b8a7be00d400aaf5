import { runsLeft } from '../glyphs.ts';
import { piecesOf } from '../layout.ts';
import { EMOJI } from '../text-painter.ts';
import { wrap } from '../wrap.ts';
import { type Cell, cellsOf, lengthOf, textOf } from './cells.ts';
import { inVisualOrder, levelsOf } from './direction.ts';
import type { Font } from './font.ts';
import { type RichText, type RichTextStyle, spansOf } from './spans.ts';

const MAX_TEXTS = 10_000;
const MAX_LAYOUTS_OF_A_TEXT = 8;
/** A text that is given its own width as `maxWidth` must not wrap over a rounding error. */
const TOLERANCE = 1e-3;

/** Letters that are drawn together: of one word, look and direction. @hidden */
export interface Piece {
  readonly cells: Cell[];
  readonly level: number;
}

/** One line of a text. */
export interface Line {
  /** What is on it. */
  readonly text: string;
  readonly width: number;
  /** Whether its paragraph runs from right to left. */
  readonly leftward: boolean;
  /** From left to right. */
  readonly pieces: readonly Piece[];
}

/** A text in lines. */
export interface TextLayout {
  readonly width: number;
  readonly height: number;
  /** The size of the font. */
  readonly size: number;
  /** From one line to the next. */
  readonly lineHeight: number;
  /** How many letters and icons it has, which is the `reveal` that shows all. */
  readonly letters: number;
  /** From the top down. */
  readonly lines: readonly Line[];
}

const drawnAlike = (a: Cell, b: Cell): boolean =>
  a.span === b.span && !a.character === !b.character && EMOJI.test(a.letter) === EMOJI.test(b.letter);

function toLine(cells: readonly Cell[], levels: readonly number[], leftward: boolean): Line {
  const text = textOf(cells);
  const starts = new Set<number>();
  let offset = cells[0]?.offset;
  for (const piece of piecesOf(text)) {
    starts.add(offset);
    offset += piece.length;
  }
  const pieces: Piece[] = [];
  for (const [i, cell] of cells.entries()) {
    const joins = i > 0 && !starts.has(cell.offset) && levels[i] === levels[i - 1];
    if (joins && drawnAlike(cell, cells[i - 1])) pieces[pieces.length - 1].cells.push(cell);
    else pieces.push({ cells: [cell], level: levels[i] });
  }
  return { text, width: lengthOf(cells), leftward, pieces: inVisualOrder(pieces) };
}

function linesOf(cells: readonly Cell[], maxWidth: number): Line[] {
  const paragraph = textOf(cells);
  const leftward = runsLeft(paragraph);
  const letters = cells.map(({ letter }) => letter);
  const levels = levelsOf(letters, leftward);
  if (!(maxWidth > 0)) return [toLine(cells, levels, leftward)];

  const cellAt = [...letters.flatMap((letter, i) => Array<number>(letter.length).fill(i)), cells.length];
  const fits = (start: number, end: number): boolean =>
    lengthOf(cells.slice(cellAt[start], cellAt[end])) <= maxWidth + TOLERANCE;
  let offset = 0;
  return wrap(paragraph, fits).map((line) => {
    const start = cellAt[offset];
    const end = cellAt[offset + line.trimEnd().length];
    offset += line.length;
    return toLine(cells.slice(start, end), levels.slice(start, end), leftward);
  });
}

function layOut(content: RichText, style: RichTextStyle, font: Font | undefined): TextLayout {
  const { size = font?.bitmap ? font.size : 24 } = style;
  const ownHeight = font?.bitmap ? font.bitmap.lineHeight * (size / font.size) : size * 1.25;
  const lineHeight = style.lineHeight === undefined ? ownHeight : style.lineHeight * size;
  const cells = cellsOf(content, style, size, font);
  const paragraphs: Cell[][] = [[]];
  for (const cell of cells) {
    if (/[\r\n]/.test(cell.letter)) paragraphs.push([]);
    else paragraphs[paragraphs.length - 1].push(cell);
  }
  const lines = paragraphs.flatMap((paragraph) => linesOf(paragraph, style.maxWidth ?? 0));
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  return { width, height: lines.length * lineHeight, size, lineHeight, letters: cells.length, lines };
}

type Shaping = Pick<RichTextStyle, 'size' | 'maxWidth' | 'lineHeight' | 'iconSize' | 'font'>;

const NO_FONT = {};
/** By font, and then by text: its latest layouts. */
const layouts = /* @__PURE__ */ new WeakMap<object, Map<string, (readonly [Shaping, TextLayout])[]>>();

/** Lays text out from tables of widths, and so alike everywhere. `font` is what is known of the style's font. */
export function layOutText(content: RichText, style: RichTextStyle = {}, font?: Font): TextLayout {
  const known = layouts.get(font ?? NO_FONT) ?? new Map<string, (readonly [Shaping, TextLayout])[]>();
  const isPlain = typeof content === 'string' && !content.startsWith('[');
  const key = isPlain ? content : JSON.stringify(spansOf(content));
  const { size, lineHeight, iconSize, font: name } = style;
  const maxWidth = style.oneLine ? 0 : style.maxWidth || 0;
  const others = known.get(key) ?? [];
  for (const [it, layout] of others) {
    const sameRoom = it.maxWidth === maxWidth && it.lineHeight === lineHeight;
    if (sameRoom && it.size === size && it.iconSize === iconSize && it.font === name) return layout;
  }
  if (known.size === MAX_TEXTS) known.clear();
  const shaping = { size, maxWidth, lineHeight, iconSize, font: name };
  // From a copy, as the layout keeps the spans and their owner may change them.
  const layout = layOut(isPlain ? content : JSON.parse(key), shaping, font);
  known.set(key, [[shaping, layout], ...others.slice(0, MAX_LAYOUTS_OF_A_TEXT - 1)]);
  layouts.set(font ?? NO_FONT, known);
  return layout;
}
