import type { World } from '../world.ts';

/** The definition of one value that each world has once. */
export interface Resource<Value> {
  readonly resourceName: string;
  readonly initial: () => Value;
}

/** Defines a resource: plain data that is part of snapshots. `initial` must always make the same value. */
export function resource<Value>(name: string, initial: () => Value): Resource<Value> {
  return { resourceName: name, initial };
}

/** The definition of an index or cache that each world builds for itself. */
export interface Derived<Value> {
  readonly build: (world: World) => Value;
}

/** Defines derived data. It is built on first use, left out of snapshots, and built again after a restore. */
export function derived<Value>(build: (world: World) => Value): Derived<Value> {
  return { build };
}

export interface ResourceSlot {
  value: unknown;
  /** Undefined while the resource is known only from a snapshot. */
  definition?: Resource<unknown>;
  /** The hash of the initial value. A resource that still has it counts as absent, as reading creates it. */
  initialHash?: string;
}
