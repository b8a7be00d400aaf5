// What a test's outcome depends on outside the repository's files. Turbo hashes it, so that a change runs them again.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './pnpm.js';

const outputOf = (command, args, stderr = 'ignore') =>
  spawnSync(command, args, { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', stderr] });

/** It installs a missing browser, so that two tests never try to at once. */
function browser(name) {
  const { status, stdout } = outputOf(process.execPath, ['tools/harness/find-browser.js', name], 'inherit');
  if (status !== 0) process.exit(status ?? 1);
  const path = stdout.trim();
  if (!path) return 'none';
  // On Windows, asking a browser for its version opens a window.
  const version = process.platform === 'win32' ? '' : outputOf(path, ['--version']).stdout?.trim();
  return [version, statSync(realpathSync(path)).mtimeMs];
}

function outsideFiles() {
  const folder = join(root, '../shared/data');
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .sort()
    .map((file) => [file, statSync(join(folder, file)).size]);
}

export const testSurroundings = () => ({
  chromium: browser('chromium'),
  firefox: browser('firefox'),
  outsideFiles: outsideFiles(),
  // The tests of the release are skipped without history.
  shallow: outputOf('git', ['rev-parse', '--is-shallow-repository']).stdout,
});
