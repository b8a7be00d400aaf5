import type { World } from '../world.ts';

/** How a resource that isn't plain data, such as a library's object, takes part in snapshots and hashes. */
export interface ResourceCodec<Value, Saved = unknown> {
  /** The value's whole state, as plain data or bytes. It must leave the value as it is. */
  save(value: Value): Saved;
  /** Makes a value that goes on exactly as the saved one would have. */
  restore(saved: Saved): Value;
  /** Plain data to hash and to inspect, where `save` is too slow for that. It must survive a restore. */
  hash?(value: Value): unknown;
  /** Frees a value that a restore has replaced, or whose world is no longer needed. */
  dispose?(value: Value): void;
}

/** The definition of one value that each world has once. */
export interface Resource<Value> {
  /** The name that snapshots and the inspector know it by. */
  readonly resourceName: string;
  /** Makes the value that a world starts with. */
  readonly initial: () => Value;
  /** How it is saved, if it isn't plain data. */
  readonly codec?: ResourceCodec<Value>;
}

/**
 * Defines a resource, which is part of snapshots: plain data, or anything else with a `codec`. `initial` must always
 * make the same value.
 */
export function resource<Value, Saved = unknown>(
  name: string,
  initial: () => Value,
  codec?: ResourceCodec<Value, Saved>,
): Resource<Value> {
  return { resourceName: name, initial, codec };
}

/** The definition of an index or cache that each world builds for itself. */
export interface Derived<Value> {
  /** Makes the value from a world. */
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
  /** Set while `value` is what a codec saved: the hash of the value that it stands for. */
  savedHash?: string;
}
