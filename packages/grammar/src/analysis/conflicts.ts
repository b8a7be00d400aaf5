import { END, type Lookahead } from '../definition/grammar.ts';
import { type Program, RETURN } from '../definition/program.ts';
import { Queue } from './graph.ts';
import { shortestOf, spell } from './shortest.ts';
import { leading, tableOf } from './table.ts';

const MAX_EXAMPLE_TOKENS = 10_000;

/** A cell of the table that several rules claim. */
export interface Conflict<Terminal> {
  /** FIRST/FOLLOW when just one rule begins with the lookahead. Rules that are all empty share ε: FIRST/FIRST. */
  readonly kind: 'FIRST/FIRST' | 'FIRST/FOLLOW';
  /** The cell's row. */
  readonly nonterminal: string;
  /** The cell's column. */
  readonly lookahead: Lookahead<Terminal>;
  /** Rule ids. The first one wins. */
  readonly rules: readonly number[];
  /**
   * A shortest input that reaches the choice, ending with the lookahead unless that is the end. Undefined if
   * none does, or if it is over 10,000 tokens.
   */
  readonly example: readonly Terminal[] | undefined;
}

/** A way to a nonterminal: through the symbols from `start` up to `dot`, in a rule that `from` leads to. */
interface Route {
  readonly cost: number;
  readonly nonterminal: number;
  /** Whether the wanted lookahead can come right after the nonterminal on this route. */
  readonly followed: boolean;
  readonly from?: Route;
  readonly start: number;
  readonly dot: number;
}

/** Whether the symbols from `dot` on can begin with `column`, and whether they can be empty. */
function lookAt(program: Program, dot: number, column: number): { begins: boolean; empty: boolean } {
  const { first } = tableOf(program);
  let begins = false;
  const empty = leading(program, dot, (symbol) => {
    begins ||= symbol >= 0 ? symbol === column : first.has(~symbol, column);
  });
  return { begins, empty };
}

/** The cheapest routes, at `2 * nonterminal + followed`. A negative `column` is followed by nothing. */
function routesFor(program: Program, column: number): (Route | undefined)[] {
  const { code, starts, rulesOf, terminals } = program;
  const { lengths } = shortestOf(program);
  const routes = new Array<Route | undefined>(2 * rulesOf.length).fill(undefined);
  const queue = new Queue<Route>();
  queue.push({ cost: 0, nonterminal: 0, followed: column === terminals.length, start: 0, dot: 0 });
  for (let from = queue.pop(); from; from = queue.pop()) {
    const key = 2 * from.nonterminal + Number(from.followed);
    if (routes[key]) continue;
    routes[key] = from;
    for (const rule of rulesOf[from.nonterminal]) {
      let { cost } = from;
      for (let dot = starts[rule]; code[dot] !== RETURN && cost <= MAX_EXAMPLE_TOKENS; dot++) {
        const nonterminal = ~code[dot];
        if (nonterminal < 0) {
          cost++;
          continue;
        }
        const rest = column < 0 ? undefined : lookAt(program, dot + 1, column);
        const followed = !!rest && (rest.begins || (rest.empty && from.followed));
        if (!routes[2 * nonterminal + Number(followed)]) {
          queue.push({ cost, nonterminal, followed, from, start: starts[rule], dot });
        }
        cost += lengths[nonterminal];
      }
    }
  }
  return routes;
}

function inputOf<Terminal>(program: Program<Terminal>, route: Route, column: number): Terminal[] {
  const stack = column < program.terminals.length ? [column] : [];
  for (let step: Route | undefined = route; step; step = step.from) {
    for (let dot = step.dot - 1; dot >= step.start; dot--) stack.push(program.code[dot]);
  }
  return spell(program, stack);
}

export function findConflicts<Terminal>(program: Program<Terminal>): Conflict<Terminal>[] {
  const { names, terminals, starts, ids } = program;
  const { contested, columns } = tableOf(program);
  const searches = new Map<number, (Route | undefined)[]>();
  return [...contested]
    .sort(([a], [b]) => a - b)
    .map(([cell, rules]) => {
      const head = Math.floor(cell / columns);
      const column = cell % columns;
      const beginners = rules.filter((rule) => lookAt(program, starts[rule], column).begins).length;
      const wanted = beginners > 1 ? -1 : column;
      const routes = searches.get(wanted) ?? routesFor(program, wanted);
      searches.set(wanted, routes);
      const route = routes[2 * head + Number(wanted >= 0)];
      return {
        kind: beginners === 1 ? 'FIRST/FOLLOW' : 'FIRST/FIRST',
        nonterminal: names[head],
        lookahead: column < terminals.length ? terminals[column] : END,
        rules: rules.map((rule) => ids[rule]),
        example: route && inputOf(program, route, column),
      };
    });
}
