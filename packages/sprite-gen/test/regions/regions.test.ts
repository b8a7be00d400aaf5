import fc from 'fast-check';
import { expect, test } from 'vitest';
import { autoshade, colorAt, createImage, floodFill, outline, pixelArt } from '../../src/index.ts';
import { colorsOf, range, sketch } from '../pixels.ts';

const KEY = { '#': 'black', o: 'red' };
const grids = (...symbols) =>
  fc.integer({ min: 1, max: 14 }).chain((width) =>
    fc.array(fc.array(fc.constantFrom(...symbols), { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 14,
      size: 'max',
    }),
  );
const imageOf = (grid) => pixelArt(grid.map((row) => row.join('')).join('\n'), KEY);
const mapGrid = (grid, cell) => grid.map((row, y) => row.map((value, x) => cell(value, x, y)));
const textOf = (grid) => grid.map((row) => row.join(''));
const around = (x, y, connectivity) =>
  [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
  ]
    .slice(0, connectivity)
    .map(([dx, dy]) => [x + dx, y + dy]);
const connectivities = fc.constantFrom(4, 8);
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });

test('flood fill matches a recursive one', () => {
  check(grids('.', '#'), connectivities, fc.nat(), fc.nat(), (grid, connectivity, a, b) => {
    const start = [a % grid[0].length, b % grid.length];
    const expected = structuredClone(grid);
    const fill = ([x, y]) => {
      if (expected[y]?.[x] !== grid[start[1]][start[0]]) return;
      expected[y][x] = 'o';
      around(x, y, connectivity).forEach(fill);
    };
    fill(start);
    const image = imageOf(grid);
    floodFill(image, start, 'red', { connectivity });
    expect(sketch(image)).toEqual(textOf(expected));
  });
});

test('flood fill reports what changed, and takes all transparent pixels as alike', () => {
  const image = pixelArt('#.,\n#.#', { '#': 'black', ',': '#ff000000' });
  expect(floodFill(image, [0, 0], 'black')).toBeUndefined();
  expect(floodFill(image, [9, 0], 'red')).toBeUndefined();
  expect(floodFill(image, [1, 1], 'red')).toEqual({ x: 1, y: 0, width: 2, height: 2 });
});

test('outlines match their definition', () => {
  check(grids('.', 'o'), connectivities, fc.constantFrom('outer', 'inner'), (grid, connectivity, side) => {
    const own = side === 'inner' ? 'o' : '.';
    const expected = mapGrid(grid, (value, x, y) =>
      value === own && around(x, y, connectivity).some(([u, v]) => (grid[v]?.[u] ?? '.') !== own)
        ? '#'
        : value,
    );
    const image = imageOf(grid);
    outline(image, 'black', { side, connectivity });
    expect(sketch(image)).toEqual(textOf(expected));
  });
});

test('an outline can keep to one blob', () => {
  const image = pixelArt('.o...o.', KEY);
  outline(image, 'black', { at: [5, 0] });
  expect(sketch(image)).toEqual(['.o..#o#']);
});

test('autoshade matches erosion by brute force', () => {
  const offset = fc.integer({ min: -2, max: 2 });
  const step = fc.record({ erode: fc.constantFrom(0, 1, 1.5, 2, 2.3, 3), shift: fc.tuple(offset, offset) });
  check(grids('.', ...'o'.repeat(30)), fc.array(step, { minLength: 1, maxLength: 3 }), (grid, steps) => {
    const colors = ['#000001', '#000002', '#000003'];
    let mask = mapGrid(grid, (value) => value === 'o');
    let expected = mapGrid(mask, (inside) => (inside ? '#ff0000' : '#00000000'));
    steps.forEach(({ erode, shift }, i) => {
      const disc = range(49)
        .map((n) => [(n % 7) - 3, Math.floor(n / 7) - 3])
        .filter((d) => Math.hypot(...d) <= erode);
      const previous = mask;
      mask = mapGrid(
        previous,
        (inside, x, y) =>
          inside && disc.every(([dx, dy]) => previous[y - shift[1] + dy]?.[x - shift[0] + dx]),
      );
      expected = mapGrid(expected, (color, x, y) => (mask[y][x] ? colors[i] : color));
    });
    const image = imageOf(grid);
    autoshade(
      image,
      steps.map((each, i) => ({ ...each, color: colors[i] })),
    );
    expect(colorsOf(image)).toEqual(expected.flat());
  });
});

test('autoshade darkens and lightens, keeps alpha, and checks every step first', () => {
  const image = createImage(5, 5, '#80808080');
  expect(() => autoshade(image, [{ light: 1 }, { light: 2 }])).toThrow("Step 2's light");
  autoshade(image, [
    { erode: 1, light: -0.5 },
    { erode: 1, light: 1 },
  ]);
  expect(range(3).map((i) => colorAt(image, [i, i]))).toEqual(['#80808080', '#5a5a5a80', '#efefef80']);
});
