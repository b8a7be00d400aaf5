import type { InputEvent } from '../input/events.ts';
import type { SaveOptions } from './save-slot.ts';

/** The part of `localStorage` that saves use. */
export interface TextStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

type Problem = InputEvent & { type: 'saveProblem' };

/** One slot of one game in one storage. */
export interface SlotStore {
  read(): { value: unknown; problem?: Problem };
  write(value: unknown): Problem | undefined;
}

const MESSAGES = {
  blocked: 'This browser blocks storage, so progress will be lost when the page closes.',
  full: "The browser's storage is full, so progress wasn't saved. The last save is kept.",
  damaged: "The save can't be read, so the game starts afresh. The old save is kept.",
  newer: 'The save is from a newer version of the game. It is kept, and this version will not save over it.',
};

const kindOf = (value: unknown): string =>
  Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;

/** Whether `value` has every field of `model`, with the same type. Null stands for any type. */
function resembles(value: unknown, model: unknown): boolean {
  if (model === null || model === undefined) return true;
  if (kindOf(value) !== kindOf(model)) return false;
  if (kindOf(model) !== 'object') return true;
  return Object.entries(model).every(([key, field]) =>
    resembles((value as Record<string, unknown>)[key], field),
  );
}

/** JSON.stringify would silently turn a Map into `{}` and NaN into `null`. */
function toJson(slot: string, version: number, value: unknown): string {
  return JSON.stringify({ version, value }, function (this: Record<string, unknown>, key, converted) {
    const original = this[key];
    const kind = kindOf(original);
    const plain =
      kind === 'object'
        ? [Object.prototype, null].includes(Object.getPrototypeOf(original))
        : kind !== 'function' && kind !== 'bigint';
    if (plain && (kind !== 'number' || Number.isFinite(original))) return converted;
    throw new Error(`The save "${slot}" must be JSON, but its "${key}" is ${String(original)}.`);
  });
}

export function openSlot(
  game: string,
  slot: string,
  options: SaveOptions<unknown>,
  storage: () => TextStorage,
): SlotStore {
  const key = `tickwork/${encodeURIComponent(game)}/${encodeURIComponent(slot)}`;
  const { version, initial, migrations = {}, validate = (value) => resembles(value, initial()) } = options;
  const report = (problem: Problem['problem']): Problem => ({
    type: 'saveProblem',
    slot,
    problem,
    message: MESSAGES[problem],
  });

  function decode(text: string): { value: unknown } | 'newer' | 'damaged' {
    try {
      let { version: at, value } = JSON.parse(text);
      if (!Number.isInteger(at)) return 'damaged';
      if (at > version) return 'newer';
      for (; at < version; at++) value = migrations[at](value as never);
      return validate(value) ? { value } : 'damaged';
    } catch {
      return 'damaged';
    }
  }

  return {
    read() {
      try {
        const text = storage().getItem(key);
        const result = text === null ? { value: initial() } : decode(text);
        return typeof result === 'string' ? { value: initial(), problem: report(result) } : result;
      } catch {
        return { value: initial(), problem: report('blocked') };
      }
    },
    write(value) {
      const json = toJson(slot, version, value);
      if (decode(json) === 'damaged')
        throw new Error(`The save "${slot}" wouldn't load again: it fails its own validation.`);
      try {
        // Looked at anew for each write, since another tab may have written in between.
        const old = storage().getItem(key);
        const found = old === null ? undefined : decode(old);
        if (found === 'newer') return report(found);
        if (found === 'damaged') {
          let copy = 1;
          while (![null, old].includes(storage().getItem(`${key}/damaged-${copy}`))) copy++;
          storage().setItem(`${key}/damaged-${copy}`, old as string);
        }
        storage().setItem(key, json);
        return undefined;
      } catch (error) {
        return report((error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked');
      }
    },
  };
}
