import { type Decoded, decode, problemOf, type Versioned, warnOfDamage } from '../saves/save-format.ts';
import type { SaveOptions } from '../saves/save-slot.ts';
import { type News, type SaveHost, type SlotStore, slotPath } from '../saves/slot-store.ts';
import { openTextStore } from '../saves/text-store.ts';
import { openDocuments } from './documents.ts';
import type { Revision } from './revisions.ts';

const EARLIER_SAVE = "The latest save can't be read, so the game goes on from an earlier one. Both are kept.";
const NOT_LOADED = "The save couldn't be loaded, so this game isn't saved over it. Reload to try again.";

/** A slot that is the newest document of a collection. Any others are saves that were damaged, or lost to another tab. */
export function openBigStore(
  game: string,
  slot: string,
  options: SaveOptions<unknown>,
  { report, signal, storage }: SaveHost,
): Omit<SlotStore, 'copy'> {
  let isBlocked = false;
  /** Whether a save may exist that couldn't be loaded. A fresh game's save would take its place. */
  let mayHideSave = false;
  const documents = openDocuments<Versioned>(slotPath(game, slot), {
    onProblem(problem) {
      isBlocked = problem !== undefined;
      if (problem) report(problemOf(slot, problem));
      else if (!mayHideSave) report({ type: 'saveMended', slot });
    },
  });
  let editor = documents.edit();
  let value: unknown;
  let news: News | undefined;
  let seen: string | undefined;
  let isNewer = false;

  async function read(revision: Revision): Promise<Decoded> {
    try {
      const stored = await documents.read(revision);
      return decode(slot, options, () => stored);
    } catch (error) {
      return { problem: 'damaged', cause: (error as Error).message };
    }
  }

  /** What the slot held while the game had it as a `saveSlot`. */
  function smallSave(): unknown {
    const reportUnreadable: SaveHost['report'] = (event) => {
      if (event.type !== 'saveProblem' || event.problem === 'blocked') return;
      isNewer = event.problem === 'newer';
      report(event);
    };
    return openTextStore(game, slot, options, { storage, report: reportUnreadable }, JSON).value;
  }

  async function load(): Promise<void> {
    const all = await documents.list();
    mayHideSave = isBlocked;
    seen = all[0]?.revisionId;
    value = all.length > 0 ? options.initial() : smallSave();
    for (const revision of all.flatMap((document) => [document, ...document.earlier])) {
      const decoded = await read(revision);
      warnOfDamage(slot, decoded);
      isNewer = decoded.problem === 'newer';
      if (isNewer) return report(problemOf(slot, 'newer'));
      if (decoded.problem) continue;
      value = decoded.value;
      editor = documents.edit(revision);
      if (revision !== all[0]) report({ ...problemOf(slot, 'damaged'), message: EARLIER_SAVE });
      return;
    }
    if (all.length > 0) report(problemOf(slot, 'damaged'));
  }

  async function lookForHiddenSave(): Promise<void> {
    const all = await documents.list();
    if (isBlocked || !mayHideSave || all.length > 0) return;
    mayHideSave = false;
    report({ type: 'saveMended', slot });
  }

  async function lookForNews(): Promise<void> {
    const [newest] = await documents.list();
    if (!newest || !editor.isSaved || [seen, editor.revisionId].includes(newest.revisionId)) return;
    seen = newest.revisionId;
    const decoded = await read(newest);
    isNewer ||= decoded.problem === 'newer';
    if (decoded.problem || seen !== newest.revisionId || !editor.isSaved) return;
    const accept = (): void => {
      editor = documents.edit(newest);
    };
    news = { value: decoded.value, accept };
  }

  const loading = load();
  const stop = documents.watch(() => void loading.then(lookForNews));
  signal?.addEventListener('abort', stop);

  return {
    loading,
    writesLater: true,
    get value() {
      return value;
    },
    write(copy) {
      if (isNewer) return problemOf(slot, 'newer');
      if (mayHideSave) {
        void lookForHiddenSave();
        return { ...problemOf(slot, 'blocked'), message: NOT_LOADED };
      }
      editor.save({ version: options.version, value: copy }).catch(reportError);
      return undefined;
    },
    news() {
      const latest = news;
      news = undefined;
      return latest;
    },
  };
}
