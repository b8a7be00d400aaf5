import type { World } from '@tickwork/ecs-core';
import { gameOf } from '../game/game-of.ts';
import { actionValue, type Binding } from '../input/actions.ts';
import { ageButtons, type Buttons, buttonSet, HELD, PRESSED, setButton } from '../input/buttons.ts';
import { InputState } from '../input/input-state.ts';
import { controlsOf, deviceOf } from './devices.ts';

/** What one player holds: a gamepad, or a share of the keyboard. The first share has the mouse and the screen too. */
export interface Controller {
  /** Which gamepad, from 0 to 3. Absent if the player has none. */
  readonly pad?: number;
  /** Which share of the keyboard, from 0. Absent if the player has none. */
  readonly keyboard?: number;
}

interface Share extends Controller {
  /** How many the keyboard is divided among. */
  readonly keyboards: number;
}

export interface Seat extends Share {
  readonly index: number;
  /** The flags of buttons.ts, for each action. */
  readonly buttons: Record<string, number>;
}

const isKey = (binding: Binding): boolean =>
  deviceOf(binding) === 'keyboard' && !String(binding).startsWith('Mouse');

function controlsOn(world: World, { pad, keyboard = 0, keyboards }: Share, action: string): Binding[] {
  const all = controlsOf(world, action).filter((it) => (deviceOf(it) === 'gamepad') === (pad !== undefined));
  if (pad !== undefined || keyboards === 1) return all;
  const key = all.filter(isKey)[keyboard];
  return all.filter((binding) => (isKey(binding) ? binding === key : keyboard === 0));
}

function valueOn(world: World, share: Share, action: string): number {
  const onScreen = share.keyboard === 0 ? action : '';
  return actionValue(world.resource(InputState), onScreen, controlsOn(world, share, action), share.pad);
}

function flagsOn(world: World, share: Share, action: string): number[] {
  const { buttons } = world.resource(InputState);
  const suffix = share.pad === undefined ? '' : ` ${share.pad}`;
  return controlsOn(world, share, action).map((binding) => buttons[`${binding}${suffix}`] ?? 0);
}

/** Whether one of a controller's controls for an action went down in this tick. */
export function isPressedOn(world: World, share: Share, action: string): boolean {
  if (flagsOn(world, share, action).some((flags) => flags & PRESSED)) return true;
  if (share.keyboard !== 0) return false;
  // A finger has no flags of its own. It is what pressed the action, if no key or pad did.
  const { buttons } = world.resource(InputState);
  const pressed = (name: Binding | string): boolean => (buttons[`${name}`] & PRESSED) > 0;
  return pressed(`action ${action}`) && !controlsOf(world, action).some(pressed);
}

const actionNames = (world: World): string[] => Object.keys(gameOf(world).actions ?? {});

/** What is down already counts as held, so that the press which joins does nothing else. */
export function takeSeat(world: World, place: Omit<Seat, 'buttons'>): Seat {
  const held = actionNames(world).filter((action) => valueOn(world, place, action) >= 0.5);
  return { ...place, buttons: Object.fromEntries(held.map((action) => [action, HELD])) };
}

export function advanceSeat(world: World, seat: Seat): void {
  ageButtons(seat.buttons);
  for (const action of actionNames(world)) {
    // A tap, or a release and a new press, may both lie within one tick.
    const heldThroughout = flagsOn(world, seat, action).includes(HELD);
    if (!heldThroughout && isPressedOn(world, seat, action)) {
      setButton(seat.buttons, action, false);
      setButton(seat.buttons, action, true);
    }
    setButton(seat.buttons, action, valueOn(world, seat, action) >= 0.5);
  }
}

export const seatActions = (world: World, seat: Seat): Buttons<string> =>
  buttonSet(
    'action',
    actionNames(world),
    (action) => seat.buttons[action],
    (action) => valueOn(world, seat, action),
  );
