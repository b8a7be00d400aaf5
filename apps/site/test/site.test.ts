import { readdirSync, readFileSync } from 'node:fs';
import { accessibilityProblems, launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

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

/** The colours at a grid of points within the stage. */
async function colorsOf(page, stage, side = 1) {
  const { x, y, width, height } = await stage.boundingBox();
  const { at } = await screenshot(page);
  const share = (index) => (index + 0.5) / side;
  const places = Array.from({ length: side * side }, (_, i) => [
    share(i % side),
    share(Math.floor(i / side)),
  ]);
  return [
    ...new Set(places.map(([u, v]) => String(at(x + 9 + u * (width - 18), y + 9 + v * (height - 18))))),
  ];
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
  await expect.poll(() => colorsOf(page, stage)).toEqual(['0,0,255']);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => colorsOf(page, stage)).toEqual(['255,99,71']);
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
  await expect.poll(() => colorsOf(page, stage)).toEqual(['0,255,0']);
});

test('an example can be inspected, and the inspector follows to the next', async () => {
  const page = await open('examples/#entities');
  const player = page.frameLocator('iframe');
  await canvasIn(page.locator('#stage')).waitFor();
  await page.getByRole('button', { name: 'Inspect and rewind' }).click();
  await player.getByText(/\d+ of \d+ entities/).waitFor();
  await page.getByRole('link', { name: 'Actions' }).click();
  await player.getByLabel('State.x').waitFor();
  expect(page.errors).toEqual([]);
});

test('every example draws, beside its source, and gives its WebGL context back', async () => {
  const page = await open('examples/', {
    width: 910,
    height: 400,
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
  const stage = page.locator('#stage');
  const examples = await page.$$eval('#list a', (links) =>
    links.map((link) => [link.hash, link.textContent]),
  );
  expect(examples).toHaveLength(
    readdirSync('../../examples/src').filter((name) => /\.(ts|py)$/.test(name)).length,
  );
  for (const [hash, title] of examples) {
    await page.evaluate((name) => location.replace(name), hash);
    await page.frameLocator('iframe').getByRole('application', { name: title, exact: true }).waitFor();
    await expect
      .poll(async () => (await colorsOf(page, stage, 100)).length, { message: title })
      .toBeGreaterThan(2);
    expect(await page.locator('.cm-content').innerText()).toContain('import');
  }
  const lost = await page.evaluate(() => [...top.contexts].map((context) => context.isContextLost()));
  expect(lost).toEqual(examples.map((_, index) => index < examples.length - 1));
  expect(page.errors).toEqual([]);
});
