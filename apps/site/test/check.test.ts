import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, tickwork } from '@tickwork/harness';
import { expect, test } from 'vitest';

const games = join(repositoryRoot, 'apps/games');

test.each(readdirSync(games))('%s passes "tickwork check"', async (name) => {
  expect(await tickwork(['check', '--ticks', '400'], join(games, name))).toMatchObject({
    status: 0,
    stderr: '',
  });
});
