// Symbols that are written without spaces between them.
import { looseWords, type Sequence, type Word } from './items.ts';
import { clip, decide, listed, type Reader } from './notation.ts';

const MAX_WORD = 200;
const RUN = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_'’′]*`;
const PIECE = new RegExp(String.raw`${RUN}(?:-${RUN})*|[<>=!:]=|&&|\+\+|\*\*|\$\$|\.{2,}|.`, 'gu');
/** The terminals of textbooks that have several letters. */
const KEYWORD =
  /^(?:id|num|int|if|then|else|do|while|for|not|and|or|true|false|begin|end|def|add|var|let|in|of|op)$/;
const CAPITALISED = /^\p{Lu}\p{Ll}{2,}$|\p{Lu}\p{Ll}{3,}/u;
const CAPITALS = /^[\p{Lu}_]{2,}$/u;
/** Words that may be several terminals: `id=id`, `(id)`, `ab`, `01`. */
const OPERATOR_INSIDE = /\w[=+*,([]\w|^[([{]\w+$|^\(?\w+\)$|^[+*]\w/;
const FEW_LETTERS = /^(?:[a-hw-z]{2,}|[01]{2,})$/;

interface Context {
  readonly heads: ReadonlySet<string>;
  /** The lengths of the heads, longest first. */
  readonly lengths: number[];
  /** Whether no alternative has a space in it. */
  readonly isCompact: boolean;
}

const isShort = (head: string): boolean => /^\p{L}.?['’′]*$/u.test(head);

/** Cuts letters and digits at the names of rules: `aSb`, `TE'`. */
function cutAtHeads(run: string, { heads, lengths, isCompact }: Context): string[] {
  if (heads.has(run) || KEYWORD.test(run)) return [run];
  const pieces: string[] = [];
  let rest = '';
  for (let position = 0; position < run.length; ) {
    const canBegin = isCompact || /\p{Lu}/u.test(run[position]);
    const fits = (length: number): boolean =>
      heads.has(run.slice(position, position + length)) && !/['’′]/.test(run[position + length] ?? '');
    const length = canBegin ? lengths.find((each) => position + each <= run.length && fits(each)) : 0;
    if (length) {
      pieces.push(...(rest ? [rest] : []), run.slice(position, position + length));
      rest = '';
    } else rest += run[position];
    position += length || 1;
  }
  if (rest) pieces.push(rest);
  const others = pieces.filter((piece) => !heads.has(piece));
  if (others.length === 0) return pieces;
  const isPlausible = isCompact
    ? !CAPITALS.test(run)
    : !CAPITALISED.test(run) && others.every((piece) => /^[\p{Ll}\p{N}]{1,2}$/u.test(piece));
  return isPlausible && pieces.every((piece) => !heads.has(piece) || isShort(piece)) ? pieces : [run];
}

function piecesOf(text: string, context: Context): string[] {
  if (text.length > MAX_WORD || /^<.*>$|^\[.+-.\]/.test(text)) return [text];
  return (text.match(PIECE) ?? []).flatMap((piece) => {
    const keepsHyphens = context.heads.has(piece) || !context.isCompact;
    const runs = keepsHyphens ? [piece] : piece.split(/(-)/).filter(Boolean);
    return runs.flatMap((run) => cutAtHeads(run, context));
  });
}

/** `ab` is two terminals, and `id` or `number` one: letters come from the ends of the alphabet, or stand alone too. */
function spell(piece: string, singles: ReadonlySet<string>): string[] {
  if (KEYWORD.test(piece) || CAPITALS.test(piece) || !/^[\p{L}\p{N}'’′]+$/u.test(piece)) return [piece];
  const letters = piece.match(/.['’′]*/gu) ?? [];
  return letters.every((letter) => /^[a-hw-z\d\p{Lu}]/u.test(letter) || singles.has(letter))
    ? letters
    : [piece];
}

/** Whether nobody would call a terminal that. */
function cannotBeTerminal(text: string, { isCompact }: Context): boolean {
  if (/[()[\]{}+*/,;=!^&$]|\p{Lu}['’′]/u.test(text)) return true;
  if (isCompact) return /\p{Lu}/u.test(text) && !CAPITALISED.test(text);
  return /^[\p{Ll}\p{N}]\p{Lu}/u.test(text) && !/\p{Ll}{2}/u.test(text);
}

function replaceWords(sequences: Sequence[], cut: (word: Word) => string[] | undefined): void {
  for (const sequence of sequences) {
    sequence.items = sequence.items.flatMap((item) => {
      const pieces = item.kind === 'bare' ? cut(item) : undefined;
      return pieces?.map((text): Word => ({ kind: 'bare', text, line: item.line })) ?? item;
    });
  }
}

/** Cuts the words that hold several symbols. True if the text is read as written without spaces. */
export function cutJoined(sequences: Sequence[], heads: ReadonlySet<string>, reader: Reader): boolean {
  replaceWords(sequences, ({ text, touchesAngle }) =>
    touchesAngle && !heads.has(text) ? (text.match(PIECE) ?? []) : undefined,
  );
  const isSpaced = ({ items }: Sequence): boolean =>
    items.filter((item) => item.kind !== 'group' && item.text !== '$').length > 1;
  const context: Context = {
    heads,
    lengths: [...new Set(Array.from(heads, ({ length }) => length))]
      .filter((n) => n <= 40)
      .sort((a, b) => b - a),
    isCompact: reader.notation.joined === true || !sequences.some(isSpaced),
  };
  const words = sequences.flatMap((sequence) => looseWords(sequence, heads));
  const cuts = new Map<string, string[]>();
  for (const { text } of words) if (!cuts.has(text)) cuts.set(text, piecesOf(text, context));
  const cutOf = ({ text }: Word): string[] => cuts.get(text) ?? [];

  const unused = new Set([...heads].slice(1));
  for (const { items } of sequences)
    for (const item of items) if (item.kind !== 'group') unused.delete(item.text);
  const suspects = words.filter((word) => cutOf(word).some((piece) => heads.has(piece)));
  const sign = suspects.find(
    (word) =>
      cannotBeTerminal(word.text, context) ||
      (!/^\p{Ll}+$|[-._]/u.test(word.text) && cutOf(word).some((piece) => unused.has(piece))),
  );
  const hasShortHeads = [...heads].every(isShort);
  const looksJoined = ({ text }: Word): boolean =>
    OPERATOR_INSIDE.test(text) || (hasShortHeads && FEW_LETTERS.test(text) && !KEYWORD.test(text));
  const shown = sign ?? suspects[0] ?? words.find(looksJoined);
  if (!shown && !reader.notation.joined) return false;

  const terminals = new Set([...cuts.values()].flat().filter((piece) => !heads.has(piece)));
  const spellsOut = context.isCompact && hasShortHeads;
  const symbolsOf = (word: Word): string[] =>
    cutOf(word).flatMap((piece) => (spellsOut && !heads.has(piece) ? spell(piece, terminals) : piece));
  if (shown) {
    const found = listed(
      words.flatMap(symbolsOf).filter((symbol) => !heads.has(symbol)),
      30,
    );
    const detail = sign
      ? ` (${clip(symbolsOf(sign).join(' '))}), which gives the terminals { ${found} }`
      : '';
    const guess = { value: sign !== undefined, sure: sign !== undefined && context.isCompact };
    if (!decide(reader, 'joined', { ...guess, line: shown.line, subject: clip(shown.text), detail }))
      return false;
  }
  replaceWords(sequences, (word) => (heads.has(word.text) ? undefined : symbolsOf(word)));
  return true;
}
