// Masks and clipping: a lens that shows what is buried, a title cut from a picture, and a list that the wheel scrolls.
import { createRandom, defineGame, nodes, translate } from '@tickwork/engine';
import { Clip, Flash, Gradient, Mask, Repeat } from '@tickwork/engine/effects';
import { generateSprite, presets } from '@tickwork/sprite-gen';

const KINDS = ['gem', 'sword', 'potion', 'shield'] as const;
const dice = createRandom('treasure');
const finds = Array.from({ length: 20 }, (_, i) => ({
  name: KINDS[i % 4],
  image: generateSprite(presets[KINDS[i % 4]], { seed: i }),
  place: [30 + (i % 5) * 104 + dice.range(0, 24), 230 + Math.floor(i / 5) * 90 + dice.range(0, 24)],
}));

export default defineGame({
  assets: { sprites: { hills: 'meadow/hills.png' } },
  init: () => ({ scroll: 30 }),
  update(state, { mouse }) {
    state.scroll = Math.min(Math.max(state.scroll + mouse.wheelY, 0), finds.length * 64 - 520);
  },
  draw({ scroll }, gfx, { mouse, world }) {
    gfx.rect([0, 0, 800, 200], { effect: Gradient({ colors: ['#5ab8f5', '#d6f1ff'] }) });
    gfx.sprite('hills', [0, 80, 800, 120], { effect: Repeat({ scale: 0.5, mirror: true }) });
    gfx.rect([0, 200, 800, 400], { effect: Gradient({ colors: ['#7a5236', '#38231c'] }) });

    const title = nodes.text('BURIED', [40, 10], { size: 110, font: 'bold' });
    gfx.group({ effect: Mask({ node: title }) }, () => {
      gfx.rect([0, 0, 560, 160], { color: '#ff8c42' });
      gfx.sprite('hills', [0, -90, 560, 240], {
        effect: [Repeat({ speedX: 60, mirror: true }), Flash({ color: '#7a2c4f' })],
      });
    });

    const lens = mouse.inside ? [mouse.x, mouse.y] : [280 + Math.sin(world.ticks / 60) * 150, 400];
    gfx.group({ effect: Mask({ node: nodes.circle(lens, 120) }) }, () => {
      gfx.rect([0, 0, 800, 600], { color: '#10304f' });
      for (const { image, place } of finds) gfx.sprite(image, place, { anchor: [0, 0], scale: 4 });
    });
    gfx.circle(lens, 120, { color: 'gold', thickness: 8 });

    gfx.rect([580, 30, 196, 540], { color: '#1b2030', cornerRadius: 14 });
    gfx.group({ effect: Clip({ x: 580, y: 40, width: 196, height: 520 }) }, () => {
      finds.forEach(({ name, image }, i) => {
        gfx.group({ transform: translate(590, 40 + i * 64 - scroll) }, () => {
          gfx.rect([0, 2, 176, 58], { color: '#2c344d', cornerRadius: 8 });
          gfx.sprite(image, [34, 31], { anchor: [0.5, 0.5], scale: 3 });
          gfx.text(name, [72, 18], { size: 20 });
        });
      });
    });
  },
});
