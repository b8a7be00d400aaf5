import { openDB } from 'idb';

/** A stored game. Each save is a new record, so no write can spoil an earlier one. */
export interface StoredGame {
  key: number;
  gameId: number;
  /** Empty for an autosave. */
  name: string;
  about: string;
  savedAtMs: number;
  bytes: Uint8Array;
}

const AUTOSAVES_KEPT = 3;

let database: ReturnType<typeof openDB> | undefined;

function open(): ReturnType<typeof openDB> {
  database ??= openDB('tickwork-factory', 1, {
    upgrade: (db) =>
      db
        .createObjectStore('games', { keyPath: 'key', autoIncrement: true })
        .createIndex('game', ['gameId', 'name']),
  });
  return database;
}

/** The newest first. */
export const storedGames = async (): Promise<StoredGame[]> =>
  (await (await open()).getAll('games')).reverse();

export const deleteGame = async (key: number): Promise<void> => (await open()).delete('games', key);

/** Turns an autosave into a named save, which later autosaves never push out. */
export const nameGame = async (game: StoredGame, name: string): Promise<void> =>
  void (await (await open()).put('games', { ...game, name }));

/** Adds a save and drops this game's oldest autosaves in one transaction: a closed tab leaves all of it or none. */
export async function storeGame(game: Omit<StoredGame, 'key'>): Promise<void> {
  const { store, done } = (await open()).transaction('games', 'readwrite');
  const write = async (): Promise<void> => {
    await store.add(game);
    const autosaves = await store.index('game').getAllKeys([game.gameId, '']);
    for (const key of autosaves.slice(0, -AUTOSAVES_KEPT)) await store.delete(key);
  };
  await Promise.all([write(), done]);
}
