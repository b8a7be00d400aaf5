import type { AnyComponent } from '../components/component.ts';
import type { ComponentTable } from '../components/component-table.ts';
import type { Entity } from '../entities/entity-table.ts';
import type { Membership } from '../entities/membership.ts';

/** A component that entities must have, or one from `without` that they must lack. */
export type QueryTerm = AnyComponent | { readonly without: AnyComponent };

/** Leaves the entities that have `component` out of a query. */
export function without(component: AnyComponent): QueryTerm {
  return { without: component };
}

function ascending(members: ArrayLike<Entity>): Entity[] {
  const result = Array.prototype.slice.call(members) as Entity[];
  let sorted = true;
  let highest = 0;
  for (let i = 0; i < result.length; i++) {
    if (result[i] < highest) sorted = false;
    else highest = result[i];
  }
  if (sorted) return result;
  if (highest > result.length * 16) return result.sort((a, b) => a - b);
  const present = new Uint8Array(highest + 1);
  for (let i = 0; i < result.length; i++) present[result[i]] = 1;
  for (let entity = 1, i = 0; entity <= highest; entity++) if (present[entity]) result[i++] = entity;
  return result;
}

/**
 * A bitecs query behind a copy in ascending order. bitecs's own array changes under a loop, and its order
 * depends on history that a snapshot doesn't hold. The copy is replaced, never changed, when members change.
 */
export class Query {
  /** The same for the same terms in any order. */
  readonly key: string;
  private readonly tables: ComponentTable[];
  private readonly required: ComponentTable[];
  private readonly excluded: ComponentTable[];
  private version = -1;
  private members: readonly Entity[] = [];

  constructor(required: ComponentTable[], excluded: ComponentTable[]) {
    if (required.length === 0) throw new Error('A query needs at least one component that entities have.');
    this.tables = [...required, ...excluded];
    this.required = required;
    this.excluded = excluded;
    const names = [...required.map(({ name }) => name), ...excluded.map(({ name }) => `!${name}`)];
    this.key = names.sort().join(' ');
  }

  run(membership: Membership): readonly Entity[] {
    let version = 0;
    for (let i = 0; i < this.tables.length; i++) version += this.tables[i].version;
    if (version !== this.version) {
      this.version = version;
      this.members = ascending(membership.matching(this.required, this.excluded));
    }
    return this.members;
  }
}

/** A tree with one level for each term, which finds a query again without building a key. */
export class QueryTree {
  query: Query | undefined;
  private readonly required = new Map<AnyComponent, QueryTree>();
  private readonly excluded = new Map<AnyComponent, QueryTree>();

  below(term: QueryTerm): QueryTree {
    const negated = typeof term !== 'function' && term && 'without' in term;
    const component = negated ? term.without : (term as AnyComponent);
    const branches = negated ? this.excluded : this.required;
    let branch = branches.get(component);
    if (!branch) {
      branch = new QueryTree();
      branches.set(component, branch);
    }
    return branch;
  }
}
