import Psd from '@webtoon/psd';
import Aseprite from 'ase-parser';
import { strFromU8, unzipSync } from 'fflate';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import {
  allLayers,
  createDocument,
  createLayer,
  documentFromImage,
  exportDocument,
  exportFormats,
  readDocument,
  renderFrame,
  zipFiles,
} from '../../src/files/index.ts';
import { blit, createImage, crop, generateSprite, presets, scaleImage } from '../../src/index.ts';
import { sampleDocument } from '../documents.ts';
import { range, sameImage } from '../pixels.ts';

const document = sampleDocument();
const bytesOf = (...args) => Buffer.from(exportDocument(...args)[0].bytes);
const png = (bytes) => PNG.sync.read(Buffer.from(bytes));

test('PNG: a frame, trimmed and scaled', () => {
  expect(sameImage(png(bytesOf(document, 'png', { frame: 1 })), renderFrame(document, 1))).toBe(true);
  const trimmed = scaleImage(renderFrame(document, 0, { x: 0, y: 1, width: 6, height: 3 }), 3);
  expect(sameImage(png(bytesOf(document, 'png', { trim: true, scale: 3 })), trimmed)).toBe(true);
  expect(() => exportDocument(document, 'png', { frame: 3 })).toThrow('from 0 to 2, not 3');
});

test('Twitter PNG: scaled up, with one pixel just short of opaque', () => {
  const { width, height, data } = png(bytesOf(documentFromImage(createImage(16, 4, 'red')), 'twitter-png'));
  expect([width, height]).toEqual([896, 224]);
  expect([...data.filter((byte, i) => i % 4 === 3 && byte !== 255)]).toEqual([254]);
});

test('Aseprite, as ase-parser reads it', () => {
  const file = new Aseprite(bytesOf(document, 'aseprite'), 'sample');
  file.parse();
  expect([file.width, file.height, file.frames.map((frame) => frame.frameDuration)]).toEqual([
    6,
    4,
    [100, 250, 40],
  ]);
  expect(
    file.layers.map((layer) => [
      layer.name,
      layer.layerChildLevel,
      layer.blendMode,
      layer.opacity,
      layer.flags.visible,
    ]),
  ).toEqual([
    ['Ground', 0, 0, 255, true],
    ['Actors', 0, 0, 255, true],
    ['Bäll', 1, 0, 255, true],
    ['Glow', 1, 2, 204, true],
    ['Sketch/1', 0, 0, 255, false],
  ]);
  const [ground, ball, glow] = file.frames[1].cels;
  expect([ground.celType, glow.xpos, glow.opacity]).toEqual([1, -1, 153]);
  expect([...ball.rawCelData]).toEqual([...document.layers[1].layers[0].cels[1].image.data]);
  expect(file.tags).toMatchObject([{ name: 'roll', from: 0, to: 2, animDirection: 'Ping-pong', repeat: 2 }]);
  expect(file.slices).toMatchObject([
    { name: 'hit', keys: [{ x: -1, width: 4, patch: { width: 2 }, pivot: { x: 2, y: 3 } }] },
  ]);
});

test('Aseprite: scaling keeps links, and moves cels and slices', () => {
  const { layers, slices } = readDocument(bytesOf(document, 'aseprite', { scale: 2, trim: true })).document;
  expect(layers[0].cels[2].image).toBe(layers[0].cels[0].image);
  expect([layers[0].cels[0].y, slices[0].keys[0].bounds]).toEqual([4, { x: -2, y: 0, width: 8, height: 6 }]);
});

test('PSD, as @webtoon/psd reads it', async () => {
  const file = Psd.parse(exportDocument(document, 'psd', { frame: 2 })[0].bytes.buffer);
  expect([file.width, file.height, file.children.map((child) => child.name)]).toEqual([
    6,
    4,
    ['Sketch/1', 'Actors', 'Ground'],
  ]);
  const [glow, ball] = file.children[1].children;
  expect([file.children[0].isHidden, glow.opacity, ball.name, ball.left, ball.top]).toEqual([
    true,
    204,
    'Bäll',
    4,
    1,
  ]);
  expect([...(await ball.composite(false))]).toEqual([...document.layers[1].layers[0].cels[2].image.data]);
  expect([...(await file.composite()).slice(-4)]).toEqual([0x27, 0x73, 0x4a, 255]);
});

function gifFrames(bytes) {
  const gif = new GifReader(bytes);
  return range(gif.numFrames()).map((frame) => {
    const image = createImage(gif.width, gif.height);
    gif.decodeAndBlitFrameRGBA(frame, image.data);
    return { ...image, ...gif.frameInfo(frame), loops: gif.loopCount() };
  });
}

