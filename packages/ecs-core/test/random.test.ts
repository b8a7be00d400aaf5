import { expect, test } from 'vitest';
import { createRandom, resumeRandom } from '../src/state/random.ts';

test('it is sfc32, as computed with big integers', () => {
  const random = createRandom(7);
  let [a, b, c, counter] = [...random.state].map((word) => BigInt(word >>> 0));
  const wrap = (value) => BigInt.asUintN(32, value);
  for (let i = 0; i < 500; i++) {
    const result = wrap(a + b + counter++);
    [a, b, c] = [b ^ (b >> 9n), wrap(c + (c << 3n)), wrap(((c << 21n) | (c >> 11n)) + result)];
    expect(random.u32()).toBe(Number(result));
  }
});

test('neighbouring seeds and streams start unrelated', () => {
  const buckets = new Array(10).fill(0);
  for (let x = 0; x < 100; x++) for (let y = 0; y < 100; y++) buckets[createRandom(1, x, y).int(0, 9)]++;
  const chiSquare = buckets.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  // Nine degrees of freedom pass 27.9 once in a thousand.
  expect(chiSquare).toBeLessThan(27.9);
  expect(createRandom(1, 23).next()).not.toBe(createRandom(12, 3).next());
});

test('a generator goes on from a copy of its state, and shuffles into every order', () => {
  const random = createRandom('a');
  expect(resumeRandom(random.state.slice()).next()).toBe(random.next());
  expect(new Set(Array.from({ length: 100 }, () => random.shuffle([1, 2, 3]).join())).size).toBe(6);
});
