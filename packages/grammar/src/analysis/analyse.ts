import { unknownName } from '@tickwork/ecs-core/text';
import { END, type Grammar, type Lookahead } from '../definition/grammar.ts';
import { type Program, programOf, RETURN } from '../definition/program.ts';
import { type Conflict, findConflicts } from './conflicts.ts';
import { findLeftRecursion, type LeftRecursion } from './left-recursion.ts';
import { shortestOf } from './shortest.ts';
import { tableOf } from './table.ts';

/** A grammar's sets, its LL(1) table and all that is wrong with it. Lists are in order of appearance. */
export interface Analysis<Terminal = string> {
  /** True when there is no conflict and no left recursion. */
  readonly isLL1: boolean;
  /** Every nonterminal. */
  readonly nonterminals: readonly string[];
  /** Every terminal. */
  readonly terminals: readonly Terminal[];
  /** The cells of the table that several rules claim. */
  readonly conflicts: readonly Conflict<Terminal>[];
  /** The cycles that read no token. */
  readonly leftRecursion: readonly LeftRecursion[];
  /** Nonterminals that head no rule. */
  readonly undefinedSymbols: readonly string[];
  /** Nonterminals that the start never leads to. */
  readonly unreachable: readonly string[];
  /** Nonterminals whose rules can never finish. */
  readonly unproductive: readonly string[];
  /** Whether it can make nothing at all: whether ε is in its FIRST set. */
  nullable(nonterminal: string): boolean;
  /** The terminals that it can begin with. */
  first(nonterminal: string): Terminal[];
  /** What can come right after it. */
  follow(nonterminal: string): Lookahead<Terminal>[];
  /** One cell of the table: the ids of the rules that apply, earliest first. */
  predict(nonterminal: string, lookahead: Lookahead<Terminal>): number[];
}

function reachable({ code, starts, rulesOf }: Program): Set<number> {
  const found = new Set([0]);
  for (const head of found) {
    for (const rule of rulesOf[head]) {
      for (let dot = starts[rule]; code[dot] !== RETURN; dot++) if (code[dot] < 0) found.add(~code[dot]);
    }
  }
  return found;
}

/** Works out nullable, FIRST, FOLLOW, the table and the diagnostics. */
export function analyse<Terminal>(grammar: Grammar<Terminal>): Analysis<Terminal> {
  const program = programOf(grammar);
  const { names, terminals, terminalNumbers, rulesOf, ids } = program;
  const { first, follow, cells, columns, contested } = tableOf(program);
  const { lengths } = shortestOf(program);
  const conflicts = findConflicts(program);
  const leftRecursion = findLeftRecursion(program);
  const reached = reachable(program);
  const rows = new Map(names.map((name, row) => [name, row]));
  const rowOf = (name: string): number => {
    const row = rows.get(name);
    if (row === undefined) throw new Error(unknownName('nonterminal', name, names));
    return row;
  };
  return {
    isLL1: conflicts.length === 0 && leftRecursion.length === 0,
    nonterminals: [...names],
    terminals: [...terminals],
    conflicts,
    leftRecursion,
    undefinedSymbols: names.filter((_, row) => rulesOf[row].length === 0),
    unreachable: names.filter((_, row) => rulesOf[row].length > 0 && !reached.has(row)),
    unproductive: names.filter((_, row) => rulesOf[row].length > 0 && lengths[row] === Infinity),
    nullable: (name) => lengths[rowOf(name)] === 0,
    first: (name) => first.list(rowOf(name)).map((column) => terminals[column]),
    follow: (name) =>
      follow.list(rowOf(name)).map((column) => (column < terminals.length ? terminals[column] : END)),
    predict(name, lookahead) {
      const column = lookahead === END ? terminals.length : (terminalNumbers.get(lookahead) ?? columns - 1);
      const cell = rowOf(name) * columns + column;
      return (contested.get(cell) ?? (cells[cell] ? [cells[cell] - 1] : [])).map((rule) => ids[rule]);
    },
  };
}
