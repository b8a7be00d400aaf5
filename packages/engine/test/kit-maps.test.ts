import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser, openPage, serveScript } from '@tickwork/harness';
import { createImage } from '@tickwork/sprite-gen';
import { documentFromImage, exportDocument, readImage, writePng } from '@tickwork/sprite-gen/files';
import { afterAll, expect, test } from 'vitest';
import { convertAsset, isConvertible } from '../src/convert/index.ts';
import { AnimationEnded, Camera, defineGame, Sprite, Transform } from '../src/index.ts';
import { clips, namedFrame, Parallax, playClip, spawnMap, tiledMaps } from '../src/kit/index.ts';
import { headless } from '../src/testing/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'maps-'));
cpSync(join(import.meta.dirname, 'fixtures/maps'), folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));
const source = readFileSync(join(folder, 'layers.tmx'), 'utf8');

function convertText(text) {
  writeFileSync(join(folder, 'edited.tmx'), text);
  return convertAsset(folder, 'edited.tmx');
}

/** Draws a map with WebGL, and returns its pixels. */
async function drawn(page, file) {
  const converted = convertAsset(folder, file);
  await page.route(`**/${file}.tickwork.json`, (route) => route.fulfill({ json: converted }));
  const [, , width, height] = converted.data.bounds;
  await page.setViewportSize({ width, height });
  await page.evaluate((name) => fixture.show(name), file);
  return readImage(await page.screenshot());
}

test('maps have the pixels that tmxrasterizer gave them', async () => {
  const server = await serveScript(join(import.meta.dirname, 'map-page.ts'));
  const browser = await launchBrowser();
  try {
    const page = await openPage(browser, server.url);
    for (const file of [
      'layers.tmx',
      'layers.tmj',
      'infinite.tmx',
      'infinite.tmj',
      'isometric.tmx',
      'staggered.tmx',
      'hexagonal.tmx',
      'repeating.tmx',
    ]) {
      const ours = await drawn(page, file);
      const theirs = readImage(readFileSync(join(folder, file.replace(/tm.$/, 'png'))));
      const wrong = theirs.data.filter((value, i) => i % 4 !== 3 && value !== ours.data[i]).length;
      expect([file, ours.width, ours.height, wrong]).toEqual([file, theirs.width, theirs.height, 0]);
    }

    // The same page shows that an SVG, and an atlas with a scale, are drawn at their sizes.
    writeFileSync(
      join(folder, 'red.svg'),
      '<svg viewBox="0 0 2 1"><rect width="2" height="1" fill="red"/></svg>',
    );
    writeFileSync(join(folder, 'red.png'), writePng(createImage(8, 6, 'red')));
    writeFileSync(
      join(folder, 'red.json'),
      '{ "frames": [{ "frame": { "x": 0, "y": 0, "w": 8, "h": 6 } }], "meta": { "scale": "2" } }',
    );
    await page.setViewportSize({ width: 80, height: 40 });
    for (const [sprite, area] of [
      [{ image: 'red.svg', width: 20 }, 200],
      [{ image: 'red.svg', width: 6, height: 10 }, 60],
      [{ image: 'red.json' }, 12],
    ]) {
      await page.route(`**/${sprite.image}.tickwork.json`, (route) =>
        route.fulfill({ json: convertAsset(folder, sprite.image) }),
      );
      await page.evaluate((it) => fixture.showSprite(it), sprite);
      const { data } = readImage(await page.screenshot());
      expect(data.filter((value, i) => i % 4 === 0 && value > 127).length).toBe(area * 2);
    }
  } finally {
    await browser.close();
    await server.close();
  }
}, 60_000);

test('objects keep their typed properties', () => {
  const door = convertText(source)
    .data.layers.at(-1)
    .objects.find(({ name }) => name === 'door');
  expect(door).toMatchObject({ x: 18, y: 16, properties: { keys: 2, code: '007' } });
});

