import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cliFolder, version } from '../installation.ts';
import { type InstalledGame, install, installProblem, isTarball, openGame } from './install.ts';
import { BASE_PACKAGES, findPackage, manifestIn, PACKAGES, shortName } from './packages.ts';
import { PNPM_HOOK, PNPM_HOOK_FILE, type Tarballs, tarballs } from './tarballs.ts';

const PNPM_SETTINGS = 'pnpm-workspace.yaml';
const VENDORED = /^file:(?:\.\/)?vendor\/tickwork-[a-z-]+-(\d[\w.-]*)\.tgz$/;

/** The version in a range or in a tarball's name, with the build if there is one. */
const versionIn = (range: string): string => /\d+\.\d+\.\d+(-[\w-]+)?/.exec(range)?.[0] ?? range;

/** The tarballs that `init` or an earlier upgrade wrote, whether or not the game names them all. */
function oldTarballs({ root, manifest }: InstalledGame): string[] {
  const versions = new Set(manifest.dependencies.flatMap(({ range }) => VENDORED.exec(range)?.[1] ?? []));
  return [...versions]
    .flatMap((old) => PACKAGES.map((name) => `vendor/tickwork-${shortName(name)}-${old}.tgz`))
    .filter((path) => existsSync(join(root, path)));
}

/** Points the manifest at the new tarballs, and returns the files to write with it. */
function useTarballs(
  { root, manifest, manager }: InstalledGame,
  next: Tarballs,
): Map<string, Uint8Array | string> {
  const rangeOf = (name: string): string => `file:${next.pathOf(name)}`;
  for (const { section, name, range } of [...manifest.dependencies, ...manifest.overrides])
    if (!range.startsWith('$')) manifest.set(section, name, rangeOf(name));

  const files = new Map<string, Uint8Array | string>();
  for (const name of PACKAGES)
    if (!existsSync(join(root, next.pathOf(name)))) files.set(next.pathOf(name), next.bytesOf(name));

  // Games from before 0.1 tell pnpm of each tarball by an override.
  if (manifest.overrides.some(({ section }) => section[0] === 'pnpm'))
    for (const name of BASE_PACKAGES) manifest.set(['pnpm', 'overrides'], name, rangeOf(name));
  const settings = existsSync(join(root, PNPM_SETTINGS))
    ? readFileSync(join(root, PNPM_SETTINGS), 'utf8')
    : '';
  const nextSettings = settings.replace(/vendor\/tickwork-([a-z-]+)-\d[\w.-]*\.tgz/g, (path, name) =>
    PACKAGES.includes(`@tickwork/${name}`) ? next.pathOf(`@tickwork/${name}`) : path,
  );
  if (nextSettings !== settings) files.set(PNPM_SETTINGS, nextSettings);
  if (manager.name === 'pnpm' && !existsSync(join(root, PNPM_HOOK_FILE)))
    files.set(PNPM_HOOK_FILE, PNPM_HOOK);
  return files;
}

function useVersions({ manifest }: InstalledGame): void {
  for (const { section, name, range } of [...manifest.dependencies, ...manifest.overrides]) {
    const operator = /^([~^]?)\d/.exec(range)?.[1] ?? '^';
    if (!range.startsWith('$') && !isTarball(range)) manifest.set(section, name, operator + version);
  }
}

/** Brings a game's Tickwork packages to this command's version. */
export async function upgradeGame(folder: string): Promise<void> {
  const game = await openGame(folder);
  const { root, manifest } = game;
  const [{ name: first, range }] = manifest.dependencies;
  const installedVersion = (): string | undefined => {
    const installed = findPackage(first, root);
    return installed && manifestIn(installed).version;
  };
  const next = game.isVendored ? tarballs() : undefined;
  const from = next ? versionIn(range) : (installedVersion() ?? versionIn(range));
  const [before, old] = [manifest.bytes, oldTarballs(game)];
  const files = next && useTarballs(game, next);
  if (!next) useVersions(game);

  const target = next ? `${version}-${next.build}` : version;
  const isUnchanged = before.equals(manifest.bytes) && !manifest.wasUtf16 && !files?.size && from === target;
  if (isUnchanged && !installProblem(root, manifest.dependencies, next?.build)) {
    console.log(`The game has Tickwork ${target} already, which is this command's version.`);
    if (cliFolder.startsWith(join(root, 'node_modules')))
      console.log("This is the game's own copy of the command. To upgrade, run a newer Tickwork's.");
    return;
  }

  await install(game, files, next?.build);
  const stale = old.filter((path) => !PACKAGES.some((name) => next?.pathOf(name) === path));
  for (const path of stale) rmSync(join(root, path), { force: true });
  const to = next ? target : installedVersion();
  console.log(from === to ? `Installed Tickwork ${to}.` : `Changed Tickwork from ${from} to ${to}.`);
  if (!before.equals(manifest.bytes)) console.log('  package.json names the new packages.');
  if (stale.length > 0)
    console.log(`  vendor/ has ${PACKAGES.length} new tarballs in place of ${stale.length}.`);
  for (const path of [PNPM_HOOK_FILE, PNPM_SETTINGS])
    if (files?.has(path)) console.log(`  ${path} leads pnpm to them.`);
  console.log(`  ${game.manager.name} has installed them. What is new is in each package's CHANGELOG.md.`);
}
