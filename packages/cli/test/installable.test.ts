import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage, serveFolder, temporaryGame, tickwork } from '@tickwork/harness';
import { readImage, writePng } from '@tickwork/sprite-gen/files';
import { afterAll, beforeAll, expect, test } from 'vitest';

const game = temporaryGame({
  'index.html': '<!doctype html><title>My "game"</title><script type="module" src="/main.js"></script>',
  'static/icon.png': writePng({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) }),
  'static/.hidden': '',
  'static/same é.txt': '0123456789',
});
const site = join(game.path, 'site');
const FOLDER = 'games/my game';
let browser;
let context;
let server;
let address;

async function build(version, flags = ['--installable']) {
  game.write('main.js', `window.code = '${version}';`);
  game.write('static/level.txt', version);
  expect(await tickwork(['build', ...flags], game.path)).toMatchObject({ status: 0, stderr: '' });
}
function upload(folder = FOLDER) {
  rmSync(join(site, folder), { recursive: true, force: true });
  cpSync(join(game.path, 'build'), join(site, folder), { recursive: true });
}
/** The versions of a page's code, and of a file that it loads later. */
const versionsOf = (page) =>
  page.evaluate(async () => [window.code, await (await fetch('level.txt', { cache: 'no-store' })).text()]);
const relaunch = async (page) => page.reload().then(() => versionsOf(page));
const installed = (page) => page.waitForFunction('navigator.serviceWorker.controller?.state === "activated"');
const cachesOf = (page) => page.evaluate('caches.keys()');

beforeAll(async () => {
  await build('one');
  upload();
  upload('games/my game 2');
  [browser, server] = await Promise.all([launchBrowser(), serveFolder(site, '/any/')]);
  context = await browser.newContext();
  address = `${server.url}${encodeURI(FOLDER)}/`;
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  game.remove();
});

test("has a manifest that Chromium accepts, and the game's icon", async () => {
  const page = await openPage(context, address);
  const { errors, manifest } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'My "game"', id: address, scope: address, display: 'kStandalone' });
  const { width, data } = readImage(readFileSync(join(game.path, 'build/icon-512.png')));
  expect([width, ...data.subarray(-4)]).toEqual([512, 255, 0, 0, 255]);
  await installed(page);
  await page.close();
});

test('takes a new upload only when it is whole, and never into an open page', async () => {
  const [open, other] = [await openPage(context, address), await openPage(context, address)];
  const neighbour = await openPage(context, `${server.url}games/my%20game%202/`);
  await installed(neighbour);
  await neighbour.evaluate("caches.open('of another engine')");
  const foreign = (await cachesOf(neighbour)).filter((name) => !name.includes(address));

  await build('two');
  upload();
  writeFileSync(join(site, FOLDER, 'level.txt'), 'one');
  const attempt = await other.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing?.state === 'installing')
      await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing?.state ?? 'redundant';
  });
  expect([attempt, await relaunch(other)]).toEqual(['redundant', ['one', 'one']]);

  upload();
  const seen = new Set();
  // A browser puts off its look for an update while one launch follows another at once.
  const launches = async () => [...seen.add(String(await relaunch(other)))];
  await expect.poll(launches, { interval: 1500 }).toContain('two,two');
  expect([...seen].filter((versions) => !['one,one', 'two,two'].includes(versions))).toEqual([]);
  expect(await versionsOf(open)).toEqual(['one', 'one']);

  await open.close();
  const ownCaches = async () => (await cachesOf(other)).filter((name) => name.includes(address));
  // The newest upload's, the mark that names it, and the list of open pages.
  await expect.poll(() => relaunch(other).then(ownCaches)).toHaveLength(3);
  expect(await cachesOf(other)).toEqual(expect.arrayContaining(foreign));
  expect(await relaunch(neighbour)).toEqual(['one', 'one']);
  await other.close();
});

test('takes one upload after another in a single tab, and an older one again', async () => {
  const page = await openPage(context, address);
  for (const version of ['one', 'two']) {
    await build(version);
    upload();
    await expect.poll(() => relaunch(page), { interval: 1500 }).toEqual([version, version]);
  }
  await page.close();
});

test('gives way to a later build that is not installable', async () => {
  const page = await openPage(context, `${server.url}games/my%20game%202/`);
  await build('three', []);
  upload('games/my game 2');
  await expect.poll(() => relaunch(page)).toEqual(['three', 'three']);
  await expect
    .poll(() => page.evaluate('navigator.serviceWorker.getRegistration().then(Boolean)'))
    .toBe(false);
});

test('plays with the server gone, and streams parts of a file', async () => {
  server.close();
  const page = await openPage(context, `${address}index.html?from=home`);
  expect(await versionsOf(page)).toEqual(['two', 'two']);
  const part = await page.evaluate(async () => {
    const response = await fetch('same é.txt', { headers: { range: 'bytes=2-4' } });
    return [response.status, await response.text()];
  });
  expect([part, page.errors]).toEqual([[206, '234'], []]);
});
