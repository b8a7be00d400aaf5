import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryRoot } from '@tickwork/harness';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { exportDocument, readDocument, readImage, renderFrame } from '../src/files/index.ts';

const data = join(repositoryRoot, '../shared/data');
const read = (...path) => readFileSync(join(data, ...path));
const list = (folder, extension) =>
  readdirSync(join(data, folder)).filter((name) => name.endsWith(extension));

/** The largest difference in any channel, leaving out the colour of pixels that are transparent in both. */
function difference(a, b) {
  let worst = a.length === b.length ? 0 : 255;
  for (let i = 0; i < a.length; i++) if (a[i | 3] || b[i | 3]) worst = Math.max(worst, Math.abs(a[i] - b[i]));
  return worst;
}

describe.skipIf(!existsSync(join(data, 'pngsuite')))('PngSuite', () => {
  // The specification lets a decoder round 16 bits to 8 in more than one way, and the references use two.
  test('every file gives its reference pixels, within 1 where it has 16 bits', () => {
    const names = list('pngsuite', '.png');
    const wrong = names.filter(
      (name) =>
        difference(readImage(read('pngsuite', name)).data, read('pngsuite', name.replace('.png', '.rgba'))) >
        Number(name.endsWith('16.png')),
    );
    expect([names.length > 150, wrong]).toEqual([true, []]);
  });
});

describe.skipIf(!existsSync(join(data, 'aseprite')))('files saved by Aseprite', () => {
  test("every frame matches Aseprite's own export", () => {
    const names = list('aseprite', '.png');
    expect(names.length).toBeGreaterThan(25);
    for (const name of names) {
      const [stem, frame] = name.split('.');
      const image = readImage(read('aseprite', `${stem}.aseprite`), Number(frame));
      expect(difference(image.data, PNG.sync.read(read('aseprite', name)).data), name).toBeLessThanOrEqual(
        stem.startsWith('blend') ? 1 : 0,
      );
    }
  });

  test('they survive being written and read again', () => {
    for (const name of list('aseprite', '.aseprite').filter((each) => !/^blend_(?!hue)/.test(each))) {
      const { document } = readDocument(read('aseprite', name));
      const again = readDocument(exportDocument(document, 'aseprite')[0].bytes);
      const outline = (value) => JSON.stringify(value, (key, part) => (key === 'data' ? part.length : part));
      expect([outline(again.document), again.losses], name).toEqual([outline(document), []]);
      expect(difference(renderFrame(again.document).data, renderFrame(document).data)).toBe(0);
    }
  });

  test("the depth, the transparent index, the grid and the layers' flags come back byte for byte", () => {
    const kept = (bytes) => {
      const file = Buffer.from(bytes);
      const flags = [];
      for (let at = 144; at < 128 + file.readUInt32LE(128); at += file.readUInt32LE(at))
        if (file.readUInt16LE(at + 4) === 0x2004) flags.push(file.readUInt16LE(at + 6));
      return [file[12], file[12] === 8 && file[28], ...file.subarray(36, 44), flags];
    };
    for (const stem of ['background', 'indexed', 'layers_and_tags', 'transparency']) {
      const bytes = read('aseprite', `${stem}.aseprite`);
      expect(kept(exportDocument(readDocument(bytes).document, 'aseprite')[0].bytes), stem).toEqual(
        kept(bytes),
      );
    }
  });

  test('what a document cannot keep is listed', () => {
    const losses = (stem) => readDocument(read('aseprite', `${stem}.aseprite`)).losses.join();
    expect(losses('basic-16x16')).toBe('');
    expect(losses('tilemap')).toContain('Tilemap');
    expect(losses('indexed')).not.toContain('Indexed');
    expect(losses('user_data')).toContain('User data');
  });
});
