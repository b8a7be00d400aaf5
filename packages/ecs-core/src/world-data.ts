import type { AnyComponent } from './components/component.ts';
import type { ComponentTable } from './components/component-table.ts';
import type { Field } from './components/fields.ts';
import { type Entity, EntityTable, ID_LIMIT } from './entities/entity-table.ts';
import { CHILD_OF, Family } from './entities/family.ts';
import type { Query } from './queries/query.ts';
import { type QueryTerm, QueryTree } from './queries/query-terms.ts';
import type { Watch } from './queries/watch.ts';
import { EventLog } from './state/events.ts';
import type { ResourceSlot } from './state/resources.ts';

/** The storage behind a World, which snapshots read and write too. */
export class WorldData {
  ticks = 0;
  /** The name of the system that is running, or empty between ticks. */
  running = '';
  /** Changes whenever a system starts or ends. */
  turn = 0;
  readonly entities = new EntityTable();
  readonly family = new Family();
  readonly events = new EventLog();
  readonly tables = new Map<string, ComponentTable>();
  readonly resources = new Map<string, ResourceSlot>();
  readonly watches = new Map<string, Watch>();
  readonly caches = new Map<unknown, unknown>();
  private readonly tablesByDefinition = new Map<AnyComponent, ComponentTable>();
  private readonly queries = new QueryTree();
  private readonly memberQueries = new Map<ComponentTable, Query>();
  private readonly untidy: ComponentTable[] = [];
  private outgrown = false;

  table(component: AnyComponent): ComponentTable {
    return this.tablesByDefinition.get(component) ?? this.bind(component);
  }

  tableNamed(name: string, Table: typeof ComponentTable): ComponentTable {
    const table = this.tables.get(name) ?? new Table(name, this.entities.life.length);
    this.tables.set(name, table);
    return table;
  }

  members(table: ComponentTable): readonly Entity[] {
    return this.memberQuery(table)?.members() ?? [];
  }

  /** Undefined for a component that no entity has ever had. */
  memberQuery(table: ComponentTable): Query | undefined {
    if (table.version === 0) return undefined;
    const query = this.memberQueries.get(table) ?? this.entities.membership.query([table], []);
    this.memberQueries.set(table, query);
    return query;
  }

  query(terms: readonly QueryTerm[]): Query {
    let tree = this.queries;
    for (let i = 0; i < terms.length; i++) tree = tree.below(terms[i]);
    tree.query ??= this.createQuery(terms);
    return tree.query;
  }

  issue(): Entity {
    if (this.entities.full) {
      this.resize(this.entities.wantedCapacity, true);
      this.outgrown = true;
    }
    return this.entities.issue();
  }

  retire(entity: Entity): void {
    this.entities.membership?.clear(entity, this);
    this.entities.retire(entity);
  }

  reserve(count: number): void {
    if (!this.running) this.settle();
    const capacity = this.entities.capacityFor(Math.min(ID_LIMIT, this.entities.count + count));
    if (capacity <= this.entities.life.length) return;
    this.resize(capacity, true);
    this.outgrown = true;
  }

  noteLoss(entity: Entity, table: ComponentTable): void {
    if (table.name === CHILD_OF) this.family.unlink(entity, table.columns.parent[entity] as Entity);
    if (table.dropped.push(entity) === 1) this.untidy.push(table);
  }

  /** Between systems: catches up with writes to outgrown columns, and makes room while nobody holds one. */
  settle(): void {
    this.turn++;
    if (this.outgrown) for (const table of this.tables.values()) table.settle();
    this.outgrown = false;
    const { used, life } = this.entities;
    if (used * 1.5 >= life.length) this.resize(this.entities.wantedCapacity, false);
  }

  /** Between ticks: blanks the values of components that were lost. */
  tidy(): void {
    this.settle();
    for (let table = this.untidy.pop(); table; table = this.untidy.pop()) {
      table.blank(table.dropped.splice(0).filter((entity) => !this.entities.membership.has(entity, table)));
    }
  }

  resize(capacity: number, midSystem: boolean): void {
    this.entities.resize(capacity);
    for (const table of this.tables.values()) table.resize(capacity, midSystem);
  }

  requireIdle(action: string): void {
    if (this.running) throw new Error(`System "${this.running}" can't ${action} the world that it runs in.`);
  }

  private createQuery(terms: readonly QueryTerm[]): Query {
    const required: ComponentTable[] = [];
    const excluded: ComponentTable[] = [];
    for (const term of terms) {
      if (term && 'without' in term) excluded.push(this.table(term.without));
      else required.push(this.table(term));
    }
    if (required.length === 0) throw new Error('A query needs at least one component that entities have.');
    return this.entities.membership.query(required, excluded);
  }

  private bind(component: AnyComponent): ComponentTable {
    if (!component?.componentName) throw new Error(`Expected a component, but got ${String(component)}.`);
    const table = this.tableNamed(component.componentName, component.storage.ComponentTable);
    if (table.definition) throw new Error(`Two components are named "${table.name}". Rename one.`);
    this.entities.membership ??= new component.storage.Membership();
    table.definition = component;
    table.reshape(Object.entries(component.schema) as [string, Field][], this.members(table));
    this.tablesByDefinition.set(component, table);
    return table;
  }
}
