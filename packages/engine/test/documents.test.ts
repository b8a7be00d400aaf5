import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { killPage, launchBrowser, serveScript, setHidden } from '@tickwork/harness';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createRandom } from '../src/index.ts';

let browser;
let server;
beforeAll(async () => {
  const script = fileURLToPath(new URL('documents-page.ts', import.meta.url));
  [browser, server] = await Promise.all([launchBrowser(), serveScript(script)]);
  return () => browser.close().then(server.close);
});

/** A new profile, and a way to open tabs in it. */
async function profile() {
  const context = await browser.newContext({ viewport: { width: 64, height: 64 } });
  const errors = [];
  context.on('weberror', (error) => errors.push(error.error().message));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return async () => {
    const page = await context.newPage();
    await page.goto(server.url);
    return Object.assign(page, { devtools: await context.newCDPSession(page) });
  };
}

const limitDisk = (page, quotaSize) =>
  page.devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(server.url).origin, quotaSize });

const SEEDS = process.env.DOCUMENT_SEEDS?.split(',').map(Number) ?? [1];

test.each(SEEDS)(
  'no edit, reload, second tab or killed page costs an acknowledged edit (seed %i)',
  async (seed) => {
    const random = createRandom(seed);
    const openTab = await profile();
    const tabs = [];
    const acknowledged = [];
    const openNote = (page) => page.evaluate((choice) => fixture.openNote(choice), random.int(0, 99) / 100);
    for (let step = 0; step < 90; step++) {
      const roll = random.int(0, 99);
      if (tabs.length === 0 || (roll < 10 && tabs.length < 3)) {
        const page = await openTab();
        await page.devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
        await openNote(page);
        tabs.push(page);
        continue;
      }
      const index = random.int(0, tabs.length - 1);
      const page = tabs[index];
      const edit = [`word ${step}`, random.pick([0, 0, 300_000])];
      if (roll < 50) acknowledged.push(await page.evaluate((it) => fixture.write(...it), edit));
      else await page.evaluate((it) => void fixture.write(...it), edit);
      if (roll >= 95) await killPage(tabs.splice(index, 1)[0]);
      else if (roll >= 92) await tabs.splice(index, 1)[0].close();
      else if (roll >= 84) await page.reload().then(() => openNote(page));
      else if (roll >= 74) await openNote(page);
    }
    for (const page of tabs) await killPage(page);

    const page = await openTab();
    const latest = (await page.evaluate('fixture.latestWords()')).map((words) => `${words},`);
    expect(acknowledged.filter((words) => !latest.some((text) => text.startsWith(`${words},`)))).toEqual([]);
    expect(acknowledged.length).toBeGreaterThan(20);
    const { documents, pieces, arrivals } = await page.evaluate('fixture.dump()');
    const listed = documents.flatMap(([, it]) => [it, ...it.earlier].map(({ revisionId }) => revisionId));
    expect([[...new Set(pieces.map(([[id]]) => id))], arrivals]).toEqual([listed.sort(), []]);
  },
);

test('one tab keeps one document, with the revision before and others a minute apart', async () => {
  const page = await (await profile())();
  const outcome = await page.evaluate(async () => {
    let asked = 0;
    navigator.storage.persist = async () => asked++;
    const editor = fixture.notes.edit();
    for (let seconds = 0; seconds <= 200; seconds += 10) {
      Date.now = () => seconds * 1000;
      await editor.save(seconds, `at ${seconds}`);
    }
    const [stored, ...others] = await fixture.notes.list();
    const kept = await Promise.all([stored, ...stored.earlier].map(fixture.notes.read));
    await Promise.all(Array.from({ length: 500 }, (_, i) => editor.save(i)));
    const afterBurst = await Promise.all((await fixture.notes.list()).map(fixture.notes.read));
    const refusal = await editor.save(() => {}).catch(({ message }) => message);
    await fixture.notes.delete(editor.documentId);
    return { asked, summary: stored.summary, others, kept, afterBurst, refusal, left: await fixture.dump() };
  });
  expect(outcome).toEqual({
    asked: 1,
    summary: 'at 200',
    others: [],
    kept: [200, 190, 130, 70],
    afterBurst: [499],
    refusal: expect.stringContaining('must be plain data'),
    left: { arrivals: [], documents: [], pieces: [] },
  });
});

