import { readdirSync } from 'node:fs';
import { Transform } from '@tickwork/engine';
import { check, headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import { hashesOf } from '../../packages/engine/src/replay/compare.ts';
import { Timeline } from '../../packages/engine/src/replay/timeline.ts';

const files = readdirSync('src').filter((file) => file.endsWith('.ts'));

async function load(file) {
  const { default: game } = await import(`../src/${file.replace(/\.ts$/, '')}.ts`);
  const { world } = (await headless(game)).tick(2);
  return { game, ticks: world.entityCount > 2000 ? 10 : 120 };
}

test.each(files)('%s passes the check', async (file) => {
  const { game, ticks } = await load(file);
  await expect(check(game, { ticks })).resolves.toBeUndefined();
});

test.each(files)('%s takes new code, goes back, and is taken over', async (file) => {
  const { game, ticks } = await load(file);
  const start = { seed: 1, saves: {}, events: [] };
  const [plain, edited] = [new Timeline(game, start), new Timeline(game, start)];
  const play = (timeline, until) => {
    while (timeline.world.ticks < until) {
      timeline.record(timeline.world.ticks === 2 ? [{ type: 'key', key: 'Space', state: 'Pressed' }] : []);
      timeline.draw(1);
      // As the page does for each frame.
      expect(timeline.world.store(Transform).x.length).toBeGreaterThan(0);
    }
  };
  play(edited, ticks - 5);
  edited.swap({ ...game });
  play(edited, ticks);
  edited.seek(ticks - 8);
  edited.forgetFuture();
  play(edited, ticks);
  play(plain, ticks);
  expect(hashesOf(edited.world)).toEqual(hashesOf(plain.world));
});
