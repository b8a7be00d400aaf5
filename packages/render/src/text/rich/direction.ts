// The Unicode bidirectional algorithm (UAX 9), short of explicit embeddings and isolates.
import { RIGHT_TO_LEFT } from '../glyphs.ts';

/** Left to right, right to left, a European number, an Arabic number, or neutral. */
type Kind = 'L' | 'R' | 'EN' | 'AN' | undefined;

const BRACKETS = '()[]{}';
const ARABIC = /^[\u0600-\u07bf\ufb50-\ufefc]/;

const isNumber = (kind: Kind): boolean => kind === 'EN' || kind === 'AN';
/** Numbers act as right-to-left text on the neutrals around them. */
const pull = (kind: Kind): Kind => (isNumber(kind) ? 'R' : kind);

function kindsOf(letters: readonly string[]): Kind[] {
  let arabic = false;
  return letters.map((letter): Kind => {
    if (/^[\u0660-\u0669]/.test(letter)) return 'AN';
    if (/^[\d\u06f0-\u06f9]/.test(letter)) return arabic ? 'AN' : 'EN';
    if (!/^[\p{L}\u200e\u200f\u05be\u05f3\u05f4\u061b\u061f]/u.test(letter)) return undefined;
    arabic = ARABIC.test(letter);
    return RIGHT_TO_LEFT.test(letter) ? 'R' : 'L';
  });
}

/** A number takes in its separators and signs, and counts as a word where it follows left-to-right text. */
function resolveNumbers(letters: readonly string[], kinds: Kind[], base: Kind): void {
  for (const [i, letter] of letters.entries()) {
    const between = isNumber(kinds[i - 1]) && kinds[i - 1] === kinds[i + 1];
    if (between && (kinds[i - 1] === 'EN' ? /[.,:/+-]/ : /[.,:/]/).test(letter)) kinds[i] = kinds[i - 1];
  }
  const isSign = (i: number): boolean => /[%#°\p{Sc}]/u.test(letters[i]);
  for (let i = 1; i < kinds.length; i++) if (kinds[i - 1] === 'EN' && isSign(i)) kinds[i] = 'EN';
  for (let i = kinds.length - 2; i >= 0; i--) if (kinds[i + 1] === 'EN' && isSign(i)) kinds[i] = 'EN';
  let strong = base;
  for (const [i, kind] of kinds.entries()) {
    if (kind === 'L' || kind === 'R') strong = kind;
    else if (kind === 'EN' && strong === 'L') kinds[i] = 'L';
  }
}

function bracketPairs(letters: readonly string[]): [open: number, close: number][] {
  const pairs: [number, number][] = [];
  const open: number[] = [];
  for (const [i, letter] of letters.entries()) {
    const bracket = letter.length === 1 ? BRACKETS.indexOf(letter) : -1;
    if (bracket % 2 === 0) open.push(i);
    if (bracket % 2 !== 1) continue;
    const match = open.findLastIndex((at) => letters[at] === BRACKETS[bracket - 1]);
    if (match >= 0) pairs.push([open.splice(match)[0], i]);
  }
  return pairs.sort((a, b) => a[0] - b[0]);
}

function resolveNeutrals(letters: readonly string[], kinds: Kind[], base: Kind): void {
  for (const [open, close] of bracketPairs(letters)) {
    const within = kinds.slice(open, close).map(pull);
    if (!within.some(Boolean)) continue;
    const before = pull(kinds.slice(0, open).findLast(Boolean)) ?? base;
    kinds[open] = kinds[close] = within.includes(base) ? base : before;
  }
  for (let start = 0; start < kinds.length; start++) {
    if (kinds[start]) continue;
    let end = start;
    while (end < kinds.length && !kinds[end]) end++;
    const before = pull(kinds[start - 1]) ?? base;
    kinds.fill(before === (pull(kinds[end]) ?? base) ? before : base, start, end);
  }
}

/** Each letter's level in its paragraph. An odd one runs from right to left. */
export function levelsOf(letters: readonly string[], leftward: boolean): number[] {
  if (!letters.some((letter) => RIGHT_TO_LEFT.test(letter))) return letters.map(() => 0);
  const base = leftward ? 'R' : 'L';
  const kinds = kindsOf(letters);
  resolveNumbers(letters, kinds, base);
  resolveNeutrals(letters, kinds, base);
  return kinds.map((kind) => (kind === 'R' ? 1 : kind === 'L' && !leftward ? 0 : 2));
}

/** The parts of a line, from left to right. */
export function inVisualOrder<Part extends { readonly level: number }>(parts: readonly Part[]): Part[] {
  const ordered = [...parts];
  for (const level of [2, 1]) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while (ordered[end]?.level >= level) end++;
      if (end > start + 1) ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
      start = end;
    }
  }
  return ordered;
}
