// The pinned pnpm, on a machine with only Node and npm.
import '../packages/cli/bin/check-node.js';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a shell command, and exits as it did if it fails. */
export function run(command, cwd = root) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Fetches pnpm into .cache, puts it on the PATH, where turbo looks for it, and installs the workspace. */
export function installWorkspace() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const home = join(root, '.cache', packageManager);
  const bin = join(home, 'node_modules', '.bin');
  process.env.PATH = `${bin}${delimiter}${process.env.PATH}`;
  if (!existsSync(join(bin, 'pnpm'))) {
    mkdirSync(home, { recursive: true });
    run(`npm install --prefix . --no-save --no-audit --no-fund --global=false ${packageManager}`, home);
  }
  // Keeps the root's prepare script from starting another install.
  process.env.TICKWORK_INSTALLING = '1';
  run('pnpm install --frozen-lockfile --prod=false --config.confirmModulesPurge=false');
}