test('of two tabs that change one document, the later gets one copy; alone, it takes the document over', async () => {
  const openTab = await profile();
  const [first, second] = [await openTab(), await openTab()];
  await first.evaluate('fixture.openNote(0).then(() => fixture.write("a", 0))');
  await second.evaluate('fixture.openNote(0)');
  await first.evaluate('fixture.write("b", 0)');
  await second.evaluate('fixture.write("c", 0).then(() => fixture.write("d", 0))');
  await first.evaluate('fixture.openNote(0)');
  await killPage(second);
  await first.evaluate('fixture.write("e", 0)');
  expect(await first.evaluate('fixture.latestWords()')).toEqual([[...'acde'], [...'ab']]);
});

test('a full disk shows on the page until there is room, and then the waiting save is made', async () => {
  const page = await (await profile())();
  await limitDisk(page, 5e6);
  await page.evaluate('fixture.openNote(0).then(() => fixture.write("small", 0))');
  const saved = page.evaluate('fixture.write("large", 8e6)');
  await page.getByRole('alert').getByText('storage is full').waitFor();
  expect(await page.evaluate('fixture.latestWords()')).toEqual([['small']]);
  expect(await page.getByRole('alert').count()).toBe(1);
  await limitDisk(page, undefined);
  await saved;
  expect(await page.evaluate('fixture.latestWords()')).toEqual([['small', 'large']]);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('while storage is blocked the page says so, and what is brought in can still be read', async () => {
  const page = await (await profile())();
  const during = await page.evaluate(async () => {
    indexedDB.open = () => {
      throw new DOMException('', 'SecurityError');
    };
    const stored = await fixture.notes.insert('old', [{ value: { words: ['old'] }, savedAtMs: 1 }]);
    await fixture.openNote(0);
    window.saved = fixture.write('new', 0);
    return [stored, await fixture.latestWords()];
  });
  expect(during).toEqual([false, [['old']]]);
  await page.getByRole('alert').getByText('blocks').waitFor();
  await page.evaluate('delete indexedDB.open, saved');
  await page.getByRole('alert').waitFor({ state: 'detached' });
  await page.reload();
  expect(await page.evaluate('fixture.latestWords()')).toEqual([['old', 'new']]);
});

test('a database of version 1 opens, with the save that its last page had no time to file', async () => {
  const page = await (await profile())();
  const stores = JSON.parse(readFileSync(new URL('fixtures/documents-1.json', import.meta.url), 'utf8'));
  await page.evaluate(async (stores) => {
    await fixture.notes.list();
    const database = await new Promise((resolve) => {
      indexedDB.open('tickwork-documents').onsuccess = ({ target }) => resolve(target.result);
    });
    for (const [name, records] of Object.entries(stores)) {
      const store = database.transaction(name, 'readwrite').objectStore(name);
      for (const [key, value] of records)
        store.put(Array.isArray(value) ? new Uint8Array(value) : value, store.keyPath ? undefined : key);
    }
  }, stores);
  expect(await page.evaluate('fixture.latestWords()')).toEqual([[...'abc']]);
  const ballast =
    'fixture.notes.list().then(([it]) => fixture.notes.read(it)).then((it) => it.ballast.join())';
  expect(await page.evaluate(ballast)).toBe('1,258');
});

describe.each([
  ['saveSlot', {}],
  ['bigSaveSlot', { big: true, bytes: 6e6 }],
])('a %s on a page', (_, options) => {
  async function play(page) {
    await page.evaluate((it) => fixture.startCounter(it), options);
    return page;
  }
  const seen = (page) => page.evaluate('[game.state.tally.count, game.state.tally.closings]');

  test('is saved when a phone hides the page, which may come back, and once when it closes', async () => {
    const openTab = await profile();
    const phone = await play(await openTab());
    const other = await play(await openTab());
    await phone.keyboard.type('bb');
    await setHidden(phone, true);
    await expect.poll(() => seen(other)).toEqual([2, 1]);
    await killPage(other);
    await setHidden(phone, false);
    await phone.keyboard.type('b');
    await expect.poll(() => seen(phone)).toEqual([3, 0]);
    await phone.reload();
    expect(await seen(await play(phone))).toEqual([3, 1]);
  });

  test('follows the tab that is played, and is not written by one that was left behind', async () => {
    const openTab = await profile();
    const first = await play(await openTab());
    await first.keyboard.type('b');
    const second = await play(await openTab());
    await second.keyboard.type('aaa');
    await expect.poll(() => first.evaluate('game.state.told')).toEqual(['otherTab']);
    await first.reload();
    await expect.poll(() => play(first).then(seen)).toEqual([3, 0]);
    await first.keyboard.type('a');
    await expect.poll(() => seen(second)).toEqual([4, 0]);
  });
});

test('a big save that is made as the page closes is there after each reload', async () => {
  const page = await (await profile())();
  for (const [closings, bytes] of [1e5, 1e5, 1e6, 2e7, 0].entries()) {
    await page.evaluate((it) => fixture.startCounter(it), { big: true, bytes });
    expect(await page.evaluate('game.state.tally.closings')).toBe(closings);
    await page.evaluate('delete game.state.tally.land');
    await page.keyboard.type('aa');
    await page.reload();
  }
});

test.each([
  [['a', 'a'], 2],
  [[], 1],
])('a big save that failed to load is not replaced by a fresh game (earlier: %j)', async (earlier, count) => {
  const page = await (await profile())();
  const counts = () =>
    page.evaluate(async () => {
      const saves = fixture.openDocuments('counter/tally');
      return Promise.all((await saves.list()).map(async (it) => (await saves.read(it)).value.count));
    });
  if (earlier.length > 0) {
    await page.evaluate('fixture.startCounter({ big: true })');
    await page.keyboard.type(earlier.join(''));
    await expect.poll(counts).toEqual([count]);
    await page.reload();
  }
  await page.evaluate("indexedDB.open = () => { throw new DOMException('', 'UnknownError'); }, 0");
  await page.evaluate('fixture.startCounter({ big: true })');
  await page.evaluate('delete indexedDB.open');
  await page.keyboard.type('a');
  await expect.poll(() => page.evaluate('game.state.told.slice(0, 2)')).toEqual(['blocked', 'blocked']);
  await expect.poll(counts).toEqual([count]);
  await page.evaluate('game.stop()');
  expect(await counts()).toEqual([count]);
});

test('a big save begins from the small one of its name, and is never written over by an older game', async () => {
  const page = await (await profile())();
  const start = (options) => page.evaluate((it) => fixture.startCounter(it), options);
  await page.evaluate(
    `localStorage['tickwork/counter/tally'] = '{"version":2,"value":{"count":7,"closings":0}}'`,
  );
  await start({ big: true, version: 2 });
  await page.evaluate('game.stop()');
  const saves = () =>
    page.evaluate(
      `(async (it) => Promise.all((await it.list()).map(it.read)))(fixture.openDocuments('counter/tally'))`,
    );
  const expected = [{ version: 2, value: { count: 7, closings: 1 } }];
  await expect.poll(saves).toEqual(expected);
  await start({ big: true });
  await page.keyboard.type('a');
  await expect.poll(() => page.evaluate('game.state.told')).toEqual(['newer', 'newer']);
  expect(await saves()).toEqual(expected);
});
