import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { Piece } from './pieces.ts';
import type { Revision, StoredDocument } from './revisions.ts';

export interface DocumentRecord extends StoredDocument<unknown> {
  readonly collection: string;
}

/** A save that is on the disk, and has yet to be filed under a document. */
export interface Arrival extends Revision<unknown> {
  readonly collection: string;
  /** The revisions that it carries on from: the last that was filed, and any that were on their way. */
  readonly parents: readonly string[];
}

interface Schema extends DBSchema {
  documents: {
    key: [collection: string, documentId: string];
    value: DocumentRecord;
    indexes: { collection: string; latest: string };
  };
  /** The values, apart from the records so that a list reads none of them. */
  pieces: { key: [revisionId: string, index: number]; value: Piece };
  arrivals: { key: number; value: Arrival };
}

const STORES = ['documents', 'pieces', 'arrivals'] as const;

export type Change = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

let opening: Promise<IDBPDatabase<Schema>> | undefined;
let connection: IDBPDatabase<Schema> | undefined;

/** The next use connects anew. Transactions that have begun still finish. */
function disconnect(): void {
  connection?.close();
  connection = opening = undefined;
}

export const piecesOf = (revisionId: string): IDBKeyRange =>
  IDBKeyRange.bound([revisionId, 0], [revisionId, Infinity]);

export async function connect(): Promise<IDBPDatabase<Schema>> {
  try {
    opening ??= openDB<Schema>('tickwork-documents', 1, {
      upgrade(database) {
        const documents = database.createObjectStore('documents', { keyPath: ['collection', 'documentId'] });
        documents.createIndex('collection', 'collection');
        documents.createIndex('latest', 'revisionId');
        database.createObjectStore('pieces');
        database.createObjectStore('arrivals', { autoIncrement: true });
      },
      blocking: disconnect,
      terminated: disconnect,
    });
    connection = await opening;
    return connection;
  } catch (error) {
    disconnect();
    throw error;
  }
}

/** Does all of `work` or none of it, and resolves once it is on the disk. With a connection, it begins at once. */
export async function change<Result>(work: (transaction: Change) => Promise<Result>): Promise<Result> {
  const database = connection ?? (await connect());
  let transaction: Change;
  try {
    transaction = database.transaction(STORES, 'readwrite', { durability: 'strict' });
  } catch (error) {
    // Safari drops the connection of a page that has been in the background.
    disconnect();
    throw error;
  }
  const abort = (): void => {
    try {
      transaction.abort();
    } catch {
      // It is committed, or has failed by itself.
    }
  };
  // A closing page gets no more answers, and a transaction that waits for one would hold up the last save.
  addEventListener('pagehide', abort, { capture: true });
  const ended = transaction.done
    .catch(() => {})
    .then(() => removeEventListener('pagehide', abort, { capture: true }));
  try {
    // Not one after the other: when a commit finds the disk full, Chromium may leave a request unanswered.
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    abort();
    await ended;
    // A request says only that it was aborted, and the transaction says why.
    const cause = transaction.error ?? error;
    if ((cause as Error).name === 'UnknownError') disconnect();
    throw cause;
  }
}
