import { defineGame, Sprite, Transform } from '../src/index.ts';
import { bitmapFont, markup, measuredFont } from '../src/text.ts';
import {
  button,
  Clickable,
  Clicked,
  clickables,
  label,
  menu,
  slider,
  textField,
  toggle,
  ui,
} from '../src/ui/index.ts';

export const fonts = { letters: bitmapFont('letters.fnt'), own: measuredFont('own.woff') };

export const game = defineGame({
  view: { width: 400, height: 400 },
  assets: { sprites: { page: { image: 'page.png', frames: 2 } }, fonts },
  init({ world }) {
    world.spawn(Transform({ x: 20, y: 20, scaleX: 5, scaleY: 5 }), Sprite({ image: 'page' }), Clickable());
    return { name: '', names: [], volume: 0.5, on: false, starts: 0, clicks: 0, seen: [] };
  },
  event(state, event) {
    if (event.state === 'Pressed' || event.type === 'typed') state.seen.push(event.key ?? event.type);
  },
  update(state, { world }) {
    state.clicks += world.read(Clicked).length;
  },
  plugins: [
    clickables(),
    ui({
      widgets: (state) =>
        menu({ title: 'Options' }, [
          label(markup`Starts: ${state.starts} [icon=page] שלום 世界`),
          label('AAA', { font: 'letters' }),
          label('Wavy office', { font: 'own' }),
          button('<b>Start</b>', () => state.starts++),
          slider('Volume', state.volume, (volume) => Object.assign(state, { volume })),
          textField('Name', state.name, (name) => Object.assign(state, { name }).names.push(name)),
          toggle('Hints', state.on, (on) => Object.assign(state, { on })),
        ]),
    }),
  ],
});
