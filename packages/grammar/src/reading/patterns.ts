// Sources of the regular expressions that several stages share.

/** A backslash or a quote that stands alone between quotes, as BNF without escapes has them. */
const UNESCAPED = String.raw`(?:'\\'|"\\")(?=[ \t]*(?:\|\s|\n|$))|'''(?!\S)|"""(?!\S)`;
const STRAIGHT = String.raw`'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"`;
const CURLY = String.raw`[‘’][^‘’\s]{1,80}’|‘[^‘’\n]{0,80}’|[“„][^“”\n]{0,80}[”“]`;

export const QUOTED = String.raw`(?<!\\)(?:${UNESCAPED}|${STRAIGHT}|${CURLY})`;
export const PRIME = "['’′]";
export const NAME = String.raw`[\p{L}\p{N}_]+${PRIME}*`;

/** The arrows that are never part of a symbol. */
export const PLAIN_ARROW = '->|→|::=';

const QUOTED_OR_NAME = new RegExp(`(${QUOTED})|${NAME}`, 'gu');

/** The text with the inside of its quotes blanked, and every character in its place. */
export const maskQuotes = (text: string): string =>
  text.replace(QUOTED_OR_NAME, (match, quoted) => (quoted ? '"'.repeat(match.length) : match));

/** Spaces in place of some text, so that lines and columns keep their numbers. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Gives the line of each of a rising series of positions. */
export function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let counted = 0;
  return (position) => {
    for (; counted < position; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}
