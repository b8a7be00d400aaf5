import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { releasedCopy } from '@tickwork/harness';
import { afterAll } from 'vitest';

export const released = releasedCopy();

const FOLDERS = [
  'packages/cli/templates',
  'examples/src',
  'examples/static',
  'examples/test',
  'packages/sim/test/scenarios',
];

/** A copy of the release's programs in a folder from which they import today's packages. */
export function movedToToday() {
  const cache = fileURLToPath(new URL('../.cache', import.meta.url));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'programs-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  for (const path of released ? FOLDERS : [])
    cpSync(join(released, path), join(folder, path), { recursive: true, verbatimSymlinks: true });
  return folder;
}

const namesIn = (folder) => (released ? readdirSync(join(released, folder)) : []);

/** The released games in TypeScript, as paths from the root. */
export const games = [
  ...namesIn('packages/cli/templates').map((name) => ({
    file: `packages/cli/templates/${name}/src/game.ts`,
    assets: `packages/cli/templates/${name}/static`,
  })),
  ...namesIn('examples/src')
    .filter((name) => !/^(platformer|shooter)/.test(name))
    .map((name) => ({ file: `examples/src/${name}`, assets: 'examples/static' })),
].filter(({ file }) => existsSync(join(released, file)));
