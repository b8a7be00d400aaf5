import assert from 'node:assert/strict';
import { createRandom } from '@tickwork/ecs-core';
import { pixelArt, type RgbaImage, synthesizeTexture } from '@tickwork/sprite-gen';
// @ts-expect-error The package has no types.
import { OverlappingModel } from 'wavefunctioncollapse';
import { race } from '../timing.ts';

const SIZE = 96;
const N = 3;

const sample = pixelArt(
  `
  ................
  .#####....####..
  .#ooo#....#oo#..
  .#ooo######oo#..
  .#ooooooooooo#..
  .#ooo######oo#..
  .##o##....#oo#..
  ..#o#.....#o##..
  ..#o#.....#o#...
  .##o###..##o###.
  .#oooo####oooo#.
  .#oooooooooooo#.
  .#oooo####oooo#.
  .######..######.
  ................
  ................`,
  { '.': '#1a1528', '#': '#8a8fa8', o: '#e8b284' },
);

/** Each N×N window, wrapping at the edges, as the red of its pixels. */
function windows({ width, height, data }: RgbaImage): string[] {
  return Array.from({ length: width * height }, (_, at) =>
    Array.from({ length: N * N }, (_, i) => {
      const [x, y] = [(at + (i % N)) % width, (Math.floor(at / width) + Math.floor(i / N)) % height];
      return data[(y * width + x) * 4];
    }).join(),
  );
}

/** Milliseconds for a tiling 96×96 texture. Of the peer's attempts, only those that succeed are timed. */
export function raceTextures(): Record<'peer' | 'ours', number> {
  const made: RgbaImage[] = [];
  const attempt = (seed: number): boolean => {
    const model = new OverlappingModel(
      sample.data,
      sample.width,
      sample.height,
      N,
      SIZE,
      SIZE,
      true,
      true,
      1,
    );
    const solved = model.generate(createRandom(seed).next);
    if (solved) made.push({ width: SIZE, height: SIZE, data: model.graphics() });
    return solved;
  };
  let luckySeed = 0;
  while (!attempt(luckySeed)) assert(++luckySeed < 20, 'The peer found no texture.');
  let seed = 0;
  const times = race(
    {
      peer: () => assert(attempt(luckySeed)),
      ours: () =>
        made.push(
          synthesizeTexture(sample, {
            width: SIZE,
            height: SIZE,
            patternSize: N,
            tiling: true,
            sampleTiles: true,
            seed: seed++,
          }),
        ),
    },
    { rounds: 3, warmUp: 0 },
  );
  const known = new Set(windows(sample));
  for (const image of made) assert(windows(image).every((window) => known.has(window)));
  return times;
}
