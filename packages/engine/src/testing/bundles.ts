import type { World } from '@tickwork/ecs-core';
import { Bundles, newsOf } from '../assets/bundles/status.ts';
import type { InputEvent } from '../input/events.ts';

/** How bundles load in a headless run. */
export interface BundleOptions {
  /** How many ticks each takes; 1 by default. */
  readonly ticks?: number;
  /** The bundles that fail in the end, for as long as they are in this list. */
  readonly failing?: readonly string[];
}

/** The input that takes each loading bundle one tick further. */
export function bundleEvents(world: World, { ticks = 1, failing = [] }: BundleOptions = {}): InputEvent[] {
  const loading = [...world.resource(Bundles)].filter(([, { state }]) => state === 'loading');
  return loading.map(([name, { progress }]) => {
    const waited = Math.round(progress * ticks) + 1;
    if (waited < ticks) return newsOf(name, { state: 'loading', progress: waited / ticks });
    if (!failing.includes(name)) return newsOf(name, { state: 'ready', progress: 1 });
    return newsOf(name, { state: 'failed', progress, error: `The test makes the bundle "${name}" fail.` });
  });
}
