import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  colorAt,
  colorRamp,
  generateSprite,
  palettes,
  parseTemplate,
  pixelArt,
  presets,
  resizeTemplate,
  seedAt,
} from '../../src/index.ts';
import { colorsOf, range, sameImage, sketch } from '../pixels.ts';

const block = 'oooo\n'.repeat(4);
const flat = { shading: 0, noise: 0 };
const brightness = (color) =>
  [1, 3, 5].reduce((sum, at) => sum + Number.parseInt(color.slice(at, at + 2), 16), 0);
const tile = (image, x, y) =>
  range(256)
    .map((i) => colorAt(image, [x + (i % 16), y + (i >> 4)]))
    .join();

test('a stored template keeps its bytes', () => {
  const { data } = generateSprite(
    readFileSync(new URL('../fixtures/beetle.sprite', import.meta.url), 'utf8'),
  );
  expect(createHash('sha256').update(data).digest('hex').slice(0, 16)).toMatchInlineSnapshot(
    `"5b950e9f3675ec5e"`,
  );
});

test("a sprite doesn't change when its sheet grows, and can be made alone", () => {
  const small = generateSprite(presets.tree, { seed: 'oak', columns: 2, rows: 2 });
  const large = generateSprite(presets.tree, { seed: 'oak', columns: 5, rows: 3 });
  for (const [column, row] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const alone = generateSprite(presets.tree, { seed: seedAt('oak', column, row) });
    expect(tile(small, column * 16, row * 16)).toBe(tile(alone, 0, 0));
    expect(tile(large, column * 16, row * 16)).toBe(tile(alone, 0, 0));
  }
});

test('a template or colour source that is edited in place gives the new sprite', () => {
  const template = { grid: ['o.'], settings: flat };
  const colorSource = pixelArt('r', { r: 'red' });
  const draw = () => [
    sketch(generateSprite(template)),
    colorAt(generateSprite(template, { colorSource }), [0, 0]),
  ];
  expect(draw()).toEqual([['o.'], '#ff0000']);
  template.grid[0] = 'o#';
  colorSource.data[2] = 255;
  expect(draw()).toEqual([['o#'], '#ff00ff']);
});

test('the quick painter and the detailed one agree', () => {
  const options = { noise: 0.7, scale: 3, columns: 5, outline: true, shadingDirection: 'up-left' };
  const withNoColors = { ...options, colorSource: pixelArt('.', {}) };
  expect(sameImage(generateSprite('?o%.\n*?o?', options), generateSprite('?o%.\n*?o?', withNoColors))).toBe(
    true,
  );
});

test('shapes mirror and noise does not', () => {
  const image = generateSprite('?o?o?o?o', { mirrorRight: true, noise: 0.8 });
  expect([...sketch(image)[0]].reverse().join('')).toBe(sketch(image)[0]);
  expect(colorsOf(image).reverse()).not.toEqual(colorsOf(image));
});

test('colour settings leave the shape alone', () => {
  const recolored = generateSprite(presets.ship, { seed: 4, noise: 1, palette: 'moss', accents: [] });
  expect(sketch(recolored)).toEqual(sketch(generateSprite(presets.ship, { seed: 4 })));
});

test.each([
  ['down', [0, 0], [0, 3]],
  ['up', [0, 3], [0, 0]],
  ['right', [0, 0], [3, 0]],
  ['left', [3, 0], [0, 0]],
  ['up-right', [0, 3], [3, 0]],
])('shading and relief darken %s', (shadingDirection, light, dark) => {
  for (const options of [{ shading: 0.8 }, { relief: 0.8 }]) {
    const image = generateSprite(block, { ...flat, ...options, shadingDirection });
    expect(brightness(colorAt(image, light))).toBeGreaterThan(brightness(colorAt(image, dark)) + 100);
  }
});

