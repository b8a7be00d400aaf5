import type { Bus, Context, World } from '@tickwork/engine';
import { bindings, display } from '@tickwork/engine/controls';
import { popScene, pushScene, type SceneHooks } from '@tickwork/engine/kit';
import { button, grid, label, menu, slider, toggle, type Widgets } from '@tickwork/engine/ui';
import { FAINT } from './assets.ts';

const ACTION_TITLES = {
  up: 'Up',
  attack: 'Attack',
  down: 'Down',
  use: 'Use',
  left: 'Left',
  drink: 'Drink',
  right: 'Right',
  bag: 'Bag',
};

function volumeSlider(title: string, bus: Bus): Widgets {
  return slider(title, bus.volume, (volume) => {
    bus.volume = volume;
  });
}

function optionsMenu(_: unknown, { world, audio }: Context): Widgets {
  const close = () => popScene(world);
  return menu({ title: 'Options', width: 210, dim: true, onBack: close }, [
    volumeSlider('Music', audio.bus('music')),
    volumeSlider('Sounds', audio.bus('effects')),
    toggle('Full screen', display(world).fullscreen, (on) => {
      display(world).fullscreen = on;
    }),
    button('Controls', () => pushScene(world, 'controls')),
    button('Back', close),
  ]);
}

function bindingButton(world: World, action: string, title: string): Widgets {
  const bound = bindings(world);
  const value = bound.capturing === action ? '...' : bound.label(action);
  return button(title, () => bound.capture(action), { value });
}

function controlsMenu(_: unknown, { world }: Context): Widgets {
  const close = () => popScene(world);
  const bound = bindings(world);
  const help = bound.capturing ? 'Press a key or a button. Esc cancels.' : 'Choose an action to change it.';
  return menu({ title: 'Controls', width: 290, dim: true, onBack: close }, [
    label(help, { color: FAINT, align: 'center' }),
    grid({ columns: 2 }, [
      Object.entries(ACTION_TITLES).map(([action, title]) => bindingButton(world, action, title)),
      button('Reset', () => bound.reset()),
      button('Back', close),
    ]),
  ]);
}

export const options: SceneHooks = { widgets: optionsMenu };
export const controls: SceneHooks = { widgets: controlsMenu };
