import type { Entity } from '../entities/entity-table.ts';
import type { Column, Field } from './fields.ts';

/** How many writes a reader may fall behind. Past that, looking at every entity is about as quick. */
const LOG_LENGTH = 2 ** 14;
const LOANS = /* @__PURE__ */ Symbol('loans');

/** A followed column, and whether a game has ever had it in hand. */
interface Loan {
  column: Column;
  lent: boolean;
}

/** By a field's place in its component. Stores that share getters share a layout, which keeps reading them quick. */
const getters: (() => Column)[] = [];

function getterFor(index: number): () => Column {
  getters[index] ??= function (this: { [LOANS]: Loan[] }): Column {
    const loan = this[LOANS][index];
    loan.lent = true;
    return loan.column;
  };
  return getters[index];
}

/**
 * What can have changed in a table's `followed` fields. A column that a game has taken from the store may be written
 * at any time from then on. Any other changes only through `spawn`, `add` and `set`, which are logged here.
 */
export class WriteLog {
  /** What `world.store` gives: the table's columns, with the followed ones behind getters. */
  readonly store: Record<string, Column> = {};
  /** How many writes have been logged. The latest are in `recent`, which is a ring. */
  count = 0;
  private recent: Uint32Array | undefined;
  private readonly loans = new Map<string, Loan>();

  constructor(fields: readonly [string, Field][]) {
    const loans: Loan[] = [];
    Object.defineProperty(this.store, LOANS, { value: loans, configurable: true });
    for (const [name, { followed }] of fields) {
      if (!followed) {
        this.store[name] = [];
        continue;
      }
      const loan = { column: [], lent: false };
      this.loans.set(name, loan);
      Object.defineProperty(this.store, name, { enumerable: true, get: getterFor(loans.push(loan) - 1) });
    }
  }

  /** Call whenever the table replaces a column. */
  offer(columns: Record<string, Column>): void {
    for (const [name, column] of Object.entries(columns)) {
      const loan = this.loans.get(name);
      if (loan) loan.column = column;
      else this.store[name] = column;
    }
  }

  isLent(name: string): boolean {
    return this.loans.get(name)?.lent ?? true;
  }

  note(entity: Entity): void {
    if (this.recent) this.recent[this.count++ & (LOG_LENGTH - 1)] = entity;
  }

  /** Visits the writes since `count` was `from`, unless they are no longer all known. Logging starts with the first call. */
  replay(from: number, visit: (entity: Entity) => void): boolean {
    this.recent ??= new Uint32Array(LOG_LENGTH);
    const { recent, count } = this;
    if (count - from > LOG_LENGTH) return false;
    for (let i = from; i < count; i++) visit(recent[i & (LOG_LENGTH - 1)]);
    return true;
  }
}
