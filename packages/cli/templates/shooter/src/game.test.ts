import { Transform } from '@tickwork/engine';
import { currentScene, Velocity } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import { Bullet, Enemy, Player } from './components.ts';
import game from './game.ts';

test('a pilot who aims and dodges clears the sector', async () => {
  const run = (await headless(game, { seed: 1 })).tick(2);
  const { world } = run;
  const at = world.store(Transform);
  const velocity = world.store(Velocity);
  let mostBullets = 0;
  while (currentScene(world) === 'play' && world.ticks < 9000) {
    const [player] = world.query(Player);
    const [target = player] = world.query(Enemy);
    const near = world.query(Bullet).filter((it) => Math.abs(at.y[it] - at.y[player]) < 40);
    const cost = (way: number): number => {
      const threats = near.filter((it) =>
        [1, 2, 3, 5, 7, 10].some((ticks) => {
          const dx = at.x[it] + (velocity.x[it] / 60 - way * 4) * ticks - at.x[player];
          return Math.hypot(dx, at.y[it] + (velocity.y[it] / 60) * ticks - at.y[player]) < 9;
        }),
      );
      return threats.length * 1000 + Math.abs(at.x[player] + way * 4 - at.x[target]);
    };
    const [way] = [0, -1, 1].sort((a, b) => cost(a) - cost(b));
    run
      .gamepad('Left', Number(way < 0))
      .gamepad('Right', Number(way > 0))
      .tick();
    mostBullets = Math.max(mostBullets, world.query(Bullet).length);
  }
  expect(run.texts()).toContain('Sector clear');
  expect(mostBullets).toBeGreaterThan(2000);
}, 30_000);

test('a hit flashes a ship, and its end sends a shockwave through the bloom', async () => {
  const run = await headless(game);
  const shows = (name: string): boolean =>
    run.effects().some((it) => it.name === name && it.values.amount !== 0);
  run.tick(2);
  expect(['Bloom', 'Flash', 'Shockwave'].filter(shows)).toEqual(['Bloom']);
  run.until(() => shows('Flash'), 300).until(() => shows('Shockwave'), 300);
  run.until(() => !shows('Shockwave'), 300);
});

test('keys and a finger steer the ship', async () => {
  const run = (await headless(game)).tick();
  const x = (): number => run.world.get(run.world.query(Player)[0], Transform).x;
  run.press('Left').tick(10).release('Left');
  expect(x()).toBe(360);
  run.touch('start', [500, 560]).tick(60);
  expect(x()).toBe(500);
});
