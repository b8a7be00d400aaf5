import { createRandom } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import { fromPieces, toPieces } from '../src/documents/pieces.ts';

test.each([1, 2, 3])(
  'a value comes back as structuredClone gives it, from small pieces (seed %i)',
  (seed) => {
    const random = createRandom(seed);
    const arrays = Array.from({ length: 6 }, () => {
      const Kind = random.pick([Uint8ClampedArray, Int16Array, Float64Array]);
      const length = random.pick([0, 1, 7501, 30_001, 60_001]);
      return Kind.from({ length }, () => random.int(0, 255)).subarray(1);
    });
    const value = {
      arrays,
      again: arrays[2],
      buffer: new Uint8Array([1, 2, 3]).buffer,
      text: `a${'🌲'.repeat(20_000)}\ud800`,
      others: new Map([[new Date(5), new Set([-0, Number.NaN, undefined, 7n])]]),
    };
    const pieces = toPieces(value);
    const back = fromPieces(structuredClone(pieces));
    expect(back).toEqual(structuredClone(value));
    expect(back.again).toBe(back.arrays[2]);
    expect(Math.max(...pieces.map((it) => it.length * (typeof it === 'string' ? 2 : 1)))).toBeLessThan(
      65_000,
    );
  },
);

test('what is not plain data is refused with its place', () => {
  expect(() => toPieces({ layers: [{ draw() {} }] })).toThrow('value.layers[0].draw is not');
});
