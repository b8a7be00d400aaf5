import { strictJson } from '@tickwork/ecs-core/text';
import type { InputEvent } from '../input/events.ts';
import type { SaveOptions } from './save-slot.ts';

/** The part of `localStorage` that saves use. */
export interface TextStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

type Problem = InputEvent & { type: 'saveProblem' };

/** A value, or else a problem. `cause` is for the game's author. */
interface Decoded {
  value?: unknown;
  problem?: 'newer' | 'damaged';
  cause?: string;
}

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

/** Names the first field of `model` that `value` lacks, or has with another type. Null stands for any type. */
function mismatch(value: unknown, model: unknown, path: string): string | undefined {
  if (model === null || model === undefined) return undefined;
  if (kindOf(value) !== kindOf(model))
    return `${path} is ${kindOf(value)}, and in initial() it is ${kindOf(model)}`;
  if (kindOf(model) !== 'object') return undefined;
  return Object.entries(model)
    .map(([key, field]) => mismatch((value as Record<string, unknown>)[key], field, `${path}.${key}`))
    .find(Boolean);
}

export function openSlot(
  game: string,
  slot: string,
  options: SaveOptions<unknown>,
  storage: () => TextStorage,
): SlotStore {
  const key = `tickwork/${encodeURIComponent(game)}/${encodeURIComponent(slot)}`;
  const { version, initial, migrations = {}, validate } = options;
  const report = (problem: Problem['problem']): Problem => ({
    type: 'saveProblem',
    slot,
    problem,
    message: MESSAGES[problem],
  });

  function decode(text: string): Decoded {
    try {
      let { version: at, value } = JSON.parse(text);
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

  return {
    read() {
      try {
        const text = storage().getItem(key);
        const { value, problem, cause }: Decoded = text === null ? { value: initial() } : decode(text);
        if (cause) console.warn(`The save "${slot}" can't be read: ${cause}.`);
        return problem ? { value: initial(), problem: report(problem) } : { value };
      } catch {
        return { value: initial(), problem: report('blocked') };
      }
    },
    write(value) {
      const json = strictJson(`The save "${slot}"`, { version, value });
      const { cause } = decode(json);
      if (cause)
        throw new Error(
          `The save "${slot}" wouldn't load again: ${cause}.${validate ? '' : ' Give the slot a validate function.'}`,
        );
      try {
        // Looked at anew for each write, since another tab may have written in between.
        const old = storage().getItem(key);
        const found = old === null ? undefined : decode(old).problem;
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
