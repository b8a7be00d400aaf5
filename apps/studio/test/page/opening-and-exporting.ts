import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accessibilityProblems, temporaryFolder } from '@tickwork/harness';
import { createImage } from '@tickwork/sprite-gen';
import { documentFromImage, exportDocument } from '@tickwork/sprite-gen/files';
import Psd from '@webtoon/psd';
import Aseprite from 'ase-parser';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import {
  begin,
  click,
  downloaded,
  drag,
  exportAs,
  exported,
  field,
  page,
  pick,
  press,
  showing,
  useStudio,
} from './driving.ts';
import { INKS, pngOf, pngRows, rowsOf, unzip } from './pictures.ts';

useStudio();

const near = (color: number[]): unknown[] => color.map((byte) => expect.closeTo(byte, -1));

async function drop(name: string, bytes: Uint8Array | string): Promise<void> {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const path = join(folder.path, name);
  writeFileSync(path, bytes);
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 480,
      y: 280,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
}

async function pasteImage(rows: string[]): Promise<void> {
  await page.evaluate(
    (bytes) =>
      navigator.clipboard.write([
        new ClipboardItem({ 'image/png': new Blob([new Uint8Array(bytes)], { type: 'image/png' }) }),
      ]),
    [...pngOf(rows)],
  );
  await press('Control+v');
}

test('a pasted image floats on the picture, at the selection if there is one', async () => {
  await begin(['....', '....']);
  await pasteImage(['rb']);
  await click('Keep');
  await press('Control+d');
  await drag([2, 1], [3, 1]);
  await pasteImage(['bb']);
  await click('Keep');
  // What is copied in the studio wins over that image.
  await drag([0, 0], [1, 0]);
  await press('Control+c');
  await expect
    .poll(() =>
      page.evaluate(
        'navigator.clipboard.read().then((items) => items.flatMap((it) => it.types), () => ["image/png"])',
      ),
    )
    .not.toContain('image/png');
  await press('Control+v', 'ArrowDown');
  expect(await exported()).toEqual(['rb..', 'rbbb']);
});

test("the browser's JPEG opens, and a broken file changes nothing", async () => {
  const jpeg = await page.evaluate<string>(`{
    const canvas = Object.assign(document.createElement('canvas'), { width: 9, height: 7 });
    Object.assign(canvas.getContext('2d'), { fillStyle: '#3d92e6' }).fillRect(0, 0, 9, 7);
    canvas.toDataURL('image/jpeg').split(',')[1];
  }`);
  await pick('photo.jpg', Buffer.from(jpeg, 'base64'));
  await showing(9, 7);
  await pick('<i>.png', Buffer.from('no'));
  await page.getByText("<i>.png can't be opened. The file is not a PNG").waitFor();
  const { name, bytes } = await exportAs('PNG');
  expect([name, [...PNG.sync.read(bytes).data.subarray(-4)]]).toEqual(['photo.png', near(INKS.b)]);
});

test('a dropped Aseprite file opens on a visible layer, and what is lost is told before the export', async () => {
  const document = documentFromImage(createImage(3, 1, '#3d92e6'));
  document.layers.unshift({ ...document.layers[0], name: 'Sketch', visible: false });
  const [{ bytes }] = exportDocument(document, 'aseprite');
  // The header's pixel ratio.
  bytes.set([2, 1], 34);
  await drop('wide.aseprite', bytes);
  await showing(3, 1);
  await press('b');
  await drag([1, 0]);
  await click('Export…');
  await page.getByRole('dialog').getByText('Pixels become square.').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(pngRows((await downloaded('Download')).bytes)).toEqual(['brb']);
});

test('palettes are loaded, and undone', async () => {
  const swatches = (): Promise<string[]> =>
    page.locator('.swatches > button:not(.clear)').evaluateAll((all) => all.map((each) => each.title));
  await begin(['.']);
  await page.getByLabel('Load .gpl, .hex').setInputFiles({
    name: 'a.gpl',
    mimeType: 'text/plain',
    buffer: Buffer.from('GIMP Palette\nName: A\n255 0 0 Red\n0 128 255\n'),
  });
  await expect.poll(swatches).toEqual(['#ff0000', '#0080ff']);
  await drop('b.hex', '112233\r\n3D92E6\r\n');
  await expect.poll(swatches).toEqual(['#112233', '#3d92e6']);
  await press('Control+z');
  await expect.poll(swatches).toEqual(['#ff0000', '#0080ff']);
});

test('every format is read back by another decoder', async () => {
  await begin(['bb..', 'bb..']);
  await press('Shift+N', 'Alt+n');
  await drag([3, 1]);
  // Ctrl+S, which exports, also ends the field.
  await field('ms').fill('250');
  const frames = [
    ['bb..', 'bb..'],
    ['bb..', 'bb.r'],
  ];

  const gif = new GifReader((await exportAs('Animated GIF')).bytes);
  const gifFrames = [0, 1].map((frame) => {
    const data = new Uint8Array(32);
    gif.decodeAndBlitFrameRGBA(frame, data);
    return rowsOf({ width: 4, data });
  });
  expect([gifFrames, gif.frameInfo(1).delay]).toEqual([frames, 25]);

  const aseprite = new Aseprite((await exportAs('Aseprite')).bytes, 'art');
  aseprite.parse();
  expect(aseprite.frames.map(({ frameDuration }) => frameDuration)).toEqual([100, 250]);
  expect(aseprite.frames[1].cels.map(({ w, rawCelData }) => rowsOf({ width: w, data: rawCelData }))).toEqual([
    frames[0],
    ['....', '...r'],
  ]);

  const psd = Psd.parse(new Uint8Array((await exportAs('Photoshop')).bytes).buffer);
  expect(psd.layers.map(({ name }) => name)).toEqual(['Layer 2', 'Layer 1']);
  expect(rowsOf({ width: 4, data: await psd.layers[0].composite(false) })).toEqual(['....', '...r']);

  const sheet = unzip((await exportAs('Sheet with JSON')).bytes);
  const atlas = pngRows(sheet['art.png']);
  const areas = Object.values<{ frame: Record<string, number> }>(JSON.parse(`${sheet['art.json']}`).frames);
  expect(
    areas.map(({ frame: { x, y, w, h } }) => atlas.slice(y, y + h).map((row) => row.slice(x, x + w))),
  ).toEqual(frames);

  const post = PNG.sync.read((await exportAs('Twitter PNG')).bytes);
  expect([post.width, post.data[3], [...post.data.subarray(-4)]]).toEqual([900, 254, INKS.r]);

  await press('Control+s');
  await field('Scale').fill('16');
  await page.getByLabel('Format').selectOption('JPEG');
  const jpeg = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return [8, 40, 56].map((x) => [...context.getImageData(x, 24, 1, 1).data]);
    },
    [...(await downloaded('Download')).bytes],
  );
  expect(jpeg).toEqual([INKS.b, [255, 255, 255, 255], INKS.r].map(near));

  await press('Control+s');
  await field('Scale').fill('1');
  await page.getByLabel('Format').selectOption('PNG');
  await page.getByLabel('A file for each layer').check();
  const layers = Object.entries(unzip((await downloaded('Download')).bytes));
  expect(layers.map(([name, bytes]) => [name, pngRows(bytes)])).toEqual([
    ['art-Layer 1.png', frames[0]],
    ['art-Layer 2.png', ['....', '...r']],
  ]);
});
