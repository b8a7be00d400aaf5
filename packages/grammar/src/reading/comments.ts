import { clip, decide, fail, type Reader } from './notation.ts';
import { blank, lineCounter, PLAIN_ARROW, QUOTED } from './patterns.ts';

const CLOSERS: Readonly<Record<string, string>> = { '#': '\n', '//': '\n', '/*': '*/', '(*': '*)' };
const WORD = String.raw`(?:(?!${PLAIN_ARROW}|(?<=[(\[{,:=])['"]|(?<=;)/[/*])[^\s|])+`;
/** A comment can begin only where a symbol could. */
const OPENER = String.raw`(#|//|/\*|\(\*)|${QUOTED}|${PLAIN_ARROW}|${WORD}`;
const CONTEXT = 200;

interface Comment {
  readonly opener: string;
  readonly line: number;
  /** The text around the opener on its line: what comes before it, and the comment's own words. */
  readonly before: string;
  readonly inside: string;
}

const beginsLine = ({ before }: Comment): boolean => before.trim() === '';
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|[^\s\p{L}\p{N}_]+/gu) ?? [];

/** Blanks each comment that begins a line, and each other one that `isComment` agrees to. */
function strip(text: string, isComment: (comment: Comment) => boolean): string {
  const scanner = new RegExp(OPENER, 'gu');
  const lineAt = lineCounter(text);
  const unclosed = new Set<string>();
  const kept: string[] = [];
  let from = 0;
  const nextClosers = new Map<string, number>();
  for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
    const { 1: opener, index } = match;
    if (!opener) continue;
    const closer = CLOSERS[opener];
    let end = nextClosers.get(closer) ?? -1;
    if (end < scanner.lastIndex && !unclosed.has(closer)) end = text.indexOf(closer, scanner.lastIndex);
    nextClosers.set(closer, end);
    const before = text
      .slice(Math.max(0, index - CONTEXT), index)
      .split('\n')
      .at(-1) as string;
    const inside = text.slice(scanner.lastIndex, Math.min(end < 0 ? Infinity : end, index + CONTEXT));
    const comment = { opener, line: lineAt(index), before, inside: inside.split('\n')[0] };
    if (end < 0) {
      unclosed.add(closer);
      if (opener === '/*' && beginsLine(comment)) fail(comment.line, 'this comment is never closed.');
    } else if (beginsLine(comment) || isComment(comment)) {
      scanner.lastIndex = closer === '\n' ? end : end + closer.length;
      kept.push(text.slice(from, index), blank(text.slice(index, scanner.lastIndex)));
      from = scanner.lastIndex;
    }
  }
  return kept.join('') + text.slice(from);
}

const isSetApart = ({ before }: Comment): boolean => /(?:\s\s|\t|[;εϵ]\s?)$/.test(before);

/** Whether it holds more words of its own than symbols of the grammar. */
function readsAsProse(comment: Comment, symbols: ReadonlySet<string>): boolean {
  const words = wordsOf(comment.inside);
  const strangers = words.filter((word) => /[\p{L}\p{N}]/u.test(word) && !symbols.has(word));
  if (isSetApart(comment) && strangers.length > 0) return true;
  return !words.includes('|') && strangers.length * 2 > words.length;
}

function beginsSymbol({ before, inside }: Comment, symbols: ReadonlySet<string>): boolean {
  const words = wordsOf(inside);
  if (words.length === 0 || /^[^\s#]/.test(inside)) return true;
  const isAllSymbols = words.every((word) => symbols.has(word) || word.length === 1);
  return words[0] === '|' || (isAllSymbols && !/\s\s$|\t$/.test(before));
}

function judge(
  reader: Reader,
  comments: Comment[],
  symbols: ReadonlySet<string>,
  usedAlone: boolean,
): boolean {
  const prose = comments.filter((comment) => readsAsProse(comment, symbols));
  const isClear = (comment: Comment): boolean => isSetApart(comment) || wordsOf(comment.inside).length > 1;
  const value = usedAlone || prose.length * 2 > comments.length;
  const { opener, inside, line } = comments.find((comment) => !readsAsProse(comment, symbols)) ?? comments[0];
  return decide(reader, 'comments', {
    value,
    sure: prose.length === comments.length && (usedAlone || prose.some(isClear)),
    line,
    subject: `"${clip((opener + inside).trim())}"`,
  });
}

/** Blanks the comments. In the middle of a line, an opener may be a terminal instead: `T -> T // F`. */
export function withoutComments(source: string, reader: Reader): string {
  const text = `${source}\n`;
  const { empty = [], hashComments = true } = reader.notation;
  const isHashComment = ({ inside }: Comment): boolean =>
    hashComments && !empty.includes(`#${/^[^\s|]*/.exec(inside)?.[0]}`);
  const found: Comment[] = [];
  const bare = strip(text, (comment) => {
    if (comment.opener === '#' && !isHashComment(comment)) return false;
    found.push(comment);
    return true;
  });
  if (found.length === 0) return bare;

  const symbols = new Set(wordsOf(bare));
  const doubtful = found.find((comment) => comment.opener === '#' && beginsSymbol(comment, symbols));
  if (doubtful) {
    const subject = `the # seems to begin a symbol, but "#${clip(doubtful.inside.trimEnd())}"`;
    decide(reader, 'hashComments', { value: true, sure: false, line: doubtful.line, subject });
  }
  const lineStarts = new Set(Array.from(text.matchAll(/^[ \t]*(\/\/|\/\*|\(\*)/gm), (match) => match[1]));
  const openers = ['//', '/*', '(*'].filter((opener) => {
    const comments = found.filter((comment) => comment.opener === opener);
    return comments.length > 0 && judge(reader, comments, symbols, lineStarts.has(opener));
  });
  return strip(text, (comment) =>
    comment.opener === '#' ? isHashComment(comment) : openers.includes(comment.opener),
  );
}
