// `npm install git+…` clones this repository, runs this script, and packs `dist`. So `dist` becomes an
// installation of the packages, with their dependencies, for the root's `tickwork` command to run from.
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { installWorkspace, root, run } from './pnpm.js';

const dist = join(root, 'dist');
// pnpm runs this script too, after each install, and npm runs it twice.
if (process.env.npm_execpath?.includes('pnpm') || process.env.TICKWORK_INSTALLING) process.exit();
if (existsSync(join(dist, 'node_modules/@tickwork/cli'))) process.exit();

// They hold the settings of the outer install, such as --global.
for (const name in process.env)
  if (/^npm_config_(global|location|prefix|local_prefix|force|omit)$/i.test(name)) delete process.env[name];
rmSync(join(root, 'node_modules'), { recursive: true, force: true });
installWorkspace();
run('node scripts/turbo.js run build --filter=@tickwork/cli --output-logs=errors-only');
mkdirSync(dist, { recursive: true });
run(
  `pnpm --filter=@tickwork/cli... --filter=!@tickwork/harness --reporter=silent pack --pack-destination "${dist}"`,
);
const tarballs = readdirSync(dist).filter((file) => file.endsWith('.tgz'));
run(
  `npm install --prefix . --no-save --no-audit --no-fund ${tarballs.map((file) => `./${file}`).join(' ')}`,
  dist,
);
for (const file of tarballs) rmSync(join(dist, file));
