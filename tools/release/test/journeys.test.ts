import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage, screenshot, serveFolder, temporaryFolder } from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startRegistry } from '../src/registry.ts';
import { copyRepository, newFolder, step } from '../src/steps.ts';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const scratch = temporaryFolder();
const repository = newFolder(scratch.path, 'repository');
let versioned;

beforeAll(() => copyRepository(repository));
afterAll(scratch.remove);

/** Installs, versions and builds the copy, once. */
function version() {
  versioned ??= (async () => {
    await step(repository, ['pnpm', 'install', '--frozen-lockfile']);
    const names = readdirSync(join(repository, 'packages')).map((folder) => `'@tickwork/${folder}': patch\n`);
    writeFileSync(join(repository, '.changeset/rehearsal.md'), `---\n${names.join('')}---\n\nA rehearsal.\n`);
    await step(repository, ['pnpm', 'changeset', 'version']);
    await step(repository, ['pnpm', 'build', '--filter=./packages/*']);
  })();
  return versioned;
}

/** What a newcomer does, from an empty folder to a game that plays under a sub-path. */
async function journey(name, packages, { npmrc = '', initFlags = [] } = {}) {
  const home = newFolder(scratch.path, name);
  const game = join(home, 'my game');
  writeFileSync(join(home, '.npmrc'), npmrc);
  await step(home, ['npm', 'install', '--prefix', '.', ...packages]);
  await step(home, ['node_modules/.bin/tickwork', 'init', game, ...initFlags]);
  writeFileSync(join(game, '.npmrc'), npmrc);
  for (const command of ['install', 'test', 'run typecheck', 'run build'])
    await step(game, ['npm', ...command.split(' ')]);

  const [browser, server] = await Promise.all([
    launchBrowser(),
    serveFolder(join(game, 'build'), '/games/mine/'),
  ]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openPage(browser, server.url);
  await expect.poll(async () => (await screenshot(page)).at(400, 300)).toEqual([255, 99, 71]);

  const python = newFolder(home, 'python');
  writeFileSync(join(python, 'run.py'), 'import qs\ndef draw(_): qs.clear([0, 0, 1])\n');
  await step(home, ['node_modules/.bin/tickwork', 'build', python]);
  const pythonServer = await serveFolder(join(python, 'build'));
  onTestFinished(pythonServer.close);
  await page.goto(pythonServer.url);
  await expect.poll(async () => (await screenshot(page)).at(400, 300)).toEqual([0, 0, 255]);
  expect(page.errors).toEqual([]);
  return game;
}

test('from a registry, after Changesets has versioned and published', async () => {
  const [registry] = await Promise.all([startRegistry(newFolder(scratch.path, 'verdaccio')), version()]);
  onTestFinished(registry.stop);
  const userconfig = join(scratch.path, 'npmrc');
  writeFileSync(userconfig, registry.npmrc);
  appendFileSync(join(repository, '.npmrc'), registry.npmrc);
  // Three settings agree on the registry, and the user's own credentials are out of reach.
  await step(repository, ['pnpm', 'changeset', 'publish'], {
    npm_config_userconfig: userconfig,
    npm_config_registry: registry.url,
  });

  const game = await journey('registry', ['@tickwork/cli'], {
    npmrc: registry.npmrc,
    initFlags: ['--from-registry'],
  });
  const engine = join(game, 'node_modules/@tickwork/engine');
  expect(JSON.parse(readFileSync(join(engine, 'package.json'), 'utf8')).version).not.toBe('0.0.0');
  expect(
    ['README.md', 'LICENSE', 'dist/index.d.ts', 'dist/index.js.map'].filter(
      (file) => !existsSync(join(engine, file)),
    ),
  ).toEqual([]);
});

test('from packed tarballs', async () => {
  await version();
  const tarballs = newFolder(scratch.path, 'packed');
  await step(repository, ['pnpm', '--filter=./packages/*', 'pack', '--pack-destination', tarballs]);
  await journey(
    'tarballs',
    readdirSync(tarballs).map((file) => join(tarballs, file)),
  );
});

test('from git', () => journey('git', [`git+file://${repository}`]));