test('list properties read alike from XML and JSON', () => {
  const xml = `<properties><property name="loot" type="list">
    <item type="int" value="0"/><item value="gem"/><item type="list"><item type="bool" value="false"/></item>
    <item type="class"><properties><property name="value" type="list"><item value="a"/></property></properties></item>
  </property></properties></map>`;
  const value = [
    { type: 'int', value: 0 },
    { type: 'string', value: 'gem' },
    { type: 'list', value: [{ type: 'bool', value: false }] },
    { type: 'class', value: { value: [{ type: 'string', value: 'a' }] } },
  ];
  const map = JSON.parse(readFileSync(join(folder, 'layers.tmj'), 'utf8'));
  const json = JSON.stringify({ ...map, properties: [{ name: 'loot', type: 'list', value }] });
  for (const text of [source.replace('</map>', xml), json])
    expect(convertText(text).data.properties).toEqual({ loot: [0, 'gem', [false], { value: ['a'] }] });
});

test('a map reads alike with a BOM, in UTF-16 and with CRLF', () => {
  const saved = `\ufeff${source.replaceAll('\n', '\r\n')}`;
  for (const bytes of [saved, Buffer.from(saved, 'utf16le')])
    expect(convertText(bytes)).toEqual(convertText(source));
});

test.each([
  ['orthogonal', 'oblique', /oblique orientation isn't supported/],
  ['compression="zlib"', 'compression="lzma"', /layer "zlib" has lzma compression/],
  ['tall.png', 'gone.png', /no file .*gone\.png/],
  ['"csv" width="8"', '"csv" width="9"', /layer "csv" should have 9×6/],
  ['"csv" width="8"', '"csv" width="900000000"', /limit/],
  ['eJxj', 'AAAA', /in the zlib data of the layer "zlib"/],
  ['tiles.xml', 'tall.png', /edited\.tmx: in tall\.png: /],
  ['tall.png', 'tiles.xml', /edited\.tmx: in tiles\.xml: .*not a PNG/],
  ['</map>', '', /edited\.tmx: .*map/],
])('%s changed to %s is refused by name', (from, to, message) => {
  expect(() => convertText(source.replace(from, to))).toThrow(message);
});

test.each([
  ['aseprite', 'hero.aseprite'],
  ['sheet', 'hero.json'],
])('the tags of %s art play at their own pace', async (format, file) => {
  const document = documentFromImage(createImage(16, 4), 4);
  document.frames = [10, 20, 10, 10].map((durationMs) => ({ durationMs }));
  document.tags = [{ name: 'wave', from: 1, to: 3, direction: 'pingpong', repeat: 0 }];
  for (const { name, bytes } of exportDocument(document, format, { name: 'hero' }))
    writeFileSync(join(folder, name), bytes);
  const game = defineGame({
    tickMs: 10,
    assets: { sprites: { hero: file } },
    plugins: [clips()],
    init: ({ world }) => playClip(world, world.spawn(Transform, Sprite({ image: 'hero' })), 'wave'),
  });
  const run = await headless(game, { staticFolder: folder });
  expect(Array.from({ length: 6 }, () => run.tick().draws()[0].frame)).toEqual([1, 1, 2, 3, 2, 1]);
  expect(() => playClip(run.world, 1, 'wav')).toThrow(/Did you mean "wave"/);
});

test.each([
  ['forward', 2, undefined, [0, 1, 2, 0, 1, 2]],
  ['reverse', 1, undefined, [2, 1, 0]],
  ['pingpong', 0, false, [0, 1, 2, 1, 0]],
  ['pingpong', 1, undefined, [0, 1, 2]],
  ['pingpong_reverse', 3, undefined, [2, 1, 0, 1, 2, 1, 0]],
  ['pingpong', 1, true, [0, 1, 2, 1, 0, 1, 2, 1, 0]],
])('a %s tag that repeats %d times, with loop %s, shows %j', async (direction, repeat, loop, frames) => {
  const document = documentFromImage(createImage(12, 4), 3);
  document.tags = [{ name: 'wave', from: 0, to: 2, direction, repeat }];
  for (const format of ['aseprite', 'sheet']) {
    const files = exportDocument(document, format, { name: 'hero' });
    for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
    const game = defineGame({
      tickMs: 100,
      assets: { sprites: { hero: files[0].name } },
      plugins: [clips()],
      init: ({ world }) =>
        playClip(world, world.spawn(Transform, Sprite({ image: 'hero' })), 'wave', { loop }),
    });
    const run = await headless(game, { staticFolder: folder });
    const shown = [];
    while (shown.length < 9 && run.world.read(AnimationEnded).length === 0)
      shown.push(run.tick().draws()[0].frame);
    expect(shown).toEqual(frames);
  }
});

test('a GIF is an animation with its own timing', async () => {
  const document = documentFromImage(createImage(12, 4), 3);
  document.frames = [20, 60, 40].map((durationMs) => ({ durationMs }));
  writeFileSync(join(folder, 'fire.gif'), exportDocument(document, 'gif')[0].bytes);
  const game = defineGame({
    tickMs: 20,
    assets: { animations: { fire: 'fire.gif' } },
    draw: (_, gfx) => gfx.animation('fire', [0, 0]),
  });
  const run = await headless(game, { staticFolder: folder });
  expect(Array.from({ length: 7 }, () => run.tick().draws()[0].frame)).toEqual([1, 1, 1, 2, 2, 0, 1]);
});

test("an atlas's frames have names, and a clip follows their pivots", async () => {
  const frame = (y) => ({ frame: { x: 0, y: 0, w: 4, h: 4 }, pivot: { x: 0.25, y } });
  writeFileSync(
    join(folder, 'tall.json'),
    JSON.stringify({ frames: { 'run_1.png': frame(1), 'run_2.png': frame(0) } }),
  );
  const game = defineGame({ tickMs: 100, assets: { sprites: { hero: 'tall.json' } }, plugins: [clips()] });
  const run = await headless(game, { staticFolder: folder });
  const hero = run.world.spawn(Transform, Sprite(namedFrame(run.world, 'hero', 'run_2')));
  expect(run.world.get(hero, Sprite)).toMatchObject({ frame: 1, anchorX: 0.25, anchorY: 0 });
  playClip(run.world, hero, 'run');
  expect(run.tick().world.get(hero, Sprite)).toMatchObject({ frame: 0, anchorY: 1 });
  expect(() => namedFrame(run.world, 'hero', 'run_3.png')).toThrow('Did you mean');
});

test("a sprite template's frames become the tag idle", () => {
  writeFileSync(join(folder, 'blob.sprite'), 'frames: 3\n\n.oo.\noooo\n');
  const { frames, data } = convertAsset(folder, 'blob.sprite');
  expect(frames.map((it) => it.slice(2))).toEqual(Array(3).fill([4, 2]));
  expect(data.clips).toMatchObject([{ name: 'idle', frames: [0, 1, 2] }]);
});

test('JSON may have comments and trailing commas, and a fault in it has a place', () => {
  const json = readFileSync(join(folder, 'layers.tmj'), 'utf8');
  expect(convertText(`// Mine\n${json.replace(/}\s*$/, ',}')}`)).toEqual(convertText(json));
  expect(() => convertText('\n{\n  "width": NaN\n}')).toThrow("it isn't JSON at line 3, column 12");
  expect(() => convertText(' ')).toThrow('it is empty');
  writeFileSync(join(folder, 'cut.json'), '{ "meta": { "image": "tall.png" }, "frames": {');
  expect(isConvertible(join(folder, 'cut.json'))).toBe(true);
});

test.each([1, 3])('a parallax layer is where Tiled has it, at a zoom of %d', async (zoom) => {
  const layer = '<imagelayer parallaxx="0.5" parallaxy="0"><image source="tall.png"/></imagelayer>';
  convertText(source.replace('<map', '<map parallaxoriginx="20"').replace('</map>', `${layer}</map>`));
  const game = defineGame({
    assets: { maps: { level: 'edited.tmx' } },
    plugins: [tiledMaps()],
    onload: (_, { world }) => void spawnMap(world, 'level'),
  });
  const { world } = await headless(game, { staticFolder: folder });
  Object.assign(world.resource(Camera), { x: 120, y: 30, zoom });
  world.tick();
  expect(world.get(world.query(Parallax)[0], Transform)).toMatchObject({ x: 4 + 50, y: 7 + 30 });
});
