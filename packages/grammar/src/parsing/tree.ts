import type { Grammar, GrammarSymbol, Rule } from '../definition/grammar.ts';

/** Why a parse stopped. It is a node of the tree, after all that was built up to there. */
export interface ParseError<Terminal = string> {
  /**
   * IncompleteParse: the input ended too soon. WrongToken: the next token doesn't fit. Cyclic: a nonterminal
   * came back to itself without reading a token. AdditionalTokens: input is left after the start symbol.
   * TooLarge: the tree passed its limit of nodes.
   */
  readonly kind: 'IncompleteParse' | 'WrongToken' | 'Cyclic' | 'AdditionalTokens' | 'TooLarge';
  /** How many tokens were read, which is the index of the one at fault. */
  readonly position: number;
  /** The terminals that could have come here instead. */
  readonly expected: readonly Terminal[];
  /** Whether the input could have ended here. */
  readonly expectedEnd: boolean;
  /** The symbol that the parser was at. AdditionalTokens has none. */
  readonly symbol: GrammarSymbol<Terminal> | undefined;
}

/** The result of a parse, whole or partial. Read its nodes with `walk` or `toNodes`. */
export interface Tree<Terminal = string, Token = Terminal> {
  /** What it was parsed by. */
  readonly grammar: Grammar<Terminal>;
  /** The tokens. */
  readonly input: readonly Token[];
  /** Whether the whole input was parsed without an error. */
  readonly accepted: boolean;
  /** Why it stopped, if it wasn't. */
  readonly error: ParseError<Terminal> | undefined;
  /**
   * Two numbers for each rule or token, in preorder. First the rule's index, or ~position for a token; then
   * the offset at which its subtree ends.
   * @internal
   */
  readonly nodes: Int32Array;
}

/** A node of a tree, as an object. */
export type TreeNode<Terminal = string, Token = Terminal> =
  | { readonly kind: 'Rule'; readonly rule: Rule<Terminal>; readonly children: TreeNode<Terminal, Token>[] }
  | { readonly kind: 'Token'; readonly token: Token; readonly position: number }
  | { readonly kind: 'Epsilon' }
  | (ParseError<Terminal> & { readonly children: TreeNode<Terminal, Token>[] });

/** What `walk` calls, in the order of the input. */
interface Visitor<Terminal, Token> {
  /** A rule begins. */
  enter?(rule: Rule<Terminal>): void;
  /** A rule ends. */
  exit?(rule: Rule<Terminal>): void;
  /** A token was read. */
  token?(token: Token, position: number): void;
  /** The parse stopped here. */
  error?(error: ParseError<Terminal>): void;
}

/** Visits a tree of any depth from left to right. Rules that an error left open exit after it. */
export function walk<Terminal, Token>(tree: Tree<Terminal, Token>, visitor: Visitor<Terminal, Token>): void {
  const { nodes, input, error, grammar } = tree;
  const open: number[] = [];
  const exitUpTo = (offset: number): void => {
    while (open.length > 0 && nodes[open[open.length - 1] + 1] <= offset) {
      const rule = grammar.rules[nodes[open.pop() as number]];
      visitor.exit?.(rule);
    }
  };
  for (let offset = 0; offset < nodes.length; offset += 2) {
    const label = nodes[offset];
    if (label < 0) visitor.token?.(input[~label], ~label);
    else {
      open.push(offset);
      visitor.enter?.(grammar.rules[label]);
    }
    exitUpTo(offset + 2);
  }
  if (error) visitor.error?.(error);
  exitUpTo(Infinity);
}

/** The tokens at a tree's leaves: the whole input if it was accepted, or else the part that was. */
export function toTokens<Token>(tree: Tree<unknown, Token>): Token[] {
  const tokens: Token[] = [];
  walk(tree, { token: (token) => tokens.push(token) });
  return tokens;
}

/** A tree as nested objects. An error is the last leaf, except that AdditionalTokens holds the root. */
export function toNodes<Terminal, Token>(tree: Tree<Terminal, Token>): TreeNode<Terminal, Token> {
  // Children are cut from one stack, which gives each list its exact size.
  const made: TreeNode<Terminal, Token>[] = [];
  const firstChildren: number[] = [];
  const epsilon = { kind: 'Epsilon' } as const;
  walk(tree, {
    enter: () => firstChildren.push(made.length),
    exit(rule) {
      if (rule.body.length === 0) made.push(epsilon);
      made.push({ kind: 'Rule', rule, children: made.splice(firstChildren.pop() as number) });
    },
    token: (token, position) => made.push({ kind: 'Token', token, position }),
    error: (error) =>
      made.push({ ...error, children: error.kind === 'AdditionalTokens' ? made.splice(0) : [] }),
  });
  return made[0];
}
