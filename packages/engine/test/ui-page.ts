import { defineGame, startGame } from '../src/index.ts';
import { richText } from '../src/text.ts';
import { fonts } from './ui-game.ts';

export { startGame } from '../src/index.ts';
export { widgetsOf } from '../src/testing/widgets.ts';
export { game } from './ui-game.ts';

const HEBREW = 'אאאאאאאאא Ada בב.';

/** Four bands, 100 high: a bitmap font, an outline with a shadow, and a Hebrew paragraph as plain and as rich text. */
export const startTexts = () =>
  startGame(
    defineGame({
      view: { width: 400, height: 400 },
      pixelArt: false,
      assets: { fonts },
      draw(_, gfx) {
        gfx.text('AAA', [100.4, 10.5], { font: 'letters', size: 12, align: 'center' });
        gfx.node(
          richText('I', [100, 100], {
            size: 80,
            outline: { color: 'red', width: 4 },
            shadow: { color: 'blue', x: 30, y: 0 },
          }),
        );
        const style = { size: 30, maxWidth: 200, font: 'sans-serif', align: 'right' };
        gfx.text(HEBREW, [300, 200], style);
        gfx.node(richText(HEBREW, [300, 300], style));
      },
    }),
  );
