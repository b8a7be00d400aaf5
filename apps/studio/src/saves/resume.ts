import { topLayer } from '../paint/layers.ts';
import { TABS, type Tab, ui, work } from '../work/studio.ts';
import { addToBookmark, readBookmark } from './bookmark.ts';
import { readParts, shelves } from './shelves.ts';
import { moveVisitRecords } from './visit-records.ts';

function passOver(reason: string): void {
  ui.message = `The last autosave was passed over, and is kept. ${reason}`;
}

/** Opens this browser tab's document if it has one, and otherwise the newest that can be read. Returns its time. */
async function resumeTab(tab: Tab): Promise<number> {
  const all = await shelves[tab].list();
  const own = all.filter(({ documentId }) => documentId === readBookmark()[tab]);
  for (const stored of new Set([...own, ...all])) {
    for (const revision of [stored, ...stored.earlier]) {
      try {
        Object.assign(work, await readParts(tab, revision));
        if (revision === stored) work[`${tab}Home`] = { editor: shelves[tab].edit(stored) };
        addToBookmark({ [tab]: stored.documentId });
        return revision.savedAtMs;
      } catch (error) {
        passOver((error as Error).message);
      }
    }
  }
  return 0;
}

/** Opens the last work. */
export async function resume(): Promise<void> {
  // If storage is blocked, the shelves say so.
  const unreadable = await moveVisitRecords().catch(() => undefined);
  const savedAtMs = { generate: 0, paint: 0 };
  for (const tab of TABS) savedAtMs[tab] = await resumeTab(tab);
  if (unreadable && unreadable.savedAtMs > Math.max(savedAtMs.generate, savedAtMs.paint))
    passOver(unreadable.reason);
  const newest = savedAtMs.paint > savedAtMs.generate ? 'paint' : 'generate';
  ui.tab = TABS.find((tab) => tab === readBookmark().tab) ?? newest;
  ui.layer = topLayer();
}
