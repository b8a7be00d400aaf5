import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  brushes,
  defaultSettings,
  parseTemplate,
  presets,
  resizeTemplate,
  writeTemplate,
} from '../../src/index.ts';

const stored = readFileSync(new URL('../fixtures/beetle.sprite', import.meta.url), 'utf8');

test('the stored sample is written back as it stands', () => {
  expect(writeTemplate(parseTemplate(stored))).toBe(stored);
});

test('presets and every setting survive writing and reading', () => {
  for (const template of Object.values(presets).map(parseTemplate)) {
    expect(parseTemplate(writeTemplate(template))).toEqual(template);
  }
  const settings = { ...defaultSettings, accents: [[], ['red']] };
  const row = fc.string({
    unit: fc.constantFrom(...brushes.map((b) => b.symbol)),
    minLength: 5,
    maxLength: 5,
  });
  const seeds = fc.oneof(
    fc.integer(),
    fc.string().filter((text) => !/^-?\d+$/.test(text)),
    fc.constant('a://b'),
  );
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 1 }),
      seeds,
      fc.double({ min: 0, max: 1, noNaN: true }),
      (grid, seed, noise) => {
        const template = { grid, settings: { ...settings, seed, noise } };
        expect(parseTemplate(writeTemplate(template))).toEqual(template);
      },
    ),
    { seed: 1 },
  );
});

test.each([
  ...['007', '-0', 'a−b', 'a\u2028b', '"//'].map((seed) => ({ seed })),
  { palette: ['red'] },
  { palette: 'moss' },
])('%j survives writing and reading', (settings) => {
  expect(parseTemplate(writeTemplate({ grid: ['o'], settings })).settings).toEqual(settings);
});

test('a comment starts only outside quotes', () => {
  expect(parseTemplate('seed: "a//b" // "c"\no').settings).toEqual({ seed: 'a//b' });
});

test('a template as people type it reads like a clean one', () => {
  const typed =
    '\ufeff// A rock\r\nMirror Right = YES\r\n\tSheet: 2 X 3\r\nBorder_Colour: #FFF \r\nnoise: 0,5\r\n\r\n  O . ?\r\n\r\n\t#o. // base\r\n';
  expect(parseTemplate(typed)).toEqual(
    parseTemplate('mirror-right: true\nsheet: 2x3\nborder-color: #fff\nnoise: 0.5\no.?\n#o.'),
  );
});

test.each([
  ['', 'has no grid'],
  ['oo\nooo', 'Line 2: This row has 3 cells, but the first has 2'],
  ['\noo\noz', 'Line 3: In cell 2, "z" is not a brush'],
  ['oo oo', 'has a space in it'],
  ['nosie: 1\no', 'Line 1: Unknown setting "nosie". Did you mean "noise"?'],
  ['scale: 1.5\no', 'Line 1: scale must be a whole number'],
  ['palette: mos\no', 'Did you mean "moss"?'],
  ['colors: #12\no', 'In colors, "#12" is not a colour'],
  ['border-color: blck\no', 'In border-color, "blck" is not a colour'],
  ['seed: "a\\x"\no', 'Line 1: In the seed "a\\x", write'],
  ['oo | 1', 'The accent map needs 2 cells'],
  ['version: 2\no', 'version 2'],
  ['o'.repeat(2000), 'over the limit of 1024'],
])('mistake %# is named', (text, message) => {
  expect(() => parseTemplate(text)).toThrow(message);
});

test('resizing moves the accent map with the grid', () => {
  const resized = resizeTemplate(parseTemplate('o# | 1.\n?? | .2'), {
    left: 1,
    right: -1,
    top: -1,
    bottom: 1,
  });
  expect(resized).toEqual({ grid: ['.?', '..'], accentMap: ['..', '..'], settings: {} });
  expect(() => resizeTemplate(resized, { left: -2 })).toThrow('width');
});
