import { hashParts, type World } from '@tickwork/ecs-core';
import { applyEdit } from '@tickwork/ecs-core/inspect';
import type { Game } from '../game/game.ts';
import { withState } from '../game/launch.ts';
import { createSession, type Session } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';
import { type Hashes, type Recording, RecordingError } from './recording.ts';

type Log = Pick<Recording, 'input' | 'edits'>;

const NO_EVENTS: readonly InputEvent[] = [];

/** Half of each hash is plenty to notice a difference, and halves the file. */
export function hashesOf(world: World): Hashes {
  const { ticks: _, ...parts } = hashParts(withState(world));
  for (const name in parts) parts[name] = parts[name].slice(8);
  return parts;
}

export function differingParts(expected: Hashes, actual: Hashes): string[] {
  return Object.keys({ ...expected, ...actual }).filter((name) => expected[name] !== actual[name]);
}

/** Makes the edits that were made at this tick. */
export function playEdits(world: World, { edits }: Log): void {
  if (edits.size > 0) for (const edit of edits.get(world.ticks) ?? []) applyEdit(world, edit);
}

export function playTick(session: Session<unknown>, log: Log): void {
  session.step(log.input.get(session.world.ticks) ?? NO_EVENTS);
  playEdits(session.world, log);
}

export function beginPlaying<State>(game: Game<State>, recording: Omit<Recording, 'checks'>): Session<State> {
  if (recording.game && game.name && recording.game !== game.name)
    throw new RecordingError(`This is a replay of "${recording.game}", and the game is "${game.name}".`);
  const session = createSession(game, recording.start);
  playEdits(session.world, recording);
  return session;
}

/** Plays to the end. It throws if the game does, or, with `verify`, at the first hash that differs. */
export function playToEnd(session: Session<unknown>, recording: Recording, verify: boolean): void {
  const { world } = session;
  const attempt = (when: string, tick: number, work: () => unknown): void => {
    try {
      work();
    } catch (cause) {
      throw new Error(`The game threw ${when} tick ${tick}: ${(cause as Error)?.message ?? cause}`, {
        cause,
      });
    }
  };
  let matched: number | undefined;
  for (;;) {
    const expected = verify && recording.checks.get(world.ticks);
    if (expected) {
      const parts = differingParts(expected, hashesOf(world));
      const since = matched === undefined ? '' : ` It was the same at tick ${matched}.`;
      if (parts.length > 0)
        throw new Error(`The replay differs at tick ${world.ticks}, in ${parts.join(', ')}.${since}`);
      matched = world.ticks;
    }
    if (world.ticks >= recording.ticks) break;
    attempt('in', world.ticks + 1, () => playTick(session, recording));
  }
  if (recording.error !== undefined) attempt('while drawing', world.ticks, () => session.draw(1));
}
