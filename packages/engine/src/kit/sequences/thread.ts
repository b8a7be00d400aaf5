import { shown } from '@tickwork/ecs-core/text';
import { type Scope, type Step, type Steps, unusedSteps } from './step.ts';

/** How far a script is, as plain data. Run again with the same results, it comes to the same place. */
export interface Progress {
  /** How many steps have ended. */
  done: number;
  /** The result of each that had one, by its number. */
  readonly results: Map<number, unknown>;
  /** The step that is under way, and what it remembers. */
  kind: string;
  memory: object;
}

const MAX_STEPS_IN_A_TICK = 10_000;

export const noProgress = (): Progress => ({ done: 0, results: new Map(), kind: '', memory: {} });

export function plainCopy<Value>(value: Value, what: string): Value {
  try {
    return structuredClone(value);
  } catch {
    throw new Error(
      `${what} must be plain data, for a snapshot to hold. Reach the world and the state through act.`,
    );
  }
}

/** A script that is running. No snapshot can hold its generator, so that is made again from its progress. */
export class Thread {
  readonly progress: Progress;
  private readonly iterator: Iterator<Step<unknown>, unknown, unknown>;
  private readonly unused = new Set<Step<unknown>>();
  private current: IteratorResult<Step<unknown>, unknown>;

  constructor(steps: Steps<unknown>, progress: Progress) {
    if (typeof steps?.[Symbol.iterator] !== 'function')
      throw new Error(`A sequence is made of steps, in a function*, and not of ${shown(steps)}.`);
    this.progress = progress;
    this.iterator = steps[Symbol.iterator]();
    this.current = this.resume(undefined);
    for (let i = 0; i < progress.done && !this.current.done; i++)
      this.current = this.resume(progress.results.get(i));
  }

  /** Does steps until one has to wait. Returns whether the script has ended. */
  advance(scope: Scope): boolean {
    const { progress } = this;
    for (let steps = 0; !this.current.done; steps++) {
      if (!scope.world.alive(scope.entity)) return false;
      if (steps > MAX_STEPS_IN_A_TICK)
        throw new Error('A loop in it never waits. Put yield* wait(1) in the loop.');
      const step = this.current.value;
      if (!step?.advance)
        throw new Error(`It yields ${shown(step)}, which is no step. Write yield*, with its star.`);
      // New code may have another step in this place.
      if (progress.kind !== step.kind) Object.assign(progress, { kind: step.kind, memory: {} });
      const outcome = step.advance(scope, progress.memory);
      if (!outcome) return false;
      const result = plainCopy(outcome.result, `The result of ${step.kind}`);
      if (result !== undefined) progress.results.set(progress.done, result);
      Object.assign(progress, { done: progress.done + 1, kind: '', memory: {} });
      this.current = this.resume(result);
    }
    for (const { kind } of this.unused)
      console.warn(`A sequence made a step, ${kind}, but did nothing with it. Put yield* before it.`);
    this.unused.clear();
    return true;
  }

  private resume(result: unknown): IteratorResult<Step<unknown>, unknown> {
    unusedSteps.now = this.unused;
    try {
      return this.iterator.next(structuredClone(result));
    } finally {
      unusedSteps.now = undefined;
    }
  }
}
