import type { Plugin, System } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Color, ViewState } from '@tickwork/render';
import type { Assets } from '../assets/assets.ts';
import type { Binding } from '../input/actions.ts';
import type { GameEvent } from '../input/events.ts';
import type { SaveSlot } from '../saves/save-slot.ts';
import type { Context, GameGfx } from './context.ts';

/** A game's definition. Everything is optional, and it holds no state: it can be run any number of times. */
export interface Game<State = unknown> {
  /** Keeps this game's saves apart from others'. Required with `saves`. */
  readonly name?: string;
  /** 800×600 and letterboxed by default. */
  readonly view?: Partial<ViewState>;
  /** Black by default. */
  readonly background?: Color;
  /** Whether enlarged images show square pixels (the default) or are smoothed. */
  readonly pixelArt?: boolean;
  /** Milliseconds per tick; 1000/60 by default. */
  readonly tickMs?: number;
  /** Keeps the WallClock resource up to date. */
  readonly wallClock?: boolean;
  readonly assets?: Assets;
  /** Names for what the player can do, each with the controls that do it. */
  readonly actions?: Readonly<Record<string, readonly Binding[]>>;
  readonly saves?: readonly SaveSlot<unknown>[];
  readonly plugins?: readonly Plugin[];
  readonly systems?: readonly System[];
  /** Sets up the world, and returns the game's state: plain data. */
  init?(context: Context): State;
  /** Runs once, after `init`. */
  onload?(state: NoInfer<State>, context: Context): void;
  /** Runs for each event of a tick, before `update`. */
  event?(state: NoInfer<State>, event: GameEvent, context: Context): void;
  /** Runs once in each tick, before the game's own systems. */
  update?(state: NoInfer<State>, context: Context): void;
  /** Runs once in each frame. It must not change the state or the world. */
  draw?(state: NoInfer<State>, gfx: GameGfx, context: Context): void;
  /**
   * For a game whose state lives outside the world, as Python's does. It begins one run, before any asset loads,
   * and gives the rest of that run's definition. Such a run can be replayed, but not rewound or given new code.
   */
  launch?(seed: number | string): Promise<LaunchedGame<State>>;
}

/** What `launch` gives: the definition of one run. */
export interface LaunchedGame<State = unknown> extends Omit<Game<State>, 'launch'> {
  /** The state as plain data, for tests, hashes and the inspector. */
  copyState(): State;
}

const OPTIONS =
  'name view background pixelArt tickMs wallClock assets actions saves plugins systems init onload event update draw launch';

/** Defines a game, and infers the type of its state from `init`. */
export function defineGame<State = undefined>(game: Game<State>): Game<State> {
  const known = OPTIONS.split(' ');
  for (const option in game)
    if (!known.includes(option)) throw new Error(unknownName('game option', option, known));
  if (game.saves?.length && !game.name) throw new Error('A game with saves needs a name to keep them under.');
  return game;
}
