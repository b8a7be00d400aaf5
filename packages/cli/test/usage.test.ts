import { readFileSync } from 'node:fs';
import { tickwork } from '@tickwork/harness';
import { expect, test } from 'vitest';

test('--version prints the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(await tickwork(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('bad usage exits with 2 and no stack trace', async () => {
  const { status, stderr } = await tickwork(['--frobnicate']);
  expect(status).toBe(2);
  expect(stderr).toBe("error: unknown option '--frobnicate'\n");
});
