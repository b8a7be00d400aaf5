import { headless } from '@tickwork/engine/testing';
import { pythonGame } from '@tickwork/python';
import { readPythonFiles } from '@tickwork/python/testing';
import { expect, test } from 'vitest';

test('a crab under the pearl catches it', async () => {
  const run = await headless(pythonGame(readPythonFiles()));
  run.moveMouse([600, 300]).until((state) => state.score > 0, 200);
  expect(run.texts()).toEqual(['Pearls: 1']);
  expect(run.sounds).toMatchObject([{ name: 'pearl' }]);
});
