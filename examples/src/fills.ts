// Fills and blends: gradients, hills that repeat and scroll, and ways to mix with what is behind.
import { defineGame } from '@tickwork/engine';
import { Blending, Flash, Gradient, Outline, Repeat } from '@tickwork/engine/effects';

const SKY = ['#1b1464', '#8e2a8b', '#ff6b6b', '#ffd166'];
const RIDGES = ['#d1557f', '#8a3578', '#471f5e', '#1e1238'];
const MODES = ['multiply', 'screen', 'erase'] as const;

export default defineGame({
  background: '#0d1020',
  assets: { sprites: { hills: 'meadow/hills.png' } },
  draw(_, gfx, { time }) {
    gfx.rect([0, 0, 800, 460], { effect: Gradient({ colors: SKY }) });
    const sun = Gradient({ colors: ['white', '#fff3b0', '#ffb34760', 'transparent'], radial: true });
    gfx.circle([400, 340], 190, { effect: sun });
    RIDGES.forEach((color, i) => {
      const scale = 0.6 + i * 0.3;
      const scroll = Repeat({ scale, offsetX: i * 330, speedX: -12 * 2 ** i, mirror: true });
      gfx.sprite('hills', [0, 600 - (3 - i) * 45 - 240 * scale, 800, 240 * scale], {
        effect: [scroll, Flash({ color })],
      });
    });
    const gold = Gradient({ colors: ['white', '#ffd166', '#ff6b6b'] });
    const edge = Outline({ color: '#1e1238', thickness: 3 });
    gfx.text('Sundown', [400, 30], {
      size: 96,
      font: 'bold',
      align: 'center',
      effect: [gold, edge],
    });
    MODES.forEach((mode, i) => {
      const x = [400, 130, 670][i];
      const y = 280 + Math.sin(time.elapsedMs / 900 + i * 2) * 60;
      gfx.circle([x, y], 52, { color: '#2f6fe0', effect: Blending({ mode }) });
      gfx.text(mode, [x, y], { size: 20, align: 'center', verticalAlign: 'middle', effect: edge });
    });
  },
});
