import { isStroking, keptWork } from '../paint/edit.ts';
import { revision } from './history.ts';
import { listeners, update, type Work } from './studio.ts';

const PAUSE_MS = 600;
/** An artist who never pauses is saved this often, between two strokes. */
const LONGEST_WAIT_MS = 3000;

export const CANNOT_STORE = "This browser won't store your work. Export it to keep it.";

export interface Saver {
  /** Writes at once what hasn't been written. */
  flush(): void;
  isSaved(): boolean;
}

/** Calls `write` soon after each change, and `onSaved` when what it wrote is still the latest. */
export function saveOnChange(write: (work: Work) => Promise<void>, onSaved: () => void): Saver {
  let saved = revision.count;
  /** The last revision handed to `write`. If that fails, the next try waits for an edit or a flush. */
  let tried = saved;
  let deadlineMs: number | undefined;
  let timer: ReturnType<typeof setTimeout>;
  const isSaved = (): boolean => saved === revision.count;

  function flush(): void {
    clearTimeout(timer);
    deadlineMs = undefined;
    if (isSaved()) return;
    const { count } = revision;
    tried = count;
    write(keptWork()).then(
      () => {
        saved = count;
        if (isSaved()) onSaved();
      },
      () => update({ message: CANNOT_STORE }),
    );
  }

  listeners.add(() => {
    if (tried === revision.count) return;
    deadlineMs ??= performance.now() + LONGEST_WAIT_MS;
    clearTimeout(timer);
    // Copying a large document would make a stroke stutter, and the stroke's end comes back here.
    timer = setTimeout(() => isStroking() || flush(), Math.min(PAUSE_MS, deadlineMs - performance.now()));
  });
  return { flush, isSaved };
}
