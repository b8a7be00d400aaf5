import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, serveScript, temporaryFolder } from '@tickwork/harness';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const folder = temporaryFolder();
let browser;
let server;
let studio;

/** Thirty seconds of 500 Hz, and thirty of 1,000 Hz. */
function longWav() {
  const samples = Int16Array.from(
    { length: 8000 * 60 },
    (_, i) => 16_384 * Math.sin((i * Math.PI) / (i < 240_000 ? 8 : 4)),
  );
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x80\x3e\0\0\x02\0\x10\0data....',
    'latin1',
  );
  header.writeUInt32LE(samples.byteLength + 36, 4);
  header.writeUInt32LE(samples.byteLength, 40);
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

beforeAll(async () => {
  writeFileSync(join(folder.path, 'long one.wav'), longWav());
  writeFileSync(join(folder.path, 'items.json'), '\ufeff[1, 2,] // Two');
  browser = await launchBrowser(['--autoplay-policy=document-user-activation-required']);
  server = await serveScript(fileURLToPath(new URL('page.ts', import.meta.url)), folder.path);
  studio = await openPage(browser, server.url);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  folder.remove();
});

async function open(start) {
  const page = await openPage(browser, server.url, { viewport: { width: 200, height: 200 } });
  onTestFinished(() => page.close());
  await page.evaluate(`(async () => { window.game = await (${start})(fixture); })()`);
  return { page, soon: (code) => expect.poll(() => page.evaluate(code)) };
}

const near = (...values) => values.map((value) => expect.closeTo(value, 2));
const at = (samples, ...ticks) => ticks.map((tick) => samples[tick]);
const render = (script, options = {}) =>
  studio.evaluate(`fixture.render((${script})(), ${JSON.stringify(options)})`);

describe('rendered sound', () => {
  test.each([true, false])(
    'stops by handle and by name, and starts anew within a tick (plain: %s)',
    async (plain) => {
      const { left } = await render(
        () => ({
          0: (audio, state) =>
            Object.assign(state, [audio.play('flat'), audio.play('flat', { volume: 0.5 })]),
          5: (audio, state) => audio.stop(state[0]),
          10: (audio) => audio.stop('flat'),
          15: (audio) => audio.play('ramp', { loop: true }),
          20: (audio) => audio.play('ramp', { loop: true }),
          30: (audio) => [audio.stop('ramp'), audio.play('ramp', { loop: true })],
          40: (audio) => [audio.stop('ramp'), audio.stop(audio.play('flat'))],
        }),
        { plain, ticks: 50 },
      );
      expect(at(left, 0, 9, 14, 29, 39, 45)).toEqual(near(0.75, 0.25, 0, 0.24, 0.16, 0));
    },
  );

  test('pauses, resumes, seeks, changes pitch and plays to its very end, without a click', async () => {
    const { left, steepest } = await render(
      () => ({
        0: (audio) => audio.play('ramp'),
        10: (audio) => audio.pause('ramp'),
        20: (audio) => audio.resume('ramp'),
        30: (audio) => audio.seek('ramp', 0.5),
        40: (audio) => audio.set('ramp', { pitch: 2 }),
      }),
      { ticks: 49 },
    );
    expect(at(left, 9, 19, 29, 39, 48)).toEqual(near(0.16, 0, 0.32, 0.66, 0.948));
    expect(steepest).toBeLessThan(0.005);
  });

  test('repeats between its loop points', async () => {
    const { left } = await render(() => ({
      0: (audio) => audio.play('ramp', { loop: { startSeconds: 0.2, endSeconds: 0.4 } }),
    }));
    expect(at(left, 4, 23, 29, 79)).toEqual(near(0.08, 0.384, 0.28, 0.28));
  });

  test('fades, pans, follows its bus and its place', async () => {
    const { left, right } = await render(() => ({
      0: (audio) => audio.play('flat', { loop: true }),
      1: (audio) => audio.fade('flat', { volume: 0.5, pan: -1, ticks: 10 }),
      20: (audio) => Object.assign(audio.bus('effects'), { volume: 0.5 }),
      25: (audio) => Object.assign(audio.bus('music'), { muted: true }),
      30: (audio) => audio.stop({ bus: 'effects' }, { fadeTicks: 5 }),
      45: (audio) => audio.play('flat', { loop: true, at: [800, 300] }),
      55: (_, __, { camera }) => Object.assign(camera, { x: 800 }),
    }));
    expect(at(left, 0, 19, 29, 44, 50, 60)).toEqual(near(0.5, 0.25, 0.125, 0, 0.02, 0.25));
    expect(at(right, 0, 19, 50, 60)).toEqual(near(0.5, 0, 0.125, 0.25));
  });

  test('crossfades at equal power', async () => {
    const { left } = await render(() => ({
      0: (audio) => audio.playMusic('flat'),
      10: (audio) => audio.playMusic('under', { fadeTicks: 40 }),
    }));
    expect(at(left, 5, 19, 29, 60)).toEqual(near(0.5, (Math.sqrt(0.75) - 0.5) / 2, 0, -0.5));
  });

  test('is not played twice when a few ticks are, and goes back with a rewind', async () => {
    const script = () => ({ 5: (audio) => audio.play('ramp') });
    expect(at((await render(script, { rewind: [9, 6] })).left, 8, 14)).toEqual(near(0.064, 0.16));
    expect(at((await render(script, { rewind: [50, 15] })).left, 49, 54)).toEqual(near(0.72, 0.24));
  });
});

