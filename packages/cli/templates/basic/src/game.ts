import { defineGame, effects } from '@tickwork/engine';

const SPEED = 6;

export default defineGame({
  background: '#1b2030',
  assets: { sounds: { coin: effects.coin() } },
  actions: {
    left: ['Left', 'A', 'GamepadLeftStickLeft'],
    right: ['Right', 'D', 'GamepadLeftStickRight'],
    up: ['Up', 'W', 'GamepadLeftStickUp'],
    down: ['Down', 'S', 'GamepadLeftStickDown'],
  },

  init: () => ({ player: { x: 400, y: 300 }, coin: { x: 600, y: 300 }, score: 0 }),

  update(state, { actions, audio, random }) {
    const { player, coin } = state;
    player.x = Math.min(Math.max(player.x + actions.axis('left', 'right') * SPEED, 24), 776);
    player.y = Math.min(Math.max(player.y + actions.axis('up', 'down') * SPEED, 24), 576);
    if (Math.hypot(player.x - coin.x, player.y - coin.y) < 36) {
      state.score++;
      state.coin = { x: random.int(40, 760), y: random.int(100, 540) };
      audio.play('coin');
    }
  },

  draw({ player, coin, score }, gfx) {
    gfx.circle([coin.x, coin.y], 12, { color: 'gold' });
    gfx.circle([player.x, player.y], 24, { color: 'tomato' });
    gfx.text(`Score ${score}`, [24, 20], { size: 32 });
    if (score === 0)
      gfx.text('Fetch the coin with the arrow keys', [400, 540], { align: 'center', color: '#8f9bb8' });
  },
});
