import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Camera, Shape, Sprite, Transform } from '@tickwork/engine';
import { currentScene } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { repositoryRoot } from '@tickwork/harness';
import { expect, test } from 'vitest';
import { read } from '../src/workspace.ts';

const folder = join(repositoryRoot, 'tools/checks/.cache/guides');
const staticFolder = join(repositoryRoot, 'packages/cli/templates/platformer/static');

/** Tests the game that a guide gives under a heading. */
function recipe(guide, heading, play) {
  test(`${guide}: ${heading}`, async () => {
    const [, section] = read(`docs/guides/${guide}.md`).split(`\n## ${heading}\n`);
    const file = join(folder, `${guide}-${heading.replace(/\W+/g, '-')}.ts`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, /^```ts\n(.*?)^```/ms.exec(section)[1]);
    const { default: game } = await import(file);
    await play(await headless(game, { staticFolder }), game);
  });
}

const heroOf = (run) => run.world.get(run.state.hero, Transform);

recipe('common-tasks', 'Move and animate a character', (run) => {
  run.press('Left', 'Up').tick(30);
  expect(Math.hypot(heroOf(run).x - 400, heroOf(run).y - 300)).toBeCloseTo(120);
  expect(run.world.get(run.state.hero, Sprite)).toMatchObject({
    flipX: true,
    frame: expect.toBeOneOf([2, 3]),
  });
});

recipe('common-tasks', 'Run and jump', (run) => {
  run.tick(5).tap('Space').tick(90);
  expect(heroOf(run).y).toBeCloseTo(414, 1);
});

recipe('common-tasks', 'Shoot', (run) => {
  run.moveMouse([200, 120]).mouseDown().tick(25).mouseUp().tick(100);
  expect(run.world.query(Shape).map((target) => run.world.get(target, Transform).x)).toEqual([400, 600]);
});

recipe('common-tasks', 'Follow with the camera', (run) => {
  run.press('Right').tick(400);
  expect(run.world.resource(Camera)).toMatchObject({ x: 2600, y: 300 });
});

recipe('common-tasks', 'Do something later, or again and again', (run) => {
  expect(run.tick(59).texts()).toEqual(['Get ready\nWave 0']);
  expect(run.tick(181).texts()).toEqual(['Here they come!\nWave 2']);
});

recipe('common-tasks', 'A title screen, and pause', (run) => {
  const places = () => run.world.query(Shape).map((entity) => run.world.get(entity, Transform).x);
  run.choose('Play').tick(9).tap('Escape').tick(60);
  expect(places()).toEqual([10]);
  run.tap('Escape').tick(5);
  expect(places()).toEqual([15]);
  run.tap('Escape').choose('Quit');
  expect([currentScene(run.world), places()]).toEqual(['title', []]);
});

recipe('common-tasks', 'Keep a high score', async (run, game) => {
  const { storage } = run.tap('Space').tick(2).tap('Space').tick(2);
  expect((await headless(game, { storage })).texts()).toEqual(['Press Space\nScore 0, best 2']);
});

recipe('common-tasks', 'Play by touch or gamepad', (run) => {
  run.touch('start', [132, 468]).tick().touch('move', [260, 468]).tick(10);
  expect(run.state.x).toBe(440);
  expect(run.texts()).toEqual(['Dash']);
});

recipe('phaser', 'One game, twice', (run) => {
  expect(run.press('Right').tick(120).texts()).toEqual(['Coins: 2']);
  expect(heroOf(run.tap('Space').tick(20)).y).toBeLessThan(420);
});

recipe('kaplay', 'One game, twice', (run) => {
  const { x } = run
    .tick()
    .draws()
    .find(({ radius }) => radius === 24).at;
  run.press(x < 400 ? 'Left' : 'Right').until((state) => Math.abs(state.shipX - x) < 5);
  expect(run.release('Left', 'Right').tap('Space').tick(60).texts()).toEqual(['Score 1']);
});
