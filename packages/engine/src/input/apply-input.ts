import type { World } from '@tickwork/ecs-core';
import { View } from '@tickwork/render';
import { gameOf } from '../game/game-of.ts';
import { WallClock } from '../game/time.ts';
import { actionValue } from './actions.ts';
import { ageButtons, setButton } from './buttons.ts';
import type { GameEvent, InputEvent } from './events.ts';
import { type Devices, gamepadValue, InputState, locate } from './input-state.ts';

/** Updates the devices for one event, and returns it as the game sees it, if it does. */
function apply(world: World, devices: Devices, event: InputEvent): GameEvent | undefined {
  const { buttons, values, mouse } = devices;
  switch (event.type) {
    case 'command':
      world.emit<unknown>({ eventName: event.name }, structuredClone(event.value));
      return undefined;
    case 'action':
      devices.actions = { ...devices.actions, [event.name]: event.value };
      return undefined;
    case 'clock': {
      const clock = world.resource(WallClock);
      clock.nowMs = event.nowMs;
      clock.timeZone = event.timeZone ?? clock.timeZone;
      return undefined;
    }
    case 'saveChanged':
      for (const slot of gameOf(world).saves ?? [])
        if (slot.slotName === event.slot) slot.adopt(world, event.value);
      return { type: event.type, slot: event.slot };
    case 'mouseMoved':
      Object.assign(mouse, { x: event.x, y: event.y });
      return { ...event, ...locate(world, mouse) };
    case 'mouseButton':
      setButton(buttons, `Mouse${event.button}`, event.state === 'Pressed');
      return { ...event, ...locate(world, mouse) };
    case 'touch': {
      const { id, x, y } = event;
      const index = devices.touches.findIndex((touch) => touch.id === id);
      const now = event.phase === 'end' ? [] : [{ id, x, y }];
      devices.touches.splice(index < 0 ? devices.touches.length : index, 1, ...now);
      return { ...event, ...locate(world, event) };
    }
    case 'key':
      setButton(buttons, event.key, event.state === 'Pressed');
      break;
    case 'mouseWheel':
      mouse.wheelX += event.x;
      mouse.wheelY += event.y;
      break;
    case 'mouseEntered':
    case 'mouseExited':
      mouse.inside = event.type === 'mouseEntered';
      break;
    case 'gamepad': {
      const binding = `Gamepad${event.control}`;
      const onPad = `${binding} ${event.pad}`;
      if (event.value > 0) values[onPad] = event.value;
      else delete values[onPad];
      setButton(buttons, onPad, event.value >= 0.5);
      setButton(buttons, binding, gamepadValue(devices, binding) >= 0.5);
      break;
    }
    case 'resized':
      Object.assign(world.resource(View), { width: event.width, height: event.height });
      break;
  }
  return { ...event };
}

/** Begins a tick: last tick's presses become holds, and `events` take effect in order. */
export function applyInput(world: World, events: readonly InputEvent[]): void {
  const devices = world.resource(InputState);
  const { actions } = gameOf(world);
  ageButtons(devices.buttons);
  devices.mouse.wheelX = 0;
  devices.mouse.wheelY = 0;
  devices.events = [];
  for (const event of events) {
    const seen = apply(world, devices, event);
    if (seen) devices.events.push(seen);
    for (const name in actions)
      setButton(devices.buttons, `action ${name}`, actionValue(devices, name, actions[name]) >= 0.5);
  }
}
