// Ready looks: one knight, and a line of code for each way to draw him.
import { defineGame } from '@tickwork/engine';
import { Dissolve, Flash, Gradient, Greyscale, Outline, PaletteSwap } from '@tickwork/engine/effects';
import { pixelArt } from '@tickwork/sprite-gen';

const knight = pixelArt(
  `......rr......
   .....rRRr...w.
   ....sswsss..w.
   ...sswssssS.w.
   ...skkkkkkS.w.
   ...skykkykS.w.
   ...sssssSSS.w.
   .yyyyrrrRS.yyy
   .yrryryyrRSSk.
   .yrRyrrrRR..k.
   .yrRykyykk....
   ..yy.rrRRR....
   .....sS.sS....
   ....kkk.kkk...`.replaceAll(' ', ''),
  { r: '#e5484d', R: '#a3283c', s: '#b9c4d8', S: '#7785a3', w: '#f2f7ff', y: '#ffc94a', k: '#14121f' },
);

export default defineGame({
  background: '#1b2030',
  assets: { sprites: { knight } },
  draw(_, gfx, { time }) {
    const seconds = time.elapsedMs / 1000;
    const swing = 0.5 - Math.cos(seconds * 2) / 2;
    const blue = PaletteSwap({ from: ['#e5484d', '#a3283c'], to: ['#3e9bff', '#2457c5'] });
    const looks = {
      Plain: [],
      Flash: [Flash({ amount: 1 - ((seconds * 1.5) % 1.2) })],
      Outline: [Outline({ color: 'gold' })],
      'Palette swap': [blue],
      Dissolve: [Dissolve({ amount: swing })],
      Greyscale: [Greyscale({ amount: swing })],
      Gradient: [Gradient({ colors: ['#7df9ff', '#b48cff', 'transparent'] })],
      Together: [blue, Outline({ color: 'aqua' }), Dissolve({ amount: 1 - swing, color: 'white' })],
    };
    Object.entries(looks).forEach(([name, effect], i) => {
      const x = 115 + (i % 4) * 190;
      const y = 160 + Math.floor(i / 4) * 250;
      const card = Gradient({ colors: ['#39425e', '#262c42'] });
      gfx.rect([x - 85, y - 95, 170, 220], { cornerRadius: 14, effect: card });
      gfx.sprite('knight', [x, y - 5], { anchor: [0.5, 0.5], scale: 9, effect });
      gfx.text(name, [x, y + 84], { align: 'center', size: 20 });
    });
  },
});
