import { shared } from '@tickwork/ecs-core';

/** One place in a rule's body: a token to match, or the name of the rules to follow. */
export type GrammarSymbol<Terminal> =
  | { readonly kind: 'terminal'; readonly value: Terminal }
  | { readonly kind: 'nonterminal'; readonly name: string };

/** `head -> body`. An empty body is ε. Trees, steps and diagnostics name a rule by its `id`. */
export interface Rule<Terminal> {
  readonly id: number;
  /** The nonterminal that it makes. */
  readonly head: string;
  /** What that is made of. */
  readonly body: readonly GrammarSymbol<Terminal>[];
}

/** A rule whose `id` may be left out, to be its place in the list. */
export type RuleInput<Terminal> = Omit<Rule<Terminal>, 'id'> & {
  /** By default, its place in the list. */
  readonly id?: number;
};

/** A context-free grammar: plain data that never changes. Terminals are compared as a `Map` compares keys. */
export interface Grammar<Terminal = string> {
  /** The nonterminal that a sentence is. */
  readonly start: string;
  /** In order: of two that both apply, the earlier wins. */
  readonly rules: readonly Rule<Terminal>[];
  /** The `$` that closed the start rule in the text. An input may end with it, or not. */
  readonly endMarker?: Terminal;
}

/** Whether a last token only marks the end of the input. */
export const marksEnd = ({ endMarker }: Grammar<unknown>, kind: unknown): boolean =>
  endMarker !== undefined && kind === endMarker;

/** The end of the input, which textbooks write as `$`. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for('tickwork.grammar.end');

/** What a parser can see next. */
export type Lookahead<Terminal> = Terminal | typeof END;

const MAX_TABLE_CELLS = 2 ** 25;

/** A symbol that matches one token. */
export const terminal = <Terminal>(value: Terminal): GrammarSymbol<Terminal> => ({ kind: 'terminal', value });

/** A symbol that stands for the rules whose head is `name`. */
export const nonterminal = (name: string): GrammarSymbol<never> => ({ kind: 'nonterminal', name });

/** Makes a grammar from a copy of `rules`. It starts at the first rule's head, unless `start` is given. */
export function createGrammar<Terminal>(
  rules: readonly RuleInput<Terminal>[],
  start: string = rules[0]?.head ?? 'S',
): Grammar<Terminal> {
  const ids = new Set<number>();
  const names = new Set([start]);
  const terminals = new Set<Terminal>();
  const copies = rules.map(({ id, head, body }, index): Rule<Terminal> => {
    id ??= index;
    if (ids.has(id)) throw new Error(`Two rules have the id ${id}. Give each its own.`);
    ids.add(id);
    names.add(head);
    for (const symbol of body) {
      if (symbol?.kind === 'nonterminal') names.add(symbol.name);
      else if (symbol?.kind === 'terminal') terminals.add(symbol.value);
      else {
        throw new Error(
          `Rule ${id} (${head}) holds ${String(symbol)}. Wrap each symbol in terminal() or nonterminal().`,
        );
      }
    }
    return { id, head, body: body.map((symbol) => ({ ...symbol })) };
  });
  if (names.size * terminals.size > MAX_TABLE_CELLS) {
    throw new Error(
      `${names.size} nonterminals by ${terminals.size} terminals is over the limit of ${MAX_TABLE_CELLS} table cells.`,
    );
  }
  // A snapshot must not copy a terminal that is matched by identity.
  for (const value of terminals) if (typeof value === 'object' && value !== null) shared(value);
  return shared({ start, rules: copies });
}
