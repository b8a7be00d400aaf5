import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import {
  accessibilityProblems,
  launchBrowser,
  openPage,
  repositoryRoot,
  screenshot,
  serveFolder,
  temporaryFolder,
  tickwork,
} from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { checkStored } from '../src/work/autosave.ts';

const { PNG } = createRequire(join(repositoryRoot, 'tools/harness/package.json'))('pngjs');
let browser;
let server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launchBrowser(), serveFolder('build', '/studio/')]);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function open(url = server.url) {
  const page = await openPage(browser, url, {
    viewport: { width: 1100, height: 640 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  onTestFinished(() => page.close());
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  const downloaded = async (name) =>
    readFileSync(await (await Promise.all([page.waitForEvent('download'), click(name)]))[0].path());
  /** The blank document is 32 pixels a side, fitted at 15 to one about this point. */
  const at = ([x, y]) => [537 + (x - 15.5) * 15, 321 + (y - 15.5) * 15];
  async function drag(...points) {
    await page.mouse.move(...at(points[0]));
    await page.mouse.down();
    for (const point of points.slice(1)) await page.mouse.move(...at(point));
    await page.mouse.up();
  }
  /** The top-left of the exported picture, with a letter for each colour. */
  async function exported(width, height) {
    await click('Export…');
    const { data } = PNG.sync.read(await downloaded('Download'));
    const letter = (i) => (data[i + 3] === 0 ? '.' : ({ 226: 'r', 61: 'b' }[data[i]] ?? '?'));
    return Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => letter((y * 32 + x) * 4)).join(''),
    );
  }
  return { page, click, downloaded, at, drag, exported };
}

test('what is painted is shown, exported, undone, and there after a reload', async () => {
  const { page, click, at, drag, exported } = await open();
  await click('Paint');
  await click('Pencil');
  await drag([0, 0], [1, 0], [1, 1], [2, 1], [2, 2]);
  await page.keyboard.press('u');
  await drag([4, 0], [9, 9], [7, 3]);
  await click('#3d92e6');
  await page.keyboard.press('g');
  await drag([5, 1]);
  const picture = ['r...rrrr..', '.r..rbbr..', '..r.rbbr..', '....rrrr..'];
  expect(await exported(10, 4)).toEqual(picture);
  expect((await screenshot(page)).at(...at([5, 1]))).toEqual([61, 146, 230]);

  await click('Select');
  await drag([4, 0], [7, 3]);
  await drag([5, 1], [7, 1]);
  expect(await exported(10, 2)).toEqual(['r.....rrrr', '.r....rbbr']);
  await page.keyboard.press('Control+z');
  expect(await accessibilityProblems(page)).toEqual([]);

  await page
    .getByLabel('Open…')
    .setInputFiles({ name: '<i>.png', mimeType: 'image/png', buffer: Buffer.from('no') });
  await page.getByText("<i>.png can't be opened").waitFor();
  await page.locator('body[data-saved]').waitFor();
  await page.reload();
  expect([await exported(10, 4), page.errors]).toEqual([picture, []]);
});

test('symmetry, curves, layers, frames, autoshade and texture', async () => {
  const { page, click, drag, exported } = await open();
  await click('Paint');
  await page.getByText('Symmetry', { exact: true }).click();
  await page.getByLabel('Add symmetry').selectOption('horizontal');
  await click('Curve');
  await drag([2, 0], [11, 0]);
  await drag([11, 0], [5, 0]);
  await drag([8, 0], [4, 0]);
  await page.keyboard.press('Enter');
  const row = ['..rrrr....................rrrr..'];
  expect(await exported(32, 1)).toEqual(row);

  await click('Add frame');
  await click('Add layer');
  await click('Fill');
  await drag([9, 9]);
  await page.getByText('Autoshade', { exact: true }).click();
  await click('Preview shading');
  await click('Apply');
  expect((await exported(32, 1))[0]).toMatch(/^\?+$/);
  await click('1');
  expect(await exported(32, 1)).toEqual(row);

  await page.getByRole('button', { name: 'Layer 1' }).click();
  await click('Select');
  await drag([2, 0], [5, 3]);
  await page.getByText('Texture', { exact: true }).click();
  await click('Grow texture');
  await page.getByRole('button', { name: 'Texture', exact: true }).waitFor();
  // The sample is one red row over three empty ones. Its 3×3 windows allow whole red rows, two or more apart.
  const rows = (await exported(32, 32)).slice(1).map((line) => (/^(.)\1+$/.test(line) ? line[0] : 'x'));
  expect(rows.join('')).toMatch(/^[.]*(r[.]{2,})+(r[.]?)?$/);
  expect(page.errors).toEqual([]);
});

test('a template gives the same sheet in the command, and by link', async () => {
  const { page, click, downloaded } = await open();
  const before = await downloaded('Export sheet');
  await page.keyboard.press('2');
  await page.mouse.click(330, 300);
  await click('Reroll the seed');
  await page.mouse.click(600, 300);
  await click('Pin');
  await page.getByAltText('A pinned sprite').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  const sheet = PNG.sync.read(await downloaded('Export sheet')).data;
  expect(sheet.equals(PNG.sync.read(before).data)).toBe(false);

  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  writeFileSync(join(folder.path, 'a.sprite'), await downloaded('Export template'));
  await tickwork(['sprites', 'a.sprite', '--out', 'a.png'], folder.path);
  expect(PNG.sync.read(readFileSync(join(folder.path, 'a.png'))).data.equals(sheet)).toBe(true);

  await click('Copy link');
  await page.getByText('Copied a link').waitFor();
  const friend = await open(await page.evaluate('navigator.clipboard.readText()'));
  expect(PNG.sync.read(await friend.downloaded('Export sheet')).data.equals(sheet)).toBe(true);
});

test('an autosave of version 1 is accepted, and a newer one is not', () => {
  const stored = deserialize(readFileSync(new URL('fixtures/autosave-1.bin', import.meta.url)));
  // Node's reader leaves typed arrays as views into the file; a browser's makes copies.
  const [{ image }] = stored.work.document.layers[0].cels;
  image.data = image.data.slice();
  expect(() => checkStored(stored)).not.toThrow();
  expect(() => checkStored({ ...stored, version: 2 })).toThrow('newer version');
});
