import {
  $internal,
  addComponent,
  addEntity,
  createWorld,
  registerComponent,
  type WorldContext,
} from 'bitecs';
import type { ComponentTable } from '../components/component-table.ts';
import { Query } from '../queries/query.ts';
import type { Entity } from './entity-table.ts';

const ignore = (): void => {};
const NO_COMPONENTS = { add: ignore };

/**
 * Beside its masks, bitecs keeps a Set of components for each entity, which is most of an entity's memory and
 * of a spawn's time. Only relations and `getEntityComponents` read it, and neither is used, so this replaces it.
 */
const NO_SETS = { set: ignore, get: () => NO_COMPONENTS };

/** bitecs gives each entity one mask for every 31 components. */
const FLAGS_PER_MASK = 31;
const SHORTEST_LOG = 4096;

/** Where bitecs notes that an entity has a component: in the bit `flag` of `masks[entity]`. */
export interface MaskBit {
  readonly masks: number[];
  readonly flag: number;
}

/**
 * Which entity has which component: a bitecs world, and the only code that knows bitecs. An id stays in that
 * world for good, since Tickwork decides which are alive. A change costs the same however many queries there
 * are: it goes into a log, which each query reads when it is next asked.
 */
export class Membership {
  /** The entities whose components changed, oldest first. A despawn is the negative of the id. */
  readonly log: number[] = [];
  /** How many entries have been dropped from the start of the log. */
  logStart = 0;
  /** One more than the highest id that has had a component. */
  used = 1;
  /** The log's last entry, unless a query has read it. */
  private lastNoted = 0;
  private readonly world = createWorld();
  private readonly context: WorldContext = Reflect.get(this.world, $internal);
  /** In the order of their bits. */
  private readonly tables: ComponentTable[] = [];

  constructor() {
    Object.assign(this.context, { entityComponents: NO_SETS });
    this.context.entityMasks[0].push(0);
  }

  query(required: ComponentTable[], excluded: ComponentTable[]): Query {
    return new Query(this, required, excluded);
  }

  bitOf(table: ComponentTable): MaskBit {
    table.bit ??= this.register(table);
    return table.bit;
  }

  has(entity: Entity, table: ComponentTable): boolean {
    const { masks, flag } = this.bitOf(table);
    return (masks[entity] & flag) !== 0;
  }

  /**
   * Returns whether the entity lacked the component. bitecs first looks the entity up in its index. For one that isn't
   * `fresh`, that is two cache misses, so its bit is set here, as `remove` clears it.
   */
  add(entity: Entity, table: ComponentTable, fresh = true): boolean {
    while (this.used <= entity) {
      this.used = addEntity(this.world) + 1;
      for (const masks of this.context.entityMasks) masks.push(0);
    }
    const { masks, flag } = this.bitOf(table);
    if (masks[entity] & flag) return false;
    if (fresh) addComponent(this.world, entity, table);
    else masks[entity] |= flag;
    table.version++;
    this.note(entity);
    return true;
  }

  remove(entity: Entity, table: ComponentTable): void {
    const { masks, flag } = this.bitOf(table);
    masks[entity] &= ~flag;
    table.version++;
    this.note(entity);
  }

  /** Takes every component from a despawned entity, and tells `owner` of each. */
  clear(entity: Entity, owner: { noteLoss(entity: Entity, table: ComponentTable): void }): void {
    if (entity >= this.used) return;
    const { entityMasks } = this.context;
    for (let i = 0; i < entityMasks.length; i++) {
      for (let rest = entityMasks[i][entity]; rest !== 0; rest &= rest - 1) {
        const table = this.tables[i * FLAGS_PER_MASK + 31 - Math.clz32(rest & -rest)];
        table.version++;
        owner.noteLoss(entity, table);
      }
      entityMasks[i][entity] = 0;
    }
    this.note(-entity);
  }

  /** Empties the log. A query that hadn't read all of it, or any query if `missed`, looks at every entity. */
  dropLog(missed: boolean): void {
    this.logStart += this.log.length + Number(missed);
    this.log.length = 0;
    this.lastNoted = 0;
  }

  /** Marks the log as read, and returns how many entries it has ever had. */
  readLog(): number {
    this.lastNoted = 0;
    return this.logStart + this.log.length;
  }

  private note(entry: number): void {
    if (entry === this.lastNoted) return;
    // Past this length, reading the log is no quicker than looking at every entity.
    if (this.log.length > this.used + SHORTEST_LOG) this.dropLog(false);
    this.log.push(entry);
    this.lastNoted = entry;
  }

  private register(table: ComponentTable): MaskBit {
    const { generationId, bitflag } = registerComponent(this.world, table);
    const { entityMasks } = this.context;
    const newest = entityMasks[entityMasks.length - 1];
    while (newest.length < this.used) newest.push(0);
    this.tables.push(table);
    return { masks: entityMasks[generationId], flag: bitflag };
  }
}
