import type { World } from '@tickwork/ecs-core';
import { timeSystems } from '@tickwork/ecs-core/inspect';
import { element } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import type { Pane } from './pane.ts';

/** Browsers round their clock, so only a mean over many ticks says anything. */
const WINDOW_MS = 500;

export function systemsTab(live: LiveGame): Pane {
  const root = element('div');
  const totals = new Map<string, { ms: number; runs: number }>();
  let timed: World | undefined;
  let stop: (() => void) | undefined;
  let shownAt = -Infinity;

  function count(name: string, elapsed: number): void {
    const { ms = 0, runs = 0 } = totals.get(name) ?? {};
    totals.set(name, { ms: ms + elapsed, runs: runs + 1 });
  }

  function show(world: World): void {
    const means = world.systems.map(({ name }) => {
      const { ms = 0, runs = 1 } = totals.get(name) ?? {};
      return ms / runs;
    });
    const sum = means.reduce((a, b) => a + b, 0);
    const rows = world.systems.map(({ name, stage = 'update' }, i) =>
      element(
        'div',
        { className: 'timing', style: `--share:${(100 * means[i]) / (sum || 1)}%` },
        element('span', {}, name, element('small', {}, stage)),
        `${means[i].toFixed(3)} ms`,
      ),
    );
    root.replaceChildren(element('h2', {}, `${sum.toFixed(3)} ms a tick, in the order they run`), ...rows);
    totals.clear();
  }

  return {
    root,
    refresh() {
      const { world } = live;
      if (timed !== world) {
        timed = world;
        stop = timeSystems(world, () => performance.now(), count);
        show(world);
      }
      if (totals.size === 0 || performance.now() - shownAt < WINDOW_MS) return;
      shownAt = performance.now();
      show(world);
    },
    close: () => stop?.(),
  };
}
