import type { Plugin, World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { addInputFilter } from '../game/extend-game.ts';
import { gameOf } from '../game/game-of.ts';
import type { Binding } from '../input/actions.ts';
import type { InputEvent } from '../input/events.ts';
import { DEVICE_NEWS, type Device, Facts } from './device-facts.ts';
import { senseDevices } from './device-senses.ts';

/** A key, a mouse button or a gamepad control, by its name in `actions`. */
export type Control = Extract<Binding, string>;

export function deviceOf(binding: Binding): Device {
  if (typeof binding !== 'string' || binding === 'Touch') return 'touch';
  return binding.startsWith('Gamepad') ? 'gamepad' : 'keyboard';
}

export function lastDevice(world: World): Device {
  const { last, touchScreen } = world.resource(Facts);
  return last ?? (touchScreen ? 'touch' : 'keyboard');
}

/** The controls that do an action now. */
export function controlsOf(world: World, action: string): readonly Binding[] {
  const { actions = {} } = gameOf(world);
  if (!Object.hasOwn(actions, action)) throw new Error(unknownName('action', action, Object.keys(actions)));
  return actions[action];
}

/** The touch that a mouse event only repeats. The first finger is the mouse too, and its events come right after. */
export function fingerBehind(events: readonly InputEvent[], index: number): InputEvent | undefined {
  const [event, before] = [events[index], events[index - 1]];
  if (event.type === 'mouseMoved')
    return before?.type === 'touch' && before.x === event.x && before.y === event.y ? before : undefined;
  if (event.type !== 'mouseButton' || !before) return undefined;
  if (before.type === 'mouseMoved') return fingerBehind(events, index - 1);
  return before.type === 'touch' && before.phase !== 'move' ? before : undefined;
}

function noteFacts(world: World, events: readonly InputEvent[]): InputEvent[] {
  const facts = world.resource(Facts);
  return events.filter((event, i) => {
    if (event.type === 'command' && event.name === DEVICE_NEWS) {
      Object.assign(facts, structuredClone(event.value));
      return false;
    }
    if (event.type === 'touch' && event.phase === 'start') facts.last = 'touch';
    if (event.type === 'gamepad' && event.value >= 0.5)
      Object.assign(facts, { last: 'gamepad', lastPad: event.pad });
    if ('state' in event && event.state === 'Pressed' && !fingerBehind(events, i)) facts.last = 'keyboard';
    return true;
  });
}

/** Keeps `Facts` up to date. */
export const deviceFacts = (): Plugin => ({
  name: 'tickwork devices',
  setup(world) {
    addInputFilter(world, 'news', (events) => noteFacts(world, events));
    senseDevices(world);
  },
});
