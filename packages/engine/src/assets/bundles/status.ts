import { event, resource } from '@tickwork/ecs-core';
import type { InputEvent } from '../../input/events.ts';

/** How far a bundle is. */
export interface BundleStatus {
  /** Its assets can be used once it is `ready`. */
  readonly state: 'unloaded' | 'loading' | 'ready' | 'failed';
  /** The share of its files that have arrived, from 0 to 1. */
  readonly progress: number;
  /** Why it failed. */
  readonly error?: string;
}

/** The bundles that the game has asked for. The page follows this, as the speaker follows the mixer. */
export const Bundles = /* @__PURE__ */ resource('Tickwork bundles', () => new Map<string, BundleStatus>());

/** News of a bundle that is loading. It arrives as input, so a replay has it at the same tick. */
export const BundleNews = /* @__PURE__ */ event<{ name: string; status: BundleStatus }>(
  'Tickwork bundle news',
);

export function namesIn(
  statuses: ReadonlyMap<string, BundleStatus>,
  ...states: BundleStatus['state'][]
): string[] {
  const names: string[] = [];
  for (const [name, { state }] of statuses) if (states.includes(state)) names.push(name);
  return names;
}

export const newsOf = (name: string, status: BundleStatus): InputEvent => ({
  type: 'command',
  name: BundleNews.eventName,
  value: { name, status },
});
