import { guardArguments } from '../check/arguments.ts';
import { Fault } from '../check/faults.ts';
import { Trial } from '../check/trial.ts';
import type { Game } from '../game/game.ts';
import { launch } from '../game/launch.ts';
import { encodeRecording } from '../replay/recording.ts';
import { checkGameFiles } from './check-files.ts';
import type { HeadlessOptions } from './headless.ts';
import { withPortableMath } from './portable-math.ts';
import { firstEvents } from './surroundings.ts';

/** How a game is checked. The seed is that of the input too. */
export interface CheckOptions extends Pick<HeadlessOptions, 'seed' | 'nowMs' | 'timeZone' | 'staticFolder'> {
  /** How long to play; 1,200 by default. */
  readonly ticks?: number;
}

/** What `check` throws when it finds a fault. */
export interface CheckError extends Error {
  /** The bytes of a `.replay` file that leads to the fault. */
  readonly replay: Uint8Array;
}

/**
 * Plays a game with random input, and throws a CheckError for what would break a replay or a rewind: state outside
 * the world, a `draw` that writes, a NaN in a Transform, a save that can't be stored, or an exception.
 */
export async function check<State>(game: Game<State>, options: CheckOptions = {}): Promise<void> {
  const { ticks = 1200, seed = 0, staticFolder = 'static' } = options;
  if (!(Number.isInteger(ticks) && ticks >= 0))
    throw new Error(`ticks must be a whole number, not ${ticks}.`);
  guardArguments();
  const games = [await launch(game, seed), await launch(game, seed)] as [Game, Game];
  for (const launched of new Set(games)) await checkGameFiles(launched, staticFolder);
  const trial = new Trial(games, { seed, saves: {}, events: firstEvents(games[0], options) });
  try {
    withPortableMath(() => trial.play(ticks));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const replay = await encodeRecording(
      trial.recording(error.cause === undefined ? undefined : error.message),
    );
    throw Object.assign(error, { name: 'CheckError', replay });
  } finally {
    trial.dispose();
  }
}
