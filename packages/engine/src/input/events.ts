import type { GamepadControl } from './gamepad-controls.ts';
import type { Key } from './keys.ts';

export const MOUSE_BUTTONS = ['Left', 'Middle', 'Right'] as const;

/** A button of the mouse. The first finger on a touch screen is `Left` too. */
export type MouseButton = (typeof MOUSE_BUTTONS)[number];

/** Where the pointer or a finger is. */
export interface Position {
  /** In the coordinates that you draw in: through the camera and `setView`. */
  readonly x: number;
  readonly y: number;
  /** From the view's top-left corner, as for `screen: true`. */
  readonly screenX: number;
  /** From the view's top edge. */
  readonly screenY: number;
}

/** What a key or a button has just done. */
type Change = 'Pressed' | 'Released';

/** The events that a game and the outside world both know. `At` and `ButtonAt` hold the pointer's position. */
type Events<At, ButtonAt> =
  /** The page is closing or the game was stopped. This is its last tick, and its last chance to save. */
  | { readonly type: 'closed' }
  /** The page went out of sight, and may never come back. No tick follows this one until it does. */
  | { readonly type: 'hidden' }
  | { readonly type: 'focused' }
  | { readonly type: 'unfocused' }
  | { readonly type: 'key'; readonly key: Key; readonly state: Change }
  /** A character, as the player's layout makes it. It repeats while the key is held. */
  | { readonly type: 'typed'; readonly char: string }
  | ({ readonly type: 'mouseMoved' } & At)
  | { readonly type: 'mouseEntered' }
  | { readonly type: 'mouseExited' }
  /** In pixels; positive is right and down. */
  | { readonly type: 'mouseWheel'; readonly x: number; readonly y: number }
  | ({ readonly type: 'mouseButton'; readonly button: MouseButton; readonly state: Change } & ButtonAt)
  | ({ readonly type: 'touch'; readonly id: number; readonly phase: 'start' | 'move' | 'end' } & At)
  | {
      readonly type: 'gamepad';
      readonly pad: number;
      readonly control: GamepadControl;
      readonly value: number;
    }
  /** A view whose fit is `fill` has a new size. */
  | { readonly type: 'resized'; readonly width: number; readonly height: number }
  | {
      readonly type: 'saveProblem';
      readonly slot: string;
      readonly problem: 'blocked' | 'full' | 'damaged' | 'newer' | 'otherTab';
      /** Fit to show to the player. */
      readonly message: string;
    }
  /** A slot whose storage was full or blocked has been written. */
  | { readonly type: 'saveMended'; readonly slot: string };

/** Something that happened in a tick, as the game sees it. */
export type GameEvent =
  | Events<Position, Position>
  /** A slot has taken on the value that another tab saved. */
  | { readonly type: 'saveChanged'; readonly slot: string };

/** Something that happened, as the outside world tells it. Positions are view coordinates. */
export type InputEvent =
  | Events<{ readonly x: number; readonly y: number }, unknown>
  | { readonly type: 'saveChanged'; readonly slot: string; readonly value: unknown }
  /** Holds an action at a value from 0 to 1, without any control, as an on-screen stick does. */
  | { readonly type: 'action'; readonly name: string; readonly value: number }
  /** Becomes a world event of that name. */
  | { readonly type: 'command'; readonly name: string; readonly value?: unknown }
  | { readonly type: 'clock'; readonly nowMs: number; readonly timeZone?: string };
