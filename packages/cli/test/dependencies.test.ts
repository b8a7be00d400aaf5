// Installs with the real npm and pnpm are rehearsed in tools/release.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { run, temporaryFolder, temporaryGame, tickwork, tickworkBin } from '@tickwork/harness';
import { list } from 'tar';
import { describe, expect, onTestFinished, test } from 'vitest';
import { backUp, claimBackup, recoverBackup } from '../src/dependencies/backup.ts';
import { GameManifest } from '../src/dependencies/game-manifest.ts';
import { PACKAGES } from '../src/dependencies/packages.ts';
import { pathsIn } from '../src/files.ts';
import { cliFolder, version } from '../src/installation.ts';
import { nameGame } from '../src/scaffold/names.ts';
import { nextSteps } from '../src/scaffold/next-steps.ts';
import { templateImports, templateNames, templatesFolder } from '../src/scaffold/templates.ts';

function folderWith(files) {
  const { path, remove } = temporaryFolder();
  onTestFinished(remove);
  for (const [file, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    writeFileSync(join(path, file), contents);
  }
  return path;
}
const contentsOf = (folder) =>
  Object.fromEntries(pathsIn(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));

describe('init', () => {
  test('names only what the template imports, and packs packages that ask no registry for each other', async () => {
    const game = join(folderWith({}), 'My game');
    const { stdout } = await tickwork(['init', 'My game', '--template', 'slingshot'], dirname(game));
    expect(stdout).toContain('\n  cd "My game"\n  npm install\n');
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(game, 'package.json'), 'utf8'));
    expect(
      Object.keys({ ...dependencies, ...devDependencies }).filter((name) => PACKAGES.includes(name)),
    ).toEqual([...templateImports('slingshot'), '@tickwork/cli']);
    const tarballs = pathsIn(join(game, 'vendor'));
    expect(tarballs).toHaveLength(PACKAGES.length);
    for (const tarball of tarballs) {
      const texts = { 'package/package.json': '', 'package/LICENSE': '' };
      const onReadEntry = (entry) => entry.on('data', (chunk) => (texts[entry.path] += chunk));
      list({ file: join(game, 'vendor', tarball), sync: true, onReadEntry }, Object.keys(texts));
      expect(texts['package/LICENSE']).toBe(readFileSync(join(cliFolder, '../../LICENSE'), 'utf8'));
      for (const [name, range] of Object.entries(JSON.parse(texts['package/package.json']).dependencies))
        if (name.startsWith('@tickwork/')) expect(tarballs).toContain(range.replace('file:', ''));
    }
  });

  test("knows every package, and each template's", () => {
    const { name, dependencies } = JSON.parse(readFileSync(join(cliFolder, 'package.json'), 'utf8'));
    expect([name, ...Object.keys(dependencies)].filter((key) => key.startsWith('@tickwork/')).sort()).toEqual(
      PACKAGES,
    );
    expect(['basic', 'python'].map(templateImports)).toEqual([
      ['@tickwork/engine'],
      ['@tickwork/engine', '@tickwork/python'],
    ]);
  });

  test.each(templateNames().filter((name) => name !== 'python'))('gives %s a name of its own', (template) => {
    const code = readFileSync(join(templatesFolder, template, 'src/game.ts'), 'utf8');
    const [one, other] = [nameGame(code, "Zoë's $& game"), nameGame(code, "Zoë's $& game")];
    expect(one.match(/^ {2}(name|title): .*/gm)).toEqual([
      `  title: "Zoë's $& game",`,
      expect.stringMatching(/name: 'zoe-s-game-[\da-f]{10}',/),
    ]);
    expect(one).not.toBe(other);
  });

  test.each([
    ['my game', 'win32', 'cd "my game"'],
    ['..\\Tom & Zoë', 'win32', 'cd "../Tom & Zoë"'],
    ['D:\\games\\one', 'win32', 'pushd "D:/games/one"'],
    ["$5 o'clock", 'win32', `cd "$5 o'clock"\n  (in PowerShell: cd -LiteralPath '$5 o''clock')`],
    ['.', 'linux', ''],
  ])('prints the way to %s on %s', (folder, platform, command) => {
    expect(nextSteps(folder, platform, 'C:\\Users').slice(0, -2).join('\n')).toBe(command);
  });

  test.skipIf(process.platform === 'win32').each(['a b', "it's", '-x', '~', '$HOME `a` "b" \\ !c'])(
    'prints a cd to %s that sh follows',
    async (name) => {
      const home = folderWith({ [`${name}/found`]: 'here' });
      expect((await run('sh', ['-c', `${nextSteps(name)[0]} && cat found`], home)).stdout).toBe('here');
    },
  );
});

