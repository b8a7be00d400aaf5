import type { RgbaImage } from '@tickwork/ecs-core';
import jpeg from 'jpeg-js';
import type { Color } from '../../color/color.ts';
import { checkSize, checkWhole, createImage, wordsOf } from '../../image/image.ts';
import { flipImage } from '../../image/transform.ts';
import { composite } from '../document/composite.ts';
import { documentFromImage, type OpenedDocument } from '../document/document.ts';

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const EXIF = 0xe1;
const COLOR_PROFILE = 0xe2;
const ORIENTATION_TAG = 0x112;
/** Even a blank image spends a bit on each 8×8 block. */
const MAX_PIXELS_PER_BYTE = 512;

/** The segments before the first scan, once it is sure that the file is whole and of a size that may be read. */
function readSegments(bytes: Uint8Array): { marker: number; body: Uint8Array }[] {
  const segments = [];
  let at = 2;
  while (at + 4 <= bytes.length && !(bytes[at] === 0xff && bytes[at + 1] === START_OF_SCAN)) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
    segments.push({ marker, body: bytes.subarray(at + 4, end) });
    at = end;
  }
  for (const { body } of segments.filter(
    ({ marker, body }) => marker >= 0xc0 && marker <= 0xc2 && body.length > 5,
  )) {
    const [height, width] = [(body[1] << 8) | body[2], (body[3] << 8) | body[4]];
    checkSize(width, height);
    if (width * height > bytes.length * MAX_PIXELS_PER_BYTE) {
      throw new Error(
        `The JPEG declares ${width}×${height} pixels, which its ${bytes.length} bytes can't hold.`,
      );
    }
  }
  while (at < bytes.length && !(bytes[at] === 0xff && bytes[at + 1] === END_OF_IMAGE)) at++;
  if (at >= bytes.length)
    throw new Error(`The JPEG is cut short: it ends at byte ${bytes.length}, inside its data.`);
  return segments;
}

/** How the camera was held, from 1 to 8. */
function orientationOf(exif: Uint8Array): number {
  const tiff = exif.subarray(6);
  const little = tiff[0] === 0x49;
  const u16 = (at: number): number =>
    little ? tiff[at] | (tiff[at + 1] << 8) : (tiff[at] << 8) | tiff[at + 1];
  const directory = u16(little ? 4 : 6);
  for (let i = 0, at = directory + 2; i < u16(directory); i++, at += 12) {
    if (u16(at) === ORIENTATION_TAG) return u16(at + 8);
  }
  return 1;
}

function upright(stored: RgbaImage, orientation: number): RgbaImage {
  let image = stored;
  if (orientation >= 5 && orientation <= 8) {
    const { width, height } = stored;
    image = createImage(height, width);
    const [from, to] = [wordsOf(stored), wordsOf(image)];
    for (let i = 0; i < from.length; i++) to[(i % width) * height + Math.floor(i / width)] = from[i];
  }
  if ([2, 3, 6, 7].includes(orientation)) image = flipImage(image, 'horizontal');
  return [3, 4, 7, 8].includes(orientation) ? flipImage(image, 'vertical') : image;
}

/** Reads a JPEG, whose signature the caller has seen, and turns it the way that its camera was held. */
export function readJpeg(bytes: Uint8Array): OpenedDocument {
  const segments = readSegments(bytes);
  let image: RgbaImage;
  try {
    image = jpeg.decode(bytes, { useTArray: true, maxResolutionInMP: 68, maxMemoryUsageInMB: 2048 });
  } catch (error) {
    throw new Error(`The JPEG is damaged, or of a kind that can't be read (${(error as Error).message}).`);
  }
  const exif = segments.find(
    ({ marker, body }) => marker === EXIF && String.fromCharCode(...body.subarray(0, 4)) === 'Exif',
  );
  const losses = [];
  if (segments.some(({ marker }) => marker === COLOR_PROFILE)) losses.push('The colour profile is dropped.');
  if (segments.some(({ marker }) => marker === EXIF)) losses.push('Metadata is dropped.');
  return { document: documentFromImage(upright(image, exif ? orientationOf(exif.body) : 1)), losses };
}

/** An image, laid over a background since JPEG has no alpha, as the bytes of a JPEG. */
export function writeJpeg(image: RgbaImage, quality: number, background: Color): Uint8Array<ArrayBuffer> {
  checkWhole('quality', quality, 1, 100);
  const flat = createImage(image.width, image.height, background);
  composite(flat, image);
  // The encoder's last line calls Buffer.from. Where there is no Buffer, it is lent one for this call alone.
  const scope = globalThis as { Buffer?: unknown };
  const lend = scope.Buffer === undefined;
  if (lend) scope.Buffer = { from: (bytes: number[]) => bytes };
  try {
    return new Uint8Array(jpeg.encode(flat, quality).data as ArrayLike<number>);
  } finally {
    if (lend) delete scope.Buffer;
  }
}
