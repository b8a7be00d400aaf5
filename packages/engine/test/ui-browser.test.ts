import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  accessibilityProblems,
  launchBrowser,
  openPage,
  repositoryRoot,
  screenshot,
  serveScript,
  temporaryFolder,
} from '@tickwork/harness';
import { writePng } from '@tickwork/sprite-gen/files';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { headless } from '../src/testing/index.ts';
import { game } from './ui-game.ts';

const folder = temporaryFolder();
let browser;
let server;

beforeAll(async () => {
  // A chequer of white and clear pixels, which any blur would turn grey.
  const data = Uint8ClampedArray.from({ length: 128 }, (_, i) => (((i >> 2) + (i >> 5)) % 2 ? 0 : 255));
  writeFileSync(join(folder.path, 'page.png'), writePng({ width: 8, height: 4, data }));
  writeFileSync(
    join(folder.path, 'letters.fnt'),
    'info size=4\ncommon lineHeight=4\npage id=0 file="page.png"\nchar id=65 x=0 y=0 width=4 height=4 xadvance=5',
  );
  const nunito = 'packages/render/node_modules/@fontsource/nunito/files/nunito-latin-900-normal.woff';
  copyFileSync(join(repositoryRoot, nunito), join(folder.path, 'own.woff'));
  browser = await launchBrowser();
  server = await serveScript(join(import.meta.dirname, 'ui-page.ts'), folder.path);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  folder.remove();
});

async function open(start) {
  const page = await openPage(browser, server.url, { viewport: { width: 400, height: 400 } });
  onTestFinished(() => page.close());
  await page.evaluate(`${start}.then((running) => { window.running = running; })`);
  return page;
}

test('a menu lies as in a test, and works by screen reader, keys, input method and mouse', async () => {
  const page = await open('fixture.startGame(fixture.game)');
  const session = await page.context().newCDPSession(page);
  const state = () => page.evaluate('running.state');
  const widgets = () => page.evaluate('fixture.widgetsOf(running.world)');
  /** What the browser tells a screen reader of the focus. */
  async function heard() {
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    const property = (node, name) => node?.properties?.find((it) => it.name === name)?.value;
    const focused = nodes.findLast((node) => property(node, 'focused')?.value);
    const active = property(focused, 'activedescendant')?.relatedNodes[0].backendDOMNodeId;
    const node = nodes.find(({ backendDOMNodeId }) => active && backendDOMNodeId === active) ?? focused;
    return [
      node?.role.value,
      node?.name.value,
      node?.value?.value ?? property(node, 'checked')?.value,
    ].join();
  }

  const expected = (await headless(game, { staticFolder: folder.path })).tick().widgets();
  await expect.poll(widgets).toEqual(expected);
  await expect.poll(heard).toBe('button,<b>Start</b>,');
  for (const key of ['Space', 'Tab', 'ArrowRight']) await page.keyboard.press(key);
  await expect.poll(heard).toMatch(/^slider,Volume,0.55/);
  await expect.poll(() => page.textContent('[aria-live]')).toContain('Starts: 1');

  await page.keyboard.press('KeyS');
  await expect.poll(heard).toBe('textbox,Name,');
  await session.send('Input.imeSetComposition', { text: 'ゆう', selectionStart: 2, selectionEnd: 2 });
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  const ticks = await page.evaluate('running.world.ticks');
  await page.waitForFunction(`running.world.ticks > ${ticks + 2}`);
  await session.send('Input.insertText', { text: '勇' });
  await page.keyboard.type('s w');
  await page.keyboard.press('Enter');
  await expect.poll(heard).toBe('switch,Hints,false');
  expect((await state()).names).toEqual(['勇', '勇s', '勇s ', '勇s w']);

  const [x, y, width, height] = expected.find(({ label }) => label === 'Hints').rect;
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.mouse.click(31, 20);
  await page.mouse.click(29, 20);
  await expect.poll(state).toMatchObject({ on: true, clicks: 1, seen: ['mouseButton', 'mouseButton'] });
  await page.evaluate(`document.title = document.documentElement.lang = 'en'`);
  expect([await accessibilityProblems(page), page.errors]).toEqual([[], []]);
  await page.evaluate('running.stop()');
  expect(await page.locator('[aria-live], input').count()).toBe(0);
});

test('bitmap text is crisp, outlines and shadows show, and a Hebrew line keeps its direction', async () => {
  const page = await open('fixture.startTexts()');
  let pixels;
  const row = (y) => Array.from({ length: 400 }, (_, x) => pixels.at(x, y).join());
  const pure = (y) => row(y).filter((color, x, all) => /^((0|255),?)+$/.test(color) && color !== all[x - 1]);
  await expect
    .poll(async () => {
      pixels = await screenshot(page);
      return pure(150);
    })
    .toEqual(['0,0,0', '255,0,0', '255,255,255', '255,0,0', '0,0,0', '0,0,255', '0,0,0']);

  const band = Array.from({ length: 100 }, (_, y) => row(y)).flat();
  expect(new Set(band)).toEqual(new Set(['0,0,0', '255,255,255']));
  expect(band.filter((color) => color !== '0,0,0')).toHaveLength(3 * 8 * 9);

  // The second line reads ".בב Ada" from the left, so the only tall letters, A and d, are in its right half.
  for (const top of [200, 300]) {
    const lit = (y) => row(top + y).flatMap((color, x) => (color === '0,0,0' ? [] : x));
    expect(Math.min(...lit(47))).toBeGreaterThan(240);
    expect(Math.min(...lit(64))).toBeLessThan(200);
  }
  expect(page.errors).toEqual([]);
});
