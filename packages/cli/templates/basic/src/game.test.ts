import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import game from './game.ts';

test('walking into the coin scores', async () => {
  const run = await headless(game, { seed: 1 });
  run.press('Right').until((state) => state.score > 0, 60);
  expect(run.texts()).toEqual(['Score 1']);
  expect(run.sounds).toMatchObject([{ name: 'coin' }]);
});
