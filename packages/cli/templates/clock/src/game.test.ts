import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import game from './game.ts';

test('it shows the local time, and clicks each second', async () => {
  const run = await headless(game, { nowMs: Date.UTC(2030, 0, 1, 6, 30, 0), timeZone: 'Asia/Tokyo' });
  run.tick(50);
  expect(run.state).toEqual({ hours: 15, minutes: 30, seconds: 2 });
  expect(run.sounds).toHaveLength(3);
});
