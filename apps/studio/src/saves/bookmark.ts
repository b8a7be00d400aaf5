import type { Tab } from '../work/studio.ts';

const KEY = 'tickwork-studio/open';
const VISIT_KEY = 'tickwork-studio/record';

/** What a reload comes back to: the id of the document in each of the studio's tabs, and the tab in front. */
export type Bookmark = Partial<Record<Tab, string>> & { tab?: Tab };

/** Where the browser tab's own storage is blocked, a reload opens the newest work. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export const readBookmark = (): Bookmark =>
  withStorage((storage) => JSON.parse(storage.getItem(KEY) ?? '{}')) ?? {};

export function addToBookmark(change: Bookmark): void {
  withStorage((storage) => storage.setItem(KEY, JSON.stringify({ ...readBookmark(), ...change })));
}

/** The key of the visit's record that this browser tab had open, if it ran a studio which kept those. */
export const bookmarkedVisit = (): string | null | undefined =>
  withStorage((storage) => storage.getItem(VISIT_KEY));
