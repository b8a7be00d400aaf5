import { copyFileSync, cpSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser, launchFirefox, openPage, temporaryGame, tickwork } from '@tickwork/harness';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const TEXT = '</script><!-- $& é';
const LATER = 'later </script> $& import.meta.url';
const FOUND = {
  library: 'used',
  scripts: ['</script><!--<script>é', true],
  fetched: TEXT,
  missing: 404,
  requested: TEXT,
  imported: LATER,
  importedStatic: 'from static',
  worker: [42, TEXT, LATER],
  music: 0.25,
  images: [3, 3, 3],
  backgrounds: [3, 3, 3, 3],
};

const library = (name, license, files) =>
  Object.entries({
    'package.json': JSON.stringify({
      name,
      version: '1.2.3',
      license,
      type: 'module',
      repository: `a/${name}`,
    }),
    ...files,
  }).map(([path, text]) => [`node_modules/${name}/${path}`, text]);
const titlesIn = (notices) =>
  [...notices.matchAll(/^={80}\n(.+?)(?: [\d.]+)?\nLicence/gm)].map(([, title]) => title);

describe('--single, for a page of its own', () => {
  const game = temporaryGame(
    Object.fromEntries([
      ['static/odd name/50% #1.txt', TEXT],
      ['static/third-party-licenses.txt', 'The music is by a friend.'],
      ...library('used-library', 'MPL-2.0', {
        'index.js': '/* Copyright of one file */\nexport const used = () => String(self.name || "used");',
        'licence.MD': Buffer.from('\ufeffTerms with --> and </script>\r\nby Zoë', 'utf16le'),
      }),
      ...library('unused-library', 'MIT', { 'index.js': 'export const unused = 1;', LICENSE: 'Unused' }),
      ...library('worker-library', 'ISC', { 'index.js': 'export const double = (n) => n * 2;' }),
      ...library('reset-styles', 'MIT', { 'reset.css': 'p { margin: 0 }', LICENSE: 'Terms of the styles' }),
    ]),
  );
  // Elsewhere and under another name, as a download is.
  const file = join(game.path, 'a copy é.html');
  let outcome;

  beforeAll(async () => {
    cpSync(new URL('fixtures/own-page', import.meta.url), game.path, { recursive: true });
    outcome = await tickwork(['build', '--single', '--zip'], game.path);
    expect(outcome.status, outcome.stderr).toBe(0);
    copyFileSync(join(game.path, 'build/index.html'), file);
    renameSync(join(game.path, 'static'), join(game.path, 'moved'));
  });
  afterAll(game.remove);

  test('is one file, in the zip too', () => {
    expect(readdirSync(join(game.path, 'build'))).toEqual(['index.html']);
    expect(Object.keys(unzipSync(readFileSync(join(game.path, 'build.zip'))))).toEqual(['index.html']);
  });

  test('finds all its files from a disk in Chromium, and asks for nothing else', async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await openPage(browser, 'about:blank', { offline: true });
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    expect(await page.evaluate('found')).toEqual(FOUND);
    expect([await page.title(), await page.innerText('body'), page.errors]).toEqual(['Café & co', '', []]);
    expect(requests.filter((address) => !/^(blob|data):/.test(address))).toEqual([page.url()]);
  });

  test('finds them in Firefox', async ({ skip }) => {
    const browser = await launchFirefox();
    if (!browser) skip();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    expect(await page.evaluate('found')).toEqual(FOUND);
  });

  test('ends with the licences of what its scripts, styles and workers hold', () => {
    const notices = readFileSync(file, 'utf8').split('</HTML>')[1];
    expect(titlesIn(notices).filter((title) => !/^(vite|rolldown)$/.test(title))).toEqual([
      'reset-styles',
      'used-library',
      'worker-library',
    ]);
    for (const text of [
      'The music is by a friend.',
      '</script>\nby Zoë',
      'Copyright of one file',
      'Source: https://github.com/a/used-library\nIts source code is available',
    ])
      expect(notices).toContain(text);
    expect(outcome.stderr).toContain('worker-library 1.2.3 has no licence file');
  });
});

test("a game's build and zip have the licences of the engine, its libraries, the font and MicroPython", async () => {
  const game = temporaryGame({ 'run.py': 'import qs\ndef draw(_): qs.clear([0, 0, 1])\n' });
  onTestFinished(game.remove);
  expect(await tickwork(['build', '--zip'], game.path)).toMatchObject({ status: 0, stderr: '' });
  const notices = String(
    Buffer.from(unzipSync(readFileSync(join(game.path, 'build.zip')))['third-party-licenses.txt']),
  );
  expect(titlesIn(notices)).toEqual(expect.arrayContaining(['Tickwork', 'regl', 'Nunito, the default font']));
  for (const text of ['Damien P. George', 'SIL OPEN FONT LICENSE', 'The Tickwork contributors'])
    expect(notices).toContain(text);
  expect(notices).not.toMatch(/rapier|libwebp|commander/);
});

test('the studio within the command has its licences', () => {
  const notices = readFileSync(
    new URL('../dist/studio-page/third-party-licenses.txt', import.meta.url),
    'utf8',
  );
  expect(titlesIn(notices)).toEqual(expect.arrayContaining(['Tickwork', 'ag-psd', 'libwebp', 'preact']));
});

test('--single and --installable are refused together', async () => {
  const { status, stderr } = await tickwork(['build', '--single', '--installable']);
  expect([status, stderr]).toEqual([2, expect.stringContaining("don't combine")]);
});
