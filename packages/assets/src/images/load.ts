import { basename } from 'node:path';
import type { RgbaImage } from '@tickwork/ecs-core';
import { readImage } from '@tickwork/sprite-gen/files';
import { decode } from 'bmp-ts';
import { within } from '../files/errors.ts';
import { identify, wrongKind } from '../files/identify.ts';
import { readBytes } from '../files/read.ts';

function readBmp(bytes: Buffer): RgbaImage {
  const { width, height, data } = decode(bytes, { toRGBA: true, maxResolutionInMP: 68 });
  // The library gives an alpha of 0 throughout to a file that has none.
  if (data.every((value, i) => i % 4 < 3 || value === 0))
    for (let i = 3; i < data.length; i += 4) data[i] = 255;
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** The pixels of an image, or of its first frame. */
export function decodeImage(bytes: Buffer): RgbaImage {
  const kind = identify(bytes);
  if (kind === 'bmp') return readBmp(bytes);
  if (['png', 'jpeg', 'gif', 'webp', 'aseprite'].includes(kind)) return readImage(bytes);
  throw wrongKind(kind, 'a PNG, JPEG, GIF, WebP, BMP or Aseprite file');
}

export const loadImage = (path: string): RgbaImage =>
  within(basename(path), () => decodeImage(readBytes(path)));
