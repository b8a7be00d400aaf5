import type { RunningGame } from '@tickwork/engine';
import { goals } from '../data/goals.ts';
import { builtCount } from '../play/campaign.ts';
import { Command } from '../play/commands.ts';
import { Progress, Tools } from '../play/state.ts';
import { checkGame, saveGame } from './games.ts';
import { nameGame, storedGames, storeGame } from './shelf.ts';

const AFTER_CHANGE_MS = 1500;
const INTERVAL_MS = 30_000;

let role: 'undecided' | 'first' | 'second' = 'undecided';

/** Whether another tab does the autosaving. */
export const isSecondTab = (): boolean => role === 'second';

/** Stores the game under a name, which is empty for an autosave. */
export async function keepGame(running: RunningGame, name: string): Promise<void> {
  const { world } = running;
  const { id, sandbox, goal } = world.resource(Progress);
  const stage = sandbox ? 'Sandbox' : goal < goals.length ? `Goal ${goal + 1}` : 'Won';
  const count = builtCount(world);
  const about = `${stage}, ${count.toLocaleString('en')} structure${count === 1 ? '' : 's'}`;
  try {
    await storeGame({ gameId: id, name, about, savedAtMs: Date.now(), bytes: saveGame(world) });
  } catch {
    running.send(Command, [
      'tell',
      "The browser wouldn't store the game. Export it from the menu to keep it.",
    ]);
  }
}

/** Stores the game if it has been played at all, and this tab is the one to. */
export function autosave(running: RunningGame): void {
  if (role === 'first' && running.world.resource(Tools).changes > 0) void keepGame(running, '');
}

/** Opens the newest save that can be read. */
async function resume(running: RunningGame): Promise<void> {
  let skipped = '';
  for (const game of await storedGames().catch(() => [])) {
    const { bytes, name } = game;
    try {
      checkGame(bytes);
      running.send(Command, ['load', bytes]);
      break;
    } catch (error) {
      if (!name) await nameGame(game, 'Unreadable autosave').catch(() => {});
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
  await resume(running);
  role = (await claimAutosaves()) ? 'first' : 'second';
  if (role === 'second') {
    running.send(Command, [
      'tell',
      'The game is open in another tab, so this one does not autosave. Named saves still work.',
    ]);
    return;
  }
  const save = (): void => autosave(running);
  let timer: ReturnType<typeof setTimeout>;
  running.watch(
    (world) => [world.resource(Progress).id, world.resource(Tools).changes],
    () => {
      clearTimeout(timer);
      timer = setTimeout(save, AFTER_CHANGE_MS);
    },
  );
  setInterval(() => document.hidden || save(), INTERVAL_MS);
  document.addEventListener('visibilitychange', () => document.hidden && save());
}
