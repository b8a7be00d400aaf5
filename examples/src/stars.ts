// Stars: the tutorial's game. Catch them with the arrows, a gamepad or a finger.
import { clamp, defineGame, effects } from '@tickwork/engine';

interface Star {
  x: number;
  y: number;
}

const start = () => ({ basket: 400, stars: [] as Star[], score: 0, lives: 3 });

export default defineGame({
  background: '#1b2030',
  assets: { sounds: { caught: effects.coin(), missed: effects.hit() } },
  actions: {
    left: ['Left', 'GamepadLeftStickLeft', { touch: [0, 0, 400, 600] }],
    right: ['Right', 'GamepadLeftStickRight', { touch: [400, 0, 400, 600] }],
    again: ['Space', 'GamepadA', 'Touch'],
  },
  init: start,

  update(state, { actions, audio, random, world }) {
    if (state.lives === 0) {
      if (actions.pressed('again')) Object.assign(state, start());
      return;
    }
    state.basket = clamp(state.basket + actions.axis('left', 'right') * 9, 60, 740);
    if (world.ticks % 80 === 0) state.stars.push({ x: random.int(40, 760), y: -20 });
    for (const star of state.stars) {
      star.y += Math.min(3 + state.score / 4, 7);
      if (star.y < 545) continue;
      const caught = Math.abs(star.x - state.basket) < 70;
      if (caught) state.score++;
      else state.lives--;
      audio.play(caught ? 'caught' : 'missed');
    }
    state.stars = state.stars.filter((star) => star.y < 545);
  },

  draw({ basket, stars, score, lives }, gfx) {
    for (const { x, y } of stars) gfx.circle([x, y], 12, { color: 'gold' });
    gfx.rect([basket - 60, 550, 120, 24], { color: 'tomato', cornerRadius: 8 });
    gfx.text(`Score ${score}   Lives ${lives}`, [24, 20]);
    if (lives === 0) gfx.text('Press space to play again', [400, 260], { size: 44, align: 'center' });
  },
});
