import type { World } from '@tickwork/ecs-core';
import { HELD } from '../input/buttons.ts';
import { type InputEvent, MOUSE_BUTTONS } from '../input/events.ts';
import type { GamepadControl } from '../input/gamepad-controls.ts';
import { InputState } from '../input/input-state.ts';
import { keyNames } from '../input/keys.ts';
import { peekHands, request } from '../ui/state.ts';

/** The events that let go of all that a recording holds down, for when the player takes over. */
export function releaseAll(world: World): InputEvent[] {
  const { buttons, values, touches, onScreen = {} } = world.resource(InputState);
  const events: InputEvent[] = touches.map((touch) => ({ type: 'touch', phase: 'end', ...touch }));
  for (const [id, { x, y }] of Object.entries(onScreen))
    events.push({ type: 'touch', phase: 'end', id: Number(id), x, y });
  for (const key of keyNames) if (buttons[key] & HELD) events.push({ type: 'key', key, state: 'Released' });
  for (const button of MOUSE_BUTTONS)
    if (buttons[`Mouse${button}`] & HELD) events.push({ type: 'mouseButton', button, state: 'Released' });
  for (const name in values) {
    const [control, pad] = name.slice('Gamepad'.length).split(' ');
    events.push({ type: 'gamepad', pad: Number(pad), control: control as GamepadControl, value: 0 });
  }
  if (peekHands(world)) events.push(request({ type: 'letGo' }));
  return events;
}
