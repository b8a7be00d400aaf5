import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@tickwork/ecs-core';
import { expect, test } from 'vitest';
import { inspectAsset } from '../src/inspect/index.ts';
import { folderWith, RED, strip } from './folder.ts';

const png = strip(4, RED);
const MAP =
  '<map orientation="orthogonal" width="1" height="1" tilewidth="4" tileheight="4"><imagelayer><image source="a.png"/></imagelayer></map>';
const random = createRandom(1);
const noise = Uint8Array.from({ length: 40_000 }, () => random.int(0, 255));
const mp3Frames = Buffer.concat(
  Array(40).fill(Buffer.concat([Buffer.of(0xff, 0xfb, 0x90), Buffer.alloc(414, 7)])),
);

test.each([
  ['sprite', 'a.png', '', 'it is empty'],
  ['sprite', 'a.png', png.subarray(0, 50), 'cut short'],
  ['sprite', 'a.png', png.with(45, png[45] ^ 1), 'wrong checksum'],
  ['sprite', 'a.png', '<!DOCTYPE html><html>Not found', 'it is a web page'],
  ['sprite', 'a.png', 'version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
  ['sprite', 'a.png', '<svg/>', 'whose name must end in .svg'],
  ['sprite', 'a.svg', '<svg/>', 'it has no size'],
  ['sprite', 'a.svg', '<svg viewBox="0 0 1 1"><image href="b.png"/></svg>', 'it links to "b.png"'],
  ['sprite', 'a.json', '{ "lives": 3 }', 'JSON of no known kind'],
  ['sprite', 'a.json', '{\n"lives" 3 }', 'line 2'],
  ['map', 'a.tmx', png, 'it is a PNG image, not a map'],
  ['map', 'a.json', { frames: {}, meta: {} }, 'it is a sprite sheet, not a map'],
  ['map', 'a.ldtkl', { layerInstances: [] }, 'Declare the .ldtk file'],
  ['map', 'a.tmx', MAP, 'there is no file "a.png"'],
  ['sound', 'a.mp3', png, 'it is a PNG image, not an MP3'],
  ['sound', 'a.mp3', noise, "it isn't an MP3"],
  ['sound', 'a.mid', 'MThd\0\0', 'MIDI'],
  ['font', 'a.ttf', 'Hello', 'it is text, not a TTF'],
])('the %s %s (%#) is of no use, for its true reason', async (use, path, contents, problem) => {
  expect(await inspectAsset(folderWith({ [path]: contents }), use, path)).toEqual({
    problem: expect.stringContaining(problem),
  });
});

test.each([
  ['sprite', 'photo.jpg', png],
  ['sprite', 'hero.aseprite', png],
  ['map', 'level.txt', MAP],
  ['sound', 'a.wav', mp3Frames],
  ['sound', 'a.mp3', Buffer.concat([Buffer.from('junk'), mp3Frames])],
])('the %s %s is known by its contents', async (use, path, contents) => {
  expect(
    (await inspectAsset(folderWith({ [path]: contents, 'a.png': png }), use, path)).problem,
  ).toBeUndefined();
});

test('a path must be as a web host would find it', async () => {
  const folder = folderWith({ 'art/hero.png': png, '../secret.png': png });
  const problemOf = async (path) => (await inspectAsset(folder, 'sprite', path)).problem;
  expect(await problemOf('./art\\hero.png')).toBeUndefined();
  expect(await problemOf('Art/hero.png')).toMatch(/"art\/hero.png"\? Letter case counts/);
  expect(await problemOf('hero.png')).toMatch(/Did you mean "art\/hero.png"/);
  expect(await problemOf('art')).toBe('it is a folder');
  expect(await problemOf('../secret.png')).toBe('it is outside static/');
});

test('a cache holds until a file that was read changes', async () => {
  const folder = folderWith({ 'a.tmx': MAP, 'a.png': png });
  const cache = new Map();
  const first = await inspectAsset(folder, 'map', 'a.tmx', cache);
  expect(await inspectAsset(folder, 'map', 'a.tmx', cache)).toBe(first);
  writeFileSync(join(folder, 'a.png'), '');
  expect((await inspectAsset(folder, 'map', 'a.tmx', cache)).problem).toBe('in a.png: it is empty');
});
