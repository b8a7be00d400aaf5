import * as functions from '@tickwork/ecs-core/math';

const PORTABLE = { ...functions };
const NAMES = Object.keys(PORTABLE) as (keyof typeof PORTABLE)[];

/**
 * Runs a game's code with the `Math` that a build gives it, for tests that have no build step. The process's own
 * is back afterwards.
 */
export function withPortableMath<Result>(work: () => Result): Result {
  const math = Math as unknown as Record<string, unknown>;
  const own = NAMES.map((name) => math[name]);
  Object.assign(Math, PORTABLE);
  try {
    return work();
  } finally {
    for (const [i, name] of NAMES.entries()) math[name] = own[i];
  }
}
