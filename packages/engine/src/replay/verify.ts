import { runningSystem } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { warnOfImpurity } from './impurity.ts';
import { beginPlaying, playToEnd } from './play.ts';
import { decodeRecording } from './recording.ts';

/**
 * Plays the bytes of a `.replay` file, and returns how much was checked. It throws an error named
 * `RecordingError` for a bad file, and others for a run that differs or throws.
 */
export async function verifyReplay(
  game: Game,
  file: Uint8Array,
  warn: (message: string) => void = console.warn,
): Promise<{ ticks: number; checks: number }> {
  const recording = await decodeRecording(file);
  const session = beginPlaying(game, recording);
  const stopWarning = warnOfImpurity(() => runningSystem(session.world), warn);
  try {
    playToEnd(session, recording, true);
  } finally {
    stopWarning();
  }
  return { ticks: recording.ticks, checks: recording.checks.size };
}
