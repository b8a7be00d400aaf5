// The small examples with which the manual's topics open.
import { readFileSync } from 'node:fs';
import { Camera, Shape, Sprite, Transform } from '@tickwork/engine';
import { Body, Collider, positionOf } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { pythonGame } from '@tickwork/python';
import { factoryOf } from '@tickwork/sim';
import { expect, test } from 'vitest';
import balloons from '../src/balloons.ts';
import bigSave from '../src/big-save.ts';
import clips from '../src/clips.ts';
import factory from '../src/factory.ts';
import grammar from '../src/grammar.ts';
import imageFiles from '../src/image-files.ts';
import map from '../src/map.ts';
import module from '../src/module.ts';
import pendulums from '../src/pendulums.ts';
import pixelArt from '../src/pixel-art.ts';
import rewind from '../src/rewind.ts';
import scenario from '../src/scenario.ts';
import stars from '../src/stars.ts';
import template from '../src/template.ts';
import widgets from '../src/widgets.ts';

test('stars', async () => {
  const run = (await headless(stars)).until((state) => state.lives === 0);
  expect(run.tap('Space').tick().state).toMatchObject({ lives: 3, score: 0 });
});

test('clips', async () => {
  const run = (await headless(clips)).press('Left').tick(5);
  const look = () => run.world.get(run.state.hero, Sprite);
  expect(look()).toMatchObject({ frame: 14, flipX: true });
  run.release('Left').tap('Up').tick(3);
  expect(look().frame).toBe(6);
});

test('balloons', async () => {
  const run = (await headless(balloons)).tick(100);
  const [balloon] = run.world.query(Collider);
  run.click(positionOf(run.world, balloon)).tick();
  expect([run.world.alive(balloon), run.sounds.length]).toEqual([false, 1]);
  expect(run.draws()).toContainEqual(expect.objectContaining({ kind: 'particles', count: 60 }));
});

test('map', async () => {
  const run = await headless(map);
  const colliders = run.world.query(Collider).length;
  run.press('Right').tick(60);
  expect(run.world.query(Collider)).toHaveLength(colliders - 1);
  expect(run.world.resource(Camera).x).toBeGreaterThan(160);
});

test('widgets', async () => {
  const run = (await headless(widgets)).choose('Petals', 5).choose('Spin', false).choose('Name', 'Iris');
  expect(run.state).toMatchObject({ petals: 5, spins: false, name: 'Iris' });
  expect(run.choose('Plant another').state.petals).toBe(8);
});

test('rewind', async () => {
  const { world } = (await headless(rewind)).tick().click([100, 50]).tick(300);
  const marble = world.query(Body).find((entity) => world.get(entity, Shape).color === 0xffffff);
  expect(world.get(marble, Transform).y).toBeGreaterThan(600);
});

test('pendulums', async () => {
  const run = (await headless(pendulums)).tick(301);
  const gap = () => Math.abs(run.state.pendulums[0].lower - run.state.pendulums[1].lower);
  expect(run.state.reading).toBe('-13.059228483386535');
  run.tick(900);
  expect(gap()).toBeGreaterThan(1);
});

test('template', async () => {
  const { image } = template.assets.animations.beetles;
  expect([image.width, image.height]).toEqual([16 * 8 * 4, 16 * 6]);
  expect((await headless(template)).tick(13).draws()).toMatchObject([{ image: 'beetles', frame: 1 }]);
});

test('pixel art', async () => {
  const images = (await headless(pixelArt)).draws().flatMap(({ image }) => image?.data.join() ?? []);
  expect(new Set(images).size).toBe(12);
});

test('image files', async () => {
  const frames = (await headless(imageFiles)).texts().flatMap((text) => /Frames: (\d)/.exec(text)?.[1] ?? []);
  expect(frames).toEqual(['4', '4', '1', '1']);
});

test('big save', async () => {
  const first = await headless(bigSave);
  expect(first.draws()[0].tiles[0]).toBe(0);
  first.click([0, 0]).tick(2);
  expect((await headless(bigSave, { storage: first.storage })).draws()[0].tiles[0]).toBe(5);
});

test('grammar', async () => {
  const run = await headless(grammar);
  const verdicts = ['', '+', 'y', ')'].map((typed) => run.type(typed).tick().texts()[1]);
  expect(verdicts).toEqual(['Accepted', 'IncompleteParse', 'Accepted', 'AdditionalTokens']);
});

test('factory', async () => {
  const run = await headless(factory);
  const gears = () => factoryOf(run.world).statistics().gear.produced;
  const before = gears();
  run.tick(480);
  expect(gears() - before).toBe(10);
  run.click([11.5, 6.5]).tick(100);
  const stopped = gears();
  run.tick(480);
  expect(gears()).toBe(stopped);
});

test('module', async () => {
  const run = (await headless(module)).tick(200);
  const made = () => run.texts().flatMap((text) => /^sink\n(\d+)/.exec(text)?.[1] ?? []);
  const before = made();
  run.tick(2400);
  expect(made().map((count, index) => count - before[index])).toEqual([75, 75]);
});

test('scenario', async () => {
  const lamps = (await headless(scenario)).draws().filter(({ shape }) => shape === 'circle');
  expect(lamps.map(({ color }) => color)).toEqual(Array(4).fill('#5fd3a6'));
});

test('fireflies', async () => {
  const run = await headless(pythonGame({ 'run.py': readFileSync('src/fireflies.py', 'utf8') }));
  const { flies } = run.moveMouse([100, 100]).tick(400).state;
  const middle = flies.reduce((sum, { x }) => sum + x, 0) / flies.length;
  expect(Math.abs(middle - 100)).toBeLessThan(50);
  expect(run.draws()).toHaveLength(161);
});
