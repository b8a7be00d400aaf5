import { type Job, job } from '@tickwork/ecs-core';
import { BitRows } from '../analysis/bit-rows.ts';
import { shortestOf } from '../analysis/shortest.ts';
import { addFirst, tableOf } from '../analysis/table.ts';
import { type Grammar, nonterminal, terminal } from '../definition/grammar.ts';
import { ACCEPT, programOf, RETURN } from '../definition/program.ts';
import { advanceMachine, columnAt, type Machine, type ParseInput, startMachine } from './machine.ts';
import type { ParseError, Tree } from './tree.ts';

export type { ParseInput };

function errorOf(machine: Machine, kind: ParseError['kind']): ParseError<unknown> {
  const { input, nodes, stack, position } = machine;
  const program = programOf(input.grammar);
  const { code, heads, names, terminals, terminalNumbers } = program;
  const { first, columns } = tableOf(program);
  const { lengths } = shortestOf(program);
  const wanted = new BitRows(1, columns);
  // The table may have chosen empty rules since the last token. What they could have begun with counts too.
  for (let node = machine.size - 2; node >= 0 && nodes[node] >= 0; node -= 2) {
    wanted.merge(0, first, heads[nodes[node]]);
  }
  let { dot, depth } = machine;
  while (code[dot] !== ACCEPT) {
    if (code[dot] === RETURN) {
      depth -= 2;
      dot = stack[depth];
      continue;
    }
    addFirst(wanted, first, code[dot]);
    if (code[dot] >= 0 || lengths[~code[dot]] > 0) break;
    dot++;
  }
  const found = columnAt(input, terminalNumbers, position);
  const at = code[machine.dot];
  const symbol = at < 0 ? nonterminal(names[~at]) : terminal(terminals[at]);
  return {
    kind,
    position,
    expected: wanted.list(0).flatMap((column) => (column === found ? [] : [terminals[column]])),
    expectedEnd: code[dot] === ACCEPT && found !== terminals.length,
    symbol: at === ACCEPT ? undefined : symbol,
  };
}

function finish(machine: Machine): Tree<unknown> {
  const { input, outcome, nodes, size, stack, depth } = machine;
  // Open rules end past the last node, where the error is.
  for (let frame = 0; frame < depth; frame += 2) nodes[stack[frame + 1] + 1] = size + 2;
  return {
    grammar: input.grammar,
    input: input.tokens,
    accepted: outcome === 'Accepted',
    error: outcome && outcome !== 'Accepted' ? errorOf(machine, outcome) : undefined,
    nodes: nodes.subarray(0, size),
  };
}

/** A parse as an entity: `world.spawn(Parse({ input: { grammar, tokens } }))`, with `Parse.plugin`. */
export const Parse: Job<ParseInput, Tree<unknown>> = /* @__PURE__ */ job('Parse', {
  stepsPerTick: 50_000,
  start: startMachine,
  advance: advanceMachine,
  progress: ({ position, input }) => position / (input.tokens.length + 1),
  finish,
});

/** Parses with one token of lookahead. It never throws: an error is part of the tree. */
export function parse<Terminal>(grammar: Grammar<Terminal>, tokens: readonly Terminal[]): Tree<Terminal>;
/** Parses tokens that carry more than their terminal, which `kindOf` picks out. */
export function parse<Terminal, Token>(
  grammar: Grammar<Terminal>,
  tokens: readonly Token[],
  kindOf: (token: Token) => Terminal,
): Tree<Terminal, Token>;
export function parse(
  grammar: Grammar<unknown>,
  tokens: readonly unknown[],
  kindOf?: (token: unknown) => unknown,
): Tree<unknown> {
  return Parse.run({ grammar, tokens, kindOf });
}
