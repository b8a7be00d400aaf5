import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  launchBrowser,
  openPage,
  repositoryRoot,
  screenshot,
  serveScript,
  temporaryFolder,
} from '@tickwork/harness';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const folder = temporaryFolder();
let browser;
let server;

beforeAll(async () => {
  writeFileSync(join(folder.path, 'broken.png'), 'not an image');
  copyFileSync(join(repositoryRoot, 'packages/render/font/nunito.woff2'), join(folder.path, 'title.woff2'));
  browser = await launchBrowser(['--autoplay-policy=document-user-activation-required']);
  server = await serveScript(fileURLToPath(new URL('page.ts', import.meta.url)), folder.path);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  folder.remove();
});

/** Opens a page on which `start` makes `window.game`. `events()` takes what the game has seen since it was last called. */
async function open(start = (f) => f.startLogger(), options = {}) {
  const page = await openPage(browser, server.url, { viewport: { width: 400, height: 400 }, ...options });
  onTestFinished(() => page.close());
  await page.evaluate(`(async () => { window.game = await (${start})(fixture); })()`);
  const events = (pattern = /./, game = 'game') =>
    page.evaluate(
      `fixture.ticks(${game}).then(() => ${game}.state.splice(0).filter(({ type }) => ${pattern}.test(type)))`,
    );
  const keys = async (game) =>
    (await events(/key|typed/, game)).map((event) => event.char ?? `${event.key} ${event.state}`);
  return { page, events, keys };
}

describe('the keyboard', () => {
  test('names keys by place and characters by layout, without repeats', async () => {
    const { page, keys } = await open();
    const session = await page.context().newCDPSession(page);
    // W on a Russian keyboard, held until it repeats.
    for (const type of ['keyDown', 'keyDown', 'keyUp'])
      await session.send('Input.dispatchKeyEvent', { type, code: 'KeyW', key: 'ц' });
    for (const key of ['ArrowLeft', 'Enter', 'Control+Digit1']) await page.keyboard.press(key);
    expect((await keys()).join()).toBe(
      'W Pressed,ц,ц,W Released,Left Pressed,Left Released,Return Pressed,Return Released,LControl Pressed,Key1 Pressed,Key1 Released,LControl Released',
    );
  });

  test('lets go of keys after Alt-Tab and Cmd-Tab', async () => {
    const { page, keys, events } = await open();
    await page.keyboard.down('ArrowUp');
    await events();
    await page.evaluate(() => dispatchEvent(new Event('blur')) && dispatchEvent(new Event('focus')));
    expect(await events()).toEqual([
      { type: 'key', key: 'Up', state: 'Released' },
      { type: 'unfocused' },
      { type: 'focused' },
    ]);
    await page.keyboard.down('Meta');
    await page.keyboard.down('ArrowDown');
    await page.keyboard.up('Meta');
    expect(await keys()).toEqual(['LWin Pressed', 'Down Pressed', 'LWin Released', 'Down Released']);
  });

  test('leaves text fields and buttons their keys', async () => {
    const { page, keys } = await open();
    await page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<p style="position:relative"><input><button>b</button>'),
    );
    await page.keyboard.down('ArrowUp');
    await page.click('input');
    await page.keyboard.type('a b');
    await page.focus('button');
    await page.keyboard.press('Space');
    expect([await keys(), await page.inputValue('input')]).toEqual([['Up Pressed', 'Up Released'], 'a b']);
  });

  test.each([2, 300])('counts each press once at %i ms a tick', async (tickMs) => {
    const { page } = await open(
      `(f) => f.startGame({ tickMs: ${tickMs}, init: () => ({ presses: 0 }), update: (state, { keys }) => { state.presses += keys.pressed('A'); } })`,
    );
    for (let i = 0; i < 3; i++) {
      await page.keyboard.press('a');
      await page.evaluate('fixture.ticks(game, 1)');
    }
    expect(await page.evaluate('fixture.ticks(game).then(() => game.state.presses)')).toBe(3);
  });
});

