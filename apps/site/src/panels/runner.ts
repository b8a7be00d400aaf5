import { changedFiles, markRunning } from '../playing/edits.ts';
import type { Example, Fault, Files } from '../playing/example.ts';
import type { Program } from '../playing/protocol.ts';
import type { Stage } from './stage.ts';

async function programOf({ entry }: Example, files: Files, isEdited: boolean): Promise<Program | Fault> {
  if (entry.endsWith('.py')) return { entry, files, modules: {} };
  try {
    return (await import('../compiler/compile.ts')).compile(entry, files, { isGuarded: isEdited });
  } catch (error) {
    return { message: `The compiler didn't load: ${(error as Error).message}` };
  }
}

export interface Run {
  /** Settles once the game has been handed to the stage, or has failed to compile. */
  started: Promise<void>;
  stop(): void;
}

/** Compiles an example with these files, and runs it on a stage until it fails or is stopped. */
export function runExample(
  stage: Stage,
  example: Example,
  files: Files,
  onFault: (fault: Fault) => void,
): Run {
  const isEdited = Object.keys(changedFiles(example, files)).length > 0;
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const stop = (): void => {
    if (signal.aborted) return;
    lifetime.abort();
    stage.stop();
    if (isEdited) markRunning(example.name, false);
  };
  // Never at once: the frame may be in the middle of the code that failed.
  const fail = (fault: Fault): void =>
    void setTimeout(() => {
      if (signal.aborted) return;
      stop();
      onFault(fault);
    });
  if (isEdited) {
    markRunning(example.name, true);
    addEventListener('pagehide', () => markRunning(example.name, false), { signal });
  }
  const started = programOf(example, { ...files }, isEdited).then((program) => {
    if (signal.aborted) return;
    if ('message' in program) fail(program);
    else stage.start(program, example.title, fail);
  });
  return { started, stop };
}