describe('an edit of package.json', () => {
  const spelt = (more, range) => ({
    name: 'Zoë',
    dependencies: { '@tickwork/engine': range, ...more, 'left-pad': '1' },
  });
  const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;
  function edited(bytes) {
    const manifest = new GameManifest(folderWith({ 'package.json': bytes }));
    manifest.set(['dependencies'], '@tickwork/engine', '2');
    manifest.set(['dependencies'], '@tickwork/sim', '3');
    return manifest.bytes;
  }

  test.each([
    ['one line', (value) => JSON.stringify(value)],
    [
      'a BOM, tabs and CRLF',
      (value) => `\ufeff${JSON.stringify(value, null, '\t').replaceAll('\n', '\r\n')}`,
    ],
    ['a code page', (value) => Buffer.from(pretty(value), 'latin1')],
  ])('keeps %s', (_, save) => {
    expect(edited(save(spelt({}, '1')))).toEqual(Buffer.from(save(spelt({ '@tickwork/sim': '3' }, '2'))));
  });

  test('turns UTF-16 into what npm reads', () => {
    const text = (value) => pretty(value).replaceAll('\n', '\r\n');
    const bytes = Buffer.from(`\ufeff${text(spelt({}, '1'))}`, 'utf16le');
    for (const saved of [bytes, Buffer.from(bytes).swap16()])
      expect(String(edited(saved))).toBe(text(spelt({ '@tickwork/sim': '3' }, '2')));
  });

  test.each([{ name: 'a' }, { dependencies: {}, name: 'a' }])('begins the section in %j', (before) => {
    const dependencies = { '@tickwork/engine': '2', '@tickwork/sim': '3' };
    expect(String(edited(pretty(before)))).toBe(pretty({ dependencies, name: 'a' }));
  });

  test('names the line of a mistake', () => {
    expect(() => edited('{\n  "name": "a",\n}')).toThrow(/package\.json:3: this isn't JSON/);
  });
});

describe.skipIf(process.platform === 'win32')('an upgrade', () => {
  const WRECK = 'rm -r node_modules/left-pad; echo changed > package-lock.json; mkdir node_modules/new';

  /** A game, and an npm that runs `script`. */
  function setUp(script, range = '~0.0.0') {
    const game = folderWith({
      'package.json': JSON.stringify({ dependencies: { '@tickwork/engine': range } }),
      'package-lock.json': '{}',
      'node_modules/left-pad/index.js': 'mine',
      'vendor/tickwork-engine-0.0.0.tgz': 'old',
    });
    const tools = folderWith({ npm: `#!/bin/sh\n${script}\n` });
    chmodSync(join(tools, 'npm'), 0o755);
    const env = { ...process.env, PATH: tools + delimiter + process.env.PATH };
    return { game, env, before: contentsOf(game) };
  }

  test.each([
    [`${WRECK}; echo no network >&2; exit 1`, 'file:vendor/tickwork-engine-0.0.0.tgz', 'no network'],
    [WRECK, '^0.0.0', "@tickwork/engine isn't installed"],
  ])('leaves the game as it was after "%s"', async (script, range, reason) => {
    const { game, env, before } = setUp(script, range);
    const { status, stderr } = await run(process.execPath, [tickworkBin, 'upgrade'], game, env);
    expect([status, stderr]).toEqual([1, expect.stringContaining(reason)]);
    expect(contentsOf(game)).toEqual(before);
  });

  test.each(['SIGINT', 'SIGKILL'])('leaves the game as it was after %s', async (signal) => {
    const { game, env, before } = setUp(`${WRECK}; sleep 60`);
    const command = spawn(process.execPath, [tickworkBin, 'upgrade', game], { env });
    await expect.poll(() => existsSync(join(game, 'node_modules/new'))).toBe(true);
    command.kill(signal);
    await once(command, 'exit');
    await expect.poll(() => contentsOf(game)).toEqual(before);
  });

  test.each([
    ['half done', true],
    ['edited since', false],
  ])('after a power cut, a package.json that is %s is restored: %s', async (text, isRestored) => {
    const { game, before } = setUp('');
    claimBackup(game, 0);
    backUp(game, [join(game, 'package.json'), join(game, 'node_modules')], Buffer.from('half done'));
    writeFileSync(join(game, 'package.json'), text);
    if (isRestored) rmSync(join(game, 'node_modules/left-pad'), { recursive: true });
    await recoverBackup(game);
    expect(contentsOf(game)).toEqual(isRestored ? before : { ...before, 'package.json': text });
  });

  test("from a registry keeps the range's kind, and says what it did", async () => {
    const engine = 'node_modules/@tickwork/engine';
    const { game, env } = setUp(
      `mkdir -p ${engine}; echo '{"version":"${version}"}' > ${engine}/package.json`,
    );
    const upgrade = () => run(process.execPath, [tickworkBin, 'upgrade'], game, env);
    expect((await upgrade()).stdout).toContain(`from 0.0.0 to ${version}`);
    expect(contentsOf(game)['package.json']).toBe(`{"dependencies":{"@tickwork/engine":"~${version}"}}`);
    expect((await upgrade()).stdout).toContain('already');
  });
});

test('an import of a package that is not installed names the command that adds it', async () => {
  const game = temporaryGame({ 'game.ts': "export { default } from '@tickwork/sim';" });
  onTestFinished(game.remove);
  rmSync(join(game.path, 'node_modules/@tickwork/sim'));
  const { status, stderr } = await tickwork(['build'], game.path);
  expect([status, stderr]).toEqual([2, expect.stringContaining('"npx tickwork add sim"')]);
});

test.each([
  ['20.18.3', 2],
  ['20.19.0', 0],
  ['21.7.3', 2],
  ['22.11.0', 2],
  ['22.12.0', 0],
])('the check of Node %s exits with %i', async (node, status) => {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${node}' }); import('./bin/check-node.js')`;
  expect((await run(process.execPath, ['-e', pretend], cliFolder)).status).toBe(status);
});

test('the range of Node is the one that Vite has', () => {
  const [ours, vites] = ['.', 'node_modules/vite'].map(
    (folder) => JSON.parse(readFileSync(join(cliFolder, folder, 'package.json'), 'utf8')).engines,
  );
  expect(ours).toEqual(vites);
});
