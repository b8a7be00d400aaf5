/** The strongly connected components of a graph, each listed after all that it points at (Tarjan). */
export function components(edges: readonly (readonly number[])[]): number[][] {
  const PLACED = 0x7fffffff;
  const order = new Int32Array(edges.length);
  const low = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const unplaced: number[] = [];
  const result: number[][] = [];
  let visited = 0;
  for (let root = 0; root < edges.length; root++) {
    const path = order[root] ? [] : [root];
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (!order[node]) {
        order[node] = low[node] = ++visited;
        unplaced.push(node);
      }
      if (nextEdge[node] < edges[node].length) {
        const target = edges[node][nextEdge[node]];
        if (order[target]) {
          low[node] = Math.min(low[node], low[target]);
          nextEdge[node]++;
        } else path.push(target);
        continue;
      }
      path.pop();
      if (low[node] !== order[node]) continue;
      const component = unplaced.splice(unplaced.lastIndexOf(node));
      for (const member of component) low[member] = PLACED;
      result.push(component);
    }
  }
  return result;
}

/** A binary heap that gives out the item of least cost first. */
export class Queue<Item extends { readonly cost: number }> {
  private readonly items: Item[] = [];

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].cost > item.cost; at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
    }
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const least = items[0];
    const last = items.pop();
    if (!last || items.length === 0) return least;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].cost < items[child].cost) child++;
      if (items[child].cost >= last.cost) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = last;
    return least;
  }
}
