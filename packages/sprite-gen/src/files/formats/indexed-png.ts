import type { RgbaImage } from '@tickwork/ecs-core';
import { strToU8, zlibSync } from 'fflate';
import { packColor } from '../../color/color.ts';
import { wordsOf } from '../../image/image.ts';
import { concatBytes } from '../bytes.ts';
import type { PixelDocument } from '../document/document.ts';
import { indexedPalette, indicesOf } from '../document/indexed.ts';
import { crc32, INDEXED, PNG_SIGNATURE, u32 } from './png.ts';

function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const body = concatBytes([strToU8(type), ...parts]);
  return concatBytes([u32(body.length - 4), body, u32(crc32(body))]);
}

/** An image as a PNG with an indexed document's palette, in its order, or undefined if that lacks a colour. */
export function writeIndexedPng(
  image: RgbaImage,
  document: PixelDocument,
): Uint8Array<ArrayBuffer> | undefined {
  if (!document.indexed) return undefined;
  const { width, height } = image;
  const hasHoles = wordsOf(image).some((word) => word >>> 24 === 0);
  const { words, transparentIndex } = hasHoles
    ? indexedPalette(document)
    : { words: document.palette.map(packColor), transparentIndex: undefined };
  const indices = indicesOf(image, words, transparentIndex);
  if (!indices) return undefined;
  // Each row starts with its filter, which is none.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(indices.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  const alphas = Uint8Array.from(words, (word, index) => (index === transparentIndex ? 0 : word >>> 24));
  return concatBytes([
    Uint8Array.from(PNG_SIGNATURE),
    chunk('IHDR', u32(width), u32(height), Uint8Array.of(8, INDEXED, 0, 0, 0)),
    chunk('PLTE', Uint8Array.from(words.flatMap((word) => [word, word >> 8, word >> 16]))),
    ...(alphas.some((alpha) => alpha < 255) ? [chunk('tRNS', alphas)] : []),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND'),
  ]);
}
