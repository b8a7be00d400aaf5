import { components } from '../analysis/graph.ts';
import type { Grammar } from '../definition/grammar.ts';
import { programOf } from '../definition/program.ts';
import { Chart, type Column, type Item } from './earley.ts';

/** How hard `compareGrammars` looks. */
export interface CompareOptions {
  /** The longest input to try; 32 by default. */
  readonly maxLength?: number;
  /** How many distinct pairs of parser states to visit; 20,000 by default. */
  readonly maxStates?: number;
}

/** `equal` is a proof. `undecided` says that the grammars agree on all inputs up to `checkedLength`. */
export type Comparison<Terminal = string> =
  | { readonly verdict: 'different'; readonly input: Terminal[]; readonly acceptedBy: 'first' | 'second' }
  | { readonly verdict: 'equal' }
  | { readonly verdict: 'undecided'; readonly checkedLength: number };

/** Names columns, so that two with one name accept the same inputs from there on. */
function columnNamer(chart: Chart): (column: Column) => string {
  const ids = new Map<string, number>();
  const nameOf = (items: Item[]): string =>
    [...new Set(items.map((item) => chart.keyOf(item)))].sort((a, b) => a - b).join();
  return ({ origins, scanning, accepts }) => {
    const places = new Map(origins.map((origin, place) => [origin, place]));
    const edges = origins.map(({ waiting }) => waiting.flatMap(({ origin }) => places.get(origin) ?? []));
    for (const component of components(edges)) {
      const members = component.map((place) => origins[place]);
      const ownIds = members.map(({ id }) => id);
      // Members may wait on each other, so they go by their place in the component while it is named.
      for (const [place, member] of members.entries()) member.id = ~place;
      const name = members.map(({ waiting }) => nameOf(waiting)).join('|');
      for (const [place, member] of members.entries()) {
        member.id = ids.get(`${place}:${name}`) ?? ownIds[place];
        ids.set(`${place}:${name}`, member.id);
      }
    }
    return `${accepts}:${nameOf(scanning)}`;
  };
}

interface Prefix<Terminal> {
  readonly columns: Column[];
  readonly last?: { readonly before: Prefix<Terminal>; readonly token: Terminal };
}

function difference<Terminal>(prefix: Prefix<Terminal>): Comparison<Terminal> | undefined {
  const [first, second] = prefix.columns;
  if (first.accepts === second.accepts) return undefined;
  const input: Terminal[] = [];
  for (let { last } = prefix; last; last = last.before.last) input.push(last.token);
  return { verdict: 'different', input: input.reverse(), acceptedBy: first.accepts ? 'first' : 'second' };
}

/** Looks for a shortest input that one grammar can make and the other can't. Neither need be LL(1). */
export function compareGrammars<Terminal>(
  first: Grammar<Terminal>,
  second: Grammar<Terminal>,
  { maxLength = 32, maxStates = 20_000 }: CompareOptions = {},
): Comparison<Terminal> {
  const charts = [first, second].map((grammar) => new Chart(programOf(grammar)));
  const namers = charts.map(columnNamer);
  const seen = new Set<string>();
  const isNew = ({ columns }: Prefix<Terminal>): boolean =>
    seen.size < seen.add(columns.map((column, side) => namers[side](column)).join('/')).size;
  const tokensAfter = ({ columns }: Prefix<Terminal>): Terminal[] =>
    charts.flatMap(({ program }, side) =>
      columns[side].scanning.map(({ dot }) => program.terminals[program.code[dot]] as Terminal),
    );

  let level: Prefix<Terminal>[] = [{ columns: charts.map((chart) => chart.start()) }].filter(isNew);
  const atOnce = difference(level[0]);
  if (atOnce) return atOnce;
  for (let length = 0; level.length > 0; length++) {
    const next: Prefix<Terminal>[] = [];
    for (const before of level) {
      for (const token of new Set(tokensAfter(before))) {
        if (length >= maxLength || seen.size > maxStates)
          return { verdict: 'undecided', checkedLength: length };
        const columns = charts.map((chart, side) => chart.scan(before.columns[side], token));
        const prefix = { columns, last: { before, token } };
        const found = difference(prefix);
        if (found) return found;
        if (isNew(prefix)) next.push(prefix);
      }
    }
    level = next;
  }
  return { verdict: 'equal' };
}
