import { readFile } from 'node:fs/promises';
import { runningSystem } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { launch } from '../game/launch.ts';
import { warnOfImpurity } from '../replay/impurity.ts';
import { beginPlaying, playToEnd } from '../replay/play.ts';
import { decodeRecording } from '../replay/recording.ts';
import { checkGameFiles } from './check-files.ts';
import { type HeadlessOptions, HeadlessRun } from './headless.ts';

/** How a replay is played. */
export interface ReplayOptions extends Pick<HeadlessOptions, 'staticFolder'> {
  /** True by default. Turn it off to play only the input, once a fix has changed what happens. */
  readonly verify?: boolean;
}

/** Plays a `.replay` file or its bytes, and returns the run at its last tick. It throws where the run differs. */
export async function replay<State>(
  game: Game<State>,
  file: string | URL | Uint8Array,
  { verify = true, staticFolder = 'static' }: ReplayOptions = {},
): Promise<HeadlessRun<State>> {
  const recording = await decodeRecording(file instanceof Uint8Array ? file : await readFile(file));
  const launched = await launch(game, recording.start.seed);
  await checkGameFiles(launched, staticFolder);
  const session = beginPlaying(launched, recording);
  const stopWarning = warnOfImpurity(() => runningSystem(session.world), console.warn);
  try {
    playToEnd(session, recording, verify);
  } finally {
    stopWarning();
  }
  return new HeadlessRun(launched, {}, session);
}
