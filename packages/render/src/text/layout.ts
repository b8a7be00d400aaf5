import { RIGHT_TO_LEFT } from './glyphs.ts';

/** A line, as pieces that are each one image in the atlas. Lengths are in multiples of the font's size. */
export interface Line {
  readonly width: number;
  readonly pieces: readonly { text: string; x: number; width: number }[];
}

type Measure = (text: string) => number;

/** Where a line may break: around spaces, and after a CJK character with its closing punctuation. */
const WORDS =
  /[^\S\xa0]+|[\u2e80-\u9fff\uff00-\uffef]\p{M}*[、。，！？」』）]*|(?:[^\s\u2e80-\u9fff\uff00-\uffef]|\xa0)+/gu;
/** Whole words keep their kerning and shaping. Digits go singly, so a changing score adds nothing to the atlas. */
const PIECES = /\d\p{M}*|\D+/gu;

function wrap(paragraph: string, maxWidth: number, measure: Measure): string[] {
  const lines = [''];
  const append = (text: string): void => {
    const line = lines[lines.length - 1];
    if (line.trim() && text.trim() && measure(line + text) > maxWidth) lines.push(text);
    else lines[lines.length - 1] += text;
  };
  for (const word of paragraph.match(WORDS) ?? []) {
    if (measure(word) <= maxWidth) append(word);
    else for (const { segment } of new Intl.Segmenter().segment(word)) append(segment);
  }
  return lines;
}

function toLine(text: string, measure: Measure): Line {
  // Only the browser can order right-to-left text, so such a line stays whole.
  const texts = RIGHT_TO_LEFT.test(text)
    ? [text]
    : (text.match(WORDS) ?? []).flatMap((word) => word.match(PIECES) ?? []);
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
    .flatMap((paragraph) => (maxWidth > 0 ? wrap(paragraph, maxWidth, measure) : paragraph))
    .map((line) => toLine(line.trimEnd(), measure));
}
