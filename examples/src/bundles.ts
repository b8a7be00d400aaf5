// Bundles: each place loads its own art, and frees that of the last. Click to travel on.
import { bundleStatus, bundles, defineGame, loadBundle, unloadBundle } from '@tickwork/engine';

const sky = 'meadow/sky.png';
const places = bundles({
  hills: { sprites: { sky, hills: 'meadow/hills.png' } },
  shore: {
    sprites: { sky },
    animations: { crab: { image: 'crab.png', frames: 2, durationSeconds: 0.5 } },
  },
});

export default defineGame({
  view: { width: 400, height: 240 },
  background: '#1b2030',
  plugins: [places],
  init({ world }) {
    loadBundle(world, 'hills');
    return { place: 'hills' };
  },
  update(state, { world, mouse }) {
    if (!mouse.pressed('Left')) return;
    // Both places have the sky, so it stays.
    unloadBundle(world, state.place);
    state.place = state.place === 'hills' ? 'shore' : 'hills';
    loadBundle(world, state.place);
  },
  draw({ place }, gfx, { world }) {
    const { state, progress, error } = bundleStatus(world, place);
    if (state !== 'ready') {
      gfx.text(error ?? `Off to the ${place}`, [200, 95], { size: 12, align: 'center' });
      gfx.rect([100, 120, 200, 6], { color: '#39415c' });
      gfx.rect([100, 120, 200 * progress, 6], { color: 'gold' });
      return;
    }
    gfx.sprite('sky', [0, 0]);
    if (place === 'hills') {
      gfx.sprite('hills', [0, 0]);
    } else {
      gfx.rect([0, 190, 400, 50], { color: '#f2d9a0' });
      gfx.animation('crab', [176, 160, 48, 48]);
    }
  },
});
