import {
  Camera,
  type Entity,
  type Point,
  restore,
  snapshot,
  View,
  vec,
  worldToScreen,
} from '@tickwork/engine';
import { currentScene, currentSpeech, findPath, positionOf } from '@tickwork/engine/kit';
import { type HeadlessRun, headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import { Door, Hero, Monster, Pickup, Warden } from './components.ts';
import { isPlaying } from './controls.ts';
import game from './game.ts';
import { findUsable } from './places.ts';
import { FULL_HEALTH, type State } from './state.ts';
import { usableNearHero } from './using.ts';

type Run = HeadlessRun<State>;

function heroPosition({ world }: Run): Point {
  return positionOf(world, world.query(Hero)[0]);
}

/** Reads to the end of a story, and takes the first of any choices. */
function listen(run: Run): void {
  for (let presses = 0; presses < 200 && !isPlaying(run.world); presses++) {
    if (currentScene(run.world) === 'won') return;
    if (currentSpeech(run.world)) run.tap('Return');
    run.tick(10);
  }
}

async function begin(): Promise<Run> {
  const run = await headless(game, { seed: 1 });
  run.tick().choose('New game');
  listen(run);
  return run;
}

function pushStick(run: Run, [x, y]: Point): void {
  run.gamepad('LeftStickLeft', Math.max(-x, 0)).gamepad('LeftStickRight', Math.max(x, 0));
  run.gamepad('LeftStickUp', Math.max(-y, 0)).gamepad('LeftStickDown', Math.max(y, 0));
}

/** Heads for a target with a gamepad, fighting and drinking on the way, until something holds. */
function advance(run: Run, target: Entity, isDone: () => boolean): void {
  const { world, state } = run;
  for (let ticks = 0; !isDone(); ticks++) {
    if (ticks > 3000 || state.adventure.health === 0) throw new Error(`Stopped at ${heroPosition(run)}.`);
    const from = heroPosition(run);
    const options = { smooth: true, radius: 6, nearest: true };
    const path = findPath(state.grid, from, positionOf(world, target), options) ?? [];
    const isFighting = world.query(Monster).some((it) => vec.distance(from, positionOf(world, it)) < 30);
    pushStick(run, isFighting ? [0, 0] : vec.direction(from, path[1] ?? from));
    run.gamepad('X', Number(isFighting));
    run.gamepad('B', Number(state.adventure.health <= 2));
    run.tick();
  }
  pushStick(run, [0, 0]);
  run.gamepad('X', 0);
}

function visit(run: Run, story: string): void {
  const usable = findUsable(run.world, story);
  advance(run, usable, () => usableNearHero(run.world) === usable);
  run.tap('E').tick(2);
}

function enterDungeon(run: Run): void {
  advance(run, run.world.query(Door)[0], () => run.state.adventure.place === 'dungeon');
  run.until(() => currentScene(run.world) === 'dungeon');
}

test('the adventure can be won', async () => {
  const run = await begin();
  const { world } = run;
  enterDungeon(run);
  for (const story of ['chest', 'gate']) {
    visit(run, story);
    listen(run);
  }
  const [warden] = world.query(Warden);
  advance(run, warden, () => !world.alive(warden));
  const ember = world.query(Pickup).filter((it) => world.get(it, Pickup).item === 'ember')[0];
  advance(run, ember, () => !isPlaying(world));
  listen(run);
  run.until(() => currentScene(world) === 'village');
  visit(run, 'hearth');
  listen(run);
  expect(run.widgets().map(({ label }) => label)).toContain('The vale is warm again');
  expect(run.sounds.map(({ name }) => name)).toContain('battleMusic');
}, 60_000);

test('a click walks the hero round the hearth, and a thumb on the stick steers', async () => {
  const run = await begin();
  const { world } = run;
  const beyond = [256, 165];
  run.click(worldToScreen(world.resource(Camera), world.resource(View), beyond)).tick(150);
  expect(vec.distance(heroPosition(run), beyond)).toBeLessThan(1);
  run.touch('start', [48, 168]).touch('move', [90, 168]).tick(20);
  expect(heroPosition(run)[0]).toBeGreaterThan(275);
});

test('a purchase is made once, even when rewound', async () => {
  const run = await begin();
  run.state.adventure.bag.coin = 20;
  visit(run, 'Pim');
  run.choose('A potion, for 6 coins').tick();
  restore(run.world, snapshot(run.world));
  listen(run);
  run.state.adventure.health = 1;
  run.choose('Bag').tick().choose('Potion');
  expect(run.state.adventure).toMatchObject({ health: 4, bag: { coin: 14, potion: 1 } });
});

test('the next visit has the save, the volume and the keys', async () => {
  const first = await begin();
  enterDungeon(first);
  first.choose('Menu').choose('Options').choose('Music', 0.25).choose('Controls').choose('Attack');
  first.tap('K').tick(2).choose('Back').choose('Back').choose('Save and quit').tick(60);

  const second = await headless(game, { storage: first.storage });
  second.tick().choose('Options');
  expect(second.widgets()).toContainEqual(expect.objectContaining({ label: 'Music', value: 0.25 }));
  second.choose('Back').choose('New game').choose('Keep it').choose('Continue').tick(60).tap('K').tick();
  expect(currentScene(second.world)).toBe('dungeon');
  expect(second.sounds.at(-1)?.name).toBe('swish');

  const third = await headless(game, { storage: first.storage });
  third.tick().choose('New game').choose('Start over').tick(60);
  expect(currentScene(third.world)).toBe('village');
});

test('monsters find a hero who stands still, who can then try again', async () => {
  const run = await begin();
  enterDungeon(run);
  run.press('Up').tick(120).release('Up');
  run.until(() => currentScene(run.world) === 'lost', 2000);
  run.choose('Try again').tick(60);
  expect(currentScene(run.world)).toBe('dungeon');
  expect(run.state.adventure.health).toBe(FULL_HEALTH);
});
