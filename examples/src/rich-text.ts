// Rich text: spans, icons, outlines, a typewriter and bitmap fonts, measured alike everywhere.
import { defineGame } from '@tickwork/engine';
import { bitmapFont, gridFont, markup, measureText, richText } from '@tickwork/engine/text';

const STORY = markup(
  'You found a [icon=items:2] [color=#9fd0ff][b]silver sword[/b][/color] and 30 [icon=items]. [i]Each word appears just where it will stay, so nothing jumps.[/i]',
);
const HEBREW = markup(
  'אתמול בערב פגשנו את [color=gold]Ada Lovelace[/color] ליד הנהר (בשעה 18:30), ושוחחנו על מכונות.',
);
const GRID = { cellWidth: 6, cellHeight: 8, characters: "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!?:'-+%/()" };

export default defineGame({
  background: '#2a3148',
  assets: {
    sprites: { items: { image: 'ui/items.png', frames: 6 } },
    fonts: { letters: bitmapFont('ui/letters.fnt'), grid: gridFont('ui/letters.png', GRID) },
  },
  draw(_, gfx, { world }) {
    const outline = { color: '#7a2e1d', width: 5 };
    gfx.node(
      richText('Treasure!', [400, 20], { size: 72, color: 'gold', align: 'center', outline, shadow: {} }),
    );

    const style = { maxWidth: 330 };
    const { width, height, letters } = measureText(world, STORY, style);
    gfx.rect([30, 145, width + 30, height + 30], { color: '#1a1f35', cornerRadius: 12 });
    gfx.node(richText(STORY, [45, 160], { ...style, reveal: (world.ticks / 2) % (letters + 90) }));
    gfx.node(richText(HEBREW, [450, 160], { maxWidth: 310 }));

    gfx.text('A BMFont, at twice its size', [40, 370], { font: 'letters', size: 16 });
    gfx.text('A grid font, at three times', [40, 410], { font: 'grid', size: 24 });
    const score = markup`Score [color=gold]${world.ticks}[/color] [icon=items]`;
    gfx.node(
      richText(score, [40, 470], { font: 'letters', size: 48, outline: {}, shadow: { color: '#c0392b' } }),
    );
  },
});