test('GIF, as omggif reads it: exact colours, delays, and frames that clear', () => {
  const animated = documentFromImage(generateSprite(presets.tree, { frames: 4 }), 4);
  animated.frames[1].durationMs = 250;
  const frames = gifFrames(bytesOf(animated, 'gif'));
  expect(
    frames.map((frame, i) => [
      sameImage(frame, renderFrame(animated, i)),
      frame.delay,
      frame.disposal,
      frame.loops,
    ]),
  ).toEqual([10, 25, 10, 10].map((delay) => [true, delay, 2, 0]));
});

test('GIF: more than 256 colours come out close', () => {
  const image = createImage(64, 64);
  for (let i = 1; i < 4096; i++) image.data.set([(i % 64) * 4, (i >> 6) * 4, 90, 255], i * 4);
  const [frame] = gifFrames(bytesOf(documentFromImage(image), 'gif'));
  expect(Math.max(...frame.data.map((byte, i) => Math.abs(byte - image.data[i])))).toBeLessThan(24);
});

test.each([false, true])("a sheet's JSON rebuilds every frame (trim: %s)", (trim) => {
  const [json, sheet] = exportDocument(document, 'sheet', { name: 'ball', trim });
  const atlas = JSON.parse(strFromU8(json.bytes));
  expect([json.name, sheet.name, atlas.meta.image]).toEqual(['ball.json', 'ball.png', 'ball.png']);
  expect(atlas.animations.roll).toEqual(['ball-0', 'ball-1', 'ball-2', 'ball-1']);
  for (const i of range(3)) {
    const { frame, spriteSourceSize, sourceSize, trimmed } = atlas.frames[`ball-${i}`];
    const rebuilt = createImage(sourceSize.w, sourceSize.h);
    blit(rebuilt, crop(png(sheet.bytes), { ...frame, width: frame.w, height: frame.h }), [
      spriteSourceSize.x,
      spriteSourceSize.y,
    ]);
    expect([trimmed, sameImage(rebuilt, renderFrame(document, i))]).toEqual([trim, true]);
  }
});

test.each(['png', 'aseprite'])('%s: the margin that trimming cuts off is not scaled', (format) => {
  const wide = createImage(4096, 3);
  const dot = createImage(2, 1, 'red');
  blit(wide, dot, [100, 1]);
  const written = readDocument(bytesOf(documentFromImage(wide), format, { trim: true, scale: 20 })).document;
  expect(sameImage(renderFrame(written), scaleImage(dot, 20))).toBe(true);
});

test('Aseprite: trimming keeps every frame, and the links between cels', () => {
  const written = readDocument(bytesOf(document, 'aseprite', { trim: true })).document;
  const images = ({ layers }) =>
    allLayers(layers).map(({ cels = [] }) => new Set(cels.map((cel) => cel?.image)).size);
  expect(images(written)).toEqual(images(readDocument(bytesOf(document, 'aseprite')).document));
  const frames = gifFrames(bytesOf(document, 'gif', { trim: true, scale: 2 }));
  expect(gifFrames(bytesOf(written, 'gif', { scale: 2 }))).toEqual(frames);
});

test('tags that share a name each get an animation in a sheet', () => {
  const tags = ['run', 'run', 'run-2'].map((name, i) => ({
    name,
    from: i,
    to: i,
    direction: 'forward',
    repeat: 0,
  }));
  expect(JSON.parse(bytesOf({ ...document, tags }, 'sheet').toString()).animations).toEqual({
    run: ['sprite-0'],
    'run-3': ['sprite-1'],
    'run-2': ['sprite-2'],
  });
});

test('a strip that the frames do not divide is refused as such', () => {
  expect(() => documentFromImage(createImage(16, 4), 3)).toThrow("16 pixels wide can't be cut into 3");
});

test('each layer gets a file of its own, under a safe name', () => {
  const layers = [...document.layers, createLayer('../GROUND'), createLayer('ground'), createLayer('')];
  const files = unzipSync(
    zipFiles(exportDocument({ ...document, layers }, 'png', { layers: true, name: 'a' })),
  );
  expect(Object.keys(files)).toEqual(
    ['Ground', 'Bäll', 'Glow', 'Sketch_1', '.._GROUND', 'ground-2', 'layer'].map((name) => `a-${name}.png`),
  );
  expect(sameImage(png(files['a-Sketch_1.png']), createImage(6, 4, 'red'))).toBe(true);
});

test.each(Object.keys(exportFormats))('%s takes a blank pixel, and leaves the document alone', (format) => {
  expect(
    exportDocument(createDocument(1, 1), format, { trim: true, scale: 1 })[0].bytes.length,
  ).toBeGreaterThan(20);
  exportDocument(document, format, { layers: true, scale: 1 });
  expect(document).toEqual(sampleDocument());
});
