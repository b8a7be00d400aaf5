import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { UserError } from '../errors.ts';
import type { GameManifest } from './game-manifest.ts';
import { upFrom } from './packages.ts';

export interface PackageManager {
  readonly name: 'npm' | 'pnpm';
  /** All that an install may change. */
  readonly changes: readonly string[];
}

const ARGUMENTS = {
  npm: ['install', '--include=dev', '--no-audit', '--no-fund'],
  pnpm: ['install', '--prod=false', '--no-frozen-lockfile', '--config.confirmModulesPurge=false'],
};

/** What gives each away, the surest sign first. */
const SIGNS = [
  ['node_modules/.modules.yaml', 'pnpm'],
  ['node_modules/.package-lock.json', 'npm'],
  ['package-lock.json', 'npm'],
  ['npm-shrinkwrap.json', 'npm'],
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
];
const CHANGED = [
  'node_modules',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
];

/** Settings of the `npx` or `npm run` that started this command, which would send an install elsewhere. */
const OUTER_SETTINGS = /^npm_config_(global|location|local_prefix|package|call|workspaces?|allow_scripts)$/i;
const isWindows = process.platform === 'win32';

const signIn = (folder: string): string | undefined =>
  SIGNS.find(([path]) => existsSync(join(folder, path)))?.[1];

/** Whether the lockfile in `folder` counts the game among the projects of its workspace. */
function isWorkspaceOf(root: string, folder: string): boolean {
  const member = relative(folder, root).replaceAll(sep, '/');
  const has = (file: string, text: string): boolean =>
    existsSync(join(folder, file)) && readFileSync(join(folder, file), 'utf8').includes(text);
  return has('pnpm-lock.yaml', `\n  ${member}:`) || has('package-lock.json', `"${member}": {`);
}

export function packageManagerOf(root: string, manifest: GameManifest): PackageManager {
  const workspace = upFrom(root)
    .slice(1)
    .find((folder) => isWorkspaceOf(root, folder));
  const name =
    manifest.get(['packageManager'])?.split('@')[0] ??
    signIn(root) ??
    (workspace && signIn(workspace)) ??
    (process.env.npm_config_user_agent?.startsWith('pnpm') ? 'pnpm' : 'npm');
  if (name !== 'npm' && name !== 'pnpm')
    throw new UserError(
      `This game uses ${name}, and Tickwork installs with npm or pnpm. Run "npm install" first.`,
    );
  const folders = workspace ? [root, workspace] : [root];
  return { name, changes: folders.flatMap((folder) => CHANGED.map((path) => join(folder, path))) };
}

/** It runs in a process group of its own, so that it can be stopped with the scripts that it starts. */
export function startInstall({ name }: PackageManager, cwd: string): ChildProcess {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !OUTER_SETTINGS.test(key)));
  const stdio: ['ignore', 'pipe', 'pipe'] = ['ignore', 'pipe', 'pipe'];
  return isWindows
    ? spawn([name, ...ARGUMENTS[name]].join(' '), { cwd, env, stdio, shell: true })
    : spawn(name, ARGUMENTS[name], { cwd, env, stdio, detached: true });
}

export function stopInstall(pid: number): void {
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
