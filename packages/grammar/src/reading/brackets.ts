import type { Token, TokenRule } from './tokens.ts';

const OPENERS = '([{';
const CLOSERS = ')]}';

/** Two brackets that match, by their places in the rule. */
export interface Pair {
  readonly rule: TokenRule;
  readonly opener: string;
  readonly from: number;
  to: number;
  hasBar: boolean;
}

export const isMark = (token: Token | undefined, marks: string): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

/** Whether an alternative can't go on at this token. */
export const isEdge = (token: Token | undefined): boolean => !token || token.kind === 'bar';

/** Whether there is no symbol between them, or they are alternatives themselves: `( | + | )`. */
export function isHollow({ rule: { tokens }, from, to }: Pair): boolean {
  return to === from + 1 || (isEdge(tokens[from + 1]) && isEdge(tokens[to - 1]));
}

/** Whether the tokens from `from` to `to` are a whole alternative, in which the only name is the rule's own. */
export function wrapsOwnHead({ head, tokens }: TokenRule, from: number, to: number): boolean {
  if (to - from > 3 || !isEdge(tokens[from - 1]) || !isEdge(tokens[to + 1])) return false;
  const symbols = tokens.slice(from, to + 1).filter(({ kind }) => kind !== 'mark');
  return symbols.length === 1 && symbols[0].text === head;
}

/** The bare brackets that match, and those that don't. */
export function matchBrackets(rules: TokenRule[]): { pairs: Pair[]; strays: Token[] } {
  const pairs: Pair[] = [];
  const strays: Token[] = [];
  for (const rule of rules) {
    const open: Pair[] = [];
    for (const [place, token] of rule.tokens.entries()) {
      const innermost = open.at(-1);
      if (token.kind === 'bar' && innermost) innermost.hasBar = true;
      else if (isMark(token, OPENERS))
        open.push({ rule, opener: token.text, from: place, to: 0, hasBar: false });
      else if (!isMark(token, CLOSERS)) continue;
      else if (innermost?.opener === OPENERS[CLOSERS.indexOf(token.text)]) {
        innermost.to = place;
        pairs.push(innermost);
        open.pop();
      } else strays.push(token);
    }
    for (const { from } of open) strays.push(rule.tokens[from]);
  }
  return { pairs, strays };
}

export const openerOf = ({ text }: Token): string => OPENERS[CLOSERS.indexOf(text)] ?? text;
