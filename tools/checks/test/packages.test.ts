import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@tickwork/harness';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, test } from 'vitest';
import { filesIn, projectsIn, read } from '../src/workspace.ts';

const packages = projectsIn('packages');

test.each(packages)('$folder passes publint, and has a README', async ({ folder }) => {
  const { messages, pkg } = await publint({
    pkgDir: join(repositoryRoot, folder),
    level: 'warning',
    pack: false,
  });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  expect(filesIn(folder, /README/)).toContain(`${folder}/README.md`);
});

test('each changeset begins with its packages', () => {
  const files = readdirSync(join(repositoryRoot, '.changeset')).filter((file) => file.endsWith('.md'));
  const header = /^---\n(["']@tickwork\/[\w-]+["']: (major|minor|patch)\n)+---\n/;
  expect(files.filter((file) => !header.test(read(`.changeset/${file}`)))).toEqual([]);
});

test('the lockfile names no registry', () => {
  expect(read('pnpm-lock.yaml')).not.toMatch(/tarball:|https?:\/\/registry/);
});
