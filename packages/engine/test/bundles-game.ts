import { bundleStatus, bundles, defineGame, event, loadBundle, unloadBundle } from '../src/index.ts';
import { spawnMap, tiledMaps } from '../src/kit/index.ts';

export const Travel = event('Travel');

const hum = { sampleRate: 8000, samples: new Float32Array(800) };

/** Travels between levels on command, and notes the tick at which each was ready. */
export function traveller({ red = 'red.png', map = 'layers.tmx' } = {}) {
  const levels = bundles({
    first: { sprites: { red, both: 'green.png' }, sounds: { hum } },
    second: { sprites: { blue: 'blue.png', both: 'green.png' }, maps: { map } },
  });
  return defineGame({
    view: { width: 100, height: 100 },
    plugins: [{ name: 'outer', plugins: [levels] }, tiledMaps()],
    init({ world }) {
      loadBundle(world, 'first');
      return { level: 'first', playing: false, arrivals: [], status: {} };
    },
    update(state, { world, audio }) {
      for (const level of world.read(Travel)) {
        for (const entity of world.entities()) world.despawn(entity);
        unloadBundle(world, state.level);
        loadBundle(world, level);
        Object.assign(state, { level, playing: false });
      }
      state.status = bundleStatus(world, state.level);
      if (state.playing || state.status.state !== 'ready') return;
      state.playing = true;
      state.arrivals.push(world.ticks);
      if (state.level === 'first') audio.play('hum', { loop: true });
      else spawnMap(world, 'map');
    },
    draw({ level, playing }, gfx) {
      if (playing) gfx.sprite(level === 'first' ? 'red' : 'blue', [0, 0, 100, 100], { z: 99 });
    },
  });
}
