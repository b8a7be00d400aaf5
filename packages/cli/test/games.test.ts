import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  launchBrowser,
  openPage,
  repositoryRoot,
  run,
  screenshot,
  serveFolder,
  serveGame,
  temporaryFolder,
  tickwork,
  tickworkBin,
} from '@tickwork/harness';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const TOMATO = [255, 99, 71];
const folder = temporaryFolder();
const game = join(folder.path, '<Café> & game');
const npm = async (...args) => {
  // What pnpm passes to its scripts would point npm at this repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cafile|.*proxy))|NODE_PATH|NODE_ENV|VITEST)/.test(name),
    ),
  );
  const { status, stdout, stderr } = await run('npm', args, game, env);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
};
const shows = (page, point, color) =>
  expect.poll(async () => (await screenshot(page)).at(...point)).toEqual(color);
let browser;

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  folder.remove();
});

describe('a new game, outside the repository', () => {
  test('installs without a registry for Tickwork, and passes the test of each TypeScript template', async () => {
    expect((await tickwork(['init', game])).status).toBe(0);
    await npm('install', '--prefer-offline', '--no-audit');
    expect(readFileSync(join(game, 'package-lock.json'), 'utf8')).toContain('file:vendor/tickwork-engine');
    for (const template of ['clock', 'ecs'])
      cpSync(join(repositoryRoot, 'packages/cli/templates', template, 'src'), join(game, 'src', template), {
        recursive: true,
      });
    expect(await npm('test', '--', '--no-color')).toMatch(/Test Files +3 passed/);
  });

  test('its installation serves, builds and tests a Python game too', async () => {
    const python = join(game, 'python');
    const bin = join(game, 'node_modules/.bin/tickwork');
    onTestFinished(() => rmSync(python, { recursive: true }));
    expect((await run(process.execPath, [bin, 'init', python, '--template', 'python'])).status).toBe(0);
    await npm('exec', 'tickwork', 'add', 'python');
    expect(readdirSync(python)).toEqual(expect.arrayContaining(['run.py', 'common.py', 'static']));
    const tested = await run(
      process.execPath,
      ['../node_modules/vitest/vitest.mjs', 'run', '--no-color'],
      python,
    );
    expect(tested.stdout).toMatch(/Tests +1 passed/);
    const bare = temporaryFolder();
    onTestFinished(bare.remove);
    for (const name of ['run.py', 'static'])
      cpSync(join(python, name), join(bare.path, name), { recursive: true });
    expect((await run(process.execPath, [bin, 'build', bare.path])).status).toBe(0);
    for (const server of [await serveGame(bare.path, { bin }), await serveFolder(join(bare.path, 'build'))]) {
      onTestFinished(server.close);
      const page = await openPage(browser, server.url);
      await shows(page, [10, 590], [227, 199, 140]);
      await expect.poll(() => page.evaluate('document.fonts.size')).toBe(1);
      expect(page.errors).toEqual([]);
      await page.close();
    }
  });

  test('is served by dev, with its font, and takes new code', async () => {
    const { url, close } = await serveGame(game, { bin: join(game, 'node_modules/.bin/tickwork') });
    onTestFinished(close);
    const page = await openPage(browser, url);
    await shows(page, [400, 300], TOMATO);
    await expect.poll(() => page.evaluate('document.fonts.size')).toBe(1);
    expect([await page.title(), (await fetch(`${url}missing.png`)).status, page.errors]).toEqual([
      '<Café> & game',
      404,
      [],
    ]);
    const source = join(game, 'src/game.ts');
    const original = readFileSync(source, 'utf8');
    await page.evaluate('window.samePage = true');
    writeFileSync(source, original.replace('tomato', 'lime'));
    await shows(page, [400, 300], [0, 255, 0]);
    expect(await page.evaluate('window.samePage')).toBe(true);
    writeFileSync(source, original);
    const second = await run(process.execPath, [tickworkBin, 'dev', game, '--port', new URL(url).port]);
    expect(second).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Choose another with --port'),
    });
    await page.close();
  });

  test('builds and zips, with its static files', async () => {
    writeFileSync(join(game, 'static/level.txt'), 'one');
    await npm('run', 'build', '--', '--zip');
    const zipped = unzipSync(readFileSync(join(game, 'build.zip')));
    expect(Object.keys(zipped)).toEqual(expect.arrayContaining(['index.html', 'level.txt']));
    expect(Object.entries(zipped).filter(([, bytes]) => Buffer.from(bytes).includes('micropython'))).toEqual(
      [],
    );
    for (const [path, bytes] of Object.entries(zipped))
      expect(readFileSync(join(game, 'build', path)).equals(bytes)).toBe(true);
  });

  test.each(['allow="gamepad \'none\'"', 'sandbox="allow-scripts"'])(
    'plays under a sub-path, in a cross-origin iframe with %s',
    async (attribute) => {
      const [host, portal] = [
        await serveFolder(join(game, 'build'), '/html/123/'),
        await serveFolder(folder.path),
      ];
      onTestFinished(() => [host.close(), portal.close()]);
      writeFileSync(
        join(folder.path, 'index.html'),
        `<body style="margin:0"><iframe ${attribute} src="${host.url}" width=800 height=600 style="border:0;display:block"></iframe>`,
      );
      const page = await openPage(browser, portal.url);
      await shows(page, [400, 300], TOMATO);
      await page.mouse.click(50, 300);
      await page.keyboard.down('ArrowLeft');
      await shows(page, [24, 300], TOMATO);
      await page.close();
    },
  );

  test('a syntax error is reported with its place, and the last build is kept', async () => {
    writeFileSync(join(game, 'src/game.ts'), 'export default {\n  init: (,\n};\n');
    const { status, stderr } = await tickwork(['build'], game);
    expect([status, /game\.ts:2/.test(stderr), /\n\s+at /.test(stderr)], stderr).toEqual([2, true, false]);
    expect(readdirSync(join(game, 'build'))).toContain('index.html');
  });

  test('has rigid bodies only once it installs them, and then builds, loads and checks them', async () => {
    const installed = () => readdirSync(join(game, 'node_modules'));
    expect(installed()).not.toContain('@dimforge');
    await npm('exec', 'tickwork', 'add', 'physics');
    rmSync(join(game, 'src'), { recursive: true });
    cpSync(join(repositoryRoot, 'packages/cli/templates/slingshot/src'), join(game, 'src'), {
      recursive: true,
    });
    const bin = join(game, 'node_modules/.bin/tickwork');
    expect(await run(process.execPath, [bin, 'check'], game)).toMatchObject({ status: 0, stderr: '' });
    await npm('run', 'build');
    expect(readdirSync(join(game, 'build/assets'))).toContainEqual(expect.stringMatching(/\.wasm$/));
    for (const server of [await serveGame(game, { bin }), await serveFolder(join(game, 'build'), '/a/b/')]) {
      onTestFinished(server.close);
      const page = await openPage(browser, server.url, { viewport: { width: 960, height: 540 } });
      // A post of the first tower.
      await shows(page, [662, 440], [224, 161, 92]);
      expect(page.errors).toEqual([]);
      await page.close();
    }
  });
});

test.each([
  [['init', 'full'], 'it is not empty (it has notes.txt)'],
  [['init', 'full/notes.txt'], 'it is a file'],
  [['init', 'new', '--template', 'clok'], 'Did you mean "clock"?'],
  [['init'], 'missing required argument'],
  [['build', 'full'], 'has no src/game.ts, run.py or index.html'],
  [['dev', 'nowhere'], 'There is no folder nowhere'],
  [['dev', '--port', 'eighty'], 'Give a number'],
  [['biuld'], 'Did you mean build?'],
])('%j is refused in a line or two, and changes nothing', async (args, message) => {
  const home = temporaryFolder();
  onTestFinished(home.remove);
  mkdirSync(join(home.path, 'full'));
  writeFileSync(join(home.path, 'full/notes.txt'), 'mine');
  const { status, stderr } = await tickwork(args, home.path);
  expect([status, stderr.trim().split('\n').length <= 2, stderr]).toEqual([
    2,
    true,
    expect.stringContaining(message),
  ]);
  expect(readdirSync(home.path, { recursive: true })).toEqual(['full', join('full', 'notes.txt')]);
});
