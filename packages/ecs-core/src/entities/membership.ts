import {
  $internal,
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  hasComponent,
  Not,
  query,
  removeComponent,
  removeEntity,
} from 'bitecs';
import type { ComponentTable } from '../components/component-table.ts';
import type { Entity } from './entity-table.ts';

const ignore = (): void => {};
const NO_COMPONENTS = { add: ignore, delete: ignore };

/**
 * Beside its masks, bitecs keeps a Set of components for each entity, which is most of an entity's memory and
 * of a spawn's time. Only relations and `getEntityComponents` read it, and neither is used, so this replaces it.
 */
const NO_SETS = { set: ignore, delete: ignore, get: () => NO_COMPONENTS };

/** Which entity has which component: a bitecs world, and the only code that knows bitecs. */
export class Membership {
  private readonly index = createEntityIndex();
  private readonly world = createWorld(this.index);

  /** Every table that an entity has had. */
  private readonly tables: ComponentTable[] = [];

  constructor(living: readonly Entity[]) {
    Reflect.get(this.world, $internal).entityComponents = NO_SETS;
    for (const entity of living) this.addEntity(entity);
  }

  /** bitecs issues whichever id follows the living ones in its index, so put ours there first. */
  addEntity(entity: Entity): void {
    const { index } = this;
    const { dense, sparse, aliveCount } = index;
    while (index.maxId < entity) sparse[++index.maxId] = dense.push(index.maxId) - 1;
    const displaced = dense[aliveCount];
    dense[sparse[entity]] = displaced;
    sparse[displaced] = sparse[entity];
    dense[aliveCount] = entity;
    addEntity(this.world);
  }

  removeEntity(entity: Entity): void {
    removeEntity(this.world, entity);
  }

  /** Returns whether the entity lacked the component. */
  add(entity: Entity, table: ComponentTable): boolean {
    if (!this.tables.includes(table)) this.tables.push(table);
    return addComponent(this.world, entity, table);
  }

  remove(entity: Entity, table: ComponentTable): void {
    removeComponent(this.world, entity, table);
  }

  has(entity: Entity, table: ComponentTable): boolean {
    return hasComponent(this.world, entity, table);
  }

  tablesOf(entity: Entity): ComponentTable[] {
    return this.tables.filter((table) => hasComponent(this.world, entity, table));
  }

  /** bitecs's own array, which is in no useful order and changes as entities do. */
  matching(required: ComponentTable[], excluded: ComponentTable[]): ArrayLike<Entity> {
    return query(this.world, excluded.length > 0 ? [...required, Not(...excluded)] : required);
  }
}
