// Vitest's global setup for tests that use built packages. Under turbo they are built already.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export default function buildFirst() {
  if (process.env.TURBO_HASH) return;
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  execFileSync(
    process.execPath,
    ['scripts/turbo.js', 'run', 'build', `--filter=${name}`, '--output-logs=errors-only'],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      stdio: 'inherit',
    },
  );
}
