import { audio, vec } from '@tickwork/engine';
import { currentSpeech, FollowPath, positionOf } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import controls from '../src/controls.ts';
import music from '../src/music.ts';
import paths from '../src/paths.ts';
import sequences from '../src/sequences.ts';
import vectors from '../src/vectors.ts';

test('music', async () => {
  const run = (await headless(music))
    .feed({ type: 'mouseEntered' })
    .moveMouse([160, 400])
    .tap('Key2')
    .tick(130);
  expect(
    audio(run.world)
      .playing()
      .map(({ name, heard }) => [name, heard.volume]),
  ).toEqual([
    ['fire', 1],
    ['fire', 0],
    ['dungeon', 1],
  ]);
});

test('controls', async () => {
  const run = (await headless(controls)).click([100, 84]).tick().tap('L').tick();
  run.press('L').gamepad('LeftStickUp', 1, 2).tick(10);
  expect(run.texts()).toContain('Left Stick Up');
  expect(run.state.places).toEqual([
    [480, 300],
    [520, 260],
  ]);
});

test('paths', async () => {
  const run = (await headless(paths)).click([700, 100]).tick();
  const { hero } = run.state;
  const end = run.world.get(hero, FollowPath).path.at(-1);
  run.tick(1500);
  expect(vec.distance(positionOf(run.world, hero), end)).toBeLessThan(0.1);
  expect(run.state.crowd.filter((place) => vec.distance(place, end) < 30).length).toBeGreaterThan(30);
});

test('sequences', async () => {
  const run = (await headless(sequences)).until((_, world) => currentSpeech(world));
  expect(run.click([300, 540]).tick(70).texts()).toContain('Night 1 goes by.');
});

test('vectors', async () => {
  const run = await headless(vectors);
  expect(run.tick(5).draws()).toHaveLength(120);
});
