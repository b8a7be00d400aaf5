import type { RunningGame } from '@tickwork/engine';
import { factoryOf } from '@tickwork/sim';
import { Command } from '../play/commands.ts';
import { Progress, Tools } from '../play/state.ts';
import { readGame, saveGame } from './games.ts';
import { storedGames, storeGame } from './shelf.ts';

const AFTER_CHANGE_MS = 1500;
const INTERVAL_MS = 30_000;

/** Stores the game under a name, or as an autosave. Returns whether it could. */
export async function keepGame(running: RunningGame, name = ''): Promise<boolean> {
  const { world } = running;
  const { id, sandbox, goal } = world.resource(Progress);
  const about = `${sandbox ? 'Sandbox' : `Goal ${goal + 1}`}, ${factoryOf(world).count - 16} structures`;
  try {
    await storeGame({ gameId: id, name, about, savedAtMs: Date.now(), bytes: saveGame(world) });
    return true;
  } catch {
    running.send(Command, [
      'tell',
      "The browser wouldn't store the game. Export it from the menu to keep it.",
    ]);
    return false;
  }
}

/** Opens the newest save that can be read. */
async function resume(running: RunningGame): Promise<void> {
  let skipped = '';
  for (const { bytes } of await storedGames().catch(() => [])) {
    try {
      readGame(bytes);
      running.send(Command, ['load', bytes]);
      break;
    } catch (error) {
      skipped = `The latest save was passed over, and is kept. ${(error as Error).message}`;
    }
  }
  if (skipped) running.send(Command, ['tell', skipped]);
}

/** Whether this is the only tab. A second one would bury the first one's progress under its own autosaves. */
function claimAutosaves(): Promise<boolean> {
  return new Promise((resolve) => {
    // The wait covers a reload, during which the page before may still hold the lock.
    const request = navigator.locks?.request(
      'tickwork-factory',
      { signal: AbortSignal.timeout(2000) },
      () => {
        resolve(true);
        return new Promise(() => {});
      },
    );
    if (request) request.catch(() => resolve(false));
    else resolve(true);
  });
}

export async function resumeAndAutosave(running: RunningGame): Promise<void> {
  const untouched = running.world.resource(Tools).changes;
  await resume(running);
  if (!(await claimAutosaves())) {
    running.send(Command, [
      'tell',
      'The game is open in another tab, so this one does not autosave. Named saves still work.',
    ]);
    return;
  }
  const save = (): void => {
    if (running.world.resource(Tools).changes > untouched) void keepGame(running);
  };
  let timer: ReturnType<typeof setTimeout>;
  running.watch(
    (world) => world.resource(Tools).changes,
    () => {
      clearTimeout(timer);
      timer = setTimeout(save, AFTER_CHANGE_MS);
    },
  );
  setInterval(() => document.hidden || save(), INTERVAL_MS);
  document.addEventListener('visibilitychange', () => document.hidden && save());
}
