import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { colorAt, createImage, fillRect } from '@tickwork/sprite-gen';
import { readImage, writePng } from '@tickwork/sprite-gen/files';
import { onTestFinished } from 'vitest';

export const SAMPLES = join(import.meta.dirname, '../../../../shared/data');
export const [RED, GREEN, BLUE, CLEAR] = ['#ff0000', '#00ff00', '#0000ff', '#00000000'];

/** A game's static folder with these files. An object is written as JSON. */
export function folderWith(files) {
  const game = mkdtempSync(join(tmpdir(), 'assets-'));
  onTestFinished(() => rmSync(game, { recursive: true }));
  const folder = join(game, 'static');
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents.constructor === Object ? JSON.stringify(contents) : contents);
  }
  return folder;
}

/** A PNG of a row of squares. */
export function strip(size, ...colors) {
  const image = createImage(size * colors.length, size);
  for (const [index, color] of colors.entries())
    fillRect(image, { x: index * size, y: 0, width: size, height: size }, color);
  return writePng(image);
}

/** The colours of a converted frame, row by row. */
export function pixelsOf({ png, frames }, frame) {
  const sheet = readImage(Buffer.from(png, 'base64'));
  const [left, top, width, height] = frames[frame];
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => colorAt(sheet, [left + x, top + y])),
  );
}
