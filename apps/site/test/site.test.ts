import { readdirSync } from 'node:fs';
import { accessibilityProblems, launchBrowser, openPage, screenshot, serveFolder } from '@tickwork/harness';
import { afterAll, beforeAll, expect, test } from 'vitest';

let browser;
let server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/any/where/')]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

test('the front page has a picture of each app, and each link leads to it', async () => {
  const page = await openPage(browser, server.url);
  const cards = await page.$$eval('.card', (links) =>
    links.map((link) => [link.getAttribute('href'), link.querySelector('img').naturalWidth]),
  );
  const names = [...readdirSync('../games'), ...readdirSync('..').filter((name) => name === 'studio')];
  expect(cards).toEqual(names.map((name) => [`${name}/`, 1280]));
  for (const name of names) expect((await fetch(`${server.url}${name}/`)).status).toBe(200);
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('link', { name: /^clock/ }).click();
  await page.locator('canvas').waitFor();
  expect(page.errors).toEqual([]);
  await page.close();
});

test('an example can be inspected, and the inspector follows to the next', async () => {
  const page = await openPage(browser, `${server.url}examples/#entities`, {
    viewport: { width: 960, height: 500 },
  });
  await page.getByRole('button', { name: 'Inspect and rewind' }).click();
  await page.getByText('9 of 9 entities').waitFor();
  await page.getByRole('link', { name: 'Actions' }).click();
  await page.getByLabel('State.x').waitFor();
  expect(page.errors).toEqual([]);
  await page.close();
});

test('every example draws, beside its source', async () => {
  const page = await openPage(browser, `${server.url}examples/`, { viewport: { width: 960, height: 500 } });
  const links = await page.locator('#list a').all();
  expect(links).toHaveLength(readdirSync('../../examples/src').filter((name) => name.endsWith('.ts')).length);
  for (const link of links) {
    await link.click();
    const title = await link.textContent();
    const { x, y, width, height } = await page
      .getByRole('application', { name: title, exact: true })
      .boundingBox();
    const colors = async () => {
      const { at } = await screenshot(page);
      return new Set(
        Array.from({ length: 1e4 }, (_, i) =>
          String(
            at(x + 9 + ((i % 100) * (width - 18)) / 100, y + 9 + (Math.floor(i / 100) * (height - 18)) / 100),
          ),
        ),
      ).size;
    };
    await expect.poll(colors, { message: title }).toBeGreaterThan(1);
    expect(await page.locator('#source').textContent()).toContain('export default');
  }
  expect([await accessibilityProblems(page), page.errors]).toEqual([[], []]);
});
