import type { Membership } from './membership.ts';

/** An entity's id, and its index in every column. Ids start at 1 and are reused: keep a `Ref` across ticks. */
export type Entity = number;

/** A reference to one entity, which never comes to mean another. See `world.ref` and `world.deref`. */
export type Ref = number & { readonly brand: 'Ref' };

// An id rests for the tick of its despawn and the next, until every system has seen the events that name it.
export const FREE = 0;
export const ALIVE = 1;
export const DESPAWNED = 2;
export const RESTING = 3;

/** A `Ref` holds the id in its low 24 bits. */
export const ID_LIMIT = 2 ** 24;
const MINIMUM_CAPACITY = 1024;

/** Chooses entity ids, lowest free first, so that the next id follows from `life` alone. */
export class EntityTable {
  /** Made when the world meets its first component, so a game without entities ships no bitecs. */
  membership!: Membership;
  count = 0;
  life = new Uint8Array(MINIMUM_CAPACITY);
  generations = new Uint32Array(MINIMUM_CAPACITY);
  /** One more than the highest id ever issued. */
  used = 1;
  private lowestFree = 1;
  private despawned: Entity[] = [];
  private resting: Entity[] = [];

  /** The capacity that leaves half as much room again, so that columns seldom grow inside a system. */
  get wantedCapacity(): number {
    return this.capacityFor(this.used);
  }

  capacityFor(used: number): number {
    return Math.max(MINIMUM_CAPACITY, 2 ** (32 - Math.clz32(used * 1.5)));
  }

  get full(): boolean {
    return this.used === this.life.length;
  }

  resize(capacity: number): void {
    const { life, generations } = this;
    this.life = new Uint8Array(capacity);
    this.life.set(life.subarray(0, this.used));
    this.generations = new Uint32Array(capacity);
    this.generations.set(generations.subarray(0, this.used));
  }

  issue(): Entity {
    const entity =
      this.life[this.lowestFree] === FREE ? this.lowestFree : this.life.indexOf(FREE, this.lowestFree);
    if (entity >= ID_LIMIT) throw new Error(`A world holds at most ${ID_LIMIT - 1} entities.`);
    this.lowestFree = entity + 1;
    if (entity >= this.used) this.used = entity + 1;
    this.life[entity] = ALIVE;
    this.generations[entity]++;
    this.count++;
    return entity;
  }

  retire(entity: Entity): void {
    this.life[entity] = DESPAWNED;
    this.despawned.push(entity);
    this.count--;
  }

  endTick(): void {
    if (this.resting.length + this.despawned.length === 0) return;
    for (const entity of this.resting) {
      this.life[entity] = FREE;
      if (entity < this.lowestFree) this.lowestFree = entity;
    }
    for (const entity of this.despawned) this.life[entity] = RESTING;
    this.resting = this.despawned;
    this.despawned = [];
  }

  /** Every entity in the given state, in ascending order. */
  list(state: number): Entity[] {
    const entities: Entity[] = [];
    for (let entity = 1; entity < this.used; entity++) if (this.life[entity] === state) entities.push(entity);
    return entities;
  }

  /** Follows a direct change of `life`. */
  relist(): void {
    this.lowestFree = 1;
    this.count = this.list(ALIVE).length;
    this.despawned = this.list(DESPAWNED);
    this.resting = this.list(RESTING);
  }

  ref(entity: Entity): Ref {
    return (this.generations[entity] * ID_LIMIT + entity) as Ref;
  }
}
