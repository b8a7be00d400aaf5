import { readFile } from 'node:fs/promises';
import type { Game } from '../game/game.ts';
import { beginPlaying, playToEnd } from '../replay/play.ts';
import { decodeRecording } from '../replay/recording.ts';
import { HeadlessRun } from './headless.ts';

/** How a replay is played. */
export interface ReplayOptions {
  /** True by default. Turn it off to play only the input, once a fix has changed what happens. */
  readonly verify?: boolean;
}

/** Plays a `.replay` file, and returns the run at its last tick. It throws where the run differs. */
export async function replay<State>(
  game: Game<State>,
  file: string | URL,
  { verify = true }: ReplayOptions = {},
): Promise<HeadlessRun<State>> {
  const recording = await decodeRecording(await readFile(file));
  const session = beginPlaying(game, recording);
  playToEnd(session, recording, verify);
  return new HeadlessRun(game, {}, session);
}
