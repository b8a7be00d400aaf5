import { tableOf } from '../analysis/table.ts';
import { type Grammar, marksEnd } from '../definition/grammar.ts';
import { ACCEPT, programOf, RETURN } from '../definition/program.ts';
import type { ParseError } from './tree.ts';

/** What to parse. `kindOf` gives the terminal that a token stands for; by default, the token itself. */
export interface ParseInput<Terminal = unknown, Token = Terminal> {
  /** What to parse by. */
  readonly grammar: Grammar<Terminal>;
  /** The input. */
  readonly tokens: readonly Token[];
  /** The terminal that a token stands for; by default, the token itself. */
  kindOf?(token: Token): Terminal;
}

/** A parse under way, as plain data. */
export interface Machine {
  readonly input: ParseInput;
  position: number;
  dot: number;
  /** Laid out as `Tree.nodes`, and filled up to `size`. */
  nodes: Int32Array;
  size: number;
  /** Two numbers for each open rule, filled up to `depth`: the dot to go back to, and the node's offset. */
  stack: Int32Array;
  depth: number;
  /** By nonterminal: the position, plus one, at which it was last entered if it is still open. */
  readonly openAt: Int32Array;
  outcome: ParseError['kind'] | 'Accepted' | undefined;
}

/** Rules such as `A -> B B`, `B -> C C`, … can make a tree of any size out of no input at all. */
const nodeLimit = (tokens: number): number => Math.min(2 ** 23 + 64 * tokens, 2 ** 28);

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

export function startMachine(input: ParseInput): Machine {
  return {
    input,
    position: 0,
    dot: 0,
    nodes: new Int32Array(64 + 8 * input.tokens.length),
    size: 0,
    stack: new Int32Array(64),
    depth: 0,
    openAt: new Int32Array(programOf(input.grammar).names.length),
    outcome: undefined,
  };
}

/** The table's column for the token at `position`. */
export function columnAt(input: ParseInput, numbers: Map<unknown, number>, position: number): number {
  if (position >= input.tokens.length) return numbers.size;
  const token = input.tokens[position];
  const kind = input.kindOf ? input.kindOf(token) : token;
  const column = numbers.get(kind);
  if (column !== undefined) return column;
  return position === input.tokens.length - 1 && marksEnd(input.grammar, kind)
    ? numbers.size
    : numbers.size + 1;
}

/** Takes up to `steps` steps, each of which reads a token, opens a rule or closes one. True at the end. */
export function advanceMachine(machine: Machine, steps: number): boolean {
  const { input, openAt } = machine;
  const program = programOf(input.grammar);
  const { code, heads, starts, terminalNumbers } = program;
  const { cells, columns } = tableOf(program);
  const end = terminalNumbers.size;
  const sizeLimit = 2 * nodeLimit(input.tokens.length);
  let { position, dot, nodes, size, stack, depth, outcome } = machine;
  let column = columnAt(input, terminalNumbers, position);

  for (; steps > 0 && outcome === undefined; steps--) {
    const symbol = code[dot];
    if (symbol === RETURN) {
      depth -= 2;
      dot = stack[depth];
      const node = stack[depth + 1];
      nodes[node + 1] = size;
      openAt[heads[nodes[node]]] = 0;
      continue;
    }
    if (size === nodes.length) nodes = doubled(nodes);
    if (symbol === column) {
      nodes[size] = ~position;
      nodes[size + 1] = size + 2;
      size += 2;
      dot++;
      column = columnAt(input, terminalNumbers, ++position);
      continue;
    }
    const rule = symbol < 0 ? cells[~symbol * columns + column] - 1 : -1;
    if (symbol === ACCEPT) outcome = column === end ? 'Accepted' : 'AdditionalTokens';
    else if (rule < 0) outcome = column === end ? 'IncompleteParse' : 'WrongToken';
    else if (openAt[~symbol] === position + 1) outcome = 'Cyclic';
    else if (size >= sizeLimit) outcome = 'TooLarge';
    else {
      if (depth === stack.length) stack = doubled(stack);
      openAt[~symbol] = position + 1;
      stack[depth] = dot + 1;
      stack[depth + 1] = size;
      depth += 2;
      nodes[size] = rule;
      size += 2;
      dot = starts[rule];
    }
  }
  Object.assign(machine, { position, dot, nodes, size, stack, depth, outcome });
  return outcome !== undefined;
}
