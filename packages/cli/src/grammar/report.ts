import { analyse, END, type Lookahead, parse, type Reading, recognise, type Tree } from '@tickwork/grammar';
import { remarkText } from './remarks.ts';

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
    /** The option, repeat or group at which the choice is made. `rules` are then the ways through it. */
    part?: { text: string; rule: string; line: number };
  }[];
  leftRecursion: { kind: string; rules: string[] }[];
  unreachable: readonly string[];
  unproductive: readonly string[];
  /** Terminals that look like several symbols run together, or like another spelling of ε. */
  suspicious: readonly string[];
  /** How the file was read where it could be meant in two ways: surely, and not so surely. */
  notes: string[];
  warnings: string[];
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

/** Cuts `id+id` into terminals, the longest first. What is none of them stays in one piece. */
function cutJoined(word: string, terminals: Set<string>): string[] {
  const lengths = [...new Set(Array.from(terminals, ({ length }) => length))].sort((a, b) => b - a);
  const tokens: string[] = [];
  for (let position = 0; position < word.length; position += tokens[tokens.length - 1].length) {
    const pieces = lengths.map((length) => word.slice(position, position + length));
    tokens.push(pieces.find((piece) => terminals.has(piece)) ?? word.slice(position));
  }
  return tokens;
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

export function reportOn(reading: Reading, input?: string): { report: Report; tree?: Tree } {
  const { grammar, origins, remarks } = reading;
  const analysis = analyse(grammar);
  // The nonterminals that stand for EBNF's parts are never shown.
  const heads = new Set(origins.map(({ head }) => head));
  const written = (names: readonly string[]): string[] => names.filter((name) => heads.has(name));
  const byName = (list: (name: string) => string[]): Record<string, string[]> =>
    Object.fromEntries(written(analysis.nonterminals).map((name) => [name, list(name)]));
  const ruleText = (id: number): string => {
    const { body } = grammar.rules[id];
    const { head, text, part } = origins[id];
    if (part || body.some((symbol) => symbol.kind === 'nonterminal' && !heads.has(symbol.name))) {
      return `${head} -> ${text}`;
    }
    const words = body.map((symbol) => (symbol.kind === 'terminal' ? nameOf(symbol.value) : symbol.name));
    return `${head} -> ${words.join(' ') || 'ε'}`;
  };
  // A cycle may pass through several parts of one rule.
  const cycleTexts = (ids: readonly number[]): string[] => [...new Set(ids.map(ruleText))];
  const report: Report = {
    ll1: analysis.isLL1,
    start: grammar.start,
    first: byName((name) => [...analysis.first(name).map(nameOf), ...(analysis.nullable(name) ? ['ε'] : [])]),
    follow: byName((name) => analysis.follow(name).map(nameOf)),
    conflicts: analysis.conflicts.map(({ kind, lookahead, rules, example }) => {
      const { head, part, line } = origins[rules[0]];
      return {
        kind,
        nonterminal: head,
        lookahead: nameOf(lookahead),
        rules: rules.map((id) => origins[id].part?.choice ?? ruleText(id)),
        example: example?.map(nameOf) ?? null,
        part: part && { text: part.text, rule: ruleText(rules[0]), line },
      };
    }),
    leftRecursion: analysis.leftRecursion.map(({ kind, rules }) => ({ kind, rules: cycleTexts(rules) })),
    unreachable: written(analysis.unreachable),
    unproductive: written(analysis.unproductive),
    suspicious: analysis.terminals.filter((terminal) => isSuspicious(terminal, heads)),
    notes: remarks.filter(({ level }) => level === 'note').map(remarkText),
    warnings: remarks.filter(({ level }) => level === 'warning').map(remarkText),
  };
  if (input === undefined) return { report };

  const terminals = new Set(analysis.terminals);
  const words = tokensOf(input.normalize(), terminals);
  const tokens = reading.joined ? words.flatMap((word) => cutJoined(word, terminals)) : words;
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
