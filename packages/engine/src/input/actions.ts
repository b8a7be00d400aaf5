import type { Rect } from '@tickwork/render';
import { HELD } from './buttons.ts';
import { MOUSE_BUTTONS, type MouseButton } from './events.ts';
import { GAMEPAD_CONTROLS, type GamepadControl } from './gamepad-controls.ts';
import { type Devices, gamepadValue } from './input-state.ts';
import { type Key, keyNames, unknownButton } from './keys.ts';

/** A control that does an action. `Touch` is a finger anywhere; `{ touch }` is one within a rectangle of the view. */
export type Binding =
  Key | `Mouse${MouseButton}` | `Gamepad${GamepadControl}` | 'Touch' | { readonly touch: Rect };

/** Names for what the player can do, each with the controls that do it. */
export type Actions = Readonly<Record<string, readonly Binding[]>>;

export function checkActions(actions: Actions = {}): void {
  const known = [
    ...keyNames,
    ...MOUSE_BUTTONS.map((it) => `Mouse${it}`),
    ...GAMEPAD_CONTROLS.map((it) => `Gamepad${it}`),
    'Touch',
  ];
  for (const [action, bindings] of Object.entries(actions)) {
    const unknown = bindings.find((binding) => typeof binding === 'string' && !known.includes(binding));
    if (unknown)
      throw new Error(`In the action "${action}": ${unknownButton('control', unknown as string, known)}`);
  }
}

function bindingValue(devices: Devices, binding: Binding, pad?: number): number {
  if (binding === 'Touch') return Number(devices.touches.length > 0);
  if (typeof binding !== 'string') {
    const [left, top, width, height] = binding.touch;
    return Number(
      devices.touches.some(({ x, y }) => x >= left && x < left + width && y >= top && y < top + height),
    );
  }
  return binding.startsWith('Gamepad')
    ? gamepadValue(devices, binding, pad)
    : devices.buttons[binding] & HELD;
}

/** The highest value among an action's controls, on one pad or any, and of the `action` events for it. */
export function actionValue(
  devices: Devices,
  name: string,
  bindings: readonly Binding[],
  pad?: number,
): number {
  return Math.max(
    devices.actions?.[name] || 0,
    ...bindings.map((binding) => bindingValue(devices, binding, pad)),
  );
}
