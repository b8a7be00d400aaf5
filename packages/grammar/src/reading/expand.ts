import { type GrammarSymbol, nonterminal, type RuleInput, terminal } from '../definition/grammar.ts';
import type { Choice, Group, Item, Sequence } from './items.ts';
import { clip } from './notation.ts';

const MAX_PART_TEXT = 80;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Where a rule of the grammar comes from, in its author's terms. */
export interface RuleOrigin {
  /** The line of the text that it was written on. */
  readonly line: number;
  /** The name that was written. */
  readonly head: string;
  /** The alternative that was written. */
  readonly text: string;
  /** For a rule that stands for an option, a repeat or a group: which one, and which way through it this is. */
  readonly part?: { readonly text: string; readonly choice: string };
}

type Body = GrammarSymbol<string>[];

function itemText(item: Item): string {
  if (item.kind !== 'group') return item.text;
  const inside = clip(item.sequences.map(sequenceText).join(' | '), MAX_PART_TEXT);
  return (item.opener ? `${item.opener} ${inside} ${CLOSERS[item.opener]}` : inside) + item.suffix;
}

const sequenceText = ({ items }: Sequence): string => items.map(itemText).join(' ') || 'ε';

/** As a suffix: `{ a }+` is one or more, and `[ a ]+` any number. */
function howOften({ opener, suffix }: Group): string {
  if (opener === '{') return suffix === '+' ? '+' : '*';
  if (opener === '[') return suffix === '' || suffix === '?' ? '?' : '*';
  return suffix;
}

/** Plain rules: first the alternatives as they were written, then a nonterminal for each of EBNF's parts. */
export function expand(written: Choice[]): { rules: RuleInput<string>[]; origins: RuleOrigin[] } {
  const heads = new Set(written.map(({ head }) => head));
  const counts = new Map<string, number>();
  const own: [RuleInput<string>, RuleOrigin][] = [];
  const added: typeof own = [];

  function newName(text: string, head: string): string {
    const name = `${text} in ${head}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  }

  function partOf(group: Group, origin: RuleOrigin): Body {
    const text = itemText(group);
    const often = howOften(group);
    const define = (name: string, ways: [choice: string, body: Body][]): GrammarSymbol<string> => {
      for (const [choice, body] of ways) {
        added.push([
          { head: name, body },
          { ...origin, line: group.line, part: { text, choice } },
        ]);
      }
      return nonterminal(name);
    };
    const ways = group.sequences.map((sequence): [string, Body] => [
      `take ${clip(sequenceText(sequence), MAX_PART_TEXT)}`,
      bodyOf(sequence, origin),
    ]);
    const name = newName(text, origin.head);
    if (often === '') return ways.length === 1 ? ways[0][1] : [define(name, ways)];
    if (often === '?') return [define(name, [...ways, ['skip it', []]])];
    const once = define(name, ways);
    const again = newName(text, origin.head);
    const repeat = define(again, [
      ['repeat it', [once, nonterminal(again)]],
      ['go on past it', []],
    ]);
    return often === '+' ? [once, repeat] : [repeat];
  }

  function bodyOf({ items }: Sequence, origin: RuleOrigin): Body {
    return items.flatMap((item) => {
      if (item.kind === 'group') return partOf(item, origin);
      if (item.kind === 'quoted') return terminal(item.text.slice(1, -1).replace(/\\(['"\\])/g, '$1'));
      return heads.has(item.text) ? nonterminal(item.text) : terminal(item.text);
    });
  }

  for (const { head, sequences } of written) {
    for (const sequence of sequences) {
      const origin = { line: sequence.line, head, text: sequenceText(sequence) };
      own.push([{ head, body: bodyOf(sequence, origin) }, origin]);
    }
  }
  const all = own.concat(added);
  return { rules: all.map(([rule]) => rule), origins: all.map(([, origin]) => origin) };
}
