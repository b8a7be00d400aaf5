import { fail } from './notation.ts';
import type { Token, TokenRule } from './tokens.ts';

const MAX_NESTING = 100;

/** A symbol as it is written, with its quotes. */
export interface Word {
  readonly kind: 'quoted' | 'angle' | 'bare';
  text: string;
  readonly line: number;
  /** Whether it touches a name in angle brackets, which shows that its author leaves spaces out. */
  touchesAngle?: boolean;
}

/** An option, a repeat or a group. `opener` is empty for a single symbol with a suffix. */
export interface Group {
  readonly kind: 'group';
  readonly opener: string;
  suffix: string;
  readonly line: number;
  readonly sequences: Sequence[];
}

export type Item = Word | Group;

/** One alternative. */
export interface Sequence {
  readonly line: number;
  items: Item[];
}

/** Alternatives that stand side by side, in a rule or in one of its groups. */
export interface Choice {
  readonly head: string;
  readonly sequences: Sequence[];
}

function addSuffix(items: Item[], { text, line }: Token): void {
  const last = items[items.length - 1];
  if (last.kind === 'group' && !last.suffix) last.suffix = text;
  else
    items.splice(-1, 1, {
      kind: 'group',
      opener: '',
      suffix: text,
      line,
      sequences: [{ line, items: [last] }],
    });
}

/** Nests the tokens by their roles. Marks without a role join the text that they touch. */
export function nest({ head, line, tokens }: TokenRule, isEbnf: boolean): Choice {
  const open: Sequence[][] = [[{ line, items: [] }]];
  const standsAlone = (token: Token): boolean =>
    isEbnf && token.kind === 'mark' && !'*+?'.includes(token.text);
  for (const [place, token] of tokens.entries()) {
    const { kind, role, text, line } = token;
    const sequences = open[open.length - 1];
    const { items } = sequences[sequences.length - 1];
    if (kind === 'bar') sequences.push({ line, items: [] });
    else if (role === 'open') {
      if (open.length > MAX_NESTING) fail(line, `brackets are nested over the limit of ${MAX_NESTING} deep.`);
      open.push([{ line, items: [] }]);
      items.push({ kind: 'group', opener: text, suffix: '', line, sequences: open[open.length - 1] });
    } else if (role === 'close') open.pop();
    else if (role === 'suffix') addSuffix(items, token);
    else if (!role) {
      const word: Word = { kind: kind === 'mark' ? 'bare' : kind, text, line };
      const last = token.glued && !tokens[place - 1].role ? items.at(-1) : undefined;
      const isApart = standsAlone(token) || tokens[place + 1]?.role === 'suffix';
      if (last?.kind === 'bare' && word.kind === 'bare' && !isApart && !standsAlone(tokens[place - 1])) {
        last.text += text;
        continue;
      }
      if (last?.kind === 'angle') word.touchesAngle = true;
      if (last?.kind === 'bare' && kind === 'angle') last.touchesAngle = true;
      items.push(word);
    }
  }
  return { head, sequences: open[0] };
}

/** Every rule and every group. */
export function choicesOf(rules: Choice[]): Choice[] {
  const choices = [...rules];
  for (const { head, sequences } of choices) {
    for (const { items } of sequences) {
      for (const item of items) {
        if (item.kind === 'group') choices.push({ head, sequences: item.sequences });
      }
    }
  }
  return choices;
}

export const sequencesOf = (choices: Choice[]): Sequence[] => choices.flatMap(({ sequences }) => sequences);

/** The words that are neither quoted nor the name of a rule. */
export const looseWords = ({ items }: Sequence, heads: ReadonlySet<string>): Word[] =>
  items.filter(
    (item): item is Word => item.kind !== 'group' && item.kind !== 'quoted' && !heads.has(item.text),
  );
