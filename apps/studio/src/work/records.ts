// The autosaves in IndexedDB. Each visit writes under keys of its own, so two tabs never write over each other.
import { writeTemplate } from '@tickwork/sprite-gen';
import { renderFrame } from '@tickwork/sprite-gen/files';
import { type IDBPDatabase, openDB } from 'idb';
import type { Tab, Work } from './studio.ts';

const VERSION = 1;
const RECORDS_KEPT = 16;

export interface Stored {
  version: number;
  savedAtMs: number;
  tab: Tab;
  work: Work;
}

/** Throws unless the record can be opened. */
export function checkStored(stored: Stored): void {
  if (stored.version !== VERSION) throw new Error('It is from a newer version of the studio.');
  const { template, document, pins, losses, name } = stored.work;
  for (const each of [template, ...pins]) writeTemplate(each);
  for (let frame = 0; frame < Math.max(document.frames.length, 1); frame++)
    renderFrame(document, frame, { x: 0, y: 0, width: 1, height: 1 });
  if (!(Array.isArray(losses) && Array.isArray(document.palette) && typeof name === 'string'))
    throw new Error('It is damaged.');
}

export class Records {
  private readonly database: IDBPDatabase;

  private constructor(database: IDBPDatabase) {
    this.database = database;
  }

  static async open(): Promise<Records> {
    return new Records(
      await openDB('tickwork-studio', 1, {
        upgrade: (db) =>
          db.createObjectStore('work', { autoIncrement: true }).createIndex('savedAtMs', 'savedAtMs'),
      }),
    );
  }

  /** From the newest. */
  async keys(): Promise<IDBValidKey[]> {
    return (await this.database.getAllKeysFromIndex('work', 'savedAtMs')).reverse();
  }

  /** Rejects if the record can't be opened. */
  async read(key: IDBValidKey): Promise<Stored> {
    const stored: Stored = await this.database.get('work', key);
    checkStored(stored);
    return stored;
  }

  /** The work is copied before this returns, so it may be edited at once. */
  async write(key: IDBValidKey, tab: Tab, work: Work): Promise<void> {
    await this.database.put('work', { version: VERSION, savedAtMs: Date.now(), tab, work }, key);
  }

  /** Deletes the oldest records, but none that can't be read: another version may need those. */
  async prune(): Promise<void> {
    for (const key of (await this.keys()).slice(RECORDS_KEPT))
      if (await this.read(key).catch(() => undefined)) await this.database.delete('work', key);
  }
}
