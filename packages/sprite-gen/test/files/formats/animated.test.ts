import { readFileSync } from 'node:fs';
import { createRandom } from '@tickwork/ecs-core';
import { GifWriter } from 'omggif';
import { expect, test } from 'vitest';
import { readDocument, readImage, renderFrame } from '../../../src/files/index.ts';
import { colorAt } from '../../../src/index.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));
const [RED, GREEN, BLUE, CLEAR] = ['#ff0000', '#00ff00', '#0000ff', '#00000000'];

function patchedGif() {
  const bytes = Buffer.alloc(1000);
  const gif = new GifWriter(bytes, 3, 1, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0], loop: 0 });
  gif.addFrame(0, 0, 3, 1, [0, 0, 3], { delay: 5, disposal: 1, transparent: 3 });
  gif.addFrame(1, 0, 2, 1, [3, 1], { delay: 1, disposal: 3, transparent: 3 });
  gif.addFrame(0, 0, 1, 1, [2], { delay: 20, disposal: 2 });
  gif.addFrame(2, 0, 1, 1, [2], { delay: 2 });
  return bytes.subarray(0, gif.end());
}

test("a GIF's frames are kept, cleared and restored, with the timing that browsers give them", () => {
  const { document } = readDocument(patchedGif());
  const rows = document.frames.map((_, frame) =>
    [0, 1, 2].map((x) => colorAt(renderFrame(document, frame), [x, 0])),
  );
  expect(rows).toEqual([
    [RED, RED, CLEAR],
    [RED, RED, GREEN],
    [BLUE, RED, CLEAR],
    [CLEAR, RED, BLUE],
  ]);
  expect(document.frames.map(({ durationMs }) => durationMs)).toEqual([50, 100, 200, 20]);
  expect(readDocument(patchedGif().subarray(0, -1)).document).toEqual(document);
});

test.each([
  ['lossless.webp', 0, 'webp-0.png', 0],
  ['lossy.webp', 0, 'webp-lossy.png', 0],
  ['animated.webp', 0, 'webp-0.png', 0],
  ['animated.webp', 1, 'webp-1.png', 1],
])('%s, frame %d, has the pixels of %s', (file, frame, expected, tolerance) => {
  const [ours, theirs] = [readImage(fixture(file), frame), readImage(fixture(expected))];
  const wrong = theirs.data.filter(
    (value, i) => theirs.data[i | 3] > 0 && Math.abs(value - ours.data[i]) > tolerance,
  );
  expect([ours.width, ours.height, wrong.length]).toEqual([theirs.width, theirs.height, 0]);
  expect(ours.data.filter((_, i) => i % 4 === 3)).toEqual(theirs.data.filter((_, i) => i % 4 === 3));
});

test('a GIF or WebP that is cut short or too large is refused as such', () => {
  expect(() => readDocument(patchedGif().subarray(0, -3))).toThrow('cut short');
  expect(() => readDocument(fixture('lossy.webp').subarray(0, -3))).toThrow('cut short');
  expect(() => readDocument(patchedGif().fill(255, 6, 10))).toThrow('65535×65535 is too large');
  expect(() => readDocument(patchedGif().fill(31, 6, 10))).toThrow('512 MB');
});

test('a fuzzed GIF or WebP gives a document or a reason', () => {
  const random = createRandom(1);
  const faults = [];
  for (let run = 0; run < 300; run++) {
    const bytes = run % 2 ? patchedGif() : fixture('animated.webp');
    bytes[random.int(30, bytes.length - 1)] = random.int(0, 255);
    try {
      readDocument(bytes);
    } catch (error) {
      if (error.constructor !== Error) faults.push(error);
    }
  }
  expect(faults).toEqual([]);
});
