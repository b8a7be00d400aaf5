// Runs turbo with its telemetry off, and with what its hashes must know of this machine.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { testSurroundings } from './surroundings.js';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const surroundings = process.argv.includes('test') ? JSON.stringify(testSurroundings()) : '';
const { status } = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    TICKWORK_NODE: `${process.version} ${process.platform} ${process.arch}`,
    TICKWORK_SURROUNDINGS: createHash('sha256').update(surroundings).digest('hex'),
  },
});
process.exit(status ?? 1);
