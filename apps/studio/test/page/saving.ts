import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { accessibilityProblems, killPage, serveScript, storedRecords } from '@tickwork/harness';
import { describe, expect, test } from 'vitest';
import { begin, button, click, drag, exported, page, showing, useStudio } from './driving.ts';
import { blank } from './pictures.ts';

const saved = (tab = page) => tab.locator('body[data-saved]').waitFor();
const titles = async (collection) =>
  (await storedRecords(page, 'tickwork-documents', 'documents'))
    .filter((record) => record.collection === collection)
    .sort((a, b) => b.savedAtMs - a.savedAtMs)
    .map(({ summary }) => summary);

async function openRecent(title) {
  await click('Recent…');
  await page.getByRole('button', { name: title }).first().click();
  await page.locator('dialog').waitFor({ state: 'detached' });
}

async function startNew() {
  await click('New…');
  await click('Create');
}

describe('a picture', () => {
  useStudio();

  test('stays one document through reloads, and stays until it is deleted', async () => {
    await begin(['r..']);
    await begin(blank(4, 1));
    for (let x = 0; x < 3; x++) {
      await drag([x, 0]);
      // Not yet saved: the artist is asked, and leaves all the same.
      page.once('dialog', (dialog) => dialog.accept());
      await page.reload();
      page.removeAllListeners('dialog');
      await showing(4, 1);
    }
    expect([await exported(), await titles('studio/pictures')]).toEqual([['rrr.'], ['art, 4×1', 'art, 3×1']]);
    await openRecent('art, 3×1');
    await showing(3, 1);
    await drag([2, 0]);
    await saved();
    await click('Recent…');
    await expect.poll(() => page.locator('.recent img').count()).toBe(2);
    expect(await accessibilityProblems(page)).toEqual([]);
    page.once('dialog', (dialog) => dialog.accept());
    await button('Delete').last().click();
    await expect.poll(() => titles('studio/pictures')).toEqual(['art, 3×1']);
    await click('Cancel');
  });

  test('follows another browser tab, and becomes a copy when both have changed it', async () => {
    await begin(blank(5, 1));
    await saved();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.locator('#readout', { hasText: '5×1' }).waitFor();
    const paintMiddle = async () => {
      const { x, y, width, height } = await other.locator('#stage').boundingBox();
      await other.mouse.move(x + width / 2, y + height / 2);
      await other.mouse.down();
    };
    await drag([0, 0]);
    await other.getByText('changes from another').waitFor();
    await paintMiddle();
    await other.mouse.up();
    await page.getByText('changes from another').waitFor();
    expect(await exported()).toEqual(['r.r..']);

    await other.keyboard.press('e');
    await paintMiddle();
    await drag([4, 0]);
    await saved();
    await other.mouse.up();
    await other.getByText('now a copy').waitFor();
    await killPage(other);
    expect(await exported()).toEqual(['r.r.r']);
    await openRecent('art, 5×1');
    expect(await exported()).toEqual(['r....']);
  });

  test('from "Paint it" outlasts New, and blank ones and presets do not pile up', async () => {
    const before = (await titles('studio/pictures')).length;
    await click('Generate');
    await button('Reroll the seed').waitFor();
    for (const preset of (await page.locator('.gallery button').all()).slice(0, 3).reverse())
      await preset.click();
    await page.mouse.click(600, 280);
    await click('Paint it');
    await startNew();
    await startNew();
    await saved();
    expect([
      (await titles('studio/pictures')).length - before,
      (await titles('studio/templates')).length,
    ]).toEqual([2, 1]);
  });
});

describe('the records of visits', () => {
  useStudio();

  test('all open, and one that is from a newer studio stays where it is', async () => {
    const records = deserialize(
      gunzipSync(readFileSync(new URL('../fixtures/visits-1.bin.gz', import.meta.url))),
    );
    const newer = { version: 2, savedAtMs: 5 };
    await page.evaluate(
      (all) =>
        new Promise((resolve) => {
          const request = indexedDB.open('tickwork-studio', 1);
          request.onsuccess = () => resolve(undefined);
          request.onupgradeneeded = () => {
            const store = request.result.createObjectStore('work', { autoIncrement: true });
            store.createIndex('savedAtMs', 'savedAtMs');
            for (const [key, record] of all) store.put(record, key);
          };
        }),
      [...records, [1, newer]],
    );
    await page.reload();
    await showing(12, 9);
    expect(await page.getByText('passed over').count()).toBe(0);
    expect(await storedRecords(page, 'tickwork-studio', 'work')).toEqual([newer]);
    const reader = await serveScript('test/page/shelf-reader.ts');
    await page.addScriptTag({ content: await (await fetch(`${reader.url}fixture.js`)).text() });
    reader.close();
    const latestParts = (tab) => page.evaluate((it) => fixture.latestParts(it), tab);
    const pictures = await latestParts('paint');
    const templates = await latestParts('generate');
    for (const [, { work }] of records) {
      const { document, name, losses, template, pins, colorSource } = work;
      expect(pictures).toContainEqual({ document, name, losses });
      expect(templates).toContainEqual({ template, pins, colorSource });
    }
    expect([pictures.length, templates.length]).toEqual([5, 2]);
  });
});
