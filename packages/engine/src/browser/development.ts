import type { Renderer } from '@tickwork/render';
import type { Game } from '../game/game.ts';
import type { Session, Start } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';

/** A session that the development tools can pause, rewind and replace. */
export interface ToolSession extends Session<unknown> {
  /** Whether frames are skipped, after an error. */
  readonly halted: boolean;
  /** Whether the tick that is due is to be left out. */
  waits(): boolean;
  /** Takes an error that would otherwise end the game. */
  readonly fail: (error: unknown) => void;
}

/** What the tools need of a game that has loaded. */
export interface Loaded {
  readonly base: string;
  readonly sounds: Map<string, AudioBuffer>;
  /** The events that wait for the next tick. */
  readonly pending: InputEvent[];
}

/** Where the tools join `startGame`. Nothing here imports them, so a build has none of their code. */
export const development: {
  /** Throws for a declared file that a build would stop for. */
  checkFiles?: (game: Game, base: string) => Promise<void>;
  begin?: (
    parent: HTMLElement,
    renderer: Renderer,
    signal: AbortSignal,
  ) => (game: Game, start: Start, loaded: Loaded) => ToolSession;
} = {};