describe('pointers', () => {
  test('the mouse is in view coordinates through the letterbox, and a drag may leave it', async () => {
    const { page, events } = await open(undefined, { deviceScaleFactor: 2 });
    await events();
    await page.mouse.move(100, 100);
    await page.mouse.wheel(0, 120);
    await expect.poll(() => page.evaluate('game.state.at(-1)?.type')).toBe('mouseWheel');
    await page.mouse.down();
    await page.mouse.down({ button: 'right' });
    await page.mouse.up();
    await page.mouse.move(100, 10);
    await page.mouse.up({ button: 'right' });
    expect(await events(/mouse/)).toMatchObject([
      { type: 'mouseEntered' },
      { type: 'mouseMoved', x: 200, y: 100 },
      { type: 'mouseWheel', x: 0, y: expect.toSatisfy((y) => y > 0) },
      { button: 'Left', state: 'Pressed', x: 200 },
      { button: 'Right', state: 'Pressed' },
      { button: 'Left', state: 'Released' },
      { type: 'mouseExited' },
      { type: 'mouseMoved', y: -80 },
      { button: 'Right', state: 'Released' },
    ]);
  });

  test('a finger is a touch and a click', async () => {
    const { page, events } = await open(undefined, { hasTouch: true });
    await page.touchscreen.tap(200, 200);
    expect(await events(/touch|Button/)).toMatchObject([
      { phase: 'start', x: 400, y: 300 },
      { state: 'Pressed', x: 400 },
      { phase: 'end' },
      { state: 'Released' },
    ]);
  });

  test('a press before the first frame is in view coordinates too', async () => {
    const { page } = await open(async (f) => {
      const game = await f.startLogger();
      game.renderer.canvas.dispatchEvent(
        new PointerEvent('pointerdown', { clientX: 100, clientY: 100, isPrimary: true }),
      );
      return f.ticks(game).then(() => game);
    });
    expect(await page.evaluate('game.state')).toContainEqual(
      expect.objectContaining({ type: 'mouseMoved', x: 200, y: 100 }),
    );
  });

  test('a gamepad has a dead zone, and lets go when it is unplugged', async () => {
    const { page, events } = await open();
    await page.evaluate(
      'navigator.getGamepads = () => [null, { buttons: [{ value: 1 }], axes: [-0.6, 0.1] }]; 0',
    );
    expect(await events(/gamepad/)).toMatchObject([
      { pad: 1, control: 'A', value: 1 },
      { control: 'LeftStickLeft', value: 0.5 },
    ]);
    await page.evaluate('navigator.getGamepads = () => []; 0');
    expect(await events(/gamepad/)).toMatchObject([{ value: 0 }, { value: 0 }]);
  });
});

test('sound has its volume and pitch, mutes, and comes back after each suspension', async () => {
  const { page } = await open((f) =>
    f.startLogger({
      assets: { sounds: { hum: f.synth({ frequency: 500, seconds: 1, decay: 0, volume: 0.8 }) } },
      onload: (_, { audio }) => audio.play('hum', { loop: true, volume: 0.5, pitch: 2 }),
      update(_, { audio, keys }) {
        audio.muted = keys.down('M');
        if (keys.pressed('S')) audio.stop('hum');
        if (keys.pressed('P')) audio.play('hum');
      },
    }),
  );
  const heard = () => expect.poll(() => page.evaluate('fixture.contexts[0].heard()'));
  for (let i = 0; i < 2; i++) {
    await page.evaluate('fixture.contexts[0].suspend()');
    await page.mouse.click(200, 200);
    await heard().toEqual({ state: 'running', peak: 0.4, hertz: 1000 });
  }
  await page.keyboard.down('m');
  await heard().toMatchObject({ peak: 0 });
  await page.keyboard.up('m');
  await heard().toMatchObject({ peak: 0.4 });
  await page.keyboard.press('s');
  await heard().toMatchObject({ peak: 0 });
  await page.keyboard.press('p');
  await heard().toMatchObject({ peak: 0.8, hertz: 500 });
  await page.evaluate('game.stop()');
  await heard().toMatchObject({ state: 'closed' });
});

describe('assets', () => {
  test('load behind a progress bar, before init', async () => {
    const { page } = await open(() => {});
    await page.setContent('<body style="margin:0;height:100vh;background:lime">');
    await page.screenshot({
      path: join(folder.path, 'my café 1.png'),
      clip: { x: 0, y: 0, width: 20, height: 20 },
    });
    await page.goto(server.url);
    const held = new Promise((resolve) => page.route('**/title.woff2', resolve));
    await page.evaluate(() => {
      const assets = { sprites: { lime: 'my café 1.png' }, fonts: { title: '/title.woff2' } };
      window.starting = fixture.startGame({
        assets,
        init: () => (window.started = true),
        draw: (_, gfx) => gfx.sprite('lime', [400, 300]),
      });
    });
    await expect
      .poll(() => page.evaluate('[document.querySelector("progress").value, window.started]'))
      .toEqual([0.5, undefined]);
    await (await held).continue();
    await page.evaluate('starting.then((game) => fixture.ticks(window.game = game))');
    expect((await screenshot(page)).at(205, 205)).toEqual([0, 255, 0]);
    expect(
      await page.evaluate(
        '[document.fonts.size, document.querySelector("progress"), game.stop(), document.fonts.size]',
      ),
    ).toEqual([1, null, undefined, 0]);
  });

  test.each([
    [{ sprites: { hero: 'nowhere.png' } }, 'sprite "hero" from static/nowhere.png: there is no such file'],
    [{ sprites: { hero: 'broken.png' } }, "static/broken.png: it isn't a sprite file"],
    [{ sounds: { beep: 'broken.png' } }, "it isn't a sound file"],
    [{ fonts: { title: 'broken.png' } }, "it isn't a font file"],
  ])('a bad file is named on the page: %#', async (assets, message) => {
    const { page } = await open(`(f) => f.startGame({ assets: ${JSON.stringify(assets)} }).catch(() => {})`);
    expect(await page.getByRole('alert').textContent()).toContain(message);
  });
});

