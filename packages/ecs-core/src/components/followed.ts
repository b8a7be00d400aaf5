import type { Entity } from '../entities/entity-table.ts';
import type { QueryTerm } from '../queries/query-terms.ts';
import type { World } from '../world.ts';
import type { Component, Schema, Store } from './component.ts';
import type { Field } from './fields.ts';
import type { WriteLog } from './write-log.ts';

/** Marks a field whose changes a `Follower` can tell without reading its column. It suits one that seldom changes. */
export function followed<Marked extends Field<unknown, unknown, never>>(field: Marked): Marked {
  return { ...field, followed: true };
}

/** A component's columns, for code that never writes to them. Unlike `world.store`, it costs a `Follower` nothing. */
export function readStore<S extends Schema>({ data }: World, component: Component<S>): Store<S> {
  return data.table(component).columns as Store<S>;
}

/** What `world.query` gives, as a typed array, which a long loop reads faster. It must not be written to. */
export function queryIds({ data }: World, ...terms: QueryTerm[]): Uint32Array {
  return data.query(terms).ids();
}

/** Tells a cache what has changed in a component's `followed` fields. It misses a restore, so keep it in a `derived`. */
export class Follower<S extends Schema> {
  private readonly log: WriteLog;
  private seen = -Infinity;

  constructor({ data }: World, component: Component<S>) {
    const { log, name } = data.table(component);
    if (!log) throw new Error(`${name} has no field that is marked with followed().`);
    this.log = log;
  }

  /** Whether any of these columns has been taken from `world.store`, so that it may change unseen at any time. */
  isLent(...fields: (keyof S & string)[]): boolean {
    return fields.some((field) => this.log.isLent(field));
  }

  /**
   * Visits each entity whose followed fields `spawn`, `add` or `set` has written since the last call. The first time,
   * and after very many writes, it returns false instead: any entity may have changed.
   */
  catchUp(visit: (entity: Entity) => void): boolean {
    const complete = this.log.replay(this.seen, visit);
    this.seen = this.log.count;
    return complete;
  }
}
