import { shortestOf } from '../analysis/shortest.ts';
import { type Grammar, marksEnd } from '../definition/grammar.ts';
import { ACCEPT, type Program, programOf, RETURN } from '../definition/program.ts';

export interface Item {
  readonly dot: number;
  readonly origin: Origin;
}

/** Where a nonterminal was predicted. In place of a position, it holds the items that wait for it there. */
export interface Origin {
  id: number;
  waiting: Item[];
}

/** An Earley set, cut down to what the next token needs. */
export interface Column {
  /** The items that are at a terminal. */
  readonly scanning: Item[];
  readonly accepts: boolean;
  /** The origins that begin here. */
  readonly origins: Origin[];
}

/** Makes the Earley sets of one grammar. A set never changes, so many inputs can branch from it. */
export class Chart {
  readonly program: Program;
  private originCount = 1;

  constructor(program: Program) {
    this.program = program;
  }

  start(): Column {
    return this.close([{ dot: 0, origin: { id: 0, waiting: [] } }]);
  }

  scan(column: Column, token: unknown): Column {
    const { code, terminalNumbers } = this.program;
    const symbol = terminalNumbers.get(token);
    const matches = column.scanning.filter(({ dot }) => code[dot] === symbol);
    return this.close(matches.map(({ dot, origin }) => ({ dot: dot + 1, origin })));
  }

  keyOf({ dot, origin }: Item): number {
    return origin.id * this.program.code.length + dot;
  }

  private close(kernel: Item[]): Column {
    const { code, starts, rulesOf } = this.program;
    const { lengths, bodyLengths } = shortestOf(this.program);
    const firstNewId = this.originCount;
    const predicted = new Map<number, Origin>();
    const scanning: Item[] = [];
    let accepts = false;
    const items = new Map<number, Item>();
    const add = (item: Item): unknown => items.set(this.keyOf(item), item);
    kernel.forEach(add);
    // A Map's iterator reaches what is added during the loop, and each key only once.
    for (const item of items.values()) {
      const symbol = code[item.dot];
      if (symbol === ACCEPT) accepts = true;
      else if (symbol === RETURN) {
        if (item.origin.id < firstNewId) item.origin.waiting.forEach(add);
      } else if (symbol >= 0) scanning.push(item);
      else {
        let origin = predicted.get(symbol);
        if (!origin) {
          origin = { id: this.originCount++, waiting: [] };
          predicted.set(symbol, origin);
          for (const rule of rulesOf[~symbol]) {
            if (bodyLengths[rule] < Infinity) add({ dot: starts[rule], origin });
          }
        }
        const next = { dot: item.dot + 1, origin: item.origin };
        origin.waiting.push(next);
        // Aycock and Horspool: step over a nullable symbol now, so that empty rules need no completing.
        if (lengths[~symbol] === 0) add(next);
      }
    }
    const origins = [...predicted.values()];
    for (const origin of origins) this.skipTails(origin);
    return { scanning, accepts, origins };
  }

  /** Replaces each waiting item that would only complete by those behind it, so right recursion is linear. */
  private skipTails(origin: Origin): void {
    const { code } = this.program;
    if (!origin.waiting.some(({ dot }) => code[dot] === RETURN)) return;
    const items = new Map(origin.waiting.map((item) => [this.keyOf(item), item]));
    const waiting: Item[] = [];
    for (const item of items.values()) {
      if (code[item.dot] !== RETURN) waiting.push(item);
      else for (const behind of item.origin.waiting) items.set(this.keyOf(behind), behind);
    }
    origin.waiting = waiting;
  }
}

/** Whether a grammar can make an input, with any amount of lookahead. */
export interface Recognition {
  /** Whether the whole input is a sentence of the grammar. */
  readonly accepted: boolean;
  /** How many tokens from the start also begin some sentence of the grammar. */
  readonly position: number;
}

/** Recognises with any grammar, ambiguous and left-recursive ones included (Earley). */
export function recognise<Terminal>(grammar: Grammar<Terminal>, tokens: readonly Terminal[]): Recognition {
  const chart = new Chart(programOf(grammar));
  let column = chart.start();
  for (let position = 0; position < tokens.length; position++) {
    if (column.accepts && position === tokens.length - 1 && marksEnd(grammar, tokens[position])) break;
    column = chart.scan(column, tokens[position]);
    if (!column.accepts && column.scanning.length === 0) return { accepted: false, position };
  }
  return { accepted: column.accepts, position: tokens.length };
}
