import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EXIT_CHECK_FAILED, UserError } from '../errors.ts';
import { reasonOf, writeOutput } from '../files.ts';
import { backUp, claimBackup, discardBackup, recoverBackup, restoreBackup } from './backup.ts';
import { GameManifest, type Mention } from './game-manifest.ts';
import { type PackageManager, packageManagerOf, startInstall, stopInstall } from './package-manager.ts';
import { findPackage, manifestIn, PACKAGES } from './packages.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const EXIT_INTERRUPTED = 130;

/** A game whose packages are about to change. */
export interface InstalledGame {
  readonly root: string;
  readonly manifest: GameManifest;
  readonly manager: PackageManager;
  /** Whether its packages come from tarballs, and not from a registry. */
  readonly isVendored: boolean;
}

export const isTarball = (range: string): boolean => /^(file:|\.{0,2}\/).*\.(tgz|tar\.gz)$/i.test(range);

export async function openGame(folder: string): Promise<InstalledGame> {
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new UserError(`There is no folder ${folder}.`);
  const root = realpathSync(folder);
  await recoverBackup(root);
  const manifest = new GameManifest(root);
  const { dependencies, file } = manifest;
  if (dependencies.length === 0) throw new UserError(`${file} names no Tickwork package. Is it a game's?`);
  const linked = dependencies.find(({ range }) => !isTarball(range) && /[:/]/.test(range));
  if (linked)
    throw new UserError(
      `${file} takes ${linked.name} from "${linked.range}". This command changes only tarballs and versions.`,
    );
  const isVendored = dependencies.some(({ range }) => isTarball(range));
  return { root, manifest, manager: packageManagerOf(root, manifest), isVendored };
}

/** What is wrong with the packages that a game has installed. `build` is the one that they should all be of. */
export function installProblem(root: string, listed: readonly Mention[], build?: string): string | undefined {
  const found = new Map<string, string>();
  const wanted = listed.map(({ name }) => ({ name, from: root }));
  for (const { name, from } of wanted) {
    const folder = findPackage(name, from);
    if (!folder) return `${name} isn't installed`;
    if (found.get(name) === folder) continue;
    if (found.has(name)) return `there are two copies of ${name}, in ${found.get(name)} and ${folder}`;
    found.set(name, folder);
    const { dependencies = {}, tickworkBuild } = manifestIn(folder);
    if (build && tickworkBuild !== build) return `the old ${name} is still installed`;
    wanted.push(
      ...PACKAGES.filter((other) => other in dependencies).map((other) => ({ name: other, from: folder })),
    );
  }
  return undefined;
}

function finished(install: ChildProcess, name: string): Promise<void> {
  let output = '';
  for (const stream of [install.stdout, install.stderr]) stream?.on('data', (data) => (output += data));
  return new Promise((resolve, reject) => {
    install.on('error', () => reject(new Error(`${name} can't be started. Is it on the PATH?`)));
    install.on('close', (status) =>
      status === 0 ? resolve() : reject(new Error(`"${name} install" failed:\n\n${output.trim()}\n`)),
    );
  });
}

/** Writes the manifest and `files`, and installs. Whatever goes wrong, the game is left as it was. */
export async function install(
  { root, manifest, manager }: InstalledGame,
  files: ReadonlyMap<string, Uint8Array | string> = new Map(),
  build?: string,
): Promise<void> {
  const watchdog = spawn(process.execPath, [fileURLToPath(new URL('./watchdog.js', import.meta.url)), root], {
    cwd: tmpdir(),
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  watchdog.stdin.on('error', () => {});
  let running: number | undefined;
  let interrupted = false;
  const interrupt = (): void => {
    interrupted = true;
    if (running) stopInstall(running);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  let claimed = false;
  try {
    claimBackup(root, watchdog.pid ?? process.pid);
    claimed = true;
    const paths = [...files.keys()].map((path) => join(root, path));
    const newFolders = paths.map(dirname).filter((folder) => !existsSync(folder));
    backUp(root, [manifest.file, ...manager.changes, ...paths, ...newFolders], manifest.bytes);
    for (const [path, contents] of files) writeOutput(join(root, path), contents);
    writeFileSync(manifest.file, manifest.bytes);

    console.log(`Installing with ${manager.name}...`);
    const child = startInstall(manager, root);
    running = child.pid;
    watchdog.stdin.write(`\n${running ?? ''}`);
    await finished(child, manager.name).finally(() => {
      running = undefined;
      watchdog.stdin.write('\n');
    });
    // The package manager may have formatted it in its own way.
    writeFileSync(manifest.file, manifest.bytes);
    const problem = installProblem(root, manifest.dependencies, build);
    if (problem) throw new Error(`After "${manager.name} install", ${problem}.`);
    discardBackup(root);
  } catch (error) {
    if (claimed) restoreBackup(root);
    if (interrupted) throw new UserError('Interrupted. The game is as it was.', EXIT_INTERRUPTED);
    const reason = (error as NodeJS.ErrnoException).code
      ? `Can't change ${root}: ${reasonOf(error)}.`
      : reasonOf(error);
    throw new UserError(`${reason}\nThe game is as it was.`, EXIT_CHECK_FAILED);
  } finally {
    watchdog.stdin.end();
    watchdog.unref();
  }
  if (manifest.wasUtf16) console.log("Saved package.json as UTF-8, since npm can't read UTF-16.");
}
