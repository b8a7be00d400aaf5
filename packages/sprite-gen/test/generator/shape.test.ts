import { expect, test } from 'vitest';
import { brushes, generateSprite, templateFromMask } from '../../src/index.ts';
import { range, sketch } from '../pixels.ts';

const shapes = (template, count = 300, options = {}) =>
  range(count).map((seed) => sketch(generateSprite(template, { seed, ...options })).join('/'));
const kinds = (...args) => [...new Set(shapes(...args))].sort();
const SYMBOLS = { Empty: '.', Border: '#', Body: 'o' };

test('there are 19 brushes, each with its own symbol, name, swatch and explanation', () => {
  for (const key of ['symbol', 'name', 'swatch', 'explanation']) {
    expect(new Set(brushes.map((brush) => brush[key])).size).toBe(19);
  }
});

test.each(brushes)('$name gives each of its outcomes equally often', ({ symbol, outcomes }) => {
  const [row] = sketch(generateSprite(`o${symbol}`, { columns: 1000 }));
  const cells = [...row].filter((_, x) => x % 2 === 1);
  expect(new Set(cells)).toEqual(new Set(outcomes.map((outcome) => SYMBOLS[outcome])));
  for (const outcome of outcomes) {
    expect(cells.filter((cell) => cell === SYMBOLS[outcome]).length / 1000).toBeCloseTo(
      1 / outcomes.length,
      1,
    );
  }
});

test('"if neighbour" brushes stay Empty without one', () => {
  expect(kinds('NnGgmx.o', 30)).toEqual(['.......o']);
});

test('a chain is wholly there or not, whichever way it runs', () => {
  expect(kinds('?NNN')).toEqual(['....', 'o###']);
  expect(kinds('NNN?')).toEqual(['###o', '....']);
  expect(kinds('N\nN\n?')).toEqual(['#/#/o', '././.']);
  expect(kinds('?\nN\nN')).toEqual(['././.', 'o/#/#']);
});

test('a chain with chances varies in length, and has no gaps', () => {
  expect(kinds('oGGG')).toEqual(['o###', 'o##.', 'o#..', 'o...']);
  expect(kinds('GGGo')).toEqual(['###o', '.##o', '..#o', '...o']);
});

test.each(['w', 'f'])('%s varies, and stays inside walls', (symbol) => {
  const box = [
    '.........',
    '.#######.',
    '.#.....#.',
    '.#.....#.',
    `.#..${symbol}..#.`,
    '.#.....#.',
    '.#######.',
  ];
  const results = kinds(box.join('\n'));
  expect(results.length).toBeGreaterThan(symbol === 'w' ? 50 : 2);
  for (const result of results) {
    expect(result).toMatch(/^\.{9}\/\.#{7}\.\/(\.#[.o]{5}#\.\/){4}\.#{7}\.$/);
  }
});

test('a filler spreads alike in every direction, and starts chains', () => {
  for (const result of kinds('.....\n.....\n..F..\n.....\n.....')) {
    expect([...result].reverse().join('')).toBe(result);
  }
  expect(kinds('F.nn')).toEqual(['##oo']);
});

test('the order is brushes, mirror, remove lonely, scale, edge border', () => {
  const options = { mirrorRight: true, removeLonely: true, scale: 3, borderOnEdges: true };
  expect(sketch(generateSprite('o.o', options))).toEqual([
    '......######......',
    '......#oooo#......',
    '......######......',
  ]);
  expect(kinds('#o\n.o', 1, { mirrorRight: true, mirrorDown: true })).toEqual(['#oo#/.oo./.oo./#oo#']);
});

test('a mask of pixel-sprite-generator keeps its meaning', () => {
  expect(kinds(templateFromMask([-1, 0, 0, 1, 0], 5, 1, false, false))).toEqual(['#.#o#', '#....']);
  expect(kinds(templateFromMask([0, 2], 2, 1))).toEqual(['#oo#/#oo#', '.##./.##.']);
  expect(kinds('0, 2,\n-1, 0')).toEqual(['#o/##', '.#/#.']);
  expect(() => templateFromMask([0, 3], 2, 1)).toThrow('Value 1 of the mask');
});
