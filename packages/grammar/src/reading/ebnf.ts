// Tells EBNF's marks from terminals that are spelt the same.
import { isEdge, isHollow, isMark, matchBrackets, openerOf, type Pair, wrapsOwnHead } from './brackets.ts';
import { clip, decide, fail, listed, type Reader, warn } from './notation.ts';
import type { Token, TokenRule } from './tokens.ts';

const SUFFIXES = '*+?';

/** A `*`, `+` or `?` that follows something. */
interface Suffix {
  readonly rule: TokenRule;
  readonly from: number;
}

/** What the whole text shows of its author's habits. */
interface Style {
  readonly heads: ReadonlySet<string>;
  readonly quoted: ReadonlySet<string>;
  /** Whether terminals are quoted as a rule, so that bare punctuation is the notation's own. */
  readonly quotesTerminals: boolean;
  readonly commasSeparate: boolean;
}

const tokenAt = ({ rule, from }: Suffix): Token => rule.tokens[from];
const endsSequence = (token: Token | undefined): boolean => isEdge(token) || isMark(token, ')]}');
const isPunctuation = ({ kind, text }: Token): boolean => kind === 'bare' && !/[\p{L}\p{N}]/u.test(text);

/** Whether it touches what it follows and nothing else, as in `A* b` but not `A*b` or `i++`. */
function isAttached({ tokens }: TokenRule, place: number): boolean {
  const next = tokens[place + 1];
  const isFree = endsSequence(next) || !next.glued || isMark(next, ',') || next.kind === 'quoted';
  return isMark(tokens[place], SUFFIXES) && tokens[place].glued && isFree;
}

function suffixesOf(rule: TokenRule): Suffix[] {
  return rule.tokens.flatMap((token, from) => {
    const before = rule.tokens[from - 1];
    if (!isMark(token, SUFFIXES) || isEdge(before) || isPunctuation(before)) return [];
    return before.kind !== 'mark' || isMark(before, ')]}') ? [{ rule, from }] : [];
  });
}

const isPointless = (pair: Pair): boolean =>
  pair.opener === '(' && !pair.hasBar && !isAttached(pair.rule, pair.to + 1);

