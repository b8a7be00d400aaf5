import { Transform } from '@tickwork/engine';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import game, { Velocity } from './game.ts';

test('a click throws balls, which never fall through the floor', async () => {
  const run = await headless(game, { seed: 1 });
  run.click([400, 500]).tick(60);
  const balls = run.world.query(Velocity);
  expect(balls).toHaveLength(20);
  for (const ball of balls) expect(run.world.get(ball, Transform).y).toBeLessThan(600);
});
