// Colour: a drifting background, and an animation that follows the mouse.
import { defineGame } from '@tickwork/engine';

export default defineGame({
  assets: { animations: { crab: { image: 'crab.png', frames: 2, durationSeconds: 1 } } },
  init: () => ({ x: 1, y: 1, color: [0, 0, 0] }),
  update(state) {
    state.x += 0.3;
    state.y += 0.3;
    state.color = state.color.map((channel, i) => (channel + 0.001 * (i + 1)) % 1);
  },
  event(state, event) {
    if (event.type !== 'mouseMoved') return;
    state.x = event.x;
    state.y = event.y;
  },
  draw({ x, y, color }, gfx) {
    gfx.clear(color);
    gfx.animation('crab', [x, y, 100, 100]);
  },
});
