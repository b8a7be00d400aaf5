import { Transform } from '@tickwork/engine';
import { Body, currentScene, raycast } from '@tickwork/engine/kit';
import { type HeadlessRun, headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import game, { GROUND, HAZARD, Hero, Score } from './game.ts';

type Hold = (run: HeadlessRun<unknown>, control: 'right' | 'jump', down: boolean) => unknown;

const devices: Record<string, Hold> = {
  keyboard: (run, control, down) => run[down ? 'press' : 'release'](control === 'jump' ? 'Space' : 'Right'),
  gamepad: (run, control, down) => run.gamepad(control === 'jump' ? 'A' : 'Right', Number(down)),
  touch: (run, control, down) =>
    run.touch(down ? 'start' : 'end', [control === 'jump' ? 350 : 110, 210], Number(control === 'jump')),
};

test.each(Object.keys(devices))('the level can be won by %s', async (device) => {
  const run = (await headless(game)).tick();
  const { world } = run;
  const hold = devices[device];
  let jumping = false;
  hold(run, 'right', true);
  while (currentScene(world) === 'play' && world.ticks < 3000) {
    const [hero] = world.query(Hero);
    if (hero && world.get(hero, Body).grounded) {
      const { x, y } = world.get(hero, Transform);
      const blocked = raycast(world, [x, y], [x + 30, y], { mask: GROUND | HAZARD });
      const floor = raycast(world, [x + 4, y], [x + 4, y + 12], { mask: GROUND });
      if (jumping || blocked || !floor) {
        jumping = !jumping;
        hold(run, 'jump', jumping);
      }
    }
    run.tick();
  }
  expect(run.texts()).toContain('You made it!');
  expect(world.resource(Score).coins).toBeGreaterThan(5);
});
