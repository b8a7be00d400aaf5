export { bigSaveSlot } from './big-save-slot.ts';
export { type Documents, type DocumentsOptions, openDocuments } from './documents.ts';
export type { Editor } from './editor.ts';
export type { StorageProblem } from './problems.ts';
export type { Revision, StoredDocument } from './revisions.ts';
