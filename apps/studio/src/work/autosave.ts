import { writeTemplate } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import { openDB } from 'idb';
import { isProvisional, settle } from '../paint/edit.ts';
import { revision } from './history.ts';
import { listeners, type Tab, ui, update, type Work, work } from './studio.ts';

const VERSION = 1;
const DELAY_MS = 600;
/** Each visit writes a record of its own, so two tabs never write over each other. This many are kept. */
const RECORDS_KEPT = 8;

export interface Stored {
  version: number;
  savedAtMs: number;
  tab: Tab;
  work: Work;
}

/** Throws unless the record can be opened. */
export function checkStored({ version, work: { template, document, pins, losses, name } }: Stored): void {
  if (version !== VERSION) throw new Error('It is from a newer version of the studio.');
  for (const each of [template, ...pins]) writeTemplate(each);
  for (let frame = 0; frame < Math.max(document.frames.length, 1); frame++)
    renderFrame(document, frame, { x: 0, y: 0, width: 1, height: 1 });
  if (!(Array.isArray(losses) && Array.isArray(document.palette) && typeof name === 'string'))
    throw new Error('It is damaged.');
}

const open = (): ReturnType<typeof openDB> =>
  openDB('tickwork-studio', 1, {
    upgrade: (db) =>
      db.createObjectStore('work', { autoIncrement: true }).createIndex('savedAtMs', 'savedAtMs'),
  });

/** Opens the newest work that can be read, and from then on saves each change. */
export async function resumeAndAutosave(): Promise<void> {
  const failed = (): void => update({ message: "This browser won't store your work. Export it to keep it." });
  const database = await open().catch(failed);
  if (!database) return;
  const keys = (await database.getAllKeysFromIndex('work', 'savedAtMs')).reverse();
  const unreadable: IDBValidKey[] = [];
  for (const key of keys) {
    const stored: Stored = await database.get('work', key);
    try {
      checkStored(stored);
      Object.assign(work, stored.work);
      ui.tab = stored.tab === 'paint' ? 'paint' : 'generate';
      break;
    } catch (error) {
      unreadable.push(key);
      ui.message = `The last autosave was passed over, and is kept. ${(error as Error).message}`;
    }
  }

  let ownKey: IDBValidKey | undefined;
  let saved = revision.count;
  let timer: ReturnType<typeof setTimeout>;
  let queue: Promise<unknown> = Promise.resolve();
  const write = async (): Promise<void> => {
    const count = revision.count;
    if (saved === count || isProvisional()) return;
    ownKey = await database.put(
      'work',
      { version: VERSION, savedAtMs: Date.now(), tab: ui.tab, work },
      ownKey,
    );
    saved = count;
    document.body.dataset.saved = `${count}`;
    for (const key of keys.splice(RECORDS_KEPT))
      if (!unreadable.includes(key)) await database.delete('work', key);
  };
  const save = (): void => {
    queue = queue.then(write).catch(failed);
  };
  listeners.add(() => {
    if (saved === revision.count) return;
    delete document.body.dataset.saved;
    if (ui.playing) return save();
    clearTimeout(timer);
    timer = setTimeout(save, DELAY_MS);
  });
  addEventListener('visibilitychange', () => document.hidden && save());
  addEventListener('beforeunload', (event) => {
    settle();
    save();
    if (saved !== revision.count) event.preventDefault();
  });
}
