import { readdirSync, readFileSync } from 'node:fs';
import { accessibilityProblems, launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readExamples } from '../generator/examples.ts';
import { compile } from '../src/compiler/compile.ts';

let browser;
let server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/any/where/')]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function open(address, { width = 960, height = 500, before = () => {} } = {}) {
  const page = await openPage(browser, 'about:blank', { viewport: { width, height } });
  onTestFinished(() => page.close());
  await page.addInitScript(before);
  await page.goto(server.url + address);
  return page;
}

const canvasIn = (box) => box.frameLocator('iframe').locator('canvas[role=application]');

async function middleColor(page, stage) {
  const { x, y, width, height } = await stage.boundingBox();
  return (await screenshot(page)).at(x + width / 2, y + height / 2);
}

async function runCode(page, code) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
  await page.keyboard.press('ControlOrMeta+Enter');
}

const gameWith = (body) =>
  `import { defineGame } from '@tickwork/engine';\nexport default defineGame({\n${body}\n});`;

test('the front page runs a game, has a picture of each app, and each link leads to it', async () => {
  const page = await open('', { width: 390, height: 844 });
  await canvasIn(page.locator('#showcase')).waitFor();
  await page.locator('footer').scrollIntoViewIfNeeded();
  const cards = await page.$$eval('.card', (links) =>
    links.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth]),
  );
  const names = [...readdirSync('../games'), 'studio'];
  expect(cards.sort()).toEqual(names.map((name) => [`${name}/`, 1280]));
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('link', { name: /^clock/ }).click();
  await page.locator('canvas').waitFor();
  expect(page.errors).toEqual([]);
});

test('on a phone, the contents and the search lead through the manual', async () => {
  const page = await open('docs/', { width: 390 });
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name: 'Architecture' }).click();
  await page.waitForURL('**/docs/architecture.html');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('/');
  await page.keyboard.insertText('contributing');
  await page.keyboard.press('Enter');
  await page.waitForURL('**/docs/contributing.html');
  expect(page.errors).toEqual([]);
});

test('an example within a page has no keys, wheel or sound until it is clicked, and stops out of view', async () => {
  const page = await open('', {
    before: () => {
      const Native = AudioContext;
      globalThis.AudioContext = class extends Native {
        constructor() {
          super();
          top.sound = this;
        }
      };
    },
  });
  const figure = page.locator('figure.example');
  const stage = figure.locator('.stage');
  await figure.getByRole('button', { name: 'Edit the code' }).click();
  await runCode(
    page,
    `import { defineGame, effects } from '@tickwork/engine';
     export default defineGame({
       assets: { sounds: { hum: effects.win() } },
       update(_, { audio, events, world }) {
         audio.play('hum', { loop: true });
         top.ticks = world.ticks;
         top.heard = [...(top.heard ?? []), ...events().filter((it) => /key|mouseWheel/.test(it.type))];
       },
     });`,
  );
  const afterTicks = async () => {
    const ticks = (await page.evaluate('top.ticks')) ?? 0;
    await page.waitForFunction(`top.ticks > ${ticks + 5}`);
    return page.evaluate('[top.heard.length, top.sound.state]');
  };
  await figure.locator('.about p').click();
  await stage.hover();
  await page.keyboard.press('a');
  const top = await page.evaluate('scrollY');
  await page.mouse.wheel(0, 20);
  await page.waitForFunction(`scrollY > ${top}`);
  expect(await afterTicks()).toEqual([0, 'suspended']);

  await figure.getByRole('button', { name: 'Click to play' }).click();
  await page.keyboard.press('ArrowDown');
  await expect.poll(afterTicks).toEqual([2, 'running']);
  await figure.locator('.about p').click();
  await expect.poll(afterTicks).toEqual([2, 'suspended']);

  await page.locator('footer').scrollIntoViewIfNeeded();
  await figure.locator('iframe').waitFor({ state: 'detached' });
  await expect.poll(() => page.evaluate('top.sound.state')).toBe('closed');
  await figure.scrollIntoViewIfNeeded();
  await canvasIn(figure).waitFor();
  expect(page.errors).toEqual([]);
});

