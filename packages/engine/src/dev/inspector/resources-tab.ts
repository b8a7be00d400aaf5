import { resourcesOf } from '@tickwork/ecs-core/inspect';
import { withState } from '../../game/launch.ts';
import type { LiveGame } from '../live-game.ts';
import type { Pane } from './pane.ts';
import { valueTree } from './value-tree.ts';

const at = (root: unknown, path: string[]): unknown => path.reduce((value, key) => Object(value)[key], root);

/** Throws unless `value` has the type of what it replaces. */
export function requireSameType(root: unknown, path: string[], value: unknown): void {
  const wanted = typeof at(root, path);
  if (typeof value !== wanted) throw new Error(`${path.join('.')} takes a ${wanted}, not "${value}".`);
}

export function resourcesTab(live: LiveGame): Pane {
  const tree = valueTree({
    open: (path) => path.length === 1 && path[0] === 'State',
    edit(path, value) {
      if (path[0] === 'State' && !live.timeline.rewinds)
        throw new Error("This is a copy of the game's state, and can't be edited.");
      requireSameType(resourcesOf(live.world), path, value);
      live.timeline.edit({ path, value });
    },
  });
  return {
    root: tree.root,
    refresh() {
      const { State, ...others } = resourcesOf(withState(live.world));
      tree.show(State === undefined ? others : { State, ...others });
    },
  };
}
