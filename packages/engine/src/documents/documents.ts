import { storageProblem } from '../saves/save-format.ts';
import { change, connect, piecesOf } from './database.ts';
import { DocumentEditor, type Editor, type EditorOwner } from './editor.ts';
import { deleteValues, fileArrivals, putPieces } from './filing.ts';
import { fromPieces, isRefusal, toPieces } from './pieces.ts';
import { type StorageProblem, showProblem } from './problems.ts';
import { newId, type Revision, type StoredDocument } from './revisions.ts';

/** How a collection tells of a full or blocked disk. */
export interface DocumentsOptions {
  /** Whether a notice stays on the page until it is mended. True by default. */
  readonly notice?: boolean;
  /** Called with each new problem, and with undefined when it is over. */
  readonly onProblem?: (problem: StorageProblem | undefined) => void;
}

/** One collection of documents, which every tab of a site shares. */
export interface Documents<Value, Summary = undefined> {
  /** The most recently saved first. It reads no values, and is empty while storage is blocked. */
  list(): Promise<StoredDocument<Summary>[]>;
  /** A revision's value. It rejects if that is no longer stored. */
  read(revision: Revision<Summary>): Promise<Value>;
  /** Goes on from a revision, or begins a new document. Nothing is stored before the first save. */
  edit(from?: Revision<Summary>): Editor<Value, Summary>;
  /** Deletes a document with all its revisions. Nothing else ever does. */
  delete(documentId: string): Promise<void>;
  /**
   * Brings in a document from elsewhere, the newest revision first, unless its id is there already. False means that
   * it couldn't be stored: keep the original. Until the page closes, it can be listed and read all the same.
   */
  insert(
    documentId: string,
    revisions: readonly { value: Value; summary: Summary; savedAtMs: number }[],
  ): Promise<boolean>;
  /** Calls `listener` when another tab may have saved. Returns a way to stop. */
  watch(listener: () => void): () => void;
}

let hasAskedToPersist = false;

/** Otherwise a browser that is short of room may empty the site's storage. Firefox asks the user. */
function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  navigator.storage?.persist?.().catch(() => {});
}

/** Opens the collection of this name in IndexedDB. Values and summaries are plain data, typed arrays and maps included. */
export function openDocuments<Value, Summary = undefined>(
  collection: string,
  { notice = true, onProblem }: DocumentsOptions = {},
): Documents<Value, Summary> {
  if (typeof collection !== 'string' || collection === '')
    throw new Error('Documents need a name for their collection, such as "my-editor/levels".');
  /** Each editor that can't save, and the collection itself while it can't be listed. */
  const problems = new Map<object, StorageProblem>();
  const unstored = new Map<StoredDocument<Summary>, Value[]>();
  const channelName = `tickwork-documents/${collection}`;
  const sender = newId();

  function setProblem(source: object, problem?: StorageProblem): void {
    const [before] = problems.values();
    if (problem) problems.set(source, problem);
    else problems.delete(source);
    const [after] = problems.values();
    if (after === before) return;
    if (notice) showProblem(problems, after);
    onProblem?.(after);
  }

  const owner: EditorOwner = {
    collection,
    onProblem: setProblem,
    onSaved(editor) {
      setProblem(owner);
      setProblem(editor);
      askToPersist();
      const channel = new BroadcastChannel(channelName);
      channel.postMessage(sender);
      channel.close();
    },
  };

  async function stored(): Promise<StoredDocument<Summary>[]> {
    try {
      const database = await connect();
      // A full disk may refuse this, and must still list what it holds.
      if ((await database.count('arrivals')) > 0) await change(fileArrivals).catch(() => {});
      const records = await database.getAllFromIndex('documents', 'collection', collection);
      setProblem(owner);
      return records.map(({ collection: _, ...record }) => record as StoredDocument<Summary>);
    } catch (error) {
      setProblem(owner, storageProblem(error));
      return [];
    }
  }

  return {
    list: async () => [...(await stored()), ...unstored.keys()].sort((a, b) => b.savedAtMs - a.savedAtMs),

    async read({ revisionId }) {
      for (const [document, values] of unstored) {
        const index = [document, ...document.earlier].findIndex((it) => it.revisionId === revisionId);
        if (index >= 0) return structuredClone(values[index]);
      }
      const pieces = await (await connect()).getAll('pieces', piecesOf(revisionId));
      if (pieces.length === 0) throw new Error('That revision is no longer stored.');
      return fromPieces(pieces) as Value;
    },

    edit(from) {
      // Its id stays free for the original, which a later visit will bring in.
      const isUnstored = [...unstored.keys()].some(({ documentId }) => documentId === from?.documentId);
      return new DocumentEditor(owner, isUnstored ? undefined : from);
    },

    delete: (documentId) =>
      change(async (transaction) => {
        const documents = transaction.objectStore('documents');
        const record = await documents.get([collection, documentId]);
        if (record) await deleteValues(transaction, [record, ...record.earlier]);
        await documents.delete([collection, documentId]);
      }),

    async insert(documentId, revisions) {
      if (revisions.length === 0)
        throw new Error(`The document "${documentId}" needs at least one revision.`);
      const all = revisions.map(({ savedAtMs, summary }) => ({
        documentId,
        revisionId: newId(),
        savedAtMs,
        summary,
      }));
      const document = { ...all[0], earlier: all.slice(1) };
      const values = revisions.map(({ value }) => value);
      try {
        await change(async (transaction) => {
          const documents = transaction.objectStore('documents');
          if ((await documents.count([collection, documentId])) > 0) return;
          for (const [i, value] of values.entries())
            putPieces(transaction, all[i].revisionId, toPieces(value));
          await documents.put({ ...document, collection });
        });
        return true;
      } catch (error) {
        if (isRefusal(error)) throw error;
        unstored.set(document, values);
        return false;
      }
    },

    watch(listener) {
      const watching = new AbortController();
      const { signal } = watching;
      const channel = new BroadcastChannel(channelName);
      channel.addEventListener('message', ({ data }) => data === sender || listener());
      // A frozen page hears nothing, and a closing one says nothing.
      document.addEventListener('visibilitychange', () => document.hidden || listener(), { signal });
      addEventListener('focus', () => listener(), { signal });
      return () => {
        watching.abort();
        channel.close();
      };
    },
  };
}
