import type { AnyComponent } from '../components/component.ts';
import type { Query } from './query.ts';

/** A component that entities must have, or one from `without` that they must lack. */
export type QueryTerm = AnyComponent | { readonly without: AnyComponent };

/** Leaves the entities that have `component` out of a query. */
export function without(component: AnyComponent): QueryTerm {
  return { without: component };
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
