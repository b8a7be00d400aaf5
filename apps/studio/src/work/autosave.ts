import { topLayer } from '../paint/layers.ts';
import { revision } from './history.ts';
import { Records, type Stored } from './records.ts';
import { CANNOT_STORE, type Saver, saveOnChange } from './saver.ts';
import { listeners, ui, work } from './studio.ts';

/** Names, in the browser tab's own storage, the record that a reload comes back to. */
const BOOKMARK = 'tickwork-studio/record';

let storage: { records: Records; saver: Saver } | undefined;
let ownKey: string | undefined;

/** Opens this browser tab's work if it has any, and otherwise the newest that can be read. */
async function resume(records: Records): Promise<void> {
  const bookmark = sessionStorage.getItem(BOOKMARK);
  const keys = await records.keys();
  for (const key of keys.toSorted((a, b) => Number(`${b}` === bookmark) - Number(`${a}` === bookmark))) {
    try {
      const stored = await records.read(key);
      Object.assign(work, stored.work);
      ui.tab = stored.tab === 'paint' ? 'paint' : 'generate';
      ui.layer = topLayer();
      sessionStorage.setItem(BOOKMARK, `${key}`);
      return;
    } catch (error) {
      ui.message = `The last autosave was passed over, and is kept. ${(error as Error).message}`;
    }
  }
}

function autosave(records: Records): Saver {
  const saver = saveOnChange(
    async (kept) => {
      const isNew = ownKey === undefined;
      ownKey ??= `${Date.now()}-${Math.random()}`;
      const key = ownKey;
      await records.write(key, ui.tab, kept);
      sessionStorage.setItem(BOOKMARK, key);
      if (isNew) await records.prune();
    },
    () => document.body.toggleAttribute('data-saved', true),
  );
  listeners.add(() => saver.isSaved() || document.body.removeAttribute('data-saved'));
  addEventListener('visibilitychange', () => document.hidden && saver.flush());
  return saver;
}

/** Opens the last work, and from then on saves each change. */
export async function resumeAndAutosave(): Promise<void> {
  try {
    const records = await Records.open();
    await resume(records);
    storage = { records, saver: autosave(records) };
  } catch {
    ui.message = CANNOT_STORE;
  }
  addEventListener('beforeunload', (event) => {
    storage?.saver.flush();
    if (storage ? !storage.saver.isSaved() : revision.count > 0) event.preventDefault();
  });
}

/** Leaves the work as it is in its record, and has later changes go to a new one. */
export function setAside(): void {
  storage?.saver.flush();
  ownKey = undefined;
}

/** The records that can be read, from the newest, but for the one that is being written. */
export async function earlierWork(): Promise<Stored[]> {
  if (!storage) return [];
  const { records } = storage;
  const keys = (await records.keys()).filter((key) => key !== ownKey);
  const all = await Promise.all(keys.map((key) => records.read(key).catch(() => undefined)));
  return all.filter((stored) => stored !== undefined);
}
