import { RIGHT_TO_LEFT, runsLeft } from './glyphs.ts';
import { WORDS, wrap } from './wrap.ts';

/** A line, as pieces that are each one image in the atlas. Lengths are in multiples of the font's size. */
export interface Line {
  readonly width: number;
  readonly pieces: readonly { text: string; x: number; width: number }[];
}

type Measure = (text: string) => number;

/** Whole words keep their kerning and shaping. Digits go singly, so a changing score adds nothing to the atlas. */
const PIECES = /\d\p{M}*|\s+|[^\d\s]+/gu;

export const piecesOf = (text: string): string[] =>
  (text.match(WORDS) ?? []).flatMap((word) => word.match(PIECES) as string[]);

function toLine(text: string, leftward: boolean, measure: Measure): Line {
  // Only the browser can order right-to-left text, so such a line stays whole, behind its paragraph's direction mark.
  const texts =
    text && (leftward || RIGHT_TO_LEFT.test(text))
      ? [(leftward ? '\u200f' : '\u200e') + text]
      : piecesOf(text);
  const pieces = [];
  let x = 0;
  for (const piece of texts) {
    const width = measure(piece);
    if (piece.trim()) pieces.push({ text: piece, x, width });
    x += width;
  }
  return { width: x, pieces };
}

export function layOut(text: string, maxWidth: number, measure: Measure): Line[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((paragraph) =>
      (maxWidth > 0
        ? wrap(paragraph, (start, end) => measure(paragraph.slice(start, end)) <= maxWidth)
        : [paragraph]
      ).map((line) => toLine(line.trimEnd(), runsLeft(paragraph), measure)),
    );
}
