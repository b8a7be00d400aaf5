import type { Entity, World } from '@tickwork/ecs-core';
import type { Speech } from './speech.ts';

/** The sequence that a step is part of, in this tick. */
export interface Scope {
  readonly world: World;
  readonly entity: Entity;
  /** What a step says now. It says so again in each tick. */
  speech?: Speech;
}

/** One thing that a sequence does. `yield*` does it, waits for its end, and gives its result. */
export interface Step<Result = void> {
  readonly kind: string;
  /**
   * @internal Runs in each tick, until it returns its result. All that it remembers must be in `memory`, which starts
   * empty and is part of the world.
   */
  advance(scope: Scope, memory: object): { readonly result: Result } | undefined;
  /** What lets a script `yield*` it. */
  [Symbol.iterator](): Iterator<Step<unknown>, Result, unknown>;
}

/** A step, or several: what a generator function of steps returns. */
export type Steps<Result = void> = {
  /** What lets a script `yield*` them. */
  [Symbol.iterator](): Iterator<Step<unknown>, Result, unknown>;
};

export const DONE = { result: undefined };

/** The steps that the script which is running has made, and not yet used. */
export const unusedSteps: { now?: Set<Step<unknown>> } = {};

export function step<Memory extends object, Result = void>(
  kind: string,
  advance: (scope: Scope, memory: Partial<Memory>) => { readonly result: Result } | undefined,
): Step<Result> {
  const unused = unusedSteps.now;
  const made: Step<Result> = {
    kind,
    advance(scope, memory) {
      unused?.delete(made);
      return advance(scope, memory);
    },
    *[Symbol.iterator]() {
      unused?.delete(made);
      return (yield made) as Result;
    },
  };
  unused?.add(made);
  return made;
}
