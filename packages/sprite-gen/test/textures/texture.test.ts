import { createWorld, hash, restore, snapshot } from '@tickwork/ecs-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flipImage, pixelArt, synthesizeTexture, TextureJob } from '../../src/index.ts';
import { colorsOf, range, sameImage } from '../pixels.ts';

const KEY = { '#': 'black', o: 'red' };
const rooms = pixelArt(
  `..........
   .####.....
   .#oo#..##.
   .#oo#..##.
   .####.....
   ..........
   ..........`,
  KEY,
);

function windows(image, size, wrap) {
  const { width, height } = image;
  const colors = colorsOf(image);
  const starts = (length) => range(wrap ? length : length - size + 1);
  return starts(height).flatMap((top) =>
    starts(width).map((left) =>
      range(size * size)
        .map((i) => colors[((top + Math.floor(i / size)) % height) * width + ((left + (i % size)) % width)])
        .join(),
    ),
  );
}

const strangers = (output, known) => output.filter((window) => !known.includes(window));

test('every window of the output occurs in the sample', () => {
  const row = fc.string({ unit: fc.constantFrom('.', '.', '#', 'o'), minLength: 6, maxLength: 6 });
  const rows = fc.array(row, { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(
      rows,
      fc.integer({ min: 2, max: 4 }),
      fc.boolean(),
      fc.nat(),
      (text, patternSize, tiling, seed) => {
        const sample = pixelArt(text.join('\n'), KEY);
        const output = synthesizeTexture(sample, {
          width: 18,
          height: 12,
          patternSize,
          tiling,
          sampleTiles: true,
          seed,
          retries: 100,
        });
        expect(strangers(windows(output, patternSize, tiling), windows(sample, patternSize, true))).toEqual(
          [],
        );
      },
    ),
    { seed: 1, numRuns: 80 },
  );
});

test('by default windows are neither wrapped nor turned; symmetry adds their mirror images', () => {
  const plain = windows(rooms, 3, false);
  const size = { width: 40, height: 30 };
  expect(strangers(windows(synthesizeTexture(rooms, size), 3, false), plain)).toEqual([]);
  const hook = pixelArt('......\n......\n..##..\n..o...\n......\n......', KEY);
  const output = windows(synthesizeTexture(hook, { ...size, symmetry: 2 }), 3, false);
  const mirrored = strangers(output, windows(hook, 3, false));
  expect(mirrored.length).toBeGreaterThan(0);
  expect(strangers(mirrored, windows(flipImage(hook, 'horizontal'), 3, false))).toEqual([]);
});

test('the seed decides the texture, and progress rises to 1', () => {
  const seen = [];
  const make = (seed, onProgress) =>
    synthesizeTexture(rooms, { width: 48, height: 48, sampleTiles: true, seed }, onProgress);
  expect(
    sameImage(
      make(1, (progress) => seen.push(progress)),
      make(1),
    ),
  ).toBe(true);
  expect(sameImage(make(1), make(2))).toBe(false);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect([new Set(seen).size > 3, seen.at(-1)]).toEqual([true, 1]);
});

test('what has no solution fails with the reason', () => {
  const checks = pixelArt('#o#o\no#o#\n#o#o\no#o#', KEY);
  expect(() => synthesizeTexture(checks, { width: 9, height: 9, tiling: true, retries: 2 })).toThrow(
    'in 3 attempts',
  );
  expect(() => synthesizeTexture(pixelArt('#..\n...\n...', KEY), { width: 9, height: 9 })).toThrow(
    "can't fill 9×9",
  );
  expect(() => synthesizeTexture(checks, { width: 9, height: 9, patternSize: 5 })).toThrow('too small');
});

test('as a job it can be restored halfway, and gives what one call gives', () => {
  const options = { width: 24, height: 24, symmetry: 8, seed: 3 };
  const [world, copy] = range(2).map(() => createWorld({ plugins: [TextureJob.plugin] }));
  const entity = world.spawn(TextureJob({ input: { sample: rooms, ...options }, stepsPerTick: 300 }));
  world.tick(3);
  expect(world.get(entity, TextureJob).status).toBe('running');
  restore(copy, snapshot(world));
  world.tick(200);
  copy.tick(200);
  expect(hash(copy)).toBe(hash(world));
  expect(sameImage(copy.get(entity, TextureJob).result, synthesizeTexture(rooms, options))).toBe(true);
});
