import { isEditing } from '../paint/edit.ts';
import { replace } from '../work/history.ts';
import { attempt, listeners, TABS, type Tab, ui, update, type Work, work } from '../work/studio.ts';
import { addToBookmark } from './bookmark.ts';
import { type Saver, saveOnChange } from './saver.ts';
import { readParts, shelves, toStore } from './shelves.ts';

const COPIED = 'Another browser tab changed this too, so yours is now a copy. Recent has both.';
const CAUGHT_UP = 'This now has the changes from another browser tab.';

/** Brings in what another browser tab has saved, unless this one has changes of its own. */
async function catchUp(tab: Tab, saver: Saver): Promise<void> {
  const home = work[`${tab}Home`];
  const { editor } = home;
  if (!editor) return;
  const { documentId, revisionId } = editor;
  const stored = (await shelves[tab].list()).find((it) => it.documentId === documentId);
  if (!stored || stored.revisionId === revisionId) return;
  const parts = await readParts(tab, stored);
  const isSameWork = work[`${tab}Home`].editor === editor && editor.revisionId === revisionId;
  if (!isSameWork || !editor.isSaved || saver.hasChanges(tab) || isEditing()) return;
  home.editor = shelves[tab].edit(stored);
  // As one gesture, so that a tab which only looks on keeps one step to undo.
  replace(parts, CAUGHT_UP);
  saver.skip(tab);
  update({ message: CAUGHT_UP, selection: undefined });
}

function followOtherTabs(tab: Tab, saver: Saver): void {
  let turn = Promise.resolve();
  shelves[tab].watch(() => {
    // A save that can't be read is left alone: this tab's next one becomes a copy.
    if (!document.hidden) turn = turn.then(() => catchUp(tab, saver)).catch(() => {});
  });
}

/** From now on, saves each change. */
export function autosave(): void {
  let writes = 0;
  const isSaved = (): boolean => writes === 0 && !TABS.some(saver.hasChanges);

  async function write(tab: Tab, kept: Work): Promise<void> {
    const home = kept[`${tab}Home`];
    home.editor ??= shelves[tab].edit();
    const { editor } = home;
    const { documentId } = editor;
    const { value, summary } = toStore(tab, kept);
    addToBookmark({ [tab]: documentId, tab: ui.tab });
    writes++;
    await editor.save(value, summary);
    writes--;
    if (isSaved()) document.body.toggleAttribute('data-saved', true);
    if (editor.documentId === documentId || work[`${tab}Home`] !== home) return;
    addToBookmark({ [tab]: editor.documentId });
    update({ message: COPIED });
  }

  const saver = saveOnChange((tab, kept) => attempt(() => write(tab, kept), "This can't be saved. "));
  for (const tab of TABS) followOtherTabs(tab, saver);
  listeners.add(() => document.body.toggleAttribute('data-saved', isSaved()));
  addEventListener('visibilitychange', () => document.hidden && saver.flush());
  addEventListener('pagehide', saver.flush);
  addEventListener('beforeunload', (event) => {
    saver.flush();
    if (!isSaved()) event.preventDefault();
  });
}
