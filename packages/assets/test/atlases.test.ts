import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convertAsset } from '../src/index.ts';
import { BLUE, CLEAR, folderWith, GREEN, pixelsOf, RED, SAMPLES, strip } from './folder.ts';

const page = strip(1, RED, GREEN, BLUE);
const dot = (x) => ({ frame: { x, y: 0, w: 1, h: 1 } });
const convert = (files) => convertAsset(folderWith({ 'page.png': page, ...files }), Object.keys(files)[0]);

// Turned clockwise, the top of a column comes to the right.
const turned = {
  frame: { x: 0, y: 0, w: 1, h: 2 },
  rotated: true,
  spriteSourceSize: { x: 1, y: 1 },
  sourceSize: { w: 2, h: 4 },
  pivot: { x: 0.5, y: 1 },
};
const entry = (key, value) => `<key>${key}</key>${value}`;
const plistFrame = Object.entries({
  textureRect: '{{0,0},{1,2}}',
  spriteOffset: '{0.5,0}',
  spriteSourceSize: '{2,4}',
  anchor: '{0.5,0}',
})
  .map(([key, text]) => entry(key, `<string>${text}</string>`))
  .join('');

test.each([
  ['hash.json', { frames: { pole: turned }, meta: { image: 'page.png' } }],
  ['array.json', { frames: [{ filename: 'pole', ...turned }], meta: { image: 'page.png' } }],
  ['phaser.json', { textures: [{ image: 'page.png', frames: [{ filename: 'pole', ...turned }] }] }],
  [
    'page.xml',
    '<TextureAtlas imagePath="renamed.png"><SubTexture name="pole" x="0" y="0" width="2" height="1" rotated="true" frameX="-1" frameY="-1" frameWidth="2" frameHeight="4" pivotX="1" pivotY="4"/></TextureAtlas>',
  ],
  [
    'generic.xml',
    '<TextureAtlas imagePath="page.png"><sprite n="pole" x="0" y="0" w="2" h="1" r="y" oX="1" oY="1" oW="2" oH="4" pX="0.5" pY="1"/></TextureAtlas>',
  ],
  [
    'page.plist',
    `<plist><dict>${entry('frames', `<dict>${entry('pole', `<dict>${plistFrame}${entry('textureRotated', '<true/>')}</dict>`)}</dict>`)}</dict></plist>`,
  ],
])('a rotated, trimmed frame of %s is upright and whole, with its name and pivot', (name, contents) => {
  const converted = convert({ [name]: contents });
  expect(pixelsOf(converted, 0)).toEqual([
    [CLEAR, CLEAR],
    [CLEAR, GREEN],
    [CLEAR, RED],
    [CLEAR, CLEAR],
  ]);
  expect(converted.data).toMatchObject({ names: ['pole'], pivots: [[0.5, 1]] });
});

test('frames keyed by numbers keep their order', () => {
  const text = (keys) =>
    `{ "frames": { ${keys.map((key) => `"${key}": ${JSON.stringify(dot(0))}`)} }, "meta": { "image": "page.png" } }`;
  const padded = convert({ 'a.json': text(['08', '09', '10', '11']) }).data;
  expect(padded).toMatchObject({
    names: ['08', '09', '10', '11'],
    clips: [{ name: 'idle', frames: [0, 1, 2, 3] }],
  });
  expect(convert({ 'a.json': text(['1', '10', '2']) }).data.names).toEqual(['1', '2', '10']);
  expect(convert({ 'a.json': text(['run_10.png', 'run_9.png']) }).data.clips).toMatchObject([
    { name: 'run', frames: [1, 0] },
  ]);
});

test('a multipack has the frames of every page, and a scale gives the size to draw them at', () => {
  const converted = convert({
    'one.json': {
      frames: { a: dot(0) },
      animations: { both: ['b', 'a'] },
      meta: { image: 'page.png', scale: '0.5', related_multi_packs: ['two.json'] },
    },
    'two.json': { frames: { b: dot(0) }, meta: { image: 'other.png', related_multi_packs: ['one.json'] } },
    'other.png': strip(1, BLUE),
  });
  expect([0, 1].flatMap((frame) => pixelsOf(converted, frame))).toEqual([[RED], [BLUE]]);
  expect(converted.data.clips).toMatchObject([{ name: 'both', frames: [1, 0] }]);
  expect(converted.frames.map((frame) => frame.slice(2))).toEqual([
    [1, 1, 2, 2],
    [1, 1],
  ]);
});

test.each([
  [{ frames: { a: dot(3) } }, 'in the frame "a": 1×1 pixels at 3, 0 don\'t fit a 3×1 image'],
  [{ frames: { a: dot('left') } }, 'the frame "a" needs whole numbers'],
  [
    { frames: { a: dot(0) }, animations: { run: ['b'] } },
    'the animation "run" names a frame that isn\'t there: "b"',
  ],
  [{ frames: { a: { ...dot(0), sourceSize: { w: 1e5, h: 1e5 } } } }, 'over the limit'],
])('atlas %# is refused by name', (atlas, message) => {
  expect(() => convert({ 'a.json': { meta: { image: 'page.png' }, ...atlas } })).toThrow(message);
});

test.skipIf(!existsSync(SAMPLES))("PixiJS's multipack has five frames", () => {
  expect(convertAsset(join(SAMPLES, 'sheets'), 'multi-pack-0.json').data.names).toHaveLength(5);
});

test.each([
  ['width="2in" height="48pt"', [192, 64]],
  ['viewBox="0 0 30 20" width="100%"', [30, 20]],
  ['viewBox="0,0,30,20" height="40"', [60, 40]],
])('an SVG with %s has a size', (attributes, size) => {
  expect(convert({ 'a.svg': `<?xml version="1.0"?><!-- <svg> --><svg ${attributes}/>` }).frames).toEqual([
    [0, 0, ...size],
  ]);
});
