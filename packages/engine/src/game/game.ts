import type { Plugin, System } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Color, ViewState } from '@tickwork/render';
import type { Assets } from '../assets/assets.ts';
import type { Actions } from '../input/actions.ts';
import type { GameEvent } from '../input/events.ts';
import type { SaveSlot } from '../saves/save-slot.ts';
import type { Context, GameGfx } from './context.ts';
import type { Names, NoNames, Spelt } from './names.ts';

/** A plugin whose hooks take their types from the game that lists it. */
export interface TypedPlugin<State, Declared extends Names> extends Plugin {
  /** It can't be called. TypeScript infers what returns a function last, when it knows the game's state. */
  (state: State, names: Declared): never;
}

/** The parts of a definition that its names are inferred from. @hidden */
interface Declaring<Sound extends string, Sprite extends string, Action extends string> {
  readonly assets?: Assets & {
    readonly sounds?: Readonly<Record<Sound, unknown>>;
    readonly sprites?: { readonly [Name in Sprite]?: unknown };
    readonly animations?: { readonly [Name in Sprite]?: unknown };
    readonly maps?: { readonly [Name in Sprite]?: unknown };
  };
  readonly actions?: Readonly<Record<Action, Actions[string]>>;
}

/** A game's definition. Everything is optional, and it holds no state: it can be run any number of times. */
export interface Game<State = unknown, Declared extends Names = NoNames> {
  /** Keeps this game's saves apart from others'. Required with `saves`. */
  readonly name?: string;
  /** What players see in the tab, and as an installed game's name; `name` by default. A page of your own has its `<title>`. */
  readonly title?: string;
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
  /** What it loads before it starts. */
  readonly assets?: Assets;
  /** Names for what the player can do, each with the controls that do it. */
  readonly actions?: Actions;
  /** The save slots that are loaded before `init`. */
  readonly saves?: readonly SaveSlot<unknown>[];
  /** Parts of the kit and other packages, such as `physics()` and `scenes(…)`. */
  readonly plugins?: readonly (Plugin | TypedPlugin<NoInfer<State>, Declared>)[];
  /** Its own systems, which run in each tick. */
  readonly systems?: readonly System[];
  /** Sets up the world, and returns the game's state: plain data. */
  init?(context: Context<Declared>): State;
  /** Runs once, after `init`. */
  onload?(state: NoInfer<State>, context: Context<Declared>): void;
  /** Runs for each event of a tick, before `update`. */
  event?(state: NoInfer<State>, event: GameEvent, context: Context<Declared>): void;
  /** Runs once in each tick, before the game's own systems. */
  update?(state: NoInfer<State>, context: Context<Declared>): void;
  /** Runs once in each frame. It must not change the state or the world. */
  draw?(state: NoInfer<State>, gfx: GameGfx<Declared>, context: Context<Declared>): void;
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
  'name title view background pixelArt tickMs wallClock assets actions saves plugins systems init onload event update draw launch';

/** Defines a game, and infers the type of its state from `init`, and its names for the editor to complete. */
export function defineGame<
  State = undefined,
  Sound extends string = never,
  Sprite extends string = never,
  Action extends string = never,
>(
  game: Game<
    State,
    NoInfer<{ sound: Spelt<Sound>; sprite: Spelt<Sprite>; action: Spelt<Action>; scene: never }>
  > &
    Declaring<Sound, Sprite, Action>,
): Game<State> {
  const known = OPTIONS.split(' ');
  for (const option in game)
    if (!known.includes(option)) throw new Error(unknownName('game option', option, known));
  if (game.saves?.length && !game.name) throw new Error('A game with saves needs a name to keep them under.');
  return game as Game<State>;
}