function styleOf(rules: TokenRule[], pairs: Pair[], isIsoLike: boolean): Style {
  const heads = new Set(rules.map(({ head }) => head));
  const tokens = rules.flatMap((rule) => rule.tokens);
  const texts = tokens.filter(({ kind }) => kind === 'quoted').map(({ text }) => text.slice(1, -1));
  const quoted = new Set(texts);
  const commasSeparate = isIsoLike || quoted.has(',');
  // Quotes that the terminal needs anyway show no habit.
  const byChoice = texts.filter((text) => /^[^\s|#'"$εϵ]+$/.test(text) && !/->|→|::=/.test(text));
  let against = quoted.has('(') ? 0 : pairs.filter(isPointless).length;
  for (const rule of rules) {
    for (const [place, token] of rule.tokens.entries()) {
      const { kind, text, glued } = token;
      if (kind === 'bare' && !heads.has(text) && !/^(?:[εϵ]|\p{Lu}.*)$/u.test(text)) {
        against += text.length === 1 || isPunctuation(token) || quoted.has(text) ? 2 : 0.5;
      } else if (isMark(token, ',') && !commasSeparate) against += 2;
      else if (isMark(token, '*+') && !glued && !endsSequence(rule.tokens[place + 1])) against += 2;
    }
  }
  return { heads, quoted, quotesTerminals: byChoice.length > against, commasSeparate };
}

/** Whether these brackets would make little sense as terminals. */
function pairShowsEbnf(pair: Pair, { heads, quoted, quotesTerminals }: Style): boolean {
  const { rule, opener, from, to } = pair;
  const { tokens } = rule;
  if (isHollow(pair) || wrapsOwnHead(rule, from, to + 1)) return false;
  if (pair.hasBar || isAttached(rule, to + 1)) return true;
  if (opener === '(') return false;
  if (quotesTerminals || quoted.has(opener)) return true;
  const [before, first, last] = [tokens[from - 1], tokens[from + 1], tokens[to - 1]];
  const isSeparatedList = opener === '{' && to === from + 3 && before?.text === last.text;
  if (isSeparatedList && !heads.has(first.text)) return true;
  const standsApart = !tokens[from].glued && (isEdge(tokens[to + 1]) || !tokens[to + 1].glued);
  const hasCompany = !isEdge(before) || !isEdge(tokens[to + 1]) || (to > from + 2 && !last.glued);
  return standsApart && first.glued && (hasCompany || (heads.has(first.text) && first.text.length > 2));
}

function suffixShowsEbnf({ rule, from }: Suffix, { heads, quotesTerminals }: Style): boolean {
  const { kind, text } = rule.tokens[from - 1];
  if (kind === 'mark' || wrapsOwnHead(rule, from - 1, from)) return false;
  if (!isAttached(rule, from)) return quotesTerminals && endsSequence(rule.tokens[from + 1]);
  return kind !== 'bare' || quotesTerminals || heads.has(text) || /^(?:\p{Ll}|[\p{Lu}_]{2,})$/u.test(text);
}

/** Once a text is known to be EBNF: whether this is a repeat, and not an operator such as the + in `E + T`. */
function isSuffix({ rule, from }: Suffix, { quoted, quotesTerminals }: Style): boolean {
  const [before, { text, glued }, next] = [rule.tokens[from - 1], rule.tokens[from], rule.tokens[from + 1]];
  if (before.kind === 'mark' && before.role !== 'close') return false;
  if (isAttached(rule, from) || (before.role === 'close' && (glued || endsSequence(next)))) return true;
  return quotesTerminals && (glued || text === '?' || quoted.has(text) || endsSequence(next));
}

function excerpt({ rule: { tokens }, from, ...rest }: Pair | Suffix): string {
  const [first, last] = 'to' in rest ? [from, rest.to] : [from - 1, from];
  const shown = tokens.slice(first, Math.min(last + 1, first + 40));
  return clip(shown.map(({ text, glued }, place) => (glued || place === 0 ? text : ` ${text}`)).join(''));
}

function assignRoles(rules: TokenRule[], groups: Pair[], suffixes: Suffix[], style: Style): void {
  for (const { rule, from, to } of groups) {
    rule.tokens[from].role = 'open';
    rule.tokens[to].role = 'close';
  }
  for (const suffix of suffixes) if (isSuffix(suffix, style)) tokenAt(suffix).role = 'suffix';
  if (!style.quotesTerminals || !style.commasSeparate) return;
  for (const { tokens } of rules) for (const token of tokens) if (isMark(token, ',')) token.role = 'comma';
}

function warnOfLeftovers(rules: TokenRule[], style: Style, reader: Reader): void {
  const isLeftOver = (token: Token): boolean =>
    style.quotesTerminals ? token.kind === 'mark' || isPunctuation(token) : isMark(token, '()[]{}');
  const left = rules.flatMap(({ tokens }) => tokens.filter((token) => !token.role && isLeftOver(token)));
  if (left.length === 0) return;
  const marks = listed(left.map(({ text }) => text));
  warn(
    reader,
    left[0].line,
    `these are read as terminals, not as EBNF: ${marks}. If that is right, quote them.`,
  );
}

/** Gives a role to each mark that is EBNF's. True if the text is read as EBNF. */
export function markEbnf(rules: TokenRule[], isIsoLike: boolean, reader: Reader): boolean {
  const { pairs, strays } = matchBrackets(rules);
  const style = styleOf(rules, pairs, isIsoLike);
  const suffixes = rules.flatMap(suffixesOf);
  const isForced = reader.notation.ebnf === true;
  const stray = strays.find((token) => style.quotesTerminals || openerOf(token) !== '(');
  if (isForced && stray) fail(stray.line, `this ${stray.text} has no partner. For a terminal, quote it.`);

  // One `[ ]`, stray bracket or `S -> [ S ]` shows that all brackets of that shape are terminals.
  const literal = new Set(strays.map(openerOf));
  for (const pair of isForced ? [] : pairs) {
    const isLiteral = isHollow(pair) || wrapsOwnHead(pair.rule, pair.from, pair.to);
    if (isLiteral && pair.opener !== '(') literal.add(pair.opener);
  }
  const possible = pairs.filter((pair) => !literal.has(pair.opener) && !isHollow(pair));
  const telling = possible.filter((pair) => pairShowsEbnf(pair, style));
  const commas = rules.flatMap((rule) =>
    rule.tokens.flatMap((token, from) => (isMark(token, ',') && from > 0 ? [{ rule, from }] : [])),
  );
  const sign =
    telling[0] ??
    suffixes.find((suffix) => suffixShowsEbnf(suffix, style)) ??
    (style.quotesTerminals && isIsoLike ? commas[0] : undefined);
  const doubt =
    pairs.find((pair) => !isHollow(pair) && (pair.opener !== '(' || pair.hasBar)) ??
    suffixes.find(({ rule, from }) => isAttached(rule, from) || endsSequence(rule.tokens[from + 1]));
  const shown = sign ?? doubt;
  const isEbnf = shown
    ? decide(reader, 'ebnf', {
        value: sign !== undefined,
        sure: sign ? style.quotesTerminals : literal.has(tokenAt(shown).text) && !style.quotesTerminals,
        line: tokenAt(shown).line,
        subject: excerpt(shown),
      })
    : isForced;
  if (!isEbnf) {
    const isOdd = style.quotesTerminals && (isIsoLike || stray) && reader.notation.ebnf === undefined;
    if (isOdd) warnOfLeftovers(rules, style, reader);
    return false;
  }

  // An author who repeats with * and quotes nothing is likely to mean { } as a block.
  const usesSuffixes = suffixes.some(({ rule, from }) => isAttached(rule, from));
  const bracketsCount = isForced || !usesSuffixes || telling.some(({ opener }) => opener !== '(');
  const isGroup = (pair: Pair): boolean => {
    if (pair.opener !== '(') return bracketsCount;
    const next = pair.rule.tokens[pair.to + 1];
    const isRepeated = isMark(next, SUFFIXES) && endsSequence(pair.rule.tokens[pair.to + 2]);
    return !isPointless(pair) || isRepeated || style.quotesTerminals || style.quoted.has('(');
  };
  assignRoles(rules, possible.filter(isGroup), suffixes, style);
  warnOfLeftovers(rules, style, reader);
  return true;
}
