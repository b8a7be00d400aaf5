import { isStroking, keptWork } from '../paint/edit.ts';
import { beforeLeaving, changeCounts } from '../work/history.ts';
import { listeners, TABS, type Tab, type Work } from '../work/studio.ts';

const PAUSE_MS = 600;
/** An artist who never pauses is saved this often, between two strokes. */
const LONGEST_WAIT_MS = 3000;

export interface Saver {
  /** Writes at once what hasn't been written. */
  flush(): void;
  /** Whether a tab has changes that are yet to be written. */
  hasChanges(tab: Tab): boolean;
  /** Takes a tab's work as it is to be written already. */
  skip(tab: Tab): void;
}

/** Calls `write` soon after each change, and at once before a document is put away. */
export function saveOnChange(write: (tab: Tab, work: Work) => void): Saver {
  const written = { ...changeCounts };
  let deadlineMs: number | undefined;
  let timer: ReturnType<typeof setTimeout>;
  const hasChanges = (tab: Tab): boolean => written[tab] !== changeCounts[tab];

  function skip(tab: Tab): void {
    written[tab] = changeCounts[tab];
  }

  function flush(): void {
    clearTimeout(timer);
    deadlineMs = undefined;
    for (const tab of TABS.filter(hasChanges)) {
      skip(tab);
      write(tab, keptWork());
    }
  }

  beforeLeaving.add(flush);
  listeners.add(() => {
    if (!TABS.some(hasChanges)) return;
    deadlineMs ??= performance.now() + LONGEST_WAIT_MS;
    clearTimeout(timer);
    // Copying a large document would make a stroke stutter, and the stroke's end comes back here.
    timer = setTimeout(() => isStroking() || flush(), Math.min(PAUSE_MS, deadlineMs - performance.now()));
  });
  return { flush, hasChanges, skip };
}
