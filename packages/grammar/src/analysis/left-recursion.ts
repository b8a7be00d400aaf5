import type { Program } from '../definition/program.ts';
import { components } from './graph.ts';
import { leading } from './table.ts';

/** Rules that come back to their own head before any token is read. */
export interface LeftRecursion {
  /** `hidden` when the way back leads past nullable symbols. */
  readonly kind: 'direct' | 'indirect' | 'hidden';
  /** The nonterminals of the cycle, in order. */
  readonly nonterminals: readonly string[];
  /** The id of the rule that leads on from each. */
  readonly rules: readonly number[];
}

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly rule: number;
  readonly hidden: boolean;
}

/** A shortest cycle from `start` through other members of its component. */
function cycleFrom(start: number, edges: Edge[][], members: Set<number>): Edge[] {
  const arrivals = new Map<number, Edge>();
  const queue = [start];
  for (let i = 0; !arrivals.has(start); i++) {
    for (const edge of edges[queue[i]]) {
      if (edge.to === edge.from || !members.has(edge.to) || arrivals.has(edge.to)) continue;
      arrivals.set(edge.to, edge);
      queue.push(edge.to);
    }
  }
  const cycle: Edge[] = [];
  do cycle.push(arrivals.get(cycle.at(-1)?.from ?? start) as Edge);
  while (cycle[cycle.length - 1].from !== start);
  return cycle.reverse();
}

/** Every rule that begins with its own head, and enough longer cycles to cover each nonterminal in one. */
export function findLeftRecursion(program: Program): LeftRecursion[] {
  const { names, heads, starts, ids } = program;
  const edges = names.map((): Edge[] => []);
  const cycles: Edge[][] = [];
  heads.forEach((from, rule) => {
    leading(program, starts[rule], (symbol, dot) => {
      if (symbol >= 0) return;
      const edge = { from, to: ~symbol, rule, hidden: dot > starts[rule] };
      edges[from].push(edge);
      if (edge.to === from && cycles.at(-1)?.[0].rule !== rule) cycles.push([edge]);
    });
  });
  for (const component of components(edges.map((list) => list.map(({ to }) => to)))) {
    if (component.length === 1) continue;
    const members = new Set(component);
    const uncovered = new Set(component.sort((a, b) => a - b));
    for (const start of uncovered) {
      const cycle = cycleFrom(start, edges, members);
      for (const { from } of cycle) uncovered.delete(from);
      cycles.push(cycle);
    }
  }
  return cycles.map((cycle) => {
    const open = cycle.length === 1 ? 'direct' : 'indirect';
    return {
      kind: cycle.some(({ hidden }) => hidden) ? 'hidden' : open,
      nonterminals: cycle.map(({ from }) => names[from]),
      rules: cycle.map(({ rule }) => ids[rule]),
    };
  });
}
