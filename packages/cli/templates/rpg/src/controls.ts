import type { Actions, World } from '@tickwork/engine';
import { touchControls } from '@tickwork/engine/controls';
import { currentScene, runningSequences } from '@tickwork/engine/kit';
import type { UiOptions } from '@tickwork/engine/ui';

export const actions = {
  up: ['W', 'Up', 'GamepadUp', 'GamepadLeftStickUp'],
  down: ['S', 'Down', 'GamepadDown', 'GamepadLeftStickDown'],
  left: ['A', 'Left', 'GamepadLeft', 'GamepadLeftStickLeft'],
  right: ['D', 'Right', 'GamepadRight', 'GamepadLeftStickRight'],
  attack: ['Space', 'GamepadX'],
  use: ['E', 'Return', 'GamepadA'],
  drink: ['Q', 'GamepadB'],
  bag: ['I', 'GamepadY'],
  pause: ['Escape', 'GamepadStart'],
} satisfies Actions;

export const menuActions: UiOptions['actions'] = {
  up: 'up',
  down: 'down',
  left: 'left',
  right: 'right',
  confirm: 'use',
};

/** Whether the player has the hero, with no menu or story in the way. */
export function isPlaying(world: World): boolean {
  const scene = currentScene(world);
  const isInPlace = scene === 'village' || scene === 'dungeon';
  return isInPlace && runningSequences(world).length === 0;
}

export const thumbs = touchControls({
  sticks: [{ up: 'up', down: 'down', left: 'left', right: 'right' }],
  buttons: [
    { action: 'attack', image: 'items', frame: 7 },
    { action: 'drink', image: 'items', frame: 1 },
  ],
  when: isPlaying,
});
