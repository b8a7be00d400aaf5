// Hello: the smallest game. Click it, then hold the left or right arrow.
import { defineGame } from '@tickwork/engine';

export default defineGame({
  init: () => ({ x: 400 }),
  update(state, { keys }) {
    state.x += keys.axis('Left', 'Right') * 4;
  },
  draw(state, gfx) {
    gfx.circle([state.x, 300], 40, { color: 'tomato' });
  },
});
