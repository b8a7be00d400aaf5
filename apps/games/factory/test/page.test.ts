import { accessibilityProblems, launchBrowser, openPage, serveFolder } from '@tickwork/harness';
import { expect, onTestFinished, test } from 'vitest';

test('a line and a Module are built with the mouse, and run on after a reload', async () => {
  const [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/factory/')]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openPage(browser, server.url, { viewport: { width: 1200, height: 600 } });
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
  const saves = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          indexedDB.open('tickwork-factory').onsuccess = ({ target }) => {
            target.result.transaction('games').objectStore('games').getAll().onsuccess = (event) =>
              resolve(event.target.result.map(({ about }) => about));
          };
        }),
    );
  await expect.poll(saves).toContain('Sandbox, 14 structures');

  await page.reload();
  await page.getByText('Sandbox: all is free').waitFor();
  await page.mouse.click(...at(-8, 3));
  await page.getByRole('heading', { name: '<b>Oven</b>' }).waitFor();
  const before = await inStock('Iron plate');
  await expect.poll(() => inStock('Iron plate')).toBeGreaterThan(before);
  expect(page.errors).toEqual([]);

  const popup = page.waitForEvent('popup');
  await page.evaluate('void open(location.href, "second", "width=300,height=300")');
  await (await popup).getByText('open in another tab').waitFor();
});
