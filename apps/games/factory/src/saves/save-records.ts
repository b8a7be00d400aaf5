// The game's first format: a database of its own, with one record for each save.
import { openDB } from 'idb';
import { type GameSummary, shelf } from './shelf.ts';

const DATABASE = 'tickwork-factory';

interface SaveRecord extends GameSummary {
  key: number;
  gameId: number;
  savedAtMs: number;
  bytes: Uint8Array;
}

/** The records that make up each document, the newest first. */
function byDocument(records: SaveRecord[]): SaveRecord[][] {
  const groups = new Map<string, SaveRecord[]>();
  for (const record of records) {
    const group = record.name ? `save ${record.key}` : `game ${record.gameId}`;
    groups.set(group, [record, ...(groups.get(group) ?? [])]);
  }
  return [...groups.values()];
}

/** Moves every record to the shelf. Each is deleted only once its document is on the disk. */
export async function moveSaveRecords(): Promise<void> {
  const databases = await indexedDB.databases?.();
  if (databases && !databases.some(({ name }) => name === DATABASE)) return;
  const database = await openDB(DATABASE);
  const all = database.objectStoreNames.contains('games') ? await database.getAll('games') : [];
  for (const records of byDocument(all)) {
    const revisions = records.map(({ bytes, name, about, savedAtMs }) => ({
      value: bytes,
      summary: { name, about },
      savedAtMs,
    }));
    if (!(await shelf.insert(`record ${records[0].key} at ${records[0].savedAtMs}`, revisions))) continue;
    const { store, done } = database.transaction('games', 'readwrite');
    // If this fails, the next visit finds the document there already, and tries again.
    await Promise.all([...records.map(({ key }) => store.delete(key)), done]).catch(() => {});
  }
  database.close();
}
