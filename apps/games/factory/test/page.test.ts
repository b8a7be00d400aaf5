import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import {
  accessibilityProblems,
  killPage,
  launchBrowser,
  openPage,
  serveFolder,
  setHidden,
  storedRecords,
} from '@tickwork/harness';
import { beforeAll, expect, onTestFinished, test } from 'vitest';

/** Drawing in software is most of these tests' time, and they read no pixels. */
const COARSE = { deviceScaleFactor: 0.25 };

let browser;
let server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/factory/')]);
  return () => browser.close().then(server.close);
});

/** What each stored game says about itself, the newest first. */
const saves = async (page) =>
  (await storedRecords(page, 'tickwork-documents', 'documents'))
    .sort((a, b) => b.savedAtMs - a.savedAtMs)
    .map(({ summary }) => summary.about);

test('a line and a Module are built with the mouse, and run on after a reload', async () => {
  const page = await openPage(browser, server.url, { viewport: { width: 1200, height: 600 }, ...COARSE });
  onTestFinished(() => page.close());
  const button = (name) => page.getByRole('button', { name, exact: true });
  let camera = { x: -7, y: 0, zoom: 32 };
  const at = (x, y) => [600 + (x - camera.x) * camera.zoom, 300 + (y - camera.y) * camera.zoom];
  async function place(name, x, y) {
    await button(name).click();
    await page.locator(`[aria-label="${name}"][aria-pressed=true]`).waitFor();
    await page.mouse.click(...at(x, y));
  }
  const inStock = async (item) =>
    Number(
      await page
        .locator(`[aria-label=Stock] span:has(> [alt="${item}"])`)
        .textContent({ timeout: 500 })
        .catch(() => 0),
    );

  await page.getByText('Dig iron ore').waitFor();
  await button('Menu').click();
  expect(await accessibilityProblems(page)).toEqual([]);
  await button('New sandbox').click();
  await page.getByText('Sandbox: all is free').waitFor();
  await button('4×').click();
  await place('Miner', -14, -4);
  await place('Furnace', -12, -4);
  await place('Arm', -10.5, -3.5);
  await page.mouse.click(...at(-2.5, -1.5));
  await page.keyboard.press('1');
  await page.locator('[aria-label=Belt][aria-pressed=true]').waitFor();
  await page.mouse.move(...at(-9.5, -3.5));
  await page.mouse.down();
  await page.mouse.move(...at(-9.5, -1.5));
  await page.mouse.move(...at(-3.5, -1.5));
  await page.mouse.up();
  await expect.poll(() => inStock('Iron plate')).toBeGreaterThan(150);

  await button('Blueprint').click();
  camera = { x: 4, y: 1, zoom: 40 };
  for (const part of [
    ['Source', 0.5, 0.5],
    ['Arm', 1.5, 0.5],
    ['Furnace', 3, 1],
    ['Arm', 4.5, 0.5],
    ['Sink', 5.5, 0.5],
  ])
    await place(...part);
  await page.getByLabel('Module name').fill('<b>Oven</b>');
  expect(await accessibilityProblems(page)).toEqual([]);
  await button('Make Module').click();
  await page.getByText('<b>Oven</b> is in your library').waitFor();
  camera = { x: -7, y: 0, zoom: 32 };
  await page.mouse.click(...at(-7.5, 3.5));
  await expect.poll(() => saves(page)).toContain('Sandbox, 14 structures');

  await page.reload();
  await page.getByText('Sandbox: all is free').waitFor();
  await page.mouse.click(...at(-7.5, 3.5));
  await page.getByRole('heading', { name: '<b>Oven</b>' }).waitFor();
  const before = await inStock('Iron plate');
  await expect.poll(() => inStock('Iron plate')).toBeGreaterThan(before);
  expect(page.errors).toEqual([]);
});

/** A new profile, and a way to open the game in it. */
async function profile() {
  const context = await browser.newContext({ viewport: { width: 360, height: 520 }, ...COARSE });
  onTestFinished(() => context.close());
  return () => openPage(context, server.url);
}

const stockIs = (page, plates) => page.getByLabel('Stock').getByText(plates).waitFor();

async function buildChest(page, x, platesAfter) {
  await page.keyboard.press('6');
  await page.mouse.click(x, 295);
  await stockIs(page, platesAfter);
}

test('one game goes on through a slow reload, a second tab and a killed page', async () => {
  const openTab = await profile();
  const first = await openTab();
  await stockIs(first, '150');
  await buildChest(first, 210, '146');
  const devtools = await first.context().newCDPSession(first);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await first.reload();
  await stockIs(first, '146');
  await buildChest(first, 235, '142');
  await setHidden(first, true);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });

  const second = await openTab();
  await stockIs(second, '142');
  await buildChest(second, 260, '138');
  await expect.poll(() => saves(second)).toEqual(['Goal 1, 3 structures']);
  await killPage(second);
  await setHidden(first, false);
  await stockIs(first, '138');
  await buildChest(first, 285, '134');
  await expect.poll(() => saves(first)).toEqual(['Goal 1, 4 structures']);
  expect(first.errors).toEqual([]);
});

test('each record of the first format is listed, and opens', async () => {
  const records = deserialize(
    gunzipSync(readFileSync(new URL('fixtures/records-1.bin.gz', import.meta.url))),
  );
  const page = await (await profile())();
  await page.evaluate(
    (all) =>
      new Promise((resolve) => {
        const request = indexedDB.open('tickwork-factory', 1);
        request.onsuccess = () => resolve(undefined);
        request.onupgradeneeded = () => {
          const store = request.result.createObjectStore('games', { keyPath: 'key', autoIncrement: true });
          for (const record of all) store.put(record);
        };
      }),
    records,
  );
  await page.reload();
  await page.getByText('Sandbox: all is free').waitFor();
  const pieces = await storedRecords(page, 'tickwork-documents', 'pieces');
  for (const { bytes } of records) expect(pieces).toContainEqual(bytes);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('button', { name: 'Show earlier autosaves' }).click();
  const rows = page.getByRole('listitem').filter({ hasText: 'structure' });
  await expect.poll(() => rows.count()).toBe(records.length);
  await rows.filter({ hasText: 'Three <chests>' }).getByRole('button', { name: 'Load' }).click();
  await stockIs(page, '138');
  expect(await storedRecords(page, 'tickwork-factory', 'games')).toEqual([]);
});

test('on a phone nothing is clipped, no key is named, and the goal folds away for building', async () => {
  const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
  const page = await openPage(browser, server.url, { ...phone, ...COARSE });
  onTestFinished(() => page.close());
  const clipped = () =>
    page.$$eval('.tools button, .card:not(.tip), dialog button', (all) =>
      all
        .filter((element) => element.checkVisibility())
        .filter((element) => {
          const { left, right } = element.getBoundingClientRect();
          return left < 0 || right > innerWidth || element.scrollWidth > element.clientWidth + 1;
        })
        .map((element) => element.ariaLabel ?? element.textContent),
    );
  const hint = page.getByText('Take a miner');
  await hint.waitFor();
  await page.getByRole('button', { name: 'Miner' }).dispatchEvent('click');
  await hint.waitFor({ state: 'hidden' });
  expect([await clipped(), await page.locator('kbd:visible').count()]).toEqual([[], 0]);
  await page.getByRole('button', { name: 'Research' }).dispatchEvent('click');
  await page.getByRole('dialog').waitFor();
  expect(await clipped()).toEqual([]);
});
