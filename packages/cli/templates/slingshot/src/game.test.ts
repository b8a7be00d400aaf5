import { type Point, restore, snapshot } from '@tickwork/engine';
import { type HeadlessRun, headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import game from './game.ts';
import { levels } from './levels.ts';
import type { State } from './state.ts';
import { Grump } from './things.ts';

const PULLS: Point[] = [
  [-90, 8],
  [-87, 23],
  [-66, 46],
  [-50, 49],
  [-78, 45],
  [-75, 27],
  [-45, 78],
  [-30, 85],
];

function shoot(run: HeadlessRun<State>, [x, y]: Point): void {
  run.moveMouse([300, 300]).mouseDown().tick();
  run.moveMouse([300 + x, 300 + y]).mouseUp();
  run.tick(240);
}

/** Tries each pull, going back in time after each, and returns the one that leaves the fewest grumps. */
function bestPull(run: HeadlessRun<State>): Point {
  const before = snapshot(run.world);
  let best = { pull: PULLS[0], grumps: Infinity };
  for (const pull of PULLS) {
    shoot(run, pull);
    const grumps = run.world.query(Grump).length;
    restore(run.world, before);
    if (grumps < best.grumps) best = { pull, grumps };
    if (grumps === 0) break;
  }
  return best.pull;
}

test('good shots win every level', async () => {
  const run = (await headless(game)).tick();
  for (const level of levels.keys()) {
    if (level > 0) run.click([480, 270]).tick();
    while (run.state.acorns > 0 && run.world.query(Grump).length > 0) shoot(run, bestPull(run));
    run.until((state) => state.outcome !== 'playing', 300);
    expect(run.state).toMatchObject({ level, outcome: 'won' });
  }
  expect(run.texts()).toContain('The meadow is free!');
}, 60_000);

test.each([...levels.keys()])(
  'level %d stands until it is hit, and wasted acorns lose it',
  async (level) => {
    const run = await headless(game);
    run.state.level = level;
    run.tick();
    while (run.state.acorns > 0) shoot(run, [80, 0]);
    run.until((state) => state.outcome === 'lost', 300);
    expect(run.state.score).toBe(0);

    run.click([480, 270]).tick(5);
    expect(run.state).toMatchObject({ level, outcome: 'playing', acorns: levels[level].acorns });
  },
  60_000,
);
