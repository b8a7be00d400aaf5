import type { ComponentTable } from '../components/component-table.ts';
import type { Entity } from '../entities/entity-table.ts';
import type { Membership } from '../entities/membership.ts';
import { DeferredList, type History } from './deferred-list.ts';
import { EntitySet } from './entity-set.ts';
import { Watch } from './watch.ts';

/** An entity passes if `masks[entity] & examined` is `wanted`. */
interface MaskTest {
  readonly masks: number[];
  examined: number;
  wanted: number;
}

/** A shorter list is quicker to make than to defer. */
const WORTH_DEFERRING = 256;
/** How many lists a query makes within one system before it first tries a deferred one. */
const FIRST_PATIENCE = 16;
/** Deferring pays if no more than one list in this many is read in full. */
const PAYING_RUN = 16;

/**
 * The entities that have some components and lack others. It follows the log of changes in a set, and lists
 * that set when asked. A list is never changed, and is replaced only when an entity has joined or left.
 */
export class Query {
  /** The same for the same terms in any order. */
  readonly key: string;
  private readonly membership: Membership;
  private readonly tables: ComponentTable[];
  private readonly tests: MaskTest[] = [];
  private set = new EntitySet();
  private version = -1;
  private logRead = -1;
  private list: readonly Entity[] | undefined;
  private packed: Uint32Array | undefined;
  private deferred: readonly Entity[] | undefined;
  /** Kept while deferred lists depend on `set`. */
  private history: History | undefined;
  private turn = -1;
  private listsInTurn = 0;
  private patience = FIRST_PATIENCE;
  private deferredSinceFill = 0;

  constructor(membership: Membership, required: ComponentTable[], excluded: ComponentTable[]) {
    this.membership = membership;
    this.tables = [...required, ...excluded];
    const names = [...required.map(({ name }) => name), ...excluded.map(({ name }) => `!${name}`)];
    this.key = names.sort().join(' ');
    for (const table of this.tables) {
      const { masks, flag } = membership.bitOf(table);
      let test = this.tests.find((other) => other.masks === masks);
      if (!test) {
        test = { masks, examined: 0, wanted: 0 };
        this.tests.push(test);
      }
      test.examined |= flag;
      // No mask is negative, so nothing both has and lacks a component.
      if (required.includes(table)) test.wanted |= excluded.includes(table) ? -1 : flag;
    }
  }

  /** The members now, in ascending order, as a plain array. */
  members(): readonly Entity[] {
    this.catchUp();
    this.list ??= this.set.writeTo(new Array(this.set.size));
    return this.list;
  }

  /** The same as a typed array, for snapshots. */
  ids(): Uint32Array {
    this.catchUp();
    this.packed ??= this.set.writeTo(new Uint32Array(this.set.size));
    return this.packed;
  }

  /**
   * The members for a caller in the given turn of a system. One that changes and asks by turns would pay for a
   * whole list each time, though it may only want the length. So after a few, its lists are deferred.
   */
  result(turn: number): readonly Entity[] {
    this.catchUp();
    if (this.list) return this.list;
    if (turn !== this.turn) {
      this.turn = turn;
      this.listsInTurn = 0;
    }
    if (this.listsInTurn < this.patience || this.set.size < WORTH_DEFERRING) {
      this.listsInTurn++;
      return this.members();
    }
    if (!this.deferred) {
      this.history ??= { set: this.set, flips: [] };
      this.deferred = new DeferredList(this.history, this.noteFill).list;
      if (++this.deferredSinceFill === PAYING_RUN) this.patience = 1;
    }
    return this.deferred;
  }

  /** Made here, so that a game without entities ships no code for it. */
  newWatch(): Watch {
    return new Watch();
  }

  /** A deferred list is slow to read in full, so a caller that keeps doing that gets them ever more seldom. */
  private readonly noteFill = (): void => {
    if (this.deferredSinceFill < PAYING_RUN) this.patience = this.patience * 2 + FIRST_PATIENCE;
    this.deferredSinceFill = 0;
    this.listsInTurn = 0;
  };

  private catchUp(): void {
    let version = 0;
    for (let i = 0; i < this.tables.length; i++) version += this.tables[i].version;
    const { membership } = this;
    const from = this.logRead - membership.logStart;
    this.logRead = membership.readLog();
    if (version === this.version) return;
    this.version = version;
    if (from < 0) {
      this.examineAll();
      return;
    }
    const { log } = membership;
    this.set.reserve(membership.used);
    for (let i = from; i < log.length; i++) {
      const entity = Math.abs(log[i]);
      // A despawn counts even if the id is back: it means another entity now.
      if (this.set.has(entity) !== (log[i] > 0 && this.matches(entity))) this.flip(entity);
    }
  }

  private examineAll(): void {
    const { used } = this.membership;
    this.set = new EntitySet();
    this.set.reserve(used);
    for (let entity = 1; entity < used; entity++) if (this.matches(entity)) this.set.flip(entity);
    this.history = undefined;
    this.forgetLists();
  }

  private matches(entity: Entity): boolean {
    for (let i = 0; i < this.tests.length; i++) {
      const { masks, examined, wanted } = this.tests[i];
      if ((masks[entity] & examined) !== wanted) return false;
    }
    return true;
  }

  private flip(entity: Entity): void {
    if (this.history && this.history.flips.length > this.membership.used) {
      // The deferred lists keep the old set, so that a history can't grow for ever.
      this.set = this.set.copy();
      this.history = undefined;
    }
    this.history?.flips.push(entity);
    this.set.flip(entity);
    this.forgetLists();
  }

  private forgetLists(): void {
    this.list = undefined;
    this.packed = undefined;
    this.deferred = undefined;
  }
}
