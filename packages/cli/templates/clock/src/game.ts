import { defineGame, effects, WallClock } from '@tickwork/engine';

/** The point at `distance` from the centre, a `turn` (from 0 to 1) clockwise from twelve. */
function onDial(turn: number, distance: number): [number, number] {
  return [400 + Math.sin(turn * 2 * Math.PI) * distance, 300 - Math.cos(turn * 2 * Math.PI) * distance];
}

export default defineGame({
  background: '#1b2030',
  wallClock: true,
  tickMs: 50,
  assets: { sounds: { click: effects.click() } },

  init: () => ({ hours: 0, minutes: 0, seconds: -1 }),

  update(state, { world, audio }) {
    const { nowMs, timeZone } = world.resource(WallClock);
    const [hours, minutes, seconds] = new Date(nowMs)
      .toLocaleTimeString('en-GB', { timeZone })
      .split(':')
      .map(Number);
    if (seconds !== state.seconds) audio.play('click');
    Object.assign(state, { hours, minutes, seconds });
  },

  draw({ hours, minutes, seconds }, gfx) {
    gfx.circle([400, 300], 240, { color: '#c9a35c' });
    gfx.circle([400, 300], 228, { color: '#f7f1e3' });
    for (let hour = 0; hour < 12; hour++) {
      gfx.line(onDial(hour / 12, 192), onDial(hour / 12, 216), { color: '#1b2030', thickness: 6 });
    }
    gfx.line([400, 300], onDial((hours + minutes / 60) / 12, 120), { color: '#1b2030', thickness: 12 });
    gfx.line([400, 300], onDial((minutes + seconds / 60) / 60, 180), { color: '#1b2030', thickness: 7 });
    gfx.line([400, 300], onDial(seconds / 60, 200), { color: 'tomato', thickness: 3 });
    gfx.circle([400, 300], 10, { color: 'tomato' });
  },
});
