import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import {
  launchBrowser,
  openPage,
  releasedCopy,
  repositoryRoot,
  serveFolder,
  temporaryFolder,
  tickworkBin,
} from '@tickwork/harness';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { attempt, newFolder, step, withTools } from '../src/steps.ts';

vi.setConfig({ testTimeout: 900_000 });

const scratch = temporaryFolder();
const released = releasedCopy();
const read = (...path) => readFileSync(join(...path), 'utf8');
const upgrade = ['node', tickworkBin, 'upgrade'];
/** Nothing listens there, so an install fails if it asks a registry for one of our packages. */
const NO_REGISTRY = '@tickwork:registry=http://127.0.0.1:1/\nfetch-retries=0\n';

const COUNTING_GAME = `import { defineGame, save, saveSlot } from '@tickwork/engine';

const visits = saveSlot('visits', { version: 1, initial: () => ({ count: 0 }) });

export default defineGame({
  name: 'counter',
  saves: [visits],
  update(_, { world }) {
    if ('visits' in globalThis) return;
    Object.assign(globalThis, { visits: ++world.resource(visits).count });
    save(world, visits);
  },
});
`;

afterAll(scratch.remove);

async function makeGame(bin, name, flags = []) {
  const game = join(scratch.path, name);
  await step(scratch.path, ['node', bin, 'init', game, ...flags]);
  writeFileSync(join(game, '.npmrc'), NO_REGISTRY);
  return game;
}

/** Today's command, with a line more in the code: another commit of the same version. */
function nextCommit() {
  const cli = join(repositoryRoot, 'packages/cli');
  const copy = newFolder(scratch.path, 'next');
  for (const entry of readdirSync(cli).filter((name) => name !== 'node_modules'))
    cpSync(join(cli, entry), join(copy, entry), { recursive: true });
  if (!existsSync(join(copy, 'node_modules')))
    symlinkSync(join(cli, 'node_modules'), join(copy, 'node_modules'), 'junction');
  appendFileSync(join(copy, 'dist/main.js'), '// The next commit.\n');
  return ['node', join(copy, 'bin/tickwork.js'), 'upgrade'];
}

describe.skipIf(!released)('a game that the release made', () => {
  const makeOld = (name, flags) => makeGame(join(released, 'packages/cli/bin/tickwork.js'), name, flags);
  const hasNewEngine = (game) => existsSync(join(game, 'node_modules/@tickwork/engine/dist/effects.js'));

  test("gets today's code with npm, and keeps its saves, its files and its other packages", async () => {
    const game = await makeOld('old game');
    await step(game, ['npm', 'install', 'ms@2.0.0']);
    const spaced = (text) => `\ufeff${text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')}`;
    writeFileSync(join(game, 'package.json'), spaced(read(game, 'package.json')));
    writeFileSync(join(game, 'vendor/tickwork-extras-0.0.0.tgz'), 'mine');
    const basic = read(game, 'src/game.ts');
    writeFileSync(join(game, 'src/game.ts'), COUNTING_GAME);
    await step(game, ['npm', 'run', 'build']);
    const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(game, 'build'))]);
    onTestFinished(() => browser.close().then(server.close));
    const page = await openPage(browser, server.url);
    await page.waitForFunction('localStorage.length > 0');
    const keys = await page.evaluate('Object.keys(localStorage)');

    const before = read(game, 'package.json');
    expect(await step(scratch.path, [...upgrade, 'old game'])).toContain('Changed Tickwork from 0.0.0 to');
    const otherLines = (text) => text.split('\n').filter((line) => !line.includes('@tickwork/'));
    expect(otherLines(read(game, 'package.json'))).toEqual(otherLines(before));
    expect(readdirSync(join(game, 'vendor')).filter((file) => file.includes('0.0.0'))).toEqual([
      'tickwork-extras-0.0.0.tgz',
    ]);
    expect([hasNewEngine(game), JSON.parse(read(game, 'node_modules/ms/package.json')).version]).toEqual([
      true,
      '2.0.0',
    ]);
    await step(game, ['npm', 'run', 'build']);
    await page.reload();
    await expect.poll(() => page.evaluate('window.visits')).toBe(2);
    expect([await page.evaluate('Object.keys(localStorage)'), await page.title()]).toEqual([keys, 'counter']);

    writeFileSync(join(game, 'src/game.ts'), basic);
    for (const command of ['ci', 'test', 'run typecheck', 'ls'])
      await step(game, ['npm', ...command.split(' ')]);
    expect(await step(game, ['npx', '--no', 'tickwork', 'upgrade'])).toContain("the game's own copy");
  });

  test('gets it with pnpm', async () => {
    const game = await makeOld('old-pnpm', ['--template', 'platformer']);
    await step(game, ['pnpm', 'install']);
    expect(await step(game, upgrade)).toContain('pnpm has installed');
    await step(game, ['pnpm', 'install', '--frozen-lockfile']);
    await step(game, ['pnpm', 'test']);
    expect([hasNewEngine(game), existsSync(join(game, 'package-lock.json'))]).toEqual([true, false]);
  });

  test('gets it without node_modules or a lockfile, and not at all while the install fails', async () => {
    const game = await makeOld('old-python', ['--template', 'python']);
    const manifest = read(game, 'package.json');
    writeFileSync(join(game, 'package.json'), manifest.replace('"dev":', '"postinstall": "exit 1", "dev":'));
    const before = readdirSync(game, { recursive: true });
    expect((await attempt(game, upgrade)).status).toBe(1);
    expect(readdirSync(game, { recursive: true })).toEqual(before);
    writeFileSync(join(game, 'package.json'), manifest);
    await step(game, upgrade);
    await step(game, ['npm', 'test']);
    rmSync(join(game, 'package-lock.json'));
    await step(game, nextCommit());
    expect(read(game, 'node_modules/@tickwork/cli/dist/main.js')).toContain('The next commit');
  });
});

test.each([
  ['npm', ['npm@10']],
  ['npm', ['npm@12', 'node@24']],
  ['pnpm', []],
  ['pnpm', ['pnpm@12', 'node@24']],
])('with %s %j, a new game adds a package, and takes the next commit', async (manager, tools) => {
  const env = await withTools(...tools);
  const game = await makeGame(tickworkBin, `new ${manager} ${tools.length}`);
  const tickwork = (...args) => ['node_modules/.bin/tickwork', ...args];
  await step(game, [manager, 'install'], env);
  appendFileSync(join(game, 'src/game.ts'), "import '@tickwork/sim';\n");
  for (const command of [tickwork('build'), tickwork('check'), tickwork('sim', 'a.txt'), [manager, 'test']]) {
    const { stdout, stderr } = await attempt(game, command, env);
    expect(stdout + stderr).toContain('npx tickwork add sim');
  }
  await step(game, tickwork('add', 'Sim'), env);
  await step(game, nextCommit(), env);
  expect(read(game, 'node_modules/@tickwork/cli/dist/main.js')).toContain('The next commit');
  rmSync(join(game, 'node_modules'), { recursive: true });
  await step(game, manager === 'npm' ? ['npm', 'ci'] : ['pnpm', 'install', '--frozen-lockfile'], env);
  for (const script of ['test', 'typecheck', 'build']) await step(game, [manager, 'run', script], env);
  expect(readdirSync(join(game, 'vendor'))).toHaveLength(
    readdirSync(join(repositoryRoot, 'packages')).length,
  );
});
