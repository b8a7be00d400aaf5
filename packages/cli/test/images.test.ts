import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot, temporaryFolder, tickwork } from '@tickwork/harness';
import {
  colorAt,
  generateSprite,
  pixelArt,
  presets,
  spriteControls,
  synthesizeTexture,
} from '@tickwork/sprite-gen';
import { readDocument, readImage, writePng } from '@tickwork/sprite-gen/files';
import { afterAll, expect, test } from 'vitest';

const folder = temporaryFolder();
afterAll(folder.remove);
const at = (name) => join(folder.path, name);
const run = (line) => tickwork(line.split(' '), folder.path);
const image = (name) => readImage(readFileSync(at(name)));
const checks = pixelArt('abab\nbaba\nabab\nbaba', { a: 'red', b: 'blue' });
writeFileSync(at('checks.png'), writePng(checks));
writeFileSync(at('bare.txt'), Buffer.from('\ufeff.#o\r\noo.\r\n', 'utf16le'));
writeFileSync(at('bad.txt'), 'oo\noz\n');
writeFileSync(at('mask.json'), '[0, 1,\n 1, 2]\n');
const still = writePng(checks);
const animationChunk = Buffer.from('\0\0\0\0acTL\0\0\0\0');
writeFileSync(at('moving.png'), Buffer.concat([still.subarray(0, 33), animationChunk, still.subarray(33)]));
writeFileSync(at('two.hex'), 'ff0000\n00ff00\n');
copyFileSync(join(repositoryRoot, 'packages/sprite-gen/test/fixtures/sample.aseprite'), at('hero.aseprite'));
writeFileSync(at('cut.aseprite'), readFileSync(at('hero.aseprite')).subarray(0, 300));

test("sprites: a bare grid gives one sprite of the grid's size on a transparent ground", async () => {
  expect(await run('sprites bare.txt --out bare.png')).toEqual({
    status: 0,
    stdout: 'bare.png\n',
    stderr: '',
  });
  const sprite = image('bare.png');
  expect([sprite.width, sprite.height, colorAt(sprite, [0, 0]), colorAt(sprite, [1, 0])]).toEqual([
    3,
    2,
    '#00000000',
    '#000000',
  ]);
});

test('sprites: each control has a flag, which gives what the library gives', async () => {
  const { stdout } = await run('sprites --help');
  for (const name of Object.keys(spriteControls))
    expect(stdout).toContain(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()} `);
  await run(
    'sprites ship -o ships.png --seed 5 --sheet 3x2 --scale 2 --no-outline --mirror-down --accents red/blue,lime --palette two.hex --color-source checks.png',
  );
  const accents = [['red'], ['blue', 'lime'], ['#ff9d3b']];
  const options = {
    seed: 5,
    columns: 3,
    rows: 2,
    scale: 2,
    outline: false,
    mirrorDown: true,
    accents,
    palette: ['red', 'lime'],
    colorSource: checks,
  };
  expect(
    Buffer.from(image('ships.png').data).equals(Buffer.from(generateSprite(presets.ship, options).data)),
  ).toBe(true);
});

test('sprites: an animated format gets the frames, and a folder hides no preset', async () => {
  mkdirSync(at('slime'));
  await run('sprites slime -o slime/idle.ase --frames 4');
  const { width, frames } = readDocument(readFileSync(at('slime/idle.ase'))).document;
  expect([width, frames.length]).toEqual([16, 4]);
});

test('convert: a frame, scaled, with each layer in a file of its own', async () => {
  expect((await run('convert hero.aseprite parts/hero.PNG --frame 2 --scale 2 --layers')).status).toBe(0);
  expect(readdirSync(at('parts')).sort()).toEqual([
    'hero-Bäll.PNG',
    'hero-Glow.PNG',
    'hero-Ground.PNG',
    'hero-Sketch_1.PNG',
  ]);
  expect(colorAt(image('parts/hero-Bäll.PNG'), [9, 3])).toBe('#3d92e6');
});

test('convert: a file that loses nothing can be changed in place', async () => {
  writeFileSync(at('grown.png'), still);
  await run('convert grown.png grown.png --scale 2');
  expect(image('grown.png').width).toBe(8);
});

test('texture: it shows progress, and gives what the library gives', async () => {
  const { status, stderr } = await run('texture checks.png --out wall.png --size 12x8 --seed 3 --tiling');
  expect([status, stderr]).toEqual([0, `[${'#'.repeat(30)}] 100%\n`]);
  expect(image('wall.png')).toEqual(
    synthesizeTexture(checks, { width: 12, height: 8, seed: 3, tiling: true }),
  );
});

test.each([
  ['sprites bad.txt -o x.png', 2, 'bad.txt: Line 2: In cell 2, "z" is not a brush'],
  ['sprites shp -o x.png', 2, 'Did you mean "ship"?'],
  ['sprites ship -o x.png --noise 7', 2, '--noise must be a number from 0 to 1'],
  ['convert cut.aseprite x.png', 2, 'cut.aseprite: The Aseprite file is cut short'],
  ['convert hero.aseprite x.bmp', 2, "Can't tell the format of x.bmp"],
  ['convert checks.png checks.json', 2, 'would replace checks.png'],
  ['sprites mask.json -o mask.json', 2, 'would replace mask.json'],
  ['texture checks.png -o checks.png --size 8', 2, 'would replace checks.png'],
  ['convert moving.png moving.png', 2, 'Writing over moving.png would lose a part of it'],
  ['convert moving.png moving.gif', 0, 'note: Only the still image of an animated PNG'],
  ['texture checks.png -o x.png --size 9 --tiling', 1, 'No texture was found in 11 attempts'],
])('%s exits with %i', async (line, expected, message) => {
  const { status, stderr } = await run(line);
  expect([status, stderr]).toEqual([expected, expect.stringContaining(message)]);
  expect(stderr).not.toContain('    at ');
  expect(readdirSync(folder.path).filter((name) => name.startsWith('x.'))).toEqual([]);
});
