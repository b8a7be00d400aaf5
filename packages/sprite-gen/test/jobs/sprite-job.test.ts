import { createWorld, hash, Picture, restore, snapshot } from '@tickwork/ecs-core';
import { expect, test, vi } from 'vitest';
import {
  createImage,
  generated,
  generateSprite,
  parseTemplate,
  presets,
  SpriteJob,
  spriteGen,
} from '../../src/index.ts';
import { range, sameImage } from '../pixels.ts';

test('an entity gets its picture in one tick, and equal requests share it', () => {
  const world = createWorld({ plugins: [spriteGen()] });
  const entities = [
    generated(presets.slime, { seed: 1, frames: 4 }),
    generated(parseTemplate(presets.slime), { frames: 4, seed: 1 }),
    generated(presets.slime, { seed: 2, frames: 4 }),
    ...['red', 'red', 'blue'].map((color) => generated('o', { colorSource: createImage(1, 1, color) })),
  ].map((part) => world.spawn(part));
  world.tick();
  const images = entities.map((entity) => world.get(entity, Picture).image);
  expect(images.map((image) => images.indexOf(image))).toEqual([0, 0, 2, 3, 3, 5]);
  expect(world.get(entities[0], Picture).frames).toBe(4);
  expect(sameImage(images[0], generateSprite(presets.slime, { seed: 1, frames: 4 }))).toBe(true);

  world.add(entities[0], generated(presets.slime, { seed: 2, frames: 4 }));
  world.tick();
  expect(world.get(entities[0], Picture).image).toBe(images[2]);
});

test('a world restored halfway, with a cold cache, has the same hash at each tick', async () => {
  const world = createWorld({ plugins: [spriteGen()] });
  const entity = world.spawn(SpriteJob({ input: { template: presets.bug, columns: 10 }, stepsPerTick: 2 }));
  world.tick(2);
  expect(world.get(entity, SpriteJob).progress).toBeCloseTo(0.4);
  const saved = snapshot(world);
  const hashes = (core, target) =>
    range(5).map(() => {
      target.tick();
      return core.hash(target);
    });
  const expected = hashes({ hash }, world);
  expect(world.has(entity, Picture)).toBe(true);
  restore(world, saved);
  expect(hashes({ hash }, world)).toEqual(expected);

  vi.resetModules();
  const [core, cold] = [await import('@tickwork/ecs-core'), await import('../../src/index.ts')];
  const other = core.createWorld({ plugins: [cold.spriteGen()] });
  core.restore(other, structuredClone(saved));
  expect(hashes(core, other)).toEqual(expected);
  expect(other.get(entity, core.Picture).image).not.toBe(world.get(entity, Picture).image);
});

test('a bad request throws where it is made', () => {
  expect(() => generated('oz')).toThrow('"z" is not a brush');
});
