import type { World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { NameOf } from '@tickwork/render';
import type { Context } from '../game/context.ts';
import { gameOf } from '../game/game-of.ts';
import type { Names, NoNames } from '../game/names.ts';
import { GAMEPAD_CONTROLS, type GamepadControl } from '../input/gamepad-controls.ts';
import { type Key, keyNames, unknownButton } from '../input/keys.ts';
import type { Theme } from './theme.ts';
import type { Widgets } from './widget.ts';

/** What a menu can be told by keys and gamepads. */
export type Command = 'up' | 'down' | 'left' | 'right' | 'next' | 'confirm' | 'back';
/** A key, or a gamepad's control. */
export type MenuControl = Key | `Gamepad${GamepadControl}`;

/** What `ui` takes. */
export interface UiOptions<State = unknown, Declared extends Names = NoNames> {
  /** What shows in every scene, or in a game without scenes. Like `draw`, it must change nothing. */
  widgets?(state: State, context: Context<Declared>): Widgets;
  /** How all widgets look. */
  readonly theme?: Partial<Theme>;
  /** Replaces the keys and gamepad controls of these commands. */
  readonly controls?: { readonly [Name in Command]?: readonly MenuControl[] };
  /** For these commands, an action whose controls give it too, however the player has rebound them. */
  readonly actions?: { readonly [Name in Command]?: NameOf<'action'> };
  /** Names of the game's sounds. */
  readonly sounds?: {
    /** Plays when the focus moves. */
    readonly focus?: string;
    /** Plays when a control is pressed. */
    readonly press?: string;
    /** Plays when a menu is left. */
    readonly back?: string;
  };
}

export interface Settings extends UiOptions {
  readonly commands: ReadonlyMap<string, Command>;
}

const USUAL_CONTROLS: Record<Command, readonly MenuControl[]> = {
  up: ['Up', 'W', 'GamepadUp', 'GamepadLeftStickUp'],
  down: ['Down', 'S', 'GamepadDown', 'GamepadLeftStickDown'],
  left: ['Left', 'A', 'GamepadLeft', 'GamepadLeftStickLeft'],
  right: ['Right', 'D', 'GamepadRight', 'GamepadLeftStickRight'],
  next: ['Tab'],
  confirm: ['Return', 'NumpadEnter', 'Space', 'GamepadA'],
  back: ['Escape', 'GamepadB'],
};

/** An action can take these. The other controls keep their meaning, so that no rebinding locks a player in a menu. */
const YIELDING = ['W', 'A', 'S', 'D', 'Space'];

function requireCommand(command: string): void {
  if (!(command in USUAL_CONTROLS))
    throw new Error(unknownName('menu command', command, Object.keys(USUAL_CONTROLS)));
}

export function settingsFrom(options: UiOptions): Settings {
  const known = ['widgets', 'theme', 'controls', 'actions', 'sounds'];
  if (typeof options === 'function') throw new Error('ui takes options: ui({ widgets }).');
  for (const name in options)
    if (!known.includes(name)) throw new Error(unknownName('ui option', name, known));
  const controls = [...keyNames, ...GAMEPAD_CONTROLS.map((control) => `Gamepad${control}`)];
  const usual = Object.entries(USUAL_CONTROLS).filter(([command]) => !options.controls?.[command as Command]);
  const commands = new Map<string, Command>();
  // The game's own come last, and so win a control that another command has by default.
  for (const [command, list = []] of [...usual, ...Object.entries(options.controls ?? {})]) {
    requireCommand(command);
    for (const control of list) {
      if (!controls.includes(control)) throw new Error(unknownButton('control', control, controls));
      commands.set(control, command as Command);
    }
  }
  for (const command in options.actions) requireCommand(command);
  return { ...options, commands };
}

/** Of the worlds that have the plugin. They are code, not state. */
export const settingsOf = /* @__PURE__ */ new WeakMap<World, Settings>();

export function requireActions(world: World, { actions = {} }: Settings): void {
  const known = Object.keys(gameOf(world).actions ?? {});
  for (const action of Object.values(actions))
    if (action !== undefined && !known.includes(action))
      throw new Error(unknownName('action', action, known));
}

/** What a key or a gamepad's control tells a menu. */
export function commandFor(world: World, control: string): Command | undefined {
  const { commands, controls, actions } = settingsOf.get(world) ?? {};
  const fixed = commands?.get(control);
  if (fixed && (controls?.[fixed] || !YIELDING.includes(control))) return fixed;
  const bound = gameOf(world).actions ?? {};
  const following = Object.entries(actions ?? {}).find(([, action]) =>
    bound[action]?.includes(control as MenuControl),
  );
  return (following?.[0] as Command | undefined) ?? fixed;
}
