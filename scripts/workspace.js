// `npm start` and `npm test` on a machine with only Node and npm: fetch the pinned pnpm, install, run.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const home = join(root, '.cache', packageManager);
const bin = join(home, 'node_modules', '.bin');
// Turbo looks for pnpm on the PATH.
process.env.PATH = `${bin}${delimiter}${process.env.PATH}`;

function run(command, cwd = root) {
  const { status } = spawnSync(command, { cwd, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(join(bin, 'pnpm'))) {
  mkdirSync(home, { recursive: true });
  run(`npm install --prefix . --no-save --no-audit --no-fund --global=false ${packageManager}`, home);
}
run('pnpm install --frozen-lockfile --config.confirmModulesPurge=false');

const tasks = {
  async start() {
    run('node scripts/turbo.js run build --output-logs=errors-only');
    await import('../apps/site/start.js');
  },
  test() {
    run('pnpm lint');
    run('node tools/harness/find-browser.js');
    run('node scripts/turbo.js run typecheck test --concurrency=2 --continue');
  },
};
await tasks[process.argv[2]]();
