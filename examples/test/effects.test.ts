import { Transform } from '@tickwork/engine';
import { currentScene } from '@tickwork/engine/kit';
import { headless } from '@tickwork/engine/testing';
import { expect, test } from 'vitest';
import fills from '../src/fills.ts';
import light from '../src/light.ts';
import looks from '../src/looks.ts';
import masks from '../src/masks.ts';
import renderTargets from '../src/render-targets.ts';
import screenEffects from '../src/screen-effects.ts';
import shaders from '../src/shaders.ts';
import splitScreen from '../src/split-screen.ts';
import trails from '../src/trails.ts';
import transitions from '../src/transitions.ts';

const named = (run, name) => run.effects().filter((effect) => effect.name === name);
const values = (run, name, field) => named(run, name).map((effect) => effect.values[field]);

test('looks', async () => {
  const run = await headless(looks);
  expect(values(run, 'Dissolve', 'amount')).toEqual([0, 1]);
  expect(values(run.tick(94), 'Dissolve', 'amount')).toEqual([expect.closeTo(1), expect.closeTo(0)]);
});

test('shaders', async () => expect(new Set(values(await headless(shaders), 'Jelly', 'phase')).size).toBe(18));

test('fills', async () =>
  expect(values(await headless(fills), 'Blending', 'mode')).toEqual(['multiply', 'screen', 'erase']));

test('trails', async () => {
  const run = (await headless(trails)).tick(60);
  expect(values(run, 'Trail', 'path').map(({ length }) => length)).toEqual(Array(6).fill(46));
});

test('screen effects', async () => {
  const run = (await headless(screenEffects)).tap('Key1').tap('Key3').click([100, 200]).tick();
  expect(run.effects().slice(-4)).toMatchObject([
    { name: 'Shockwave', values: { x: 100, y: 200 } },
    { name: 'Haze' },
    { name: 'Vignette' },
    { name: 'Crt' },
  ]);
});

test('render targets', async () => {
  const run = (await headless(renderTargets)).tick(10).moveMouse([144, 144]).mouseDown().tick();
  run.moveMouse([244, 144]).tick();
  expect(run.draws()[0].points).toEqual([
    [100, 100],
    [200, 100],
  ]);
  expect(values(run, 'DrawInto', 'keep')).toEqual([true, false]);
});

test('masks', async () => {
  const run = (await headless(masks)).feed({ type: 'mouseEntered' }).moveMouse([100, 400]).wheel(5000).tick();
  expect(values(run, 'Mask', 'node')[1]).toMatchObject({ x: 100, y: 400 });
  expect(run.draws().at(-1).at.y).toBeLessThan(560);
});

test('split screen', async () => {
  const run = (await headless(splitScreen)).tick().click([610, 320]).tick();
  const { x, y } = run.world.store(Transform);
  expect(run.world.query(Transform).some((tree) => x[tree] === 310 && y[tree] === 20)).toBe(true);
});

test('light', async () => {
  const run = (await headless(light)).feed({ type: 'mouseEntered' }).moveMouse([200, 300]).tick();
  expect(run.world.get(run.state.lantern, Transform)).toMatchObject({ x: 200, y: 300 });
  expect(named(run, 'CastsShadow')).toHaveLength(7);
});

test('transitions', async () => {
  const run = (await headless(transitions)).tick().click([1, 1]).tick(35);
  expect([currentScene(run.world), values(run, 'Diamonds', 'progress')]).toEqual(['noon', [1]]);
});
