// Hints for a beginner's mistakes that Python itself would pass over, or report without a remedy.
import { unknownName } from '@tickwork/ecs-core/text';
import type { Buttons, Key } from '@tickwork/engine';

const LIFECYCLE = ['init', 'onload', 'update', 'draw', 'event'];

/** A warning for each function of run.py that looks like a misspelt one of the five. */
export function misspeltFunctions(defined: readonly string[]): string[] {
  const missing = LIFECYCLE.filter((name) => !defined.includes(name));
  return defined.flatMap((name) => {
    const meant = /Did you mean "(.*)"/.exec(unknownName('function', name, missing))?.[1];
    const near = meant && !LIFECYCLE.includes(name) && Math.abs(name.length - meant.length) < 2;
    return near ? `The engine never calls ${name}() in run.py. Did you mean ${meant}()?` : [];
  });
}

/** Adds the engine's suggestion to a KeyError that may be a wrong key name. */
export function suggestKey(error: Error, keys: Buttons<Key>): void {
  const name = /\nKeyError: (.*)$/.exec(error.message)?.[1];
  try {
    if (name) keys.state(name as Key);
  } catch (unknown) {
    const { message } = unknown as Error;
    if (message.includes('Did you mean')) error.stack = error.message += `\n${message}`;
  }
}
