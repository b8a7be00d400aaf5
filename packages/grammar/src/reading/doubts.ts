// Warnings about terminals that may have been meant as something else.
import { type Choice, looseWords, sequencesOf, type Word } from './items.ts';
import { clip, listed, type Reader, warn } from './notation.ts';

const MAX_NEAR_MISSES = 20;
const MAX_NAME = 40;

/** Drops what people vary without meaning to. The case of a single letter has a meaning. */
function keyOf(name: string): string {
  const key = name.replace(/[^\p{L}\p{N}]/gu, '');
  return /^\p{L}\p{N}*$/u.test(key) ? key.replace(/(?<=\p{Lu})\p{N}+/u, '') : key.toLowerCase();
}

/** The key, and the key with each letter left out. Two names that share one of these are a slip apart. */
function slipsOf(name: string): string[] {
  const key = keyOf(name);
  if (key.length < 4 || key.length > MAX_NAME) return key ? [key] : [];
  return [key, ...Array.from(key, (_, place) => key.slice(0, place) + key.slice(place + 1))];
}

/** Finds the rule that a terminal may have been meant for. */
function nearMissFinder(heads: ReadonlySet<string>): (text: string) => string | undefined {
  const bySlip = new Map<string, string>();
  for (const head of heads) for (const slip of slipsOf(head)) bySlip.set(slip, head);
  for (const head of heads) bySlip.set(keyOf(head), head);
  const isCapitals = (name: string): boolean => !/\p{Ll}/u.test(name);
  return (text) => {
    const head = slipsOf(text)
      .map((slip) => bySlip.get(slip))
      .find(Boolean);
    // By custom, NUMBER is the token and number the rule.
    if (!head || isCapitals(text) !== isCapitals(head)) return undefined;
    const isShort = Math.min(keyOf(text).length, keyOf(head).length) < 4;
    return isShort && keyOf(text) !== keyOf(head) ? undefined : head;
  };
}

function warnOfNearMisses(
  choices: Choice[],
  heads: ReadonlySet<string>,
  words: Word[],
  reader: Reader,
): void {
  const nearMissOf = nearMissFinder(heads);
  // In `Number -> number` and `<if> ::= if …`, the likeness is meant.
  const namesakes = new Set<string>();
  for (const { head, sequences } of choices) {
    for (const sequence of sequences) {
      const [first] = sequence.items;
      const isNamesake =
        first?.kind === 'bare' && keyOf(first.text) === keyOf(head) && keyOf(head).length > 1;
      if (isNamesake && !/\p{Lu}/u.test(first.text)) namesakes.add(first.text);
    }
  }
  let count = 0;
  for (const { text, line } of words) {
    const head = namesakes.has(text) ? undefined : nearMissOf(text);
    if (!head) continue;
    warn(reader, line, `${clip(text)} has no rule, so it is read as a terminal. Did you mean ${clip(head)}?`);
    if (++count === MAX_NEAR_MISSES) return;
  }
}

/** Three words in a row that occur nowhere else, or one after `--`, may be a remark of the author's. */
function warnOfProse(
  choices: Choice[],
  heads: ReadonlySet<string>,
  counts: Map<string, number>,
  reader: Reader,
): void {
  for (const { items, line } of sequencesOf(choices)) {
    let run: string[] = [];
    for (const item of items) {
      const text = item.kind === 'bare' && !heads.has(item.text) ? item.text : '';
      const isOdd = counts.get(text) === 1 && /^\(?\p{L}?\p{Ll}{2,}[).,]?$/u.test(text);
      run = text === '--' ? [text] : isOdd ? [...run, text] : [];
      if (run.length < (run[0] === '--' ? 2 : 3)) continue;
      warn(
        reader,
        line,
        `"${clip(run.join(' '))}" is read as terminals. If it is a comment, put # before it.`,
      );
      return;
    }
  }
}

export function warnOfDoubts(choices: Choice[], heads: ReadonlySet<string>, reader: Reader): void {
  const counts = new Map<string, number>();
  const words: Word[] = [];
  for (const word of sequencesOf(choices).flatMap((sequence) => looseWords(sequence, heads))) {
    if (!counts.has(word.text)) words.push(word);
    counts.set(word.text, (counts.get(word.text) ?? 0) + 1);
  }
  const warnOf = (pattern: RegExp, message: string): void => {
    const found = words.filter(({ text }) => pattern.test(text));
    if (found.length > 0) warn(reader, found[0].line, `${message}: ${listed(found.map(({ text }) => text))}`);
  };
  warnOfNearMisses(choices, heads, words, reader);
  warnOf(/^<\p{L}.*>$/u, 'a name in angle brackets that has no rule is read as a terminal');
  warnOf(/^<\p{L}[^>]*$/u, 'an angle bracket that is never closed is read as part of a terminal');
  if ([...heads].every((head) => /^\p{Lu}/u.test(head))) {
    warnOf(/^\p{Lu}\p{N}?['’′]*$/u, 'a capital letter that has no rule is read as a terminal');
  }
  warnOf(/\.\.|…|^\[?\^?\w-\w(?:$|\]|\w-)|^\/.+\/$/, 'a range or a pattern is read as a single terminal');
  warnOf(
    /^[\p{L}\p{N}]+[,;.]$|^\(\d+\)$|^[εϵ]\P{L}|\P{L}[εϵ]$/u,
    'a word and the marks that touch it are read as one terminal',
  );
  warnOfProse(choices, heads, counts, reader);
}
