import { openDocuments, type Revision } from '@tickwork/engine/documents';

export interface GameSummary {
  /** Empty for an autosave. */
  name: string;
  about: string;
}

export type StoredGame = Revision<GameSummary>;

/** A game's autosaves are the revisions of one document, and each named save is a document of its own. */
export const shelf = openDocuments<Uint8Array, GameSummary>('factory/games');
