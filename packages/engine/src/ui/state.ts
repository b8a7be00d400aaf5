import { resource, type World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import type { InputEvent } from '../input/events.ts';
import { type Devices, InputState } from '../input/input-state.ts';
import type { Command } from './settings.ts';

/** A menu's focused control, and enough of its surroundings to find its place again when it has gone. */
export interface Focus {
  readonly id: string;
  readonly index: number;
  readonly count: number;
  readonly neighbours: readonly string[];
}

/** A text field's selection, in UTF-16 units. While an input method composes, `draft` shows in place of the value. */
export interface Editing {
  readonly anchor: number;
  readonly caret: number;
  readonly draft?: { readonly text: string; readonly start: number; readonly end: number };
  /** Where the part that is in view begins. */
  readonly first?: number;
}

/** All that widgets remember, by their ids. */
export interface UiState {
  focused: string | undefined;
  editing: Editing | undefined;
  readonly focus: Map<string, Focus>;
  readonly scroll: Map<string, number>;
  /** How many letters each typewriter has shown. */
  readonly typed: Map<string, number>;
}

export const Ui = /* @__PURE__ */ resource<UiState>('Tickwork UI', () => ({
  focused: undefined,
  editing: undefined,
  focus: new Map(),
  scroll: new Map(),
  typed: new Map(),
}));

/** A finger or the left mouse button, down on a widget. */
export interface Press {
  readonly pointer: string;
  readonly control: string | undefined;
  readonly list: string | undefined;
  readonly start: Point;
  readonly startScroll: number;
  at: Point;
  /** `adjust` moves a slider or a caret, `scroll` a list by its contents and `thumb` by its bar. */
  mode: 'click' | 'adjust' | 'scroll' | 'thumb' | 'carry';
}

/** What the player's hands are doing to widgets. */
export interface Hands {
  /** The keys, buttons and fingers that are down, and that the game knows nothing of. */
  readonly taken: Map<string, Command | undefined>;
  repeat?: { readonly name: string; readonly command: Command; dueMs: number };
  press?: Press;
  mouse?: Point;
  overWidget?: boolean;
}

type WithHands = Devices & { menus?: Hands };

/** They lie with the devices, which a page keeps when it restores an old world. */
export const peekHands = (world: World): Hands | undefined => (world.resource(InputState) as WithHands).menus;

export function handsOf(world: World): Hands {
  const devices: WithHands = world.resource(InputState);
  devices.menus ??= { taken: new Map() };
  return devices.menus;
}

/** What a test, a screen reader, a text box or the tools ask of the widgets. It is input, so a replay has it. */
export type Request =
  | { readonly type: 'choose'; readonly id: string; readonly value?: string | number | boolean }
  | { readonly type: 'command'; readonly command: Command; readonly backwards?: boolean }
  | { readonly type: 'edit'; readonly id: string; readonly text: string; readonly editing: Editing }
  | { readonly type: 'letGo' };

export const REQUEST = 'Tickwork UI';

export const request = (value: Request): InputEvent => ({ type: 'command', name: REQUEST, value });
