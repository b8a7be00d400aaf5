import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { repositoryRoot, run as runCommand, temporaryFolder } from '@tickwork/harness';
import { afterAll, expect, test } from 'vitest';
import * as engine from '../../src/index.ts';
import { goToScene, raycast } from '../../src/kit/index.ts';
import { headless } from '../../src/testing/index.ts';

const { jsonFile, noise, readData, textFile, vec } = engine;
const folder = temporaryFolder();
afterAll(() => folder.remove());

test('vectors, numbers and angles', () => {
  expect([
    vec.rotate([2, 0], 90),
    vec.fromAngle(-180, 3),
    vec.normalize([0, 0]),
    vec.limit([30, 40], 5),
  ]).toEqual([
    [0, 2],
    [-3, 0],
    [0, 0],
    [3, 4],
  ]);
  expect([vec.approach([0, 0], [3, 4], 9), vec.reflect([1, 1], [0, -5]), vec.angle([0, 7])]).toEqual([
    [3, 4],
    [1, -1],
    90,
  ]);
  const { angleDifference, approach, approachAngle, clamp, inverseLerp, lerp, lerpAngle, wrap } = engine;
  expect([lerp(0.1, 0.3, 1), clamp(7), clamp(-7, -2, 2), inverseLerp(2, 6, 3), approach(5, 0, 2)]).toEqual([
    0.3, 1, -2, 0.25, 3,
  ]);
  expect([wrap(-1, 0, 4), wrap(4, 0, 4), wrap(-1e-20, 0, 4), wrap(-4, 0, 4)]).toEqual([3, 0, 0, 0]);
  expect([angleDifference(350, 10), lerpAngle(10, 350, 0.25), approachAngle(170, -170, 5)]).toEqual([
    20, 5, 175,
  ]);
});

test('noise is smooth, centred, lively on whole numbers, and follows its seed', () => {
  const values = Array.from({ length: 2500 }, (_, i) => noise([(i % 50) - 25, Math.floor(i / 50) - 25]));
  const mean = (list) => list.reduce((sum, value) => sum + value) / list.length;
  expect(Math.abs(mean(values))).toBeLessThan(0.03);
  expect(mean(values.map(Math.abs))).toBeGreaterThan(0.2);
  expect(mean(values.map((value) => Number(Math.abs(value) === 1)))).toBeLessThan(0.02);
  const steps = Array.from({ length: 2000 }, (_, i) => noise(i / 100 - 10) - noise(i / 100 - 10.01));
  expect(Math.max(...steps.map(Math.abs))).toBeLessThan(0.05);
  expect(new Set([0, 1, 'a'].map((seed) => noise([1, 2, 3], { seed, octaves: 3 }))).size).toBe(3);
});

test('data files are read as people save them, in bundles too, and never change', async () => {
  const [items, intro] = [jsonFile('items.json'), textFile('intro.txt')];
  const game = { assets: { data: { items } }, plugins: [engine.bundles({ story: { data: { intro } } })] };
  const start = () => headless(game, { staticFolder: folder.path });
  writeFileSync(join(folder.path, 'items.json'), '\ufeff{ // Weapons\r\n\t"épée": [1, 2,],\r\n}\r\n');
  writeFileSync(join(folder.path, 'intro.txt'), '\ufeffÉté\r\n夏', 'utf16le');
  const run = await start();
  const { world } = run;
  expect(readData(world, items)).toEqual({ épée: [1, 2] });
  expect(() => readData(world, 'items').épée.push(3)).toThrow(TypeError);
  expect(() => readData(world, 'intro')).toThrow('in the bundle "story"');
  engine.loadBundle(world, 'story');
  expect(readData(run.tick(2).world, intro)).toBe('Été\n夏');
  writeFileSync(join(folder.path, 'items.json'), '{\n  "a": 1\n  "b": 2\n}');
  await expect(start()).rejects.toThrow('"items" from static/items.json: it isn\'t JSON at line 3, column 3');
  await expect(headless({ assets: { data: { items: 'items.json' } } })).rejects.toThrow(
    'with jsonFile or textFile',
  );
});

test('a wrong argument gets a message that says what to pass', async () => {
  const drawing = async (draw) => (await headless({ draw: (_, gfx, context) => draw(gfx, context) })).draws();
  const at = { x: 1, y: 2 };
  const cases = [
    [(gfx) => gfx.circle(at, 4), 'gfx.circle takes a point as [x, y], not { x, y }. Pass [it.x, it.y].'],
    [(gfx) => gfx.circle(1, 2, 4), 'The call is gfx.circle([x, y], radius, style)'],
    [(gfx) => gfx.rect({ ...at, width: 1, height: 1 }), 'Pass [it.x, it.y, it.width, it.height]'],
    [(gfx) => gfx.polygon([at, at, at]), 'each point as [x, y]'],
    [(gfx) => gfx.text([1, 2], 'hi'), 'gfx.text(text, [x, y], style)'],
    [() => engine.nodes.line([0, 0], at), 'nodes.line takes a point'],
    [() => vec.add([0, 0], at), 'vec takes a point'],
    [() => noise(1, 2), 'not two numbers'],
    [(_, { setView }) => setView(at), 'setView takes a rectangle'],
    [
      (_, { camera }) => engine.screenToWorld(camera, { width: 1, height: 1 }, at),
      'screenToWorld takes a point',
    ],
    [(_, { world }) => raycast(world, at, at), 'raycast takes a point'],
    [() => goToScene('title'), 'The first argument must be the world'],
  ];
  for (const [draw, message] of cases) await expect(drawing(draw)).rejects.toThrow(message);
});

test('the types know the declared names and the state, and take any string', async () => {
  const tsc = join(repositoryRoot, 'node_modules/typescript/bin/tsc');
  const project = fileURLToPath(new URL('names', import.meta.url));
  const { status, stdout } = await runCommand(process.execPath, [tsc, '-p', project], project);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
