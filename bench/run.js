// pnpm bench [group…] [--check]. A group is a file in src/groups, bundled and run in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));
const groups = readdirSync(join(folder, 'src/groups')).map((file) => file.replace(/\.ts$/, ''));
const check = process.argv.includes('--check');
const wanted = process.argv.slice(2).filter((word) => word !== '--check');
const unknown = wanted.find((group) => !groups.includes(group));
if (unknown) {
  console.error(`Unknown benchmark group "${unknown}". Known: ${groups.join(', ')}.`);
  process.exit(2);
}

for (const group of wanted.length > 0 ? wanted : groups) {
  const outfile = join(folder, '.cache', `${group}.js`);
  await build({
    entryPoints: [join(folder, 'src/groups', `${group}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    conditions: ['@tickwork/source'],
    mainFields: ['module', 'main'],
    external: ['esbuild', 'playwright-core', 'puppeteer-core'],
    // The engine's bare imports only put regl first in a game's bundle.
    logOverride: { 'ignored-bare-import': 'silent' },
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  console.log(`\n## ${group}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--max-old-space-size=8192', outfile], {
    cwd: folder,
    stdio: 'inherit',
    env: { ...process.env, BENCH_CHECK: check ? '1' : '' },
  });
  if (status !== 0) process.exitCode = 1;
}
