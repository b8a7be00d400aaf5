// Actions: one name for a key, a gamepad control and a part of the touch screen.
import { defineGame } from '@tickwork/engine';

export default defineGame({
  background: '#8cc7ec',
  assets: { animations: { crab: { image: 'crab.png', frames: 2, durationSeconds: 0.4 } } },
  actions: {
    left: ['Left', 'A', 'GamepadLeftStickLeft', { touch: [0, 300, 400, 300] }],
    right: ['Right', 'D', 'GamepadLeftStickRight', { touch: [400, 300, 400, 300] }],
    jump: ['Space', 'GamepadA', { touch: [0, 0, 800, 300] }],
  },
  init: () => ({ x: 400, height: 0, rise: 0 }),
  update(crab, { actions }) {
    crab.x = Math.min(Math.max(crab.x + actions.axis('left', 'right') * 6, 48), 752);
    if (actions.pressed('jump') && crab.height === 0) crab.rise = 20;
    crab.height = Math.max(crab.height + crab.rise--, 0);
  },
  draw({ x, height }, gfx) {
    gfx.rect([0, 480, 800, 120], { color: '#f0d9a0' });
    gfx.animation('crab', [x, 492 - height, 96, 96], { anchor: [0.5, 1] });
    gfx.text('Arrows to walk, space to jump', [400, 60], { align: 'center', color: '#1b2030' });
  },
});
