import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder, tickwork } from '@tickwork/harness';
import { afterAll, expect, test } from 'vitest';

const good = readFileSync(
  join(repositoryRoot, 'packages/sim/test/scenarios/source-to-sink-splitter-hole.scenario'),
  'utf8',
);
const folder = temporaryFolder();
afterAll(folder.remove);
writeFileSync(join(folder.path, 'good'), `\ufeff${good.toUpperCase().replaceAll('\n', '\r\n')}`, 'utf16le');
writeFileSync(join(folder.path, 'wrong'), good.replace('13 coal', '14 coal'));
writeFileSync(join(folder.path, 'typo'), good.replace('splitter', 'spliter'));
const sim = (...args) => tickwork(['sim', ...args], folder.path);

test('passes a scenario, also in capitals, UTF-16 and CRLF', async () => {
  const { status, stdout } = await sim('good');
  expect(stdout).toMatch(/^PASS good\n.*source 0\/0 +26 coal +26 coal\n.*1 of 1 passed\.\n$/s);
  expect(status).toBe(0);
});

test('shows expected beside actual, and exits with 1, on a mismatch', async () => {
  const { status, stdout } = await sim('wrong', 'good');
  expect(stdout).toMatch(/FAIL wrong.*sink 4\/0 +14 coal +13 coal +<- differs.*PASS good.*1 of 2 passed/s);
  expect(status).toBe(1);
});

test("names the place and exits with 2 for what it can't read, and still runs the other files", async () => {
  const { status, stdout, stderr } = await sim('typo', 'absent', 'wrong', '--json');
  expect(stderr).toBe(
    'error: typo:6:9: Unknown structure "spliter". Did you mean "splitter"?\n' +
      "error: Can't read absent: there is no such file.\n",
  );
  const [typo, , wrong] = JSON.parse(stdout);
  expect(typo).toMatchObject({ file: 'typo', passed: false, error: { line: 6, column: 9 } });
  expect(wrong.checks).toContainEqual({
    subject: 'sink 4/0',
    expected: '14 coal',
    actual: '13 coal',
    passed: false,
  });
  expect(status).toBe(2);
});
