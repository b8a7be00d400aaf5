import { cached, type Program, RETURN } from '../definition/program.ts';
import { BitRows } from './bit-rows.ts';
import { shortestOf } from './shortest.ts';

/** The sets and the LL(1) table. Columns are the terminals, the end of the input, and any other token. */
export interface Table {
  readonly first: BitRows;
  readonly follow: BitRows;
  readonly columns: number;
  /** At `nonterminal * columns + column`: the earliest rule that applies, plus one; 0 for none. */
  readonly cells: Int32Array;
  /** All the rules of each cell that has several. */
  readonly contested: Map<number, number[]>;
}

/** Calls `visit` for each symbol from `dot` on that can come first. True if they can all be empty. */
export function leading(
  program: Program,
  dot: number,
  visit: (symbol: number, dot: number) => void,
): boolean {
  const { code } = program;
  const { lengths } = shortestOf(program);
  for (; code[dot] !== RETURN; dot++) {
    visit(code[dot], dot);
    if (code[dot] >= 0 || lengths[~code[dot]] > 0) return false;
  }
  return true;
}

/** Adds what `symbol` can begin with to row 0 of `set`. */
export function addFirst(set: BitRows, first: BitRows, symbol: number): void {
  if (symbol >= 0) set.add(0, symbol);
  else set.merge(0, first, ~symbol);
}

function firstSets(program: Program, columns: number): BitRows {
  const first = new BitRows(program.names.length, columns);
  const edges = program.names.map((): number[] => []);
  program.heads.forEach((head, rule) => {
    leading(program, program.starts[rule], (symbol) => {
      if (symbol >= 0) first.add(head, symbol);
      else edges[head].push(~symbol);
    });
  });
  first.close(edges);
  return first;
}

function followSets(program: Program, columns: number, first: BitRows): BitRows {
  const { names, code, heads, starts, terminals } = program;
  const { lengths } = shortestOf(program);
  const follow = new BitRows(names.length, columns);
  const after = new BitRows(1, columns);
  const edges = names.map((): number[] => []);
  follow.add(0, terminals.length);
  for (let rule = 0; rule < heads.length; rule++) {
    let last = true;
    after.clear(0);
    for (let dot = (starts[rule + 1] ?? code.length) - 2; dot >= starts[rule]; dot--) {
      const symbol = code[dot];
      if (symbol < 0) {
        follow.merge(~symbol, after, 0);
        if (last) edges[~symbol].push(heads[rule]);
      }
      if (symbol >= 0 || lengths[~symbol] > 0) {
        last = false;
        after.clear(0);
      }
      addFirst(after, first, symbol);
    }
  }
  follow.close(edges);
  return follow;
}

export const tableOf = /* @__PURE__ */ cached((program: Program): Table => {
  const columns = program.terminals.length + 2;
  const first = firstSets(program, columns);
  const follow = followSets(program, columns, first);
  const cells = new Int32Array(program.names.length * columns);
  const contested = new Map<number, number[]>();
  const applies = new BitRows(1, columns);
  program.heads.forEach((head, rule) => {
    applies.clear(0);
    if (leading(program, program.starts[rule], (symbol) => addFirst(applies, first, symbol))) {
      applies.merge(0, follow, head);
    }
    for (const column of applies.list(0)) {
      const cell = head * columns + column;
      if (cells[cell] === 0) cells[cell] = rule + 1;
      else if (contested.has(cell)) contested.get(cell)?.push(rule);
      else contested.set(cell, [cells[cell] - 1, rule]);
    }
  });
  return { first, follow, columns, cells, contested };
});
