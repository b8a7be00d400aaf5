// Menus: a title, options and a pause menu, by keys, gamepad, mouse or touch.
import { type Context, defineGame, effects } from '@tickwork/engine';
import { Fade } from '@tickwork/engine/effects';
import { goToScene, popScene, pushScene, scenes } from '@tickwork/engine/kit';
import { markup } from '@tickwork/engine/text';
import {
  bar,
  button,
  label,
  list,
  menu,
  panel,
  slider,
  textField,
  toggle,
  ui,
  type Widgets,
} from '@tickwork/engine/ui';

const PLACES = [
  'Millbrook',
  'Ashwood',
  'The Old Mine',
  'Heron Marsh',
  'Saltcliff',
  'Frostpeak',
  'Ember Vale',
];

const newGame = () => ({ name: 'Ada', place: PLACES[0], showsHud: true, x: 400 });
type State = ReturnType<typeof newGame>;

function titleMenu(_: State, { world }: Context): Widgets {
  return menu({ bare: true }, [
    label('Ember Vale', {
      size: 72,
      color: '#f6b73c',
      align: 'center',
      font: 'bold',
      shadow: { color: '#10131f' },
    }),
    button('Start', () => pushScene(world, 'places'), { width: 260 }),
    button('Continue', () => goToScene(world, 'play'), { width: 260, disabled: true }),
    button('Options', () => pushScene(world, 'options'), { width: 260 }),
  ]);
}

function placesMenu(state: State, { world }: Context): Widgets {
  function travel(place: string): void {
    state.place = place;
    goToScene(world, 'play', { transition: Fade() });
  }
  const places = PLACES.map((place) => button(place, () => travel(place)));
  return menu({ title: 'Where to?', onBack: () => popScene(world) }, [list({ height: 220 }, places)]);
}

function optionsMenu(state: State, { world, audio }: Context): Widgets {
  const close = () => popScene(world);
  return menu({ title: 'Options', width: 460, dim: true, onBack: close }, [
    slider('Volume', audio.volume, (volume) => {
      audio.volume = volume;
    }),
    toggle('Show the HUD', state.showsHud, (on) => {
      state.showsHud = on;
    }),
    textField('Name', state.name, (name) => {
      state.name = name;
    }),
    button('Back', close),
  ]);
}

function hud(state: State, { world }: Context): Widgets {
  return [
    state.showsHud &&
      panel([
        label(markup`[color=gold]${state.name}[/color] in ${state.place}`),
        bar('Journey', state.x, { max: 800 }),
      ]),
    button('Pause', () => pushScene(world, 'pause'), { anchor: 'topRight' }),
  ];
}

function pauseMenu(_: State, { world }: Context): Widgets {
  const resume = () => popScene(world);
  return menu({ title: 'Paused', dim: true, onBack: resume }, [
    button('Resume', resume),
    button('Options', () => pushScene(world, 'options')),
    button('Quit', () => goToScene(world, 'title', { transition: Fade() })),
  ]);
}

function walk(state: State, { world, actions }: Context): void {
  state.x += 4 * actions.axis('left', 'right');
  if (actions.pressed('pause')) pushScene(world, 'pause');
}

export default defineGame({
  background: '#232a47',
  assets: { sounds: { tick: effects.click(), blip: effects.blip() } },
  actions: {
    left: ['Left', 'GamepadLeft'],
    right: ['Right', 'GamepadRight'],
    pause: ['Escape', 'GamepadStart'],
  },
  init: newGame,
  plugins: [
    ui({ sounds: { focus: 'tick', press: 'blip' } }),
    scenes({
      title: { widgets: titleMenu },
      places: { widgets: placesMenu },
      options: { widgets: optionsMenu },
      play: {
        update: walk,
        widgets: hud,
        draw: ({ x }, gfx) => gfx.circle([x, 420], 24, { color: 'tomato' }),
      },
      pause: { widgets: pauseMenu },
    }),
  ],
});
