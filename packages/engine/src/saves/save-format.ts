import type { InputEvent } from '../input/events.ts';
import type { SaveOptions } from './save-slot.ts';

export type Problem = InputEvent & { type: 'saveProblem' };

/** What is stored for a slot. */
export interface Versioned {
  readonly version: number;
  readonly value: unknown;
}

/** A value, or else a problem. `cause` is for the game's author. */
export interface Decoded {
  value?: unknown;
  problem?: 'newer' | 'damaged';
  cause?: string;
}

const MESSAGES = {
  blocked: 'This browser blocks storage, so progress will be lost when the page closes.',
  full: "The browser's storage is full, so progress wasn't saved. The last save is kept.",
  damaged: "The save can't be read, so the game starts afresh. The old save is kept.",
  newer: 'The save is from a newer version of the game. It is kept, and this version will not save over it.',
  otherTab: 'The game was saved in another tab. Reload to go on from there, or play on here to replace that.',
};

export const problemOf = (slot: string, problem: Problem['problem']): Problem => ({
  type: 'saveProblem',
  slot,
  problem,
  message: MESSAGES[problem],
});

export const storageProblem = (error: unknown): 'full' | 'blocked' =>
  (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;

/** Names the first field of `model` that `value` lacks, or has with another type. Null stands for any type. */
function mismatch(value: unknown, model: unknown, path: string): string | undefined {
  if (model === null || model === undefined) return undefined;
  if (kindOf(value) !== kindOf(model))
    return `${path} is ${kindOf(value)}, and in initial() it is ${kindOf(model)}`;
  if (kindOf(model) !== 'object' || ArrayBuffer.isView(model)) return undefined;
  return Object.entries(model)
    .map(([key, field]) => mismatch((value as Record<string, unknown>)[key], field, `${path}.${key}`))
    .find(Boolean);
}

/** Migrates and checks what `read` gives. If that throws, the save is damaged. */
export function decode(slot: string, options: SaveOptions<unknown>, read: () => Versioned): Decoded {
  const { version, initial, migrations = {}, validate } = options;
  try {
    let { version: at, value } = read() ?? ({} as Versioned);
    if (!Number.isInteger(at)) throw new Error('it has no version');
    if (at > version) return { problem: 'newer' };
    for (; at < version; at++) {
      if (!migrations[at]) throw new Error(`there is no migration from version ${at}`);
      value = migrations[at](value as never);
    }
    const cause = validate
      ? !validate(value) && 'it fails its own validation'
      : mismatch(value, initial(), slot);
    return cause ? { problem: 'damaged', cause } : { value };
  } catch (error) {
    return { problem: 'damaged', cause: (error as Error).message };
  }
}

/** Returns `value`, or throws if a save of it would count as damaged. */
export function loadable(slot: string, options: SaveOptions<unknown>, value: unknown): unknown {
  const { cause } = decode(slot, options, () => ({ version: options.version, value }));
  if (!cause) return value;
  const remedy = options.validate ? '' : ' Give the slot a validate function.';
  throw new Error(`The save "${slot}" wouldn't load again: ${cause}.${remedy}`);
}

export function warnOfDamage(slot: string, { cause }: Decoded): void {
  if (cause) console.warn(`The save "${slot}" can't be read: ${cause}.`);
}
