import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from './processes.ts';

/** The commit whose programs and files every later one must still run and open. */
const RELEASED_COMMIT = 'dc8319d';
const BUILD_ORDER = ['ecs-core', 'render', 'sprite-gen', 'grammar', 'sim', 'engine', 'python', 'cli'];

/** The release's own packages, beside today's copies of its dependencies. */
function linkModules(copy: string): void {
  const [installed, modules] = [
    join(repositoryRoot, 'node_modules/.pnpm/node_modules'),
    join(copy, 'node_modules'),
  ];
  mkdirSync(join(modules, '@tickwork'), { recursive: true });
  for (const name of readdirSync(installed))
    if (name !== '@tickwork') symlinkSync(join(installed, name), join(modules, name), 'junction');
  for (const name of BUILD_ORDER)
    symlinkSync(join(copy, 'packages', name), join(modules, '@tickwork', name), 'junction');
}

function unpackAndBuild(copy: string): void {
  const archive = execFileSync('git', ['archive', RELEASED_COMMIT], {
    cwd: repositoryRoot,
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x'], { cwd: copy, input: archive });
  linkModules(copy);
  execFileSync(process.execPath, ['copy-font.js'], { cwd: join(copy, 'packages/render') });
  const tsc = join(repositoryRoot, 'node_modules/typescript/bin/tsc');
  for (const name of BUILD_ORDER)
    execFileSync(process.execPath, [tsc, '--noCheck'], { cwd: join(copy, 'packages', name) });
}

/**
 * The folder of a copy of the released commit, whose packages are built (`packages/sim/dist/index.js`) and import
 * each other. It is made once. Undefined in a checkout without that history.
 */
export function releasedCopy(): string | undefined {
  const cache = join(repositoryRoot, '.cache');
  const finished = join(cache, `released-${RELEASED_COMMIT}`);
  const isThere = (): boolean => existsSync(finished);
  if (isThere()) return realpathSync(finished);
  if (
    spawnSync('git', ['cat-file', '-e', `${RELEASED_COMMIT}^{commit}`], { cwd: repositoryRoot }).status !== 0
  )
    return undefined;
  mkdirSync(cache, { recursive: true });
  // Two tests may get here at once. Each builds a folder of its own, and the first to finish is linked.
  const copy = mkdtempSync(join(cache, 'released-copy-'));
  try {
    unpackAndBuild(copy);
    symlinkSync(copy, finished, 'junction');
  } catch (error) {
    rmSync(copy, { recursive: true, force: true });
    if (!isThere()) throw error;
  }
  return realpathSync(finished);
}
