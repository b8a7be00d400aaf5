import {
  type Decoded,
  decode,
  problemOf,
  storageProblem,
  type Versioned,
  warnOfDamage,
} from './save-format.ts';
import type { SaveOptions } from './save-slot.ts';
import { type SaveHost, type SlotStore, slotPath, type TextFormat } from './slot-store.ts';

/** A slot that is one item of `localStorage`, or of what stands in for it. */
export function openTextStore(
  game: string,
  slot: string,
  options: SaveOptions<unknown>,
  { storage, report, signal }: SaveHost,
  format: TextFormat,
): Omit<SlotStore, 'copy'> {
  const key = `tickwork/${slotPath(game, slot)}`;
  const decodeText = (text: string): Decoded => decode(slot, options, () => format.parse(text) as Versioned);
  /** The text that this tab last loaded or wrote, and the text that it last saw. */
  let own: string | null = null;
  let seen: string | null = null;
  let mayHaveNews = true;
  // A page that was frozen has missed the storage events.
  for (const type of signal ? ['storage', 'visibilitychange', 'pagehide'] : []) {
    const look = (): void => {
      mayHaveNews = true;
    };
    addEventListener(type, look, { signal, capture: true });
  }

  function load(): unknown {
    try {
      own = seen = storage().getItem(key);
    } catch {
      report(problemOf(slot, 'blocked'));
    }
    if (own === null) return options.initial();
    const decoded = decodeText(own);
    if (!decoded.problem) return decoded.value;
    warnOfDamage(slot, decoded);
    report(problemOf(slot, decoded.problem));
    return options.initial();
  }

  function keepDamaged(text: string): void {
    let copy = 1;
    while (![null, text].includes(storage().getItem(`${key}/damaged-${copy}`))) copy++;
    storage().setItem(`${key}/damaged-${copy}`, text);
  }

  function keepReplaced(text: string): void {
    try {
      storage().setItem(`${key}/other-tab`, text);
    } catch {
      // The game that is being played comes first.
    }
  }

  return {
    value: load(),
    write(value) {
      const text = format.stringify({ version: options.version, value });
      try {
        // Looked at anew for each write, since another tab may have written in between.
        const old = storage().getItem(key);
        const found = old === null ? undefined : decodeText(old).problem;
        if (found === 'newer') return problemOf(slot, found);
        if (found === 'damaged') keepDamaged(old as string);
        storage().setItem(key, text);
        if (old !== null && old !== own && !found) keepReplaced(old);
        own = seen = text;
        return undefined;
      } catch (error) {
        return problemOf(slot, storageProblem(error));
      }
    },
    news() {
      if (!mayHaveNews) return undefined;
      mayHaveNews = !signal;
      try {
        const text = storage().getItem(key);
        if (text === seen || text === null) return undefined;
        seen = text;
        const decoded = decodeText(text);
        return decoded.problem ? undefined : { value: decoded.value };
      } catch {
        // Loading and writing report that storage is blocked.
        return undefined;
      }
    },
  };
}
