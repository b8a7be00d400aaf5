import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, openPage, screenshot, serveFolder, temporaryFolder } from '@tickwork/harness';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startRegistry } from '../src/registry.ts';
import { attempt, copyRepository, newFolder, step, withTools } from '../src/steps.ts';

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const scratch = temporaryFolder();
const repository = newFolder(scratch.path, 'repository');
const gitAddress = `git+file://${repository}`;
let built;

beforeAll(() => copyRepository(repository));
afterAll(scratch.remove);

/** Installs and builds the copy, once. */
function build() {
  built ??= step(repository, ['pnpm', 'install', '--frozen-lockfile']).then(() =>
    step(repository, ['pnpm', 'build', '--filter=@tickwork/cli']),
  );
  return built;
}

const manifestOf = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));

/** What a newcomer does, from an empty folder to a game that plays under a sub-path. */
async function journey(name, packages, { npmrc = '', initFlags = [], env = {} } = {}) {
  const home = newFolder(scratch.path, name);
  const game = join(home, 'my game');
  writeFileSync(join(home, '.npmrc'), npmrc);
  writeFileSync(join(home, 'package.json'), JSON.stringify({ allowScripts: { [gitAddress]: true } }));
  const { status, stderr } = await attempt(home, ['npm', 'install', ...packages], env);
  expect([status, stderr.includes('scripts blocked')], stderr).toEqual([0, false]);
  await step(home, ['npx', '--no', 'tickwork', 'init', game, ...initFlags], env);
  writeFileSync(join(game, '.npmrc'), npmrc);
  for (const command of ['install', 'test', 'run typecheck', 'run build'])
    await step(game, ['npm', ...command.split(' ')], env);

  const [browser, server] = await Promise.all([
    launchBrowser(),
    serveFolder(join(game, 'build'), '/games/mine/'),
  ]);
  onTestFinished(() => browser.close().then(server.close));
  const page = await openPage(browser, server.url);
  await expect.poll(async () => (await screenshot(page)).at(400, 300)).toEqual([255, 99, 71]);

  const python = newFolder(home, 'python');
  writeFileSync(join(python, 'run.py'), 'import qs\ndef draw(_): qs.clear([0, 0, 1])\n');
  await step(home, ['node_modules/.bin/tickwork', 'build', python], env);
  const pythonServer = await serveFolder(join(python, 'build'));
  onTestFinished(pythonServer.close);
  await page.goto(pythonServer.url);
  await expect.poll(async () => (await screenshot(page)).at(400, 300)).toEqual([0, 0, 255]);
  expect(page.errors).toEqual([]);
  return game;
}

test('from a registry, and then up to the next version that Changesets makes', async () => {
  const [registry] = await Promise.all([startRegistry(newFolder(scratch.path, 'verdaccio')), build()]);
  onTestFinished(registry.stop);
  const userconfig = join(scratch.path, 'npmrc');
  writeFileSync(userconfig, registry.npmrc);
  appendFileSync(join(repository, '.npmrc'), registry.npmrc);
  const publish = async () =>
    step(repository, ['pnpm', 'release'], {
      ...(await withTools('node@24', 'npm@11')),
      // Three settings agree on the registry, and the user's own credentials are out of reach.
      npm_config_userconfig: userconfig,
      npm_config_registry: registry.url,
      GITHUB_SERVER_URL: 'https://example.invalid',
      GITHUB_REPOSITORY: 'some/one',
    });
  await publish();

  const game = await journey('registry', ['@tickwork/cli'], {
    npmrc: registry.npmrc,
    initFlags: ['--from-registry'],
  });
  const engine = join(game, 'node_modules/@tickwork/engine');
  const first = manifestOf(engine);
  expect(first.repository.url).toBe('git+https://example.invalid/some/one.git');
  const files = ['README.md', 'CHANGELOG.md', 'LICENSE', 'dist/index.d.ts', 'dist/index.js.map'];
  expect(files.filter((file) => !existsSync(join(engine, file)))).toEqual([]);

  writeFileSync(
    join(repository, '.changeset/rehearsal.md'),
    "---\n'@tickwork/sim': patch\n---\n\nA rehearsal.\n",
  );
  await step(repository, ['pnpm', 'changeset', 'version']);
  const { version } = manifestOf(repository, 'packages/cli');
  expect(version).not.toBe(first.version);
  expect(readFileSync(join(repository, 'packages/sim/CHANGELOG.md'), 'utf8')).toContain('\n- A rehearsal.\n');
  const upgrade = ['node', join(repository, 'packages/cli/bin/tickwork.js'), 'upgrade'];
  expect(await attempt(game, upgrade)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('as it was'),
  });
  await publish();
  await step(game, upgrade);
  await step(game, ['npx', '--no', 'tickwork', 'add', 'physics']);
  expect([manifestOf(engine).version, manifestOf(engine, '../render').version]).toEqual([version, version]);
  expect(manifestOf(game).dependencies['@tickwork/physics']).toBe(`^${version}`);
  await step(game, ['npm', 'test']);
});

test('from packed tarballs', async () => {
  await build();
  const tarballs = newFolder(scratch.path, 'packed');
  await step(repository, ['pnpm', '--filter=./packages/*', 'pack', '--pack-destination', tarballs]);
  for (const file of readdirSync(tarballs))
    expect(await step(tarballs, ['tar', '-xOf', file, 'package/LICENSE'])).toContain(
      'The Tickwork contributors',
    );
  await journey(
    'tarballs',
    readdirSync(tarballs).map((file) => join(tarballs, file)),
  );
});

const fromGit = ['--allow-git=root', gitAddress];

test.each([
  ['npm@10', 'node@22.12.0'],
  ['npm@12', 'node@24'],
])('from git, with %s on %s', async (npm, node) => {
  await journey(npm, fromGit, { env: await withTools(npm, node) });
});

test('from git with scripts turned off, the command says that it was not built', async () => {
  const [home, env] = [newFolder(scratch.path, 'no-scripts'), await withTools('npm@12', 'node@24')];
  await step(home, ['npm', 'install', '--prefix', '.', '--ignore-scripts', ...fromGit], env);
  const { status, stderr } = await attempt(home, ['node_modules/.bin/tickwork', '--version'], env);
  expect([status, stderr]).toEqual([2, expect.stringContaining('git clone')]);
});

test.each(['node@18', 'node@22.11.0'])('%s is turned away with the range that works', async (node) => {
  for (const script of ['packages/cli/bin/tickwork.js', 'scripts/workspace.js']) {
    const { status, stderr } = await attempt(repository, ['node', script], await withTools(node));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: Tickwork needs Node .*22\.12/)]);
  }
});