test('an edit runs, shows its errors, outlasts an endless loop and a reload, and can be reset', async () => {
  const page = await open('examples/#hello');
  const stage = page.locator('#stage');
  const notice = page.getByRole('alert');
  await runCode(page, gameWith("draw(_, gfx) {\ngfx.sprite('crabb', [0, 0]) }"));
  await expect.poll(() => notice.innerText()).toMatch(/^hello.ts, line 4\s+Unknown sprite "crabb"/);
  await runCode(page, gameWith('update() {\n\nwhile (true); }'));
  await expect.poll(() => notice.innerText()).toMatch(/^hello.ts, line 5\s+This loop was stopped/);
  expect(await page.locator('.cm-lintRange-error').first().innerText()).toContain('while');

  await runCode(page, gameWith("background: 'blue'"));
  await canvasIn(stage).waitFor();
  await page.reload();
  await expect.poll(() => middleColor(page, stage)).toEqual([0, 0, 255]);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => middleColor(page, stage)).toEqual([255, 99, 71]);
  expect(await page.evaluate('localStorage.length')).toBe(0);

  // What a page that hung has left behind, in the first version of the format.
  await page.evaluate(
    (edit) => {
      localStorage.setItem('tickwork example hello', edit);
      localStorage.setItem('tickwork running example hello', 'yes');
    },
    readFileSync('test/fixtures/edit-1.json', 'utf8'),
  );
  await page.reload();
  await expect.poll(() => notice.innerText()).toContain('Your edit is kept');
  expect(await stage.locator('iframe').count()).toBe(0);
  await page.getByRole('button', { name: 'Run' }).click();
  await expect.poll(() => middleColor(page, stage)).toEqual([0, 255, 0]);
});

test('the inspector follows to the next example, and each run gives its WebGL context back', async () => {
  const page = await open('examples/#entities', {
    before: () => {
      const { getContext } = HTMLCanvasElement.prototype;
      top.contexts ??= new Set();
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        const context = getContext.call(this, kind, options);
        if (kind.includes('webgl')) top.contexts.add(context);
        return context;
      };
    },
  });
  const player = page.frameLocator('iframe');
  const lost = () => page.evaluate(() => [...top.contexts].map((context) => context.isContextLost()));
  expect(await page.locator('#list a').count()).toBe(
    readdirSync('../../examples/src').filter((name) => /\.(ts|py)$/.test(name)).length,
  );
  await canvasIn(page.locator('#stage')).waitFor();
  await page.getByRole('button', { name: 'Inspect and rewind' }).click();
  await player.getByText(/\d+ of \d+ entities/).waitFor();
  await page.getByRole('link', { name: 'Actions' }).click();
  await player.getByLabel('State.x').waitFor();
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect.poll(lost).toEqual([true, true, false]);
  expect(page.errors).toEqual([]);
});

// In one small player, since a new frame for each would take far longer.
test('every example draws', async () => {
  const page = await open('player/', { width: 200, height: 150 });
  const colorCount = async () =>
    new Set(new Uint32Array(Uint8Array.from((await screenshot(page)).data).buffer)).size;
  for (const { title, entry, files } of readExamples()) {
    const program = entry.endsWith('.py') ? { entry, files } : compile(entry, files, { isGuarded: true });
    await page.evaluate(
      (request) => {
        window.player?.stop();
        window.player = play({
          ...request,
          onFault: ({ message }) => console.error(message),
          onInspector() {},
          onLeave() {},
        });
      },
      { program, title },
    );
    await page.waitForFunction((name) => document.querySelector('canvas')?.ariaLabel === name, title);
    await expect.poll(colorCount, { message: title }).toBeGreaterThan(2);
    expect(page.errors, title).toEqual([]);
  }
});
