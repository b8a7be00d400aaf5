import { clip, fail } from './notation.ts';
import { maskQuotes, PLAIN_ARROW, PRIME } from './patterns.ts';

export interface Line {
  readonly number: number;
  text: string;
}

/** A name, an arrow, and the lines of text that say what the name stands for. */
export interface Definition {
  readonly head: string;
  readonly arrow: string;
  readonly lines: Line[];
}

interface Start {
  readonly head: string;
  readonly arrow: string;
  readonly arrowColumn: number;
  readonly body: string;
}

/** The last two are what a word processor's symbol fonts leave when pasted. */
const SURE_ARROW = '[-–—−]{1,9}>|→|::=|[⟶\uf0ae\uf0e0]';
const OTHER_ARROW = ':=|={1,2}>|<-|[⇒⟹➔➜➝➞↦←≔⩴]';
/** These also occur in titles and in the middle of rules. */
const WEAK_ARROW = '::?|=';
const ANGLE_NAME = `<[^<>]{1,200}>${PRIME}*`;
const WORD_NAME = String.raw`[\p{L}_][\p{L}\p{N}_'’′.-]{0,200}`;
const STARTS = [
  String.raw`^\s*(${ANGLE_NAME}|[^\s|]+?)\s*(${SURE_ARROW})`,
  String.raw`^\s*(${ANGLE_NAME}|${WORD_NAME})\s*(${OTHER_ARROW}|${WEAK_ARROW})`,
].map((source) => new RegExp(source, 'u'));
const LEADING_ARROW = new RegExp(String.raw`^\s*(?:(${SURE_ARROW})|${OTHER_ARROW}|${WEAK_ARROW})`, 'u');
const LONE_NAME = new RegExp(`^(?:${ANGLE_NAME}|${WORD_NAME})$`, 'u');
const NEXT_RULE = new RegExp(
  String.raw`[;,]\s{0,80}(?=(?:${ANGLE_NAME}|${WORD_NAME})\s{0,80}(${SURE_ARROW}|${OTHER_ARROW}|${WEAK_ARROW}))`,
  'gu',
);
const RULE_NUMBER = /^\s*(?:(?:\(\d+\)|\d+[.)])\s*|\d+:?\s+)(?=[\p{L}<])/u;

const indentOf = (text: string): number => text.search(/\S/);
const isWeak = (arrow: string): boolean => /^(?:::?|=)$/.test(arrow);
const isSure = (arrow: string): boolean => LEADING_ARROW.exec(arrow)?.[1] !== undefined;

/** `< a  b >` and `<a b>` are one name. */
export const tidyName = (name: string): string =>
  name.replace(/\s+/g, ' ').replace('< ', '<').replace(' >', '>');

function startOf(text: string): Start | undefined {
  if (LEADING_ARROW.exec(text)?.[1]) return undefined;
  for (const candidate of [text.replace(RULE_NUMBER, (number) => ' '.repeat(number.length)), text]) {
    const match = STARTS[0].exec(candidate) ?? STARTS[1].exec(candidate);
    if (!match) continue;
    const [{ length }, head, arrow] = match;
    return { head: tidyName(head), arrow, arrowColumn: length - arrow.length, body: text.slice(length) };
  }
  return undefined;
}

/** `S -> a; T -> b` is two lines. */
function splitRules(line: Line): Line[] {
  const { number, text } = line;
  const start = /[;,]/.test(text) ? startOf(text) : undefined;
  if (!start || (!isSure(start.arrow) && !text.endsWith(';'))) return [line];
  const lines: Line[] = [];
  const ending = text.endsWith(';') ? ' ;' : '';
  let from = 0;
  for (const { 0: separator, 1: arrow, index } of maskQuotes(text).matchAll(NEXT_RULE)) {
    if (arrow !== start.arrow || (separator[0] === ',' && !isSure(arrow))) continue;
    lines.push({ number, text: text.slice(from, index) + ending });
    from = index + separator.length;
  }
  return [...lines, { number, text: text.slice(from) }];
}

/** The lines that aren't blank. A name that has its arrow on the next line is joined to it. */
function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const previous = lines.at(-1);
    if (raw.trim() === '') continue;
    const followsName =
      previous && LONE_NAME.test(previous.text.trim()) && indentOf(previous.text) <= indentOf(raw);
    if (followsName && LEADING_ARROW.test(raw)) previous.text += ` ${raw.trim()}`;
    else lines.push({ number: index + 1, text: raw.trimEnd() });
  }
  return lines.flatMap(splitRules);
}

function refuse({ number, text }: Line): never {
  const arrow = new RegExp(PLAIN_ARROW).exec(maskQuotes(text))?.[0];
  if (arrow) fail(number, `a rule needs exactly one name before "${arrow}". Write a longer one as <a name>.`);
  return fail(
    number,
    `"${clip(text.trim())}" has no arrow. Write a rule as: Name -> a b | c. ` +
      'Indent a line that continues a rule, and put # before a title.',
  );
}

function checkHead(head: string, line: number): void {
  if (/^['"]/.test(head))
    fail(line, `${clip(head)} is quoted, which makes it a terminal. It can't head a rule.`);
  if (/^(?:ε|ϵ|epsilon)$/.test(head)) fail(line, `${head} means "nothing". It can't head a rule.`);
}

/** Among true arrows, `Terminals: a b` is no rule. `A = b` is one if A is used. */
function weakHeadTest(text: string, starts: (Start | undefined)[]): (head: string) => boolean {
  const arrows = starts.flatMap((start) => start?.arrow ?? []);
  if (arrows.every(isWeak)) return () => true;
  const bodies = text.replace(/^.*?(?:[>→⟶=:])/gm, '');
  const used = new Set(bodies.split(/[\s|]+/));
  return (head) => head[0] === '<' || used.has(head);
}

/** Sorts the lines of a text without comments into definitions. */
export function definitionsOf(text: string): Definition[] {
  const lines = linesOf(text);
  const starts = lines.map((line) => startOf(line.text));
  const canHeadWeakly = weakHeadTest(text, starts);
  const definitions: Definition[] = [];
  let open: { indent: number; arrowColumn: number } | undefined;
  for (const [index, line] of lines.entries()) {
    const { number, text } = line;
    const start = starts[index];
    const current = definitions.at(-1);
    const isIndented = open !== undefined && indentOf(text) > open.indent;
    const isInsideRule =
      isIndented && start?.arrowColumn !== open?.arrowColumn && !/[;.]$/.test(lines[index - 1].text);
    const begins =
      start &&
      (isSure(start.arrow) || (!isInsideRule && (!isWeak(start.arrow) || canHeadWeakly(start.head))));
    const leadingArrow = LEADING_ARROW.exec(text);
    if (begins) {
      checkHead(start.head, number);
      definitions.push({ head: start.head, arrow: start.arrow, lines: [{ number, text: start.body }] });
      open = { indent: indentOf(text), arrowColumn: start.arrowColumn };
    } else if (!current) {
      if (text.trim()[0] === '|') fail(number, '"|" continues a rule, but no rule comes before it.');
      refuse(line);
    } else if (leadingArrow && (leadingArrow[1] || leadingArrow[0].trim() === current.arrow)) {
      current.lines.push({ number, text: `| ${text.slice(leadingArrow[0].length)}` });
    } else if (isIndented || /^\s*(?:\||[;.]$)/.test(text)) current.lines.push(line);
    else refuse(line);
  }
  if (definitions.length === 0) throw new Error('There are no rules. Write one as: Name -> a b | c');
  return definitions;
}
