// The studio's first format: a database of its own, with one record of all the work for each visit.
import { writeTemplate } from '@tickwork/sprite-gen';
import { type IDBPDatabase, openDB } from 'idb';
import { TABS, type Tab, type Work } from '../work/studio.ts';
import { addToBookmark, bookmarkedVisit } from './bookmark.ts';
import { checked, shelves, toStore } from './shelves.ts';

const DATABASE = 'tickwork-studio';

interface VisitRecord {
  version: number;
  savedAtMs: number;
  tab: Tab;
  work: Work;
}

interface Unreadable {
  reason: string;
  savedAtMs: number;
}

/** Throws unless the record can be opened. */
export function checkVisit({ version, work }: VisitRecord): void {
  if (version !== 1) throw new Error('It is from a newer version of the studio.');
  for (const tab of TABS) checked(toStore(tab, work).value);
}

/** Each visit repeats its template, and one document is enough for those that are the same. */
const templateText = ({ template, pins, colorSource }: Work): string =>
  JSON.stringify([[template, ...pins].map(writeTemplate), colorSource?.width, colorSource?.data.join()]);

async function move(database: IDBPDatabase, key: IDBValidKey, templates: Map<string, string>): Promise<void> {
  const record: VisitRecord | undefined = await database.get('work', key);
  if (!record) return;
  checkVisit(record);
  const id = `visit ${key} at ${record.savedAtMs}`;
  const text = templateText(record.work);
  const ids = { paint: id, generate: templates.get(text) ?? id };
  let isStored = true;
  for (const tab of TABS) {
    // A new visit begins in the tab whose document is the newest.
    const savedAtMs = record.savedAtMs - Number(tab !== record.tab);
    if (!(await shelves[tab].insert(ids[tab], [{ ...toStore(tab, record.work), savedAtMs }])))
      isStored = false;
  }
  if (bookmarkedVisit() === `${key}`) addToBookmark({ ...ids, tab: record.tab });
  if (!isStored) return;
  templates.set(text, ids.generate);
  // A page that still runs the old studio may have saved in the meantime.
  const { store } = database.transaction('work', 'readwrite');
  if ((await store.get(key))?.savedAtMs === record.savedAtMs) await store.delete(key);
}

/** Moves each record to the shelves. Those that can't be read stay, and this tells of the newest of them. */
export async function moveVisitRecords(): Promise<Unreadable | undefined> {
  const databases = await indexedDB.databases?.();
  if (databases && !databases.some(({ name }) => name === DATABASE)) return undefined;
  const database = await openDB(DATABASE);
  const keys = database.objectStoreNames.contains('work')
    ? await database.getAllKeysFromIndex('work', 'savedAtMs')
    : [];
  const templates = new Map<string, string>();
  let unreadable: Unreadable | undefined;
  for (const key of keys.reverse()) {
    try {
      await move(database, key, templates);
    } catch (error) {
      const record = await database.get('work', key).catch(() => undefined);
      unreadable ??= { reason: (error as Error).message, savedAtMs: record?.savedAtMs ?? Infinity };
    }
  }
  database.close();
  return unreadable;
}
