// A save takes two transactions. The first reads nothing, so a page that is closing can hand all of it to the
// browser. The second files what has arrived, and any tab may do that, in a later visit too.
import { unwrap } from 'idb';
import { type Arrival, type Change, change, type DocumentRecord, piecesOf } from './database.ts';
import type { Piece } from './pieces.ts';
import { type Revision, thinned } from './revisions.ts';

export function putPieces(transaction: Change, revisionId: string, pieces: readonly Piece[]): void {
  // Without a promise for each: the transaction's own tells of any failure.
  const store = unwrap(transaction.objectStore('pieces'));
  for (const [index, piece] of pieces.entries()) store.put(piece, [revisionId, index]);
}

export function deliver(arrival: Arrival, pieces: readonly Piece[]): Promise<void> {
  return change(async (transaction) => {
    unwrap(transaction.objectStore('arrivals')).add(arrival);
    putPieces(transaction, arrival.revisionId, pieces);
    transaction.commit();
  });
}

function revisionOf({ documentId, revisionId, savedAtMs, summary }: Revision<unknown>): Revision<unknown> {
  return { documentId, revisionId, savedAtMs, summary };
}

export async function deleteValues(
  transaction: Change,
  revisions: readonly Revision<unknown>[],
): Promise<void> {
  for (const { revisionId } of revisions)
    await transaction.objectStore('pieces').delete(piecesOf(revisionId));
}

export const endingIn = (transaction: Change, revisionId: string): Promise<DocumentRecord | undefined> =>
  transaction.objectStore('documents').index('latest').get(revisionId);

/** An arrival joins the document that still ends in its parent. If none does, it becomes a document of its own. */
async function file(transaction: Change, arrival: Arrival): Promise<void> {
  const { collection } = arrival;
  const documents = transaction.objectStore('documents');
  let before: DocumentRecord | undefined;
  for (const parent of arrival.parents) before ??= await endingIn(transaction, parent);
  const isTaken = !before && (await documents.count([collection, arrival.documentId])) > 0;
  const documentId = before?.documentId ?? (isTaken ? arrival.revisionId : arrival.documentId);
  const all = before ? [revisionOf(before), ...before.earlier] : [];
  const earlier = thinned(all);
  await documents.put({ ...revisionOf(arrival), collection, documentId, earlier });
  await deleteValues(
    transaction,
    all.filter((revision) => !earlier.includes(revision)),
  );
}

export async function fileArrivals(transaction: Change): Promise<void> {
  const arrivals = transaction.objectStore('arrivals');
  const all = await arrivals.getAll();
  for (const arrival of all) await file(transaction, arrival);
  if (all.length > 0) await arrivals.clear();
}

/** Makes room on a full disk, at the cost of a document's earlier revisions. */
export function dropEarlier(collection: string, documentId: string): Promise<void> {
  return change(async (transaction) => {
    const documents = transaction.objectStore('documents');
    const record = await documents.get([collection, documentId]);
    if (!record?.earlier.length) return;
    await deleteValues(transaction, record.earlier);
    await documents.put({ ...record, earlier: [] });
  });
}
