import { addEntity, type World as BitecsWorld, createEntityIndex, createWorld } from 'bitecs';

/** An entity's id, and its index in every column. Ids start at 1 and are reused: keep a `Ref` across ticks. */
export type Entity = number;

/** A reference to one entity, which never comes to mean another. See `world.ref` and `world.deref`. */
export type Ref = number & { readonly brand: 'Ref' };

// An id rests for the tick of its despawn and the next, until every system has seen the events that name it.
export const FREE = 0;
export const ALIVE = 1;
export const DESPAWNED = 2;
export const RESTING = 3;

/** bitecs keeps entities in a Map, and V8's hold no more than this. */
export const ID_LIMIT = 2 ** 24;
const MINIMUM_CAPACITY = 1024;

/** Chooses entity ids, lowest free first, so that the next id follows from `life` alone. */
export class EntityTable {
  private readonly index = createEntityIndex();
  readonly bitecs: BitecsWorld = createWorld(this.index);
  life = new Uint8Array(MINIMUM_CAPACITY);
  generations = new Uint32Array(MINIMUM_CAPACITY);
  /** One more than the highest id ever issued. */
  used = 1;
  private lowestFree = 1;
  private despawned: Entity[] = [];
  private resting: Entity[] = [];

  get count(): number {
    return this.index.aliveCount;
  }

  /** The capacity that leaves half as much room again, so that columns seldom grow inside a system. */
  get wantedCapacity(): number {
    return Math.max(MINIMUM_CAPACITY, 2 ** (32 - Math.clz32(this.used * 1.5)));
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
    this.addToBitecs(entity);
    return entity;
  }

  /** bitecs issues whichever id follows the living ones in its index, so put ours there first. */
  addToBitecs(entity: Entity): void {
    const { index } = this;
    const { dense, sparse, aliveCount } = index;
    while (index.maxId < entity) sparse[++index.maxId] = dense.push(index.maxId) - 1;
    const displaced = dense[aliveCount];
    dense[sparse[entity]] = displaced;
    sparse[displaced] = sparse[entity];
    dense[aliveCount] = entity;
    addEntity(this.bitecs);
  }

  retire(entity: Entity): void {
    this.life[entity] = DESPAWNED;
    this.despawned.push(entity);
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
    this.despawned = this.list(DESPAWNED);
    this.resting = this.list(RESTING);
  }

  ref(entity: Entity): Ref {
    return (this.generations[entity] * ID_LIMIT + entity) as Ref;
  }
}
