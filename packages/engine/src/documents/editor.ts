import { storageProblem } from '../saves/save-format.ts';
import { change } from './database.ts';
import { deliver, dropEarlier, endingIn, fileArrivals } from './filing.ts';
import { isRefusal, toPieces } from './pieces.ts';
import type { StorageProblem } from './problems.ts';
import { newId, type Revision } from './revisions.ts';

const RETRY_MS = 2000;

/** Saves one document from one tab. */
export interface Editor<Value, Summary = undefined> {
  /** It changes if a save becomes a copy, because another tab has saved the document first. */
  readonly documentId: string;
  /** The last revision that this editor opened or saved. */
  readonly revisionId: string | undefined;
  /** Whether all that was given to `save` is on the disk. */
  readonly isSaved: boolean;
  /**
   * Resolves once this save or a later one is on the disk, however long that is full or blocked. A save that has to
   * wait stores the objects as they are by then. It rejects only a value that isn't plain data.
   */
  save(value: Value, ...summary: undefined extends Summary ? [Summary?] : [Summary]): Promise<void>;
}

/** What an editor tells its collection. */
export interface EditorOwner {
  readonly collection: string;
  onSaved(editor: object): void;
  onProblem(editor: object, problem: StorageProblem): void;
}

interface Save {
  readonly value: unknown;
  readonly summary: unknown;
  /** Its own promise, and those of the saves that it has replaced. */
  readonly callers: { resolve(): void; reject(error: unknown): void }[];
}

/** The events are looked at, since some browsers close a page before they hide it. */
const isLeaving = (): boolean =>
  document.hidden || /^(pagehide|beforeunload)$/.test(window.event?.type ?? '');

export class DocumentEditor<Value, Summary> implements Editor<Value, Summary> {
  documentId: string;
  revisionId: string | undefined;
  private readonly owner: EditorOwner;
  /** The revisions sent since the last one that is known to be filed. */
  private sent: string[] = [];
  private writes = 0;
  private latest: Save | undefined;
  private waiting: Save | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;
  /** Holds the page's listeners while there is something unsaved. */
  private unsaved: AbortController | undefined;

  constructor(owner: EditorOwner, from?: Pick<Revision<Summary>, 'documentId' | 'revisionId'>) {
    this.owner = owner;
    this.documentId = from?.documentId ?? newId();
    this.revisionId = from?.revisionId;
  }

  get isSaved(): boolean {
    return this.latest === undefined;
  }

  save(value: Value, summary?: Summary): Promise<void> {
    return new Promise((resolve, reject) => {
      const callers = this.waiting?.callers ?? [];
      callers.push({ resolve, reject });
      this.latest = this.waiting = { value, summary, callers };
      this.watchPage();
      // One write at a time is all that a slow disk can take, but a page that is going has no time to wait.
      const isBusy = this.writes > 0 || this.retry !== undefined;
      if (!isBusy || isLeaving()) void this.write();
    });
  }

  private watchPage(): void {
    if (this.unsaved) return;
    this.unsaved = new AbortController();
    const { signal } = this.unsaved;
    const leave = (): void => void this.write();
    const askToStay = (event: Event): void => {
      if (this.retry !== undefined) event.preventDefault();
      leave();
    };
    addEventListener('beforeunload', askToStay, { signal });
    addEventListener('pagehide', leave, { signal });
    document.addEventListener('visibilitychange', leave, { signal });
  }

  private async write(): Promise<void> {
    const save = this.waiting;
    if (!save) return;
    this.waiting = undefined;
    this.writes++;
    try {
      await this.store(save);
      this.finish(save);
      for (const { resolve } of save.callers) resolve();
    } catch (error) {
      await this.fail(save, error);
    }
    this.writes--;
    if (this.writes === 0 && this.retry === undefined) void this.write();
  }

  private async store({ value, summary }: Save): Promise<void> {
    const pieces = toPieces(value);
    const { documentId } = this;
    const revisionId = newId();
    const parents = this.revisionId ? [this.revisionId, ...this.sent] : [...this.sent];
    const { collection } = this.owner;
    this.sent.push(revisionId);
    try {
      await deliver({ collection, documentId, revisionId, parents, savedAtMs: Date.now(), summary }, pieces);
    } catch (error) {
      this.sent = this.sent.filter((id) => id !== revisionId);
      throw error;
    }
    const record = await change(async (transaction) => {
      await fileArrivals(transaction);
      return endingIn(transaction, revisionId);
    });
    this.documentId = record?.documentId ?? this.documentId;
    this.revisionId = revisionId;
    this.sent.splice(0, this.sent.indexOf(revisionId) + 1);
  }

  private finish(save: Save): void {
    clearTimeout(this.retry);
    this.retry = undefined;
    if (save === this.latest) {
      this.latest = undefined;
      this.unsaved?.abort();
      this.unsaved = undefined;
    }
    this.owner.onSaved(this);
  }

  private async fail(save: Save, error: unknown): Promise<void> {
    if (isRefusal(error)) {
      this.finish(save);
      for (const { reject } of save.callers) reject(error);
      return;
    }
    const problem = storageProblem(error);
    if (save === this.latest) this.waiting = save;
    else this.latest?.callers.push(...save.callers);
    clearTimeout(this.retry);
    this.retry = setTimeout(() => this.write(), RETRY_MS);
    this.owner.onProblem(this, problem);
    if (problem === 'full') await dropEarlier(this.owner.collection, this.documentId).catch(() => {});
  }
}