describe('on a page', () => {
  test('an exception stops the game, and shows as text', async () => {
    const { page } = await open((f) =>
      f.startGame({
        update(_, { world }) {
          if (world.ticks === 3) throw new Error('<b>boom</b>');
        },
      }),
    );
    expect(await page.getByRole('alert').textContent()).toContain('<b>boom</b>');
    await page.waitForTimeout(100);
    expect([await page.evaluate('game.world.ticks'), page.errors]).toEqual([3, ['<b>boom</b>']]);
  });

  test('two games keep their own keys, and stop() leaves nothing behind', async () => {
    const { page, keys } = await open(() => {});
    const session = await page.context().newCDPSession(page);
    const listeners = async () => {
      const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
      return (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
        .length;
    };
    const before = await listeners();
    await page.evaluate(async () => {
      const game = { assets: { sounds: { a: fixture.effects.blip() } } };
      window.games = [
        await fixture.startLogger(game, { parent: fixture.box() }),
        await fixture.startLogger(game, { parent: fixture.box() }),
      ];
    });
    await page.mouse.click(100, 220);
    await page.keyboard.press('ArrowUp');
    expect([await keys('games[0]'), await keys('games[1]')]).toEqual([[], ['Up Pressed', 'Up Released']]);
    expect(await listeners()).toBeGreaterThan(before);
    const ticks = await page.evaluate('games.map((game) => (game.stop(), game.stop(), game.world.ticks))');
    await page.waitForTimeout(100);
    expect(
      await page.evaluate(
        'games.map(({ world, state }) => [world.ticks, state.filter(({ type }) => type === "closed").length])',
      ),
    ).toEqual(ticks.map((count) => [count, 1]));
    expect([await page.locator('canvas').count(), await listeners()]).toEqual([0, before]);
  });

  test('a game can save as the page closes, and a view that fills follows the window', async () => {
    const start = (f) => {
      const Visits = f.saveSlot('visits', { version: 1, initial: () => 0 });
      return f.startLogger({
        name: 'test',
        saves: [Visits],
        view: { fit: 'fill' },
        init: ({ world, view }) => ({ visits: world.resource(Visits), view }),
        event(state, event, { world }) {
          if (event.type === 'resized') state.width = event.width;
          if (event.type !== 'closed') return;
          world.setResource(Visits, state.visits + 1);
          f.save(world, Visits);
        },
      });
    };
    const { page } = await open(start);
    await page.setViewportSize({ width: 320, height: 200 });
    await expect.poll(() => page.evaluate('game.state.width')).toBe(320);
    await page.reload();
    expect(await page.evaluate(`(${start})(fixture).then(({ state }) => state)`)).toEqual({
      visits: 1,
      view: [0, 0, 320, 200],
    });
  });
});

test('in a sandboxed iframe, where storage throws, the game plays and is told', async () => {
  const { page } = await open(() => {});
  const script = await (await fetch(`${server.url}fixture.js`)).text();
  await page.goto('about:blank');
  await page.setContent('<iframe sandbox="allow-scripts" srcdoc="<body>"></iframe>');
  const frame = page.frames()[1];
  await frame.addScriptTag({ content: script });
  const problems = await frame.evaluate(async () => {
    const Score = fixture.saveSlot('score', { version: 1, initial: () => 0 });
    const update = (_, { world }) => world.ticks === 0 && fixture.save(world, Score);
    const game = await fixture.startLogger({ name: 'test', saves: [Score], update });
    await fixture.ticks(game, 3);
    return game.state.flatMap(({ problem }) => problem ?? []);
  });
  expect(problems).toEqual(['blocked', 'blocked']);
});
