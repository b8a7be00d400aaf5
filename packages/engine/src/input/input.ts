import { derived, type World } from '@tickwork/ecs-core';
import type { NameOf } from '@tickwork/render';
import { gameOf } from '../game/game-of.ts';
import { actionValue } from './actions.ts';
import { type Buttons, buttonSet } from './buttons.ts';
import { type GameEvent, MOUSE_BUTTONS, type MouseButton, type Position } from './events.ts';
import { GAMEPAD_CONTROLS, type GamepadControl } from './gamepad-controls.ts';
import { type Devices, gamepadValue, InputState, locate } from './input-state.ts';
import { type Key, keyNames } from './keys.ts';

/** The pointer's position, wheel and buttons. The first finger on a touch screen moves it too. */
interface Mouse extends Buttons<MouseButton>, Position {
  /** How far the wheel turned to the right in this tick, in pixels. */
  readonly wheelX: number;
  /** How far it turned down. */
  readonly wheelY: number;
  /** Whether the pointer is over the view. */
  readonly inside: boolean;
}

/** The player's input, as of this tick. */
export interface Input<Action extends string = never> {
  /** The keyboard. */
  readonly keys: Buttons<Key>;
  /** The pointer. */
  readonly mouse: Mouse;
  /** The game's `actions`. */
  readonly actions: Buttons<NameOf<'action', Action>>;
  /** One gamepad, from 0 to 3, or all of them as one. */
  gamepad(pad?: number): Buttons<GamepadControl>;
  /** The fingers on the screen, the oldest first. */
  touches(): (Position & { readonly id: number })[];
  /** This tick's events, in order. */
  events(): readonly GameEvent[];
}

const inputOf = derived((world): Input => {
  const devices = (): Devices => world.resource(InputState);
  const { actions = {} } = gameOf(world);
  const mouse = buttonSet(
    'mouse button',
    MOUSE_BUTTONS,
    (name) => devices().buttons[`Mouse${name}`],
  ) as Mouse;
  for (const name of ['x', 'y', 'screenX', 'screenY', 'wheelX', 'wheelY', 'inside'] as const) {
    const get = (): unknown => ({ ...devices().mouse, ...locate(world, devices().mouse) })[name];
    Object.defineProperty(mouse, name, { get, enumerable: true });
  }
  return {
    mouse,
    keys: buttonSet('key', keyNames, (name) => devices().buttons[name]),
    actions: buttonSet(
      'action',
      Object.keys(actions),
      (name) => devices().buttons[`action ${name}`],
      (name) => actionValue(devices(), name, (gameOf(world).actions ?? actions)[name]),
    ),
    gamepad: (pad) =>
      buttonSet(
        'gamepad control',
        GAMEPAD_CONTROLS,
        (name) => devices().buttons[pad === undefined ? `Gamepad${name}` : `Gamepad${name} ${pad}`],
        (name) => gamepadValue(devices(), `Gamepad${name}`, pad),
      ),
    touches: () => devices().touches.map((touch) => ({ id: touch.id, ...locate(world, touch) })),
    events: () => devices().events,
  };
});

/** The input of a world's current tick, for systems. */
export const input = (world: World): Input => world.derived(inputOf);