test('colours are exact without shading and noise', () => {
  const options = {
    ...flat,
    emptyColor: '#123',
    borderColor: '#ff000080',
    colors: ['teal'],
    accents: [['lime']],
  };
  expect(colorsOf(generateSprite('.#oo | ...1', options))).toEqual([
    '#112233',
    '#ff000080',
    '#008080',
    '#00ff00',
  ]);
});

test('a colour source is stretched over the sprite', () => {
  const colorSource = pixelArt('rb.', { r: 'red', b: 'blue' });
  const image = generateSprite('oooo#o', { ...flat, colorSource, colors: ['white'] });
  expect(colorsOf(image).join()).toBe('#ff0000,#ff0000,#0000ff,#0000ff,#000000,#ffffff');
});

test('a palette and a count of shades limit the colours', () => {
  const noisy = { noise: 1, scale: 4 };
  const snapped = colorsOf(generateSprite(block, { ...noisy, palette: 'ember', columns: 4 }));
  expect(palettes.ember).toEqual(expect.arrayContaining([...new Set(snapped)]));
  const ramped = colorsOf(generateSprite(block, { ...noisy, colors: ['#c04040'], shades: 5 }));
  expect(new Set(ramped)).toEqual(new Set(colorRamp('#c04040', 5)));
});

test("a red ramp's shadows lean to blue, and its lights to yellow", () => {
  const [dark, middle, light] = colorRamp('#c00000', 3);
  expect(middle).toBe('#c00000');
  expect(dark.slice(5) > dark.slice(3, 5)).toBe(true);
  expect(light.slice(5) < light.slice(3, 5)).toBe(true);
});

test.each(Object.keys(presets))(
  'the %s preset varies, and its idle strip starts with the still sprite',
  (name) => {
    const sheet = generateSprite(presets[name], { columns: 16 });
    expect(new Set(range(16).map((i) => tile(sheet, i * 16, 0))).size).toBeGreaterThan(13);
    const strip = generateSprite(presets[name], { frames: 4 });
    expect([strip.width, strip.height]).toEqual([64, 16]);
    expect(tile(strip, 0, 0)).toBe(tile(sheet, 0, 0));
    expect(tile(strip, 32, 0)).not.toBe(tile(strip, 0, 0));
  },
);

test('a seed is the same as a number and as text, and no two kinds collide', () => {
  const images = [5, '5', -5, 5.5, 2 ** 32 + 5].map((seed) => generateSprite(presets.ship, { seed }));
  expect(images.map((image) => sameImage(image, images[0]))).toEqual([true, true, false, false, false]);
});

test('mistakes are named', () => {
  expect(() => generateSprite('o', { scael: 2 })).toThrow('Did you mean "scale"?');
  expect(() => generateSprite('o', { noise: 2 })).toThrow('noise must be a number from 0 to 1');
  expect(() => generateSprite(block, { columns: 1024, rows: 1024, scale: 9 })).toThrow('too large');
  expect(() => generateSprite(presets.shpi)).toThrow('The template is undefined');
  expect(() => pixelArt('ab', { a: 'red' })).toThrow('Row 1 ("ab") has "b"');
  expect(() => pixelArt(['aa', 'a'], { a: 'red' })).toThrow('Row 1 of frame 1');
});

test('drawings line up as a strip', () => {
  expect(sketch(pixelArt(['\n  k.\r\n  .r\n', '..\nkk'], { k: '#000', r: 'red' }))).toEqual(['#...', '.o##']);
});

test("each sprite takes one of a grid's shapes, and they are resized alike", () => {
  const template = parseTemplate('shapes: 3\no..o##');
  const rows = sketch(generateSprite(template, { rows: 40 }));
  expect(new Set(rows)).toEqual(new Set(['o.', '.o', '##']));
  expect(resizeTemplate(template, { left: 1 }).grid).toEqual(['.o...o.##']);
  expect(() => generateSprite(template, { shapes: 4 })).toThrow("6 cells wide can't be cut into 4");
});
