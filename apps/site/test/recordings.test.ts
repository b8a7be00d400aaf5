import { join } from 'node:path';
import {
  launchBrowser,
  openPage,
  repositoryRoot,
  serveGame,
  storedRecords,
  temporaryFolder,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const factorySaves = async (page) =>
  (await storedRecords(page, 'tickwork-documents', 'documents')).map(({ summary }) => summary.about);

const PLAYS = {
  async clock(page) {
    await page.getByRole('button').first().waitFor();
    for (const key of ['Space', 'l', 'Space']) await page.keyboard.press(key, { delay: 100 });
  },
  async burger(page) {
    await page.getByRole('button', { name: 'Start cooking' }).click();
    await page.locator('[data-control]').first().click();
    await page.keyboard.press('Enter');
  },
  async factory(page) {
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const place = async (name, x, y) => {
      await press(name);
      await page.locator(`[aria-label="${name}"][aria-pressed=true]`).waitFor();
      await page.mouse.click(550 + (x + 7) * 32, 300 + y * 32);
    };
    await press('Menu');
    await press('New sandbox');
    await page.getByText('Sandbox: all is free').waitFor();
    await place('Miner', -14, -4);
    // The run that is checked begins with a command that carries the saved game.
    await expect.poll(() => factorySaves(page)).toContain('Sandbox, 1 structure');
    await page.reload();
    await page.getByText('Sandbox: all is free').waitFor();
    await press('4×');
    await place('Furnace', -12, -4);
  },
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

test.each(Object.keys(PLAYS))('a recording of %s made in Chromium verifies in Node', async (name) => {
  const game = join(repositoryRoot, 'apps/games', name);
  const folder = temporaryFolder();
  const server = await serveGame(game);
  onTestFinished(() => void [server.close(), folder.remove()]);
  const page = await openPage(browser, server.url, { viewport: { width: 1100, height: 600 } });
  await PLAYS[name](page);
  await page.keyboard.press('F2');
  await page.getByText(/tick \d{3}/).waitFor();
  // Going back first shows that a restored world goes on as the original did.
  const inspector = page.getByLabel('Inspector');
  await inspector.getByRole('button', { name: 'Back' }).click();
  await inspector.getByRole('button', { name: 'Take over' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Save replay').click(),
  ]);
  const file = join(folder.path, 'run.replay');
  await download.saveAs(file);
  expect(page.errors).toEqual([]);
  await page.close();
  expect(await tickwork(['replay', file], game)).toEqual({
    status: 0,
    stdout: expect.stringContaining('every hash matches'),
    stderr: '',
  });
});
