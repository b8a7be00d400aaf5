// Shapes: each takes a colour, a depth, and a transform about its own centre.
import { defineGame, multiply, rotate, scale } from '@tickwork/engine';

const STAR = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 38 : 90;
  return [400 + Math.sin((i * Math.PI) / 5) * radius, 430 - Math.cos((i * Math.PI) / 5) * radius];
});

export default defineGame({
  background: '#1b2030',
  init: () => ({ angle: 0 }),
  update(state) {
    state.angle++;
  },
  draw({ angle }, gfx) {
    const spin = rotate(angle);
    gfx.rect([90, 110, 130, 130], { color: '#4cc9f0', cornerRadius: 18, transform: spin });
    gfx.circle([400, 175], 70, { color: [0.02, 0.84, 0.63, 1], thickness: 14 });
    gfx.triangle([640, 60], [520, 280], [760, 280], {
      color: 'tomato',
      transform: multiply(spin, scale(0.6)),
    });
    gfx.line([80, 430], [230, 430], { color: 'violet', thickness: 8, transform: rotate(-angle) });
    gfx.polygon(STAR, { color: 'gold' });
    // Drawn first, but in front.
    gfx.circle([670, 450], 55, { color: 'white', opacity: 0.6, z: 1 });
    gfx.rect([560, 350, 110, 110], { color: 'royalblue' });
  },
});
