import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, run } from '@tickwork/harness';
import { describe, expect, test } from 'vitest';
import { movedToToday, released } from './programs.ts';

const today = movedToToday();
const node = (script, args, folder) =>
  run(process.execPath, [join(repositoryRoot, 'node_modules', script), ...args], folder);

describe.skipIf(!released)("against today's built packages", () => {
  test('the released templates, examples and scenarios pass their own tests', async () => {
    const scenarios =
      "import { testScenarios } from '@tickwork/sim/vitest';\ntestScenarios(new URL('./scenarios', import.meta.url));";
    writeFileSync(join(today, 'packages/sim/test/scenarios.test.ts'), scenarios);
    // Each test finds `static` in the folder that it runs in.
    const templates = readdirSync(join(today, 'packages/cli/templates')).map(
      (name) => `packages/cli/templates/${name}`,
    );
    for (const folder of ['examples', 'packages/sim', ...templates]) {
      writeFileSync(
        join(today, folder, 'vitest.config.js'),
        'export default { test: { testTimeout: 100_000 } };',
      );
      const { status, stdout, stderr } = await node(
        'vitest/vitest.mjs',
        ['run', '--no-color'],
        join(today, folder),
      );
      expect(status, folder + stdout + stderr).toBe(0);
    }
  });

  test('they type-check, and every released export is still there', async () => {
    const reference = readFileSync(join(released, 'docs/api.md'), 'utf8');
    const exports = reference
      .split(/^## /m)
      .slice(1)
      .map((section, i) => {
        const names = [...section.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => `${name} as ${name}${i}`);
        expect(names.length).toBeGreaterThan(0);
        return `export type { ${names.join(', ')} } from '${/@tickwork[\w/-]+/.exec(section)}';`;
      });
    expect(exports.length).toBeGreaterThan(10);
    writeFileSync(join(today, 'exports.ts'), exports.join('\n'));
    const compilerOptions = {
      target: 'es2023',
      module: 'preserve',
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      types: ['node'],
    };
    const include = ['exports.ts', 'examples/src', 'packages/cli/templates'];
    writeFileSync(join(today, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
    expect(await node('typescript/bin/tsc', [], today)).toMatchObject({ status: 0, stdout: '' });
  });
});
