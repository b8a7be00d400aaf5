import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accessibilityProblems, temporaryFolder, tickwork } from '@tickwork/harness';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import {
  button,
  click,
  downloaded,
  drawn,
  enter,
  field,
  page,
  press,
  showing,
  useStudio,
} from './driving.ts';

useStudio();

const sheet = async (): Promise<Buffer> => PNG.sync.read((await downloaded('Export sheet')).bytes).data;

test('a painted template gives the same sheet in the command, and by link', async () => {
  const before = await sheet();
  await press('2');
  await page.mouse.click(330, 280);
  expect((await sheet()).equals(before)).toBe(false);
  await click('Reroll the seed');
  const painted = await sheet();

  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  writeFileSync(join(folder.path, 'a.sprite'), (await downloaded('Export template')).bytes);
  await tickwork(['sprites', 'a.sprite', '--out', 'a.png'], folder.path);
  expect(PNG.sync.read(readFileSync(join(folder.path, 'a.png'))).data.equals(painted)).toBe(true);

  await click('Copy link');
  await page.getByText('Copied a link').waitFor();
  const link = await page.evaluate<string>('navigator.clipboard.readText()');
  // The link must win over the autosave.
  await click('Clear');
  await page.locator('body[data-saved]').waitFor();
  await page.goto('about:blank');
  await page.goto(link);
  expect((await sheet()).equals(painted)).toBe(true);
});

test('a field keeps the focus as it steps, and shows the old value when a new one is dropped or refused', async () => {
  await field('Columns').focus();
  for (const key of ['ArrowDown', 'ArrowDown']) {
    await press(key);
    await drawn();
  }
  await field('Columns').fill('9');
  await press('Escape');
  await expect.poll(() => page.locator('input:focus').count()).toBe(0);
  await enter('Empty colour', 'plaid');
  await page.locator('.message', { hasText: 'plaid' }).waitFor();
  const values = () => Promise.all(['Columns', 'Empty colour'].map((name) => field(name).inputValue()));
  await expect.poll(values).toEqual(['4', 'transparent']);
});

test('a sprite is pinned, and opens in Paint with its frames', async () => {
  await enter('Frames', '3');
  await page.mouse.click(500, 280);
  await click('Pin');
  await page.getByAltText('A pinned sprite').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await button('Paint it').last().click();
  await showing(16, 16);
  await expect.poll(() => page.locator('.frames > button').count()).toBe(3);
});
