// Events: all that the player does, as one union. Try the keys, the mouse, a finger or a gamepad.
import { defineGame } from '@tickwork/engine';

export default defineGame({
  background: '#1b2030',
  init: () => ({ log: ['Waiting for you'] }),
  event(state, { type, ...fields }) {
    const values = Object.values(fields).map((value) =>
      typeof value === 'number' ? Math.round(value) : value,
    );
    state.log = [[type, ...values].join(' '), ...state.log.slice(0, 15)];
  },
  draw({ log }, gfx, { mouse }) {
    for (const [i, line] of log.entries()) gfx.text(line, [30, 24 + i * 34], { opacity: 1 - i / 17 });
    if (mouse.inside)
      gfx.circle([mouse.x, mouse.y], mouse.down('Left') ? 14 : 24, { color: 'gold', thickness: 3 });
  },
});
