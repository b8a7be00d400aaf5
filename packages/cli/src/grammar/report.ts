import { analyse, END, type Grammar, type Lookahead, parse, recognise, type Tree } from '@tickwork/grammar';

/** What `tickwork grammar --json` prints. */
export interface Report {
  ll1: boolean;
  start: string;
  first: Record<string, string[]>;
  follow: Record<string, string[]>;
  conflicts: {
    kind: string;
    nonterminal: string;
    lookahead: string;
    rules: string[];
    example: string[] | null;
  }[];
  leftRecursion: { kind: string; rules: string[] }[];
  unreachable: readonly string[];
  unproductive: readonly string[];
  /** Terminals that look like several symbols run together, or like another spelling of ε. */
  suspicious: readonly string[];
  accepted?: boolean;
  /** `derivable`: the grammar can make the input, though one token of lookahead didn't find how. */
  error?: { kind: string; position: number; found: string; expected: string[]; derivable: boolean };
}

/** Terminals named `$` or `ε` are quoted, to keep them apart from the markers. */
function nameOf(lookahead: Lookahead<string>): string {
  if (lookahead === END) return '$';
  return lookahead === '$' || lookahead === 'ε' ? `'${lookahead}'` : lookahead;
}

/** Splits at spaces. Quotes group words, unless the grammar has a terminal with that very quote. */
function tokensOf(input: string, terminals: Set<string>): string[] {
  const tokens: string[] = [];
  const words = /\S+/g;
  const quoted = /(['"])(.+?)\1(?!\S)/y;
  for (let word = words.exec(input); word; word = words.exec(input)) {
    quoted.lastIndex = word.index;
    const group = terminals.has(word[0]) ? null : quoted.exec(input);
    if (group) words.lastIndex = quoted.lastIndex;
    tokens.push(group?.[2] ?? word[0]);
  }
  return tokens.filter((token) => token !== 'ε' || terminals.has(token));
}

function isSuspicious(terminal: string, heads: ReadonlySet<string>): boolean {
  // A nonterminal beside punctuation, as in (E), or a capital among small letters, as in aSb.
  const words = terminal.match(/[\p{L}\p{N}_]+'*/gu) ?? [];
  const capitals = /^\p{Lu}?\p{Ll}{2,}$|^\p{Lu}{2,}$/u.test(terminal)
    ? []
    : (terminal.length < 6 && terminal.match(/\p{Lu}'*/gu)) || [];
  const runTogether = [...words, ...capitals].some((part) => part !== terminal && heads.has(part));
  return runTogether || /^(λ|eps|lambda|empty)$/i.test(terminal);
}

export function reportOn(grammar: Grammar, input?: string): { report: Report; tree?: Tree } {
  const analysis = analyse(grammar);
  const heads = new Set(analysis.nonterminals);
  const byName = (list: (name: string) => string[]): Record<string, string[]> =>
    Object.fromEntries(analysis.nonterminals.map((name) => [name, list(name)]));
  const ruleText = (id: number): string => {
    const { head, body } = grammar.rules[id];
    const words = body.map((symbol) => (symbol.kind === 'terminal' ? nameOf(symbol.value) : symbol.name));
    return `${head} -> ${words.join(' ') || 'ε'}`;
  };
  const report: Report = {
    ll1: analysis.isLL1,
    start: grammar.start,
    first: byName((name) => [...analysis.first(name).map(nameOf), ...(analysis.nullable(name) ? ['ε'] : [])]),
    follow: byName((name) => analysis.follow(name).map(nameOf)),
    conflicts: analysis.conflicts.map(({ kind, nonterminal, lookahead, rules, example }) => ({
      kind,
      nonterminal,
      lookahead: nameOf(lookahead),
      rules: rules.map(ruleText),
      example: example?.map(nameOf) ?? null,
    })),
    leftRecursion: analysis.leftRecursion.map(({ kind, rules }) => ({ kind, rules: rules.map(ruleText) })),
    unreachable: analysis.unreachable,
    unproductive: analysis.unproductive,
    suspicious: analysis.terminals.filter((terminal) => isSuspicious(terminal, heads)),
  };
  if (input === undefined) return { report };

  const tokens = tokensOf(input.normalize(), new Set(analysis.terminals));
  const tree = parse(grammar, tokens);
  report.accepted = tree.accepted;
  if (tree.error) {
    const { kind, position, expected, expectedEnd } = tree.error;
    report.error = {
      kind,
      position,
      found: nameOf(tokens[position] ?? END),
      expected: [...expected.map(nameOf), ...(expectedEnd ? ['$'] : [])],
      derivable: !analysis.isLL1 && recognise(grammar, tokens).accepted,
    };
  }
  return { report, tree };
}
