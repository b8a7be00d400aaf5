import { expect, test } from 'vitest';
import * as engine from '../../src/index.ts';
import { goToScene, popScene, pushScene, scenes } from '../../src/kit/index.ts';
import { check, headless } from '../../src/testing/index.ts';
import stored from '../fixtures/options-1.json';

const { audio, Camera, defineGame, mixer, synth, Transform } = engine;
const sounds = { beep: synth({ seconds: 0.1 }), day: synth({ seconds: 1 }), night: synth({ seconds: 1 }) };
const gameWith = (rest = {}) =>
  defineGame({
    name: 'mixer',
    assets: { sounds },
    ...rest,
    plugins: [mixer({ buses: { music: 0.5 } }), ...(rest.plugins ?? [])],
  });
async function start(rest?, options?) {
  const run = (await headless(gameWith(rest), options)).tick();
  return { run, world: run.world, sound: audio(run.world) };
}

test('without a mixer, a handle is plain data, hashes leave it out, and the rest says what it needs', async () => {
  const [plain, stopping] = [await headless({ assets: { sounds } }), await headless({ assets: { sounds } })];
  const sound = audio(stopping.world);
  sound.stop('beep');
  expect(stopping.tick().hash()).toBe(plain.tick().hash());
  const handles = [sound.play('beep'), sound.play('beep')];
  expect(JSON.parse(JSON.stringify(handles))).toEqual(handles);
  expect(handles[0]).not.toEqual(handles[1]);
  expect(() => sound.pause(handles[0])).toThrow('audio.pause needs mixer()');
  expect(() => sound.play('beep', { pan: 1 })).toThrow('"pan" needs mixer()');
});

test('a sound ends in its own time, which pitch, pauses and seeks change', async () => {
  const ended = [];
  const update = (_, { world }) => ended.push(...world.read(engine.SoundEnded).map(() => world.ticks));
  const { run, sound } = await start({ update });
  const handle = sound.play('day', { pitch: 2 });
  run.tick(16);
  sound.pause(handle);
  run.tick(100);
  expect(sound.playing(handle)).toMatchObject([{ paused: true, seconds: expect.closeTo(0.5) }]);
  sound.resume('day');
  sound.seek({ bus: 'effects' }, 0.9);
  run.tick(10);
  expect([ended, sound.playing()]).toEqual([[121], []]);
  const next = sound.play('day');
  sound.stop(handle);
  expect(sound.playing()).toMatchObject([next]);
});

test('music goes on if asked for again, and comes back from a crossfade without starting anew', async () => {
  const { run, sound } = await start();
  const day = sound.playMusic('day');
  expect(sound.playMusic('day')).toEqual(day);
  sound.playMusic('night', { fadeTicks: 20 });
  run.tick(10);
  expect(sound.playing()).toMatchObject([{ name: 'night', heard: { volume: expect.closeTo(Math.SQRT1_2) } }]);
  expect(sound.playMusic('day', { fadeTicks: 20 })).toEqual(day);
  run.tick(81);
  expect(sound.playing()).toMatchObject([{ ...day, seconds: expect.closeTo(0.5), heard: { volume: 1 } }]);
  expect(run.sounds.map(({ name }) => name)).toEqual(['day', 'night']);
});

test('a place is heard through the camera, and a loop pauses and ends with it', async () => {
  const { run, world, sound } = await start({ plugins: [scenes({ play: {}, menu: {} })] });
  const torch = world.spawn(Transform({ x: 800, y: 300 }));
  const all = (field) => sound.playing().map((status) => status[field]);
  sound.play('day', { loop: true, at: torch });
  sound.play('day', { loop: true, at: [400, 5000] });
  sound.play('day', { loop: true, at: torch });
  sound.playMusic('night');
  expect(all('heard')).toMatchObject([
    { volume: expect.closeTo(0.5), pan: 0.8 },
    { volume: 0 },
    { volume: 1 },
  ]);
  Object.assign(world.resource(Camera), { rotation: 180, zoom: 0.5 });
  run.tick();
  expect(all('heard')[0]).toEqual({ volume: expect.closeTo(0.886), pan: expect.closeTo(-0.4) });
  pushScene(world, 'menu');
  run.tick();
  expect(all('paused')).toEqual([true, true, false]);
  popScene(world);
  run.tick();
  expect(all('paused')).toEqual([false, false, false]);
  goToScene(world, 'menu');
  run.tick();
  expect(all('name')).toEqual(['night']);
});

test('volumes are saved, copies are limited, and bad values are named', async () => {
  const { run, sound } = await start({ saves: [engine.savedVolumes] });
  expect(run.storage.size).toBe(0);
  sound.bus('effects').volume = 0.25;
  sound.muted = true;
  const again = (await start({ saves: [engine.savedVolumes] }, { storage: run.tick().storage })).sound;
  expect([again.muted, again.bus('effects').volume, again.bus('music').volume]).toEqual([true, 0.25, 0.5]);
  const handles = Array.from({ length: 20 }, () => sound.play('beep'));
  expect(sound.playing()).toMatchObject(handles.slice(-8));
  expect(() => sound.play('beep', { bus: 'musik' })).toThrow('Did you mean "music"');
  expect(() => sound.play('beep', { at: { x: 1, y: 2 } })).toThrow('takes a point as [x, y]');
  expect(() => sound.play('beep', 0.5)).toThrow('{ volume: 0.5 }');
  expect(() => sound.fade('beep', { pan: 2, ticks: 5 })).toThrow('pan must be from −1 to 1');
  expect(() => sound.stop(undefined)).toThrow('what audio.play returned');
});

test('volumes of version 1 open', async () => {
  const { sound } = await start(
    { saves: [engine.savedVolumes] },
    { storage: new Map(Object.entries(stored)) },
  );
  expect([sound.volume, sound.bus('music')]).toEqual([0.5, { volume: 0.25, muted: true }]);
});

test('handles in the state pass the check, with a mixer and without', async () => {
  const init = ({ audio }) => [audio.play('beep')];
  const update = (handles, { audio, random }) => {
    if (random.chance(0.3))
      handles.push(audio.play(random.pick(['beep', 'day']), { loop: random.chance(0.2) }));
    if (random.chance(0.2)) audio.stop(random.pick(handles));
  };
  for (const game of [gameWith({ init, update }), { assets: { sounds }, init, update }])
    await expect(check(game, { ticks: 100 })).resolves.toBeUndefined();
});
