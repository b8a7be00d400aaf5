import { highWord, powerOfTwo } from './bits.ts';

/** For each 64th of 1 to 2, 2 to 4 and 4 to 8: a root of 17 bits, its cube, which is exact, and 1 over that. */
function rootTable(): Float64Array {
  const entries = Array.from({ length: 192 }, (_, i) => {
    const middle = (1 + ((i & 63) + 0.5) / 64) * (1 << (i >> 6));
    let root = 1.5;
    for (let step = 0; step < 5; step++) root = (2 * root + middle / (root * root)) / 3;
    root = Math.round(root * 65536) / 65536;
    return [root, root * root * root, 1 / (root * root * root)];
  });
  return new Float64Array(entries.flat());
}

const ROOTS = /* @__PURE__ */ rootTable();

function usualRoot(size: number): number {
  const word = highWord(size);
  const third = ((word >> 20) / 3) | 0;
  const entry = ((word >> 14) - third * 192) * 3;
  const r = (size * powerOfTwo(1023 - 3 * third) - ROOTS[entry + 1]) * ROOTS[entry + 2];
  const square = r * r;
  const series =
    1 / 3 -
    r * (1 / 9) +
    square * (5 / 81 - r * (10 / 243) + square * (22 / 729 - r * (154 / 6561) + square * (374 / 19683)));
  return (ROOTS[entry] + ROOTS[entry] * r * series) * powerOfTwo(third - 341);
}

/** The cube root. */
export function cbrt(value: number): number {
  const x = +value;
  const size = Math.abs(x);
  if (!(size > 0 && size < Infinity)) return x;
  const isTiny = size < 1e-300;
  return (
    usualRoot(isTiny ? size * powerOfTwo(600) : size) * (isTiny ? powerOfTwo(-200) : 1) * (x < 0 ? -1 : 1)
  );
}