test('a stream waits for a gesture, seeks, loops and pauses; and a data file is read', async () => {
  const { page, soon } = await open((f) =>
    f.startLogger({
      assets: { sounds: { theme: { stream: 'long one.wav' } }, data: { items: f.jsonFile('items.json') } },
      plugins: [f.mixer()],
      onload: (_, { audio }) => audio.playMusic('theme', { loop: { startSeconds: 1 } }),
      update(_, { audio, keys }) {
        if (keys.pressed('A')) audio.seek('theme', 31);
        if (keys.pressed('B')) audio.seek('theme', 59.9);
        if (keys.pressed('P')) audio.pause('theme');
      },
    }),
  );
  expect(await page.evaluate('fixture.readData(game.world, "items")')).toEqual([1, 2]);
  for (const [key, heard] of [
    ['x', { hertz: 500, peak: 0.5 }],
    ['a', { hertz: 1000 }],
    ['b', { hertz: 500, peak: 0.5 }],
    ['p', { peak: 0 }],
  ]) {
    await page.keyboard.press(key);
    await soon('fixture.contexts[0]?.heard()').toMatchObject(heard);
  }
  expect(page.errors).toEqual([]);
});

test('a gamepad wakes the sound and rumbles, and one of unknown layout holds nothing down', async () => {
  const { page, soon } = await open((f) => {
    const playEffect = async (_, effect) => Object.assign(window, { effect });
    window.pad = {
      id: '054c-05c4-Wireless',
      mapping: '',
      buttons: [{ value: 0 }],
      axes: [0, -1, -1, -1],
      vibrationActuator: { playEffect },
    };
    navigator.getGamepads = () => [window.pad];
    return f.startLogger({
      assets: { sounds: { hum: f.synth({ frequency: 500, seconds: 1, decay: 0 }) } },
      plugins: [f.rebinding()],
      onload: (_, { audio }) => audio.play('hum', { loop: true }),
      update: (_, { gamepad, world }) =>
        gamepad().pressed('A') && f.rumble(world, { strength: 0.5, ticks: 600 }),
    });
  });
  await page.evaluate('fixture.ticks(game).then(() => fixture.contexts[0].suspend())');
  await page.evaluate('pad.axes = [1, -1, -1, 0]; pad.buttons[0].value = 1');
  await soon('fixture.contexts[0].heard()').toMatchObject({ state: 'running', hertz: 500 });
  await soon('window.effect').toEqual({ duration: 5000, strongMagnitude: 0.5, weakMagnitude: 0.5 });
  expect(await page.evaluate('game.state.flatMap((event) => event.control ?? [])')).toEqual([
    'A',
    'LeftStickRight',
  ]);
  await soon('fixture.bindings(game.world).labelOf("GamepadA")').toBe('Cross');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'KeyW', key: 'z' });
  await soon('fixture.bindings(game.world).labelOf("W")').toBe('Z');
});

test('the pointer is right on a turned or fullscreen canvas; and fullscreen, the lock and the cursor follow the game', async () => {
  const { page, soon } = await open((f) =>
    f.startLogger({
      view: { width: 400, height: 200 },
      plugins: [f.displayControls()],
      update(_, { world, keys }) {
        if (keys.pressed('F')) Object.assign(f.display(world), { fullscreen: true, cursor: 'crosshair' });
        if (keys.pressed('L')) f.display(world).pointerLock = true;
        window.moved ||= f.display(world).motion[0] !== 0;
      },
    }),
  );
  const pointer =
    '(({ screenX, screenY }) => [screenX, screenY].map(Math.round))(fixture.input(game.world).mouse)';
  await page.evaluate('document.body.style.rotate = "90deg"');
  await page.mouse.move(120, 30);
  await soon(pointer).toEqual([60, 60]);
  await page.evaluate('document.body.style.rotate = ""; game.renderer.canvas.requestFullscreen()');
  await soon('[innerWidth, innerHeight, game.renderer.canvas.clientHeight]').toEqual([200, 200, 200]);
  await page.mouse.move(50, 60);
  await soon(pointer).toEqual([100, 20]);
  await soon('fixture.display(game.world).fullscreen').toBe(true);
  await page.evaluate('document.exitFullscreen()');
  await soon('fixture.display(game.world).fullscreen').toBe(false);

  await page.keyboard.press('f');
  await soon('[document.fullscreenElement?.tagName, game.renderer.canvas.style.cursor]').toEqual([
    'HTML',
    'crosshair',
  ]);
  await page.keyboard.press('l');
  await soon('document.pointerLockElement?.tagName').toBe('CANVAS');
  await page.mouse.click(90, 90);
  await soon('window.moved').toBe(true);
  await page.evaluate('document.exitPointerLock()');
  await soon('fixture.display(game.world).pointerLock').toBe(false);
  expect(page.errors).toEqual([]);
});
