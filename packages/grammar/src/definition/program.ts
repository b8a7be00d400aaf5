import type { Grammar } from './grammar.ts';

/** Ends each rule's body in `Program.code`. */
export const RETURN = 0x3fffffff;
/** Follows the start symbol in `Program.code`. */
export const ACCEPT = 0x3ffffffe;

/**
 * A grammar in numbers. In `code`, terminal t is t and nonterminal n is ~n. It begins with the start symbol
 * (nonterminal 0) and ACCEPT; then come the bodies, each closed by RETURN. A "dot" is an index into it.
 */
export interface Program<Terminal = unknown> {
  readonly names: string[];
  readonly terminals: Terminal[];
  readonly terminalNumbers: Map<Terminal, number>;
  readonly code: Int32Array;
  /** By rule: its id, its head, and the dot at which its body starts. */
  readonly ids: number[];
  readonly heads: Int32Array;
  readonly starts: Int32Array;
  /** By nonterminal: its rules, earliest first. */
  readonly rulesOf: number[][];
}

/** Remembers what `compute` gave for each object, for as long as the object lives. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

function compile({ start, rules }: Grammar<unknown>): Program {
  const nameNumbers = new Map([[start, 0]]);
  const terminalNumbers = new Map<unknown, number>();
  const heads = Int32Array.from(rules, ({ head }) => numberOf(nameNumbers, head));
  const starts = new Int32Array(rules.length);
  const code = [~0, ACCEPT];
  rules.forEach(({ body }, rule) => {
    starts[rule] = code.length;
    for (const symbol of body) {
      if (symbol.kind === 'terminal') code.push(numberOf(terminalNumbers, symbol.value));
      else code.push(~numberOf(nameNumbers, symbol.name));
    }
    code.push(RETURN);
  });
  const names = [...nameNumbers.keys()];
  const rulesOf = names.map((): number[] => []);
  for (let rule = 0; rule < rules.length; rule++) rulesOf[heads[rule]].push(rule);
  return {
    names,
    terminals: [...terminalNumbers.keys()],
    terminalNumbers,
    code: Int32Array.from(code),
    ids: rules.map(({ id }) => id),
    heads,
    starts,
    rulesOf,
  };
}

export const programOf = /* @__PURE__ */ cached(compile) as <Terminal>(
  grammar: Grammar<Terminal>,
) => Program<Terminal>;
