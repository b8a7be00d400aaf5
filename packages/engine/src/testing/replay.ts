import { readFile } from 'node:fs/promises';
import { runningSystem } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { launch } from '../game/launch.ts';
import type { Session } from '../game/session.ts';
import { describeDifference, differingParts, hashesOf, stateOf } from '../replay/compare.ts';
import { EDITION } from '../replay/editions.ts';
import { warnOfImpurity } from '../replay/impurity.ts';
import { beginPlaying, type Mismatch, playToEnd, playUntil, playWhileSame } from '../replay/play.ts';
import { decodeRecording, type Recording } from '../replay/recording.ts';
import { checkGameFiles } from './check-files.ts';
import { type HeadlessOptions, HeadlessRun } from './headless.ts';
import { withPortableMath } from './portable-math.ts';

/** How a replay is played. */
export interface ReplayOptions extends Pick<HeadlessOptions, 'staticFolder'> {
  /** True by default. Turn it off to play only the input, once a fix has changed what happens. */
  readonly verify?: boolean;
}

const withNativeMath: typeof withPortableMath = (work) => work();

/** A second run that differs from the first shows the field, of which a file has only a hash. */
function compareRuns(first: Session<unknown>, second: Session<unknown>, recording: Recording): string {
  playUntil(second, recording, first.world.ticks);
  const parts = differingParts(hashesOf(first.world), hashesOf(second.world));
  if (parts.length === 0) return '';
  return ` Two runs here differ too, ${describeDifference(parts, stateOf(first.world), stateOf(second.world))}.`;
}

function otherVersionNote(session: Session<unknown>, recording: Recording): string {
  const note = ' It was recorded with another version of Tickwork, whose results may differ.';
  try {
    playToEnd(session, recording);
    return `${note} Its input still plays to the end, at tick ${recording.ticks}.`;
  } catch (error) {
    return `${note} ${(error as Error).message}`;
  }
}

function mismatchError({ tick, parts, matched }: Mismatch, more: string): Error {
  const since = matched === undefined ? '' : ` It was the same at tick ${matched}.`;
  return new Error(`The replay differs at tick ${tick}, in ${parts.join(', ')}.${since}${more}`);
}

/** Plays a `.replay` file or its bytes, and returns the run at its last tick. It throws where the run differs. */
export async function replay<State>(
  game: Game<State>,
  file: string | URL | Uint8Array,
  { verify = true, staticFolder = 'static' }: ReplayOptions = {},
): Promise<HeadlessRun<State>> {
  const recording = await decodeRecording(file instanceof Uint8Array ? file : await readFile(file));
  const prepare = async (): Promise<Game<State>> => {
    const launched = await launch(game, recording.start.seed);
    await checkGameFiles(launched, staticFolder);
    return launched;
  };
  const play = (launched: Game<State>) => {
    const session = beginPlaying(launched, recording);
    const stopWarning = warnOfImpurity(() => runningSystem(session.world), console.warn);
    try {
      const mismatch = verify ? playWhileSame(session, recording) : undefined;
      if (!mismatch) playToEnd(session, recording);
      return { launched, session, mismatch };
    } finally {
      stopWarning();
    }
  };

  // The first edition recorded with the browser's own Math, which either of these may match.
  const maths = recording.edition === 1 ? [withNativeMath, withPortableMath] : [withPortableMath];
  let failure: Error | undefined;
  for (const withMath of maths) {
    const first = await prepare();
    const { launched, session, mismatch } = withMath(() => play(first));
    if (!mismatch) return new HeadlessRun(launched, {}, session);
    if (failure) break;
    const second = await prepare();
    const runs = withMath(() => compareRuns(session, beginPlaying(second, recording), recording));
    const version = recording.edition === EDITION ? '' : withMath(() => otherVersionNote(session, recording));
    failure = Object.assign(mismatchError(mismatch, runs + version), { edition: recording.edition });
  }
  throw failure;
}
