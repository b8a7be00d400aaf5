// Music and places: 1 and 2 crossfade, P pauses, Up and Down set the music's volume. Move the ear near the fires.
import { clamp, defineGame, Listener, mixer, Shape, savedVolumes, synth, Transform } from '@tickwork/engine';

/** A tune of equal notes, each so many semitones above 220 Hz. */
const tune = (step: number, ...notes: number[]) =>
  synth(
    ...notes.map((note, i) => ({
      wave: 'triangle' as const,
      frequency: 220 * 2 ** (note / 12),
      delaySeconds: i * step,
      seconds: step,
      decay: 1,
    })),
  );

const FIRES = [
  [150, 400],
  [650, 400],
];

export default defineGame({
  name: 'music-example',
  background: '#1b2030',
  assets: {
    sounds: {
      village: tune(0.25, 3, 7, 10, 15, 12, 10, 7, 10, 8, 12, 15, 12, 10, 7, 5, 10),
      dungeon: tune(0.5, -12, -5, -9, -5, -11, -5, -9, -13),
      fire: synth({ wave: 'noise', frequency: 900, seconds: 2, decay: 0 }),
    },
  },
  saves: [savedVolumes],
  plugins: [mixer({ buses: { music: 0.7 } })],
  init({ world, audio }) {
    for (const at of FIRES) audio.play('fire', { at, range: 320, loop: true });
    const ear = world.spawn(Transform({ x: 400, y: 400 }), Shape({ radius: 10, color: 'white' }), Listener);
    return { ear, track: audio.playMusic('village') };
  },
  update(state, { world, audio, keys, mouse }) {
    if (keys.pressed('Key1')) state.track = audio.playMusic('village', { fadeTicks: 120 });
    if (keys.pressed('Key2')) state.track = audio.playMusic('dungeon', { fadeTicks: 120 });
    if (keys.pressed('P')) {
      const [{ paused }] = audio.playing(state.track);
      if (paused) audio.resume(state.track);
      else audio.pause(state.track);
    }
    const music = audio.bus('music');
    music.volume = clamp(music.volume + keys.axis('Down', 'Up') * 0.02);
    if (mouse.inside) world.set(state.ear, Transform, { x: mouse.x, y: mouse.y });
  },
  draw({ track }, gfx, { audio }) {
    const [{ name, seconds, paused }] = audio.playing(track);
    const volume = Math.round(audio.bus('music').volume * 100);
    gfx.text(paused ? `${name}, paused` : name, [400, 80], { size: 44, align: 'center' });
    gfx.text(`${seconds.toFixed(1)} s, at ${volume}%`, [400, 140], { align: 'center', color: '#9fb0d8' });
    for (const [i, { heard }] of audio.playing('fire').entries()) {
      gfx.circle(FIRES[i], 30 + heard.volume * 90, { color: '#ff8c42', opacity: 0.25, z: -1 });
      gfx.circle(FIRES[i], 24, { color: '#ffb347', z: -1 });
    }
  },
});
