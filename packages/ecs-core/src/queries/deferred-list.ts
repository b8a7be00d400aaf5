import type { Entity } from '../entities/entity-table.ts';
import type { EntitySet } from './entity-set.ts';

/** A set, and the entities that were flipped in it, in order. Undoing the last flips gives an earlier state. */
export interface History {
  readonly set: EntitySet;
  readonly flips: Entity[];
}

/** How many entities are looked up one by one before the whole list is made, and one more for each 512 in it. */
const SINGLE_READS = 16;

/**
 * A query's result that costs nothing until it is read: the handler of a proxy for an array that is still
 * empty. The length and a few entities come from the set. Anything more fills the array, as it was at the start.
 */
export class DeferredList implements ProxyHandler<Entity[]> {
  readonly list: readonly Entity[] = new Proxy([], this);
  private history: History | undefined;
  private readonly flipCount: number;
  private readonly length: number;
  private readonly onFill: () => void;
  private readsLeft: number;

  constructor(history: History, onFill: () => void) {
    this.history = history;
    this.flipCount = history.flips.length;
    this.length = history.set.size;
    this.onFill = onFill;
    this.readsLeft = SINGLE_READS + this.length / 512;
  }

  get(array: Entity[], key: string | symbol): unknown {
    if (this.history) {
      if (key === 'length') return this.length;
      if (this.isIndex(key)) {
        const { set, flips } = this.history;
        if (flips.length === this.flipCount && this.readsLeft-- > 0) return set.at(Number(key));
        this.fill(array);
      }
    }
    return Reflect.get(array, key);
  }

  has(array: Entity[], key: string | symbol): boolean {
    return (this.history !== undefined && this.isIndex(key)) || key in array;
  }

  ownKeys(array: Entity[]): (string | symbol)[] {
    return Reflect.ownKeys(this.fill(array));
  }

  getOwnPropertyDescriptor(array: Entity[], key: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.fill(array), key);
  }

  defineProperty(array: Entity[], key: string | symbol, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.fill(array), key, descriptor);
  }

  deleteProperty(array: Entity[], key: string | symbol): boolean {
    return Reflect.deleteProperty(this.fill(array), key);
  }

  preventExtensions(array: Entity[]): boolean {
    return Reflect.preventExtensions(this.fill(array));
  }

  private isIndex(key: string | symbol): boolean {
    if (typeof key !== 'string') return false;
    const index = Number(key) >>> 0;
    return index < this.length && String(index) === key;
  }

  private fill(array: Entity[]): Entity[] {
    if (!this.history) return array;
    const { set, flips } = this.history;
    const earlier = set.copy();
    for (let i = this.flipCount; i < flips.length; i++) earlier.flip(flips[i]);
    this.history = undefined;
    this.onFill();
    array.length = this.length;
    return earlier.writeTo(array);
  }
}
