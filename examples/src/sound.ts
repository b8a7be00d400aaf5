// Sound: synthesised effects need no files. Click a pad, further right for a higher pitch. M mutes.
import { defineGame, effects } from '@tickwork/engine';

const sounds = Object.fromEntries(Object.entries(effects).map(([name, make]) => [name, make()]));
const names = Object.keys(sounds);

export default defineGame({
  background: '#1b2030',
  view: { width: 750, height: 570 },
  assets: { sounds },
  init: () => ({ glow: names.map(() => 0) }),
  update(state, { mouse, keys, audio }) {
    state.glow = state.glow.map((glow) => glow * 0.9);
    if (keys.pressed('M')) audio.muted = !audio.muted;
    const pad = Math.floor(mouse.x / 250) + 3 * Math.floor(mouse.y / 190);
    if (!mouse.pressed('Left') || !names[pad]) return;
    audio.play(names[pad], { pitch: 0.5 + (mouse.x % 250) / 250 });
    state.glow[pad] = 1;
  },
  draw({ glow }, gfx, { audio }) {
    for (const [pad, name] of names.entries()) {
      const [x, y] = [(pad % 3) * 250, Math.floor(pad / 3) * 190];
      const color = `hsl(${pad * 40} ${audio.muted ? 0 : 55}% ${Math.round(36 + glow[pad] * 40)}%)`;
      gfx.rect([x + 10, y + 10, 230, 170], { color, cornerRadius: 16 });
      gfx.text(name, [x + 125, y + 95], { size: 32, align: 'center', verticalAlign: 'middle' });
    }
  },
});
