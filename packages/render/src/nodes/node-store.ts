import { nodes } from './create.ts';
import type { BranchNode, RenderNode } from './node.ts';

/** Cached subtrees by id: each is built once, however often it is placed. */
export interface NodeStore<Id, Settings> {
  /** How many subtrees have been built. */
  readonly builds: number;
  /** The subtree of an id, which is built if the store doesn't hold it. */
  get(id: Id): BranchNode;
  /** Drops one subtree, for when what it shows has changed. */
  delete(id: Id): void;
  /** Drops every subtree if a setting differs from before. Settings are compared one level deep. */
  configure(settings: Settings): void;
}

/** Makes a store that calls `build` for an id it doesn't hold. `build` may ask the store for other ids. */
export function createNodeStore<Id, Settings extends object = object>(
  build: (id: Id, settings: Settings) => RenderNode,
  initialSettings: Settings = {} as Settings,
): NodeStore<Id, Settings> {
  const built = new Map<Id, BranchNode>();
  let settings = { ...initialSettings };
  const store = {
    builds: 0,
    get(id: Id): BranchNode {
      let node = built.get(id);
      if (!node) {
        node = nodes.cached([build(id, settings)]);
        built.set(id, node);
        store.builds++;
      }
      return node;
    },
    delete(id: Id): void {
      built.delete(id);
    },
    configure(next: Settings): void {
      const keys = Object.keys({ ...settings, ...next }) as (keyof Settings)[];
      if (keys.some((key) => settings[key] !== next[key])) built.clear();
      settings = { ...next };
    },
  };
  return store;
}
