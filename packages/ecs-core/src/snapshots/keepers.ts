import type { World } from '../world.ts';
import type { Snapshot } from './format.ts';

/** Holds the values of some components in a form of its own, and gives them as columns when asked. */
export interface Keeper {
  /** The components' names. The world has no stores for them, and no query sees them. */
  readonly names: readonly string[];
  /** Those of them that some entity has, in arrays that are never written to again. */
  save(): Snapshot['components'];
  /** Is given a snapshot's components, after all else has been restored. It must not write to them. */
  restore(components: Snapshot['components']): void;
}

const keepers = /* @__PURE__ */ new WeakMap<World, Keeper[]>();

export const keepersOf = (world: World): readonly Keeper[] => keepers.get(world) ?? [];

/** Makes state that a plugin stores in its own way part of a world's snapshots and hashes, as components. */
export function keepComponents(world: World, keeper: Keeper): void {
  keepers.set(world, [...keepersOf(world), keeper]);
}
