import { Transform } from '@tickwork/engine';
import { Body, currentScene, raycast } from '@tickwork/engine/kit';
import { type HeadlessRun, headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import { GROUND, HAZARD, Hero, Score } from './components.ts';
import game from './game.ts';

type Hold = (run: HeadlessRun<unknown>, control: 'right' | 'jump', down: boolean) => void;

const devices: Record<string, Hold> = {
  keyboard(run, control, down) {
    const key = control === 'jump' ? 'Space' : 'Right';
    if (down) run.press(key);
    else run.release(key);
  },
  gamepad(run, control, down) {
    run.gamepad(control === 'jump' ? 'A' : 'Right', down ? 1 : 0);
  },
  touch(run, control, down) {
    const phase = down ? 'start' : 'end';
    if (control === 'jump') run.touch(phase, [350, 210], 1);
    else run.touch(phase, [110, 210], 0);
  },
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
