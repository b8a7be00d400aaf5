import { accessibilityProblems, launchBrowser, openPage, serveFolder } from '@tickwork/harness';
import { beforeAll, expect, onTestFinished, test } from 'vitest';

/** Drawing in software is most of these tests' time, and they read no pixels. */
const COARSE = { deviceScaleFactor: 0.25 };

let browser;
let server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/factory/')]);
  return () => browser.close().then(server.close);
});

/** What each stored game says about itself. */
const saves = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('tickwork-factory'));
    const games = await result(database.transaction('games').objectStore('games').getAll());
    return games.map(({ about }) => about);
  });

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
  await page.mouse.click(...at(-8, 3));
  await expect.poll(() => saves(page)).toContain('Sandbox, 14 structures');

  await page.reload();
  await page.getByText('Sandbox: all is free').waitFor();
  await page.mouse.click(...at(-8, 3));
  await page.getByRole('heading', { name: '<b>Oven</b>' }).waitFor();
  const before = await inStock('Iron plate');
  await expect.poll(() => inStock('Iron plate')).toBeGreaterThan(before);
  expect(page.errors).toEqual([]);
});

test('neither a tab closed in mid-save nor a second tab costs a good save', async () => {
  const context = await browser.newContext({ viewport: { width: 360, height: 300 }, ...COARSE });
  onTestFinished(() => context.close());
  async function openTab() {
    const page = await context.newPage();
    await page.goto(server.url);
    return page;
  }
  /** Hiding a tab autosaves at once. */
  const hide = (page) =>
    page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
  async function build(page, stockAfter, x) {
    await page.keyboard.press('6');
    await page.mouse.click(x, 185);
    await page.getByLabel('Stock').getByText(stockAfter).waitFor();
  }

  const first = await openTab();
  await first.getByText('Dig iron ore').waitFor();
  await build(first, '146', 210);
  // With three autosaves, the next one also deletes the oldest.
  await expect.poll(() => hide(first).then(() => saves(first))).toHaveLength(3);

  const second = await openTab();
  await second.getByText('This tab does not autosave').waitFor();
  await build(second, '142', 235);
  await hide(second);
  await second.getByRole('button', { name: 'Menu' }).click();
  await second.getByRole('button', { name: 'New sandbox' }).click();
  await second.getByText('Sandbox: all is free').waitFor();
  const good = Array(3).fill('Goal 1, 1 structure');
  expect(await saves(second)).toEqual(good);
  await second.close();

  // From here on, a save hangs after its last write and before it commits.
  await first.evaluate(() => {
    const { delete: remove } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.delete = function (key) {
      const hang = () => {
        document.title = 'Saving';
        this.count().onsuccess = hang;
      };
      const request = remove.call(this, key);
      request.addEventListener('success', hang);
      return request;
    };
  });
  await build(first, '142', 235);
  await hide(first);
  await expect.poll(() => first.title()).toBe('Saving');
  await first.close();

  const third = await openTab();
  await third.getByText('Dig iron ore').waitFor();
  expect(await saves(third)).toEqual(good);
  await third.getByLabel('Stock').getByText('146').waitFor();
});
