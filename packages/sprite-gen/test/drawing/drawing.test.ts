import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applySymmetry,
  bezierPoints,
  createImage,
  drawPoints,
  ellipsePoints,
  floodFill,
  linePoints,
  rectanglePoints,
  strokePoints,
  thicken,
} from '../../src/index.ts';
import { range, sketch } from '../pixels.ts';

const point = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 }));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 400 });
const keys = (points) => points.map(String).sort();
const gap = (a, b) => [Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])];
const isConnected = (path) => path.every((p, i) => i === 0 || Math.max(...gap(p, path[i - 1])) === 1);
const hasCorner = (path) =>
  path.some(
    (p, i) =>
      i > 1 &&
      String(gap(p, path[i - 2])) === '1,1' &&
      String([p, path[i - 2]].flatMap((q) => gap(q, path[i - 1])).sort()) === '0,0,1,1',
  );

function drawn(points, width, height) {
  const image = createImage(width, height);
  drawPoints(image, points, 'black');
  return image;
}

function expectClean(path, first, last) {
  expect([path[0], path.at(-1)]).toEqual([first, last]);
  expect(isConnected(path)).toBe(true);
  expect(hasCorner(path)).toBe(false);
}

test('lines are clean, even, and the same from either end', () => {
  expect(sketch(drawn(linePoints([0, 0], [5, 2]), 6, 3))).toEqual(['##....', '..##..', '....##']);
  check(point, point, (a, b) => {
    expectClean(linePoints(a, b), a, b);
    expect(keys(linePoints(a, b))).toEqual(keys(linePoints(b, a)));
  });
});

test('a stroke loses its corners unless they are wanted', () => {
  const path = [
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 1],
    [2, 2],
  ];
  expect(strokePoints(path)).toEqual([
    [0, 0],
    [1, 1],
    [2, 2],
  ]);
  expect(strokePoints(path, { pixelPerfect: false })).toEqual(path);
  check(fc.array(point, { minLength: 1 }), (points) =>
    expectClean(strokePoints(points), points[0], points.at(-1)),
  );
});

test('a Bézier curve is clean, keeps its ends and stays near the true curve', () => {
  check(fc.array(point, { minLength: 3, maxLength: 4 }), (controls) => {
    const path = bezierPoints(controls);
    expectClean(path, controls[0], controls.at(-1));
    const at = (points, t) =>
      points.length === 1
        ? points[0]
        : at(
            points.slice(1).map((p, i) => p.map((v, axis) => v * t + points[i][axis] * (1 - t))),
            t,
          );
    for (const [x, y] of range(11).map((i) => at(controls, i / 10))) {
      expect(Math.min(...path.map((p) => Math.hypot(p[0] - x, p[1] - y)))).toBeLessThan(4);
    }
  });
});

test('a long curve that is nearly straight stays so', () => {
  const path = bezierPoints([
    [0, 0],
    [200, 141],
    [400, 280],
  ]);
  expect(Math.max(...path.map(([x, y]) => Math.abs(y - 0.7 * x)))).toBeLessThan(4.5);
});

test("an arc's runs shrink steadily", () => {
  check(fc.integer({ min: 8, max: 90 }), fc.integer({ min: 8, max: 90 }), (width, height) => {
    const path = bezierPoints([
      [0, 0],
      [width, 0],
      [width, height],
    ]);
    for (const [axis, length] of [
      [1, height],
      [0, width],
    ]) {
      const runs = range(length + 1).map((line) => path.filter((p) => p[axis] === line).length);
      expect(runs).toEqual(runs.toSorted((a, b) => (axis ? b - a : a - b)));
    }
  });
});

test('rectangles, small ellipses and brush tips', () => {
  expect(sketch(drawn(rectanglePoints([3, 2], [0, 0]), 4, 3))).toEqual(['####', '#..#', '####']);
  expect(rectanglePoints([0, 0], [3, 2], { filled: true })).toHaveLength(12);
  expect(sketch(drawn(ellipsePoints([0, 0], [6, 4]), 7, 5))).toEqual([
    '.#####.',
    '#.....#',
    '#.....#',
    '#.....#',
    '.#####.',
  ]);
  expect(sketch(drawn(thicken([[1, 1]], 3), 3, 3))).toEqual(['.#.', '###', '.#.']);
  expect([
    thicken([[0, 0]], 1).length,
    thicken([[0, 0]], 2).length,
    thicken([[0, 0]], 3, 'square').length,
  ]).toEqual([1, 4, 9]);
  expect(() => linePoints([0, Number.NaN], [1, 1])).toThrow('must be within');
});

test('an ellipse fills its box, is symmetric, and its rim is closed around the filled one', () => {
  const side = fc.integer({ min: 1, max: 30 });
  check(side, side, (width, height) => {
    const rim = drawn(ellipsePoints([1, 1], [width, height]), width + 2, height + 2);
    const rows = sketch(rim);
    expect(rows.map((row) => [...row].reverse().join('')).reverse()).toEqual(rows);
    expect(rows[1].includes('#') && rows.some((row) => row[1] === '#')).toBe(true);
    floodFill(rim, [0, 0], 'red');
    const filled = drawn(ellipsePoints([1, 1], [width, height], { filled: true }), width + 2, height + 2);
    expect(sketch(rim).map((row) => row.replaceAll('.', '#').replaceAll('o', '.'))).toEqual(sketch(filled));
  });
});

test.each([
  [{ kind: 'horizontal' }, ['6,0']],
  [{ kind: 'vertical' }, ['1,7']],
  [{ kind: 'quad' }, ['6,0', '1,7', '6,7']],
  [{ kind: 'diagonal' }, ['0,1']],
  [{ kind: 'antidiagonal' }, ['7,6']],
  [{ kind: 'rotational', count: 4 }, ['7,1', '6,7', '0,6']],
])('symmetry %j', (symmetry, copies) => {
  expect(applySymmetry([[1, 0]], [{ ...symmetry, pivot: [4, 4] }]).map(String)).toEqual(['1,0', ...copies]);
});

test('symmetries stack, and odd turns leave no gaps or holes', () => {
  const pivot = [40, 40];
  expect(
    applySymmetry(
      [[1, 0]],
      [
        { kind: 'quad', pivot },
        { kind: 'diagonal', pivot },
      ],
    ),
  ).toHaveLength(8);
  for (const count of [3, 5, 7, 8]) {
    for (const shape of [
      linePoints([50, 38], [70, 44]),
      rectanglePoints([60, 36], [68, 44], { filled: true }),
    ]) {
      const image = drawn(applySymmetry(shape, [{ kind: 'rotational', pivot, count }]), 80, 80);
      floodFill(image, [0, 0], 'red');
      let blobs = 0;
      for (let at = sketch(image).join('').indexOf('#'); at >= 0; at = sketch(image).join('').indexOf('#')) {
        floodFill(image, [at % 80, at / 80], 'blue', { connectivity: 8 });
        blobs++;
      }
      expect([blobs, sketch(image).join('').includes('.')]).toEqual([count, false]);
    }
  }
});
