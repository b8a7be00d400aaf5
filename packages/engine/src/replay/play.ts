import type { World } from '@tickwork/ecs-core';
import { applyEdit } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { createSession, type Session } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { differingParts, hashesOf } from './compare.ts';
import { type Recording, RecordingError } from './recording.ts';

type Log = Pick<Recording, 'input' | 'edits'>;

const NO_EVENTS: readonly InputEvent[] = [];

/** Makes the edits that were made at this tick. */
export function playEdits(world: World, { edits }: Log): void {
  if (edits.size > 0) for (const edit of edits.get(world.ticks) ?? []) applyEdit(world, edit);
}

export function playTick(session: Session<unknown>, log: Log): void {
  session.step(log.input.get(session.world.ticks) ?? NO_EVENTS);
  playEdits(session.world, log);
}

export function beginPlaying<State>(
  game: Game<State>,
  recording: Log & Pick<Recording, 'game' | 'start'>,
): Session<State> {
  if (recording.game && game.name && recording.game !== game.name)
    throw new RecordingError(`This is a replay of "${recording.game}", and the game is "${game.name}".`);
  const session = createSession(game, recording.start);
  playEdits(session.world, recording);
  return session;
}

/** Where a run first differs from the hashes of its recording. */
export interface Mismatch {
  readonly tick: number;
  readonly parts: readonly string[];
  /** The last tick at which it was the same. */
  readonly matched?: number;
}

/** Runs a game's code, and says when it threw. */
export function attempt<Result>(
  when: string,
  work: () => Result,
  Failure: new (message: string, options: ErrorOptions) => Error = Error,
): Result {
  try {
    return work();
  } catch (cause) {
    throw new Failure(`The game threw ${when}: ${(cause as Error)?.message ?? cause}`, { cause });
  }
}

export function playUntil(session: Session<unknown>, recording: Recording, tick: number): void {
  const { world } = session;
  while (world.ticks < tick) attempt(`in tick ${world.ticks + 1}`, () => playTick(session, recording));
}

/** Plays as far as the first hash that differs, or else the last hash. */
export function playWhileSame(session: Session<unknown>, recording: Recording): Mismatch | undefined {
  let matched: number | undefined;
  for (const [tick, expected] of [...recording.checks].sort(([a], [b]) => a - b)) {
    playUntil(session, recording, tick);
    const parts = differingParts(expected, hashesOf(session.world, recording), recording.edition);
    if (parts.length > 0) return { tick, parts, matched };
    matched = tick;
  }
  return undefined;
}

/** It throws if the game does. */
export function playToEnd(session: Session<unknown>, recording: Recording): void {
  playUntil(session, recording, recording.ticks);
  if (recording.error !== undefined) attempt(`while drawing tick ${recording.ticks}`, () => session.draw(1));
}
